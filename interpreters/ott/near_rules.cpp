#include "interpreters/ott/near_rules.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "interpreters/ott/machine.hpp"

namespace soundcheck::ott {
namespace {

constexpr std::size_t most_rules = 4;

struct Attempt {
  NearRule rule;
  std::size_t nearness;
  /// If all that it lacks is a step of some part: that goal.
  const Predicate* relation = nullptr;
  std::vector<const Term*> arguments{};
};

class Diagnosis {
 public:
  Diagnosis(const Model& model, const RuleSet& rules, std::uint64_t work)
      : model_(model), rules_(rules), work_(work) {}

  std::vector<NearRule> of(const Predicate* relation, std::vector<const Term*> arguments) {
    std::vector<Attempt> attempts;
    // Down the congruences, for as long as they lead to a part that is stuck itself.
    for (unsigned depth = 0; depth < max_context_depth; ++depth) {
      std::vector<Attempt> here;
      for (const Clause& clause : relation->clauses) {
        if (auto attempt = try_rule(*relation, clause, arguments)) here.push_back(std::move(*attempt));
      }
      if (here.empty()) break;
      attempts = std::move(here);
      const auto inner =
          std::ranges::find_if(attempts, [](const Attempt& each) { return each.relation != nullptr; });
      if (inner == attempts.end()) break;
      relation = inner->relation;
      arguments = inner->arguments;
    }
    std::ranges::stable_sort(attempts, std::greater(), &Attempt::nearness);
    std::vector<NearRule> nearest;
    for (const Attempt& attempt : attempts) {
      if (nearest.size() < most_rules) nearest.push_back(attempt.rule);
    }
    return nearest;
  }

  Arena arena;

 private:
  bool is_final(const Term* program) {
    const Search search(model_.signature, work_);
    const Query query{model_.values, {&program, 1}};
    return search->prove({&query, 1}, {.rules = &rules_}) == Answer::yes;
  }

  std::optional<Attempt> try_rule(const Predicate& relation, const Clause& clause, Terms arguments) {
    const std::size_t key = relation.keys.empty() ? 0 : relation.keys.front();
    const Pattern& pattern = clause.head[key];
    const std::size_t alike = likeness(pattern, arguments[key]);
    if (!pattern.is_slot() && alike == 0) return std::nullopt;
    const Rule& rule = model_.definition.rules[*clause.rule];
    Attempt attempt{{*clause.rule, fmt::format("`{}` does not fit `{}`", model_.text(arguments[key]),
                                               rule.conclusion.text)},
                    2 * alike + 1};

    const Search search(model_.signature, work_);
    Unifier& terms = search->terms();
    const auto reached = [&](const Goal& goal) {
      if (goal.parent != 0 || goal.premise == Call::no_premise) return;
      const Predicate* const needed = goal.call->builtin == Builtin::none ? goal.call->predicate : nullptr;
      attempt.rule.reason = fmt::format("its premise `{}` does not hold",
                                        rule.premises[static_cast<std::size_t>(goal.premise)].text);
      attempt.nearness = 2 * alike + 2;
      attempt.relation = nullptr;
      if (needed == nullptr || !needed->traced || goal.given().size() < 2 ||
          model_.typing_needs[*needed->judgement])
        return;
      const std::size_t bindings = terms.trail_size();
      attempt.arguments.clear();
      for (const Term* argument : goal.given()) attempt.arguments.push_back(terms.kept(argument, arena));
      terms.undo(bindings);
      const Term* const part = attempt.arguments[needed->keys.front()];
      const bool final = model_.signature.sort_of(part) == model_.roles.program && is_final(part);
      attempt.rule.reason = fmt::format("it needs a step of `{}`, which {}", model_.text(part),
                                        final ? "is a value" : "has none");
      attempt.nearness = 0;
      if (!final) attempt.relation = needed;
    };
    const Query query{&relation, arguments};
    search->prove({&query, 1}, {.rules = &rules_, .only = &clause, .furthest = reached});
    terms.undo(0);
    if (pattern.is_slot() && attempt.nearness == 1) return std::nullopt;
    return attempt;
  }

  const Model& model_;
  const RuleSet& rules_;
  std::uint64_t work_;
};

}  // namespace

std::size_t likeness(const Pattern& pattern, const Term* term) {
  term = actual(term);
  if (pattern.is_slot() || term->unknown() || pattern.index != term->head) return 0;
  std::size_t count = 1;
  for (std::size_t i = 0;
       term->kind == Term::Kind::compound && i < std::min<std::size_t>(term->arity, pattern.parts.size());
       ++i)
    count += likeness(pattern.parts[i], term->part[i]);
  return count;
}

std::vector<NearRule> near_rules(const Model& model, const Term* state, const RuleSet& rules,
                                 std::uint64_t work) {
  Diagnosis diagnosis(model, rules, work);
  const Search search(model.signature, work);
  const Term* next = nullptr;
  std::vector<const Term*> arguments;
  for (const Term* argument : step_arguments(model, search->terms(), state, next))
    arguments.push_back(search->terms().kept(argument, diagnosis.arena));
  return diagnosis.of(&model.step(), std::move(arguments));
}

}  // namespace soundcheck::ott
