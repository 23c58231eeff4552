#include "checkers/minisail/assumptions.hpp"

#include <algorithm>

#include "checkers/minisail/query_memo.hpp"
#include "syntax/minisail/limits.hpp"

namespace soundcheck::minisail {
namespace {

constexpr std::size_t near_guards = 12;
constexpr std::size_t near_facts = 64;
/// Words are made only on request, so they must not come out of the allowance that the verdict depends on.
constexpr std::int64_t work_for_words = std::int64_t{1} << 24U;

void gather_facts(const Term* term, std::vector<const Term*>& facts) {
  Allowance::spend();
  if (const auto* compound = as<Compound>(*term)) {
    for (const Term* operand : compound->operands) gather_facts(operand, facts);
  }
  const auto* atom = as<Atom>(*term);
  if (atom && atom->fact && facts.size() < near_facts &&
      std::find(facts.begin(), facts.end(), atom->fact) == facts.end()) {
    facts.push_back(atom->fact);
  }
}

Decision solve(const Question& query) {
  const auto with = [&](Detail detail) {
    return encode({query.hypotheses.begin(), query.hypotheses.size()}, query.goal, Names::canonical,
                  query.rules, detail);
  };
  const Script script = with(Detail::full);
  Decision decision{Answer::undecided};
  if (script.powers > 1) decision = decide(with(Detail::opaque_powers), query.effort);
  if (decision.answer == Answer::undecided) decision = decide(script, query.effort);
  if (decision.answer == Answer::undecided && script.measures)
    decision = decide(with(Detail::clipped_lengths), query.effort);
  return decision;
}

Decision ask(Judge& judge, std::span<const Term* const> hypotheses, const Term* goal) {
  if (hypotheses.empty() && is_constant(goal, false)) return {Answer::refuted};
  if (std::any_of(hypotheses.begin(), hypotheses.end(),
                  [&](const Term* fact) { return same_term(fact, goal); })) {
    return {Answer::valid};
  }
  // After a failure nothing more is reported, so nothing more is asked.
  if (judge.failed()) return {Answer::undecided};
  judge.tally("needed the solver");
  const Question query{
      {hypotheses.data(), hypotheses.size()}, goal, judge.rules(), judge.limits().solver_effort};
  thread_local QueryMemo memo;
  Decision decision = memo.answer(query, [&] { return solve(query); });
  if (judge.wants_queries()) {
    const Allowance allowance(work_for_words);
    const char* const expected = decision.answer == Answer::valid     ? "unsat"
                                 : decision.answer == Answer::refuted ? "sat"
                                                                      : "unknown";
    judge.query(fmt::format("; expect {}\n{}(check-sat)\n(reset)\n", expected,
                            encode(hypotheses, goal, Names::readable, judge.rules()).text));
  }
  return decision;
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
  return is_constant(goal, true) || absurd() || ask(judge, near(goal), goal).answer == Answer::valid;
}

Decision Assumptions::prove(Judge& judge, const Term* goal) const {
  if (is_constant(goal, true) || absurd()) return {Answer::valid};
  const std::vector<const Term*> nearest = near(goal);
  Decision decision = ask(judge, nearest, goal);
  if (decision.answer == Answer::valid || nearest.size() == facts_.size()) return decision;
  return ask(judge, facts_, goal);
}

void Assumptions::print_implication(Text& out, const Term* goal) const {
  const Allowance allowance(work_for_words);
  const std::vector<const Term*> hypotheses = near(goal);
  out.join(hypotheses, " & ", [&](const Term* fact) { out << '(' << fact << ')'; })
      << (hypotheses.empty() ? "" : " ==> ") << goal;
}

// The values satisfy all of Γ, and those near the goal are shown.
void Assumptions::print_refutation(Text& out, const Judge& judge, const Term* goal) const {
  const Allowance allowance(work_for_words);
  Script whole = encode(facts_, goal, Names::readable, judge.rules());
  std::vector<std::string> values = refutation(whole, judge.limits().solver_effort);
  if (values.empty() && whole.measures) {
    whole = encode(facts_, goal, Names::readable, judge.rules(), Detail::clipped_lengths);
    values = refutation(whole, judge.limits().solver_effort);
  }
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
