#include "interpreters/ott/redexes.hpp"

#include <algorithm>

namespace soundcheck::ott {
namespace {

bool is_nest(const Pattern& pattern) {
  return pattern.is_node() && std::ranges::any_of(pattern.parts, &Pattern::is_node);
}

bool same_shape(const Pattern& left, const Pattern& right) {
  if (left.is_slot() || right.is_slot()) return left.is_slot() && right.is_slot();
  return left.index == right.index && std::ranges::equal(left.parts, right.parts, same_shape);
}

/// Each metavariable becomes a new one at each place, since it is for the typing rules to say what must
/// agree.
Pattern loosened(Pattern pattern, const Clause& from, Clause& to) {
  if (pattern.is_slot()) {
    to.slots.push_back(from.slots[pattern.index]);
    return Pattern::slot(static_cast<Slot>(to.slots.size() - 1));
  }
  for (Pattern& part : pattern.parts) part = loosened(std::move(part), from, to);
  return pattern;
}

}  // namespace

void add_redexes(Theory& theory, Predicate& typing, std::size_t subject, SortId program,
                 const std::vector<bool>& typing_needs) {
  const Signature& signature = theory.signature;
  const auto& parts = signature.form(signature.definition().judgements[*typing.judgement].form).parts;
  const auto add = [&](const auto& self, const Pattern& pattern, const Clause& rule) -> void {
    if (!pattern.is_node()) return;
    if (signature.form(pattern.index).sort != program) {
      for (const Pattern& part : pattern.parts) self(self, part, rule);
      return;
    }
    const auto is_it = [&](const Clause& other) { return same_shape(other.head[subject], pattern); };
    if (!is_nest(pattern) || std::ranges::any_of(typing.redexes, is_it)) return;
    Clause& clause = typing.redexes.emplace_back(Clause{.role = Clause::Role::redex, .built = 1});
    for (const Element* part : parts) {
      clause.head.push_back(Pattern::slot(static_cast<Slot>(clause.slots.size())));
      clause.slots.push_back(signature.sort_of(*part));
    }
    clause.head[subject] = loosened(pattern, rule, clause);
    clause.body = {{.predicate = &typing,
                    .arguments = clause.head,
                    .slope = Call::Slope::down,
                    .builds = true,
                    .grows = true}};
  };
  for (const Predicate& predicate : theory.predicates) {
    if (!predicate.traced || typing_needs[*predicate.judgement]) continue;
    for (const Clause& rule : predicate.clauses) add(add, rule.head[predicate.keys.front()], rule);
  }
}

}  // namespace soundcheck::ott
