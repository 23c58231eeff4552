#include "checkers/minisail/assumptions.hpp"

#include <algorithm>

namespace soundcheck::minisail {
namespace {

constexpr std::size_t near_guards = 12;
constexpr std::size_t near_facts = 64;

void gather_facts(const Term* term, std::vector<const Term*>& facts) {
  if (const auto* compound = as<Compound>(*term)) {
    for (const Term* operand : compound->operands) gather_facts(operand, facts);
  }
  const auto* atom = as<Atom>(*term);
  if (atom && atom->fact && facts.size() < near_facts &&
      std::find(facts.begin(), facts.end(), atom->fact) == facts.end()) {
    facts.push_back(atom->fact);
  }
}

Answer ask(Judge& judge, std::span<const Term* const> hypotheses, const Term* goal) {
  if (hypotheses.empty() && is_constant(goal, false)) return Answer::refuted;
  if (std::any_of(hypotheses.begin(), hypotheses.end(),
                  [&](const Term* fact) { return same_term(fact, goal); })) {
    return Answer::valid;
  }
  judge.tally("needed the solver");
  const Answer answer =
      decide(encode(hypotheses, goal, Names::canonical, judge.rules()), judge.limits().solver_effort);
  if (judge.wants_queries()) {
    const char* const expected = answer == Answer::valid     ? "unsat"
                                 : answer == Answer::refuted ? "sat"
                                                             : "unknown";
    judge.query(fmt::format("; expect {}\n{}(check-sat)\n(reset)\n", expected,
                            encode(hypotheses, goal, Names::readable, judge.rules()).text));
  }
  return answer;
}

}  // namespace

bool Assumptions::add(const Term* constraint) {
  if (is_constant(constraint, true)) return false;
  if (is_constant(constraint, false) && !absurd()) first_absurd_ = facts_.size();
  facts_.push_back(constraint);
  return true;
}

void Assumptions::describe(const Term* atom, const Term* constraint) {
  if (!add(constraint)) return;
  described_.emplace_back(facts_.size() - 1, as<Atom>(*atom));
  described_.back().second->fact = constraint;
}

void Assumptions::assume(const Term* constraint) {
  if (add(constraint)) guards_.push_back(facts_.size() - 1);
}

// A variable that outlives its fact must not lead `near` to it.
void Assumptions::truncate(std::size_t size) {
  facts_.resize(size);
  for (; !described_.empty() && described_.back().first >= size; described_.pop_back())
    described_.back().second->fact = nullptr;
  while (!guards_.empty() && guards_.back() >= size) guards_.pop_back();
  if (!absurd()) first_absurd_ = SIZE_MAX;
}

std::vector<const Term*> Assumptions::near(const Term* goal) const {
  std::vector<const Term*> facts;
  gather_facts(goal, facts);
  for (std::size_t i = guards_.size() - std::min(guards_.size(), near_guards); i < guards_.size(); ++i) {
    facts.push_back(facts_[guards_[i]]);
  }
  for (std::size_t i = 0; i < facts.size(); ++i) gather_facts(facts[i], facts);
  return facts;
}

bool Assumptions::readily_proves(Judge& judge, const Term* goal) const {
  return is_constant(goal, true) || absurd() || ask(judge, near(goal), goal) == Answer::valid;
}

Answer Assumptions::prove(Judge& judge, const Term* goal) const {
  if (is_constant(goal, true) || absurd()) return Answer::valid;
  const std::vector<const Term*> nearest = near(goal);
  const Answer answer = ask(judge, nearest, goal);
  return answer == Answer::valid || nearest.size() == facts_.size() ? answer : ask(judge, facts_, goal);
}

void Assumptions::print_implication(Text& out, const Term* goal) const {
  const std::vector<const Term*> hypotheses = near(goal);
  out.join(hypotheses, " & ", [&](const Term* fact) { out << '(' << fact << ')'; })
      << (hypotheses.empty() ? "" : " ==> ") << goal;
}

// The values satisfy all of Γ, and those near the goal are shown.
void Assumptions::print_refutation(Text& out, const Judge& judge, const Term* goal) const {
  const Script whole = encode(facts_, goal, Names::readable, judge.rules());
  const std::vector<std::string> values = refutation(whole, judge.limits().solver_effort);
  const Script shown = encode(near(goal), goal, Names::readable, judge.rules());
  const char* separator = " for ";
  for (const auto& wanted : shown.variables) {
    for (std::size_t i = 0; i < values.size() && !out.full(); ++i) {
      if (whole.variables[i].atom == wanted.atom)
        out << std::exchange(separator, ", ") << wanted.atom << " = " << values[i];
    }
  }
}

}  // namespace soundcheck::minisail
