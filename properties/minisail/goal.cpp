#include "properties/minisail/goal.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "interpreters/minisail/operations.hpp"

namespace soundcheck::minisail {
namespace {

bool contains(Numbers numbers, std::int64_t number) {
  return std::find(numbers.begin(), numbers.end(), number) != numbers.end();
}

bool allows(Numbers numbers, std::int64_t number) { return numbers.empty() || contains(numbers, number); }

}  // namespace

std::optional<std::int64_t> small(const Value& integer) {
  constexpr std::uint64_t limit = 1U << 12U;
  std::uint64_t magnitude = 0;
  if (integer.kind != Kind::integer || integer.bytes.size() > sizeof magnitude) return std::nullopt;
  if (!integer.bytes.empty()) std::memcpy(&magnitude, integer.bytes.data(), integer.bytes.size());
  if (magnitude > limit) return std::nullopt;
  return static_cast<std::int64_t>(magnitude) * (integer.flag ? -1 : 1);
}

bool same_base(const Goal* left, const Goal* right) {
  return left->kind == right->kind && left->declared == right->declared &&
         left->variable == right->variable && left->reversed == right->reversed &&
         std::equal(left->parts.begin(), left->parts.end(), right->parts.begin(), right->parts.end(),
                    same_base);
}

bool overlap(const Goal* left, const Goal* right) {
  return left->kind == right->kind && left->declared == right->declared &&
         (left->kind != Kind::tuple || std::equal(left->parts.begin(), left->parts.end(),
                                                  right->parts.begin(), right->parts.end(), overlap));
}

bool plain(const Goal* goal) {
  return !goal->anywhere([](const Goal& part) { return part.restricted(); });
}

bool constrained(const Goal* goal) {
  for (std::size_t i = 0; i < goal->parts.size(); ++i) {
    const bool as_declared = goal->kind == Kind::record && goal->parts[i] == goal->declared->members[i];
    if (!as_declared && constrained(goal->parts[i])) return true;
  }
  return goal->restricted();
}

bool generic(const Goal* goal) {
  return goal->anywhere([](const Goal& part) { return !part.variable.empty(); });
}

bool local(const Goal* goal) {
  return generic(goal) || goal->anywhere([](const Goal& part) { return part.anchor && part.anchor->local; });
}

const Goal* GoalAlgebra::simple(Kind kind) {
  static constexpr std::array<Goal, 7> all{{{Kind::unit},
                                            {Kind::bit},
                                            {Kind::boolean},
                                            {Kind::integer},
                                            {Kind::real},
                                            {Kind::string},
                                            {Kind::undefined}}};
  return &all.at(static_cast<std::size_t>(kind));
}

const Goal* GoalAlgebra::integer_in(const Range& range, const Anchor* anchor) const {
  return keep({.range = range, .anchor = range.bounded() ? anchor : nullptr});
}

const Goal* GoalAlgebra::with_part(const Goal* goal, std::size_t index, const Goal* part) const {
  Goal changed = *goal;
  std::size_t next = 0;
  changed.parts = arena_.map(goal->parts, [&](const Goal* old) { return next++ == index ? part : old; });
  return keep(changed);
}

const Goal* GoalAlgebra::widest(const Goal* goal) const {
  if (goal->kind == Kind::record) return goal->declared->record;
  if (!constrained(goal)) return goal;
  return keep({goal->kind, arena_.map(goal->parts, [&](const Goal* part) { return widest(part); }),
               goal->declared, goal->variable, goal->reversed});
}

const Goal* GoalAlgebra::singleton(const Goal* goal, const Value* value) const {
  Goal made{goal->kind, goal->parts, goal->declared, goal->variable, goal->reversed, goal->set};
  if (goal->has_fields()) {
    const Values parts = parts_of(goal, *value);
    std::size_t next = 0;
    made.parts = arena_.map(goal->parts, [&](const Goal* part) { return singleton(part, parts[next++]); });
  } else if (const auto number = goal->is(Kind::integer) ? small(*value) : std::nullopt) {
    made.range = exactly(*number);
  } else {
    made.only = value;
  }
  return keep(made);
}

const Goal* GoalAlgebra::without_set(const Goal* goal) const {
  if (goal->set.empty()) return goal;
  Goal made = *goal;
  if (made.among.empty()) made.among = made.set;
  made.set = {};
  return keep(made);
}

const Goal* GoalAlgebra::equal_to(const Anchor& anchor) const {
  Goal made = *widest(anchor.type);
  made.anchor = arena_.make<Anchor>(anchor);
  if (made.is(Kind::integer)) made.range = exactly(0);
  return keep(made);
}

const Goal* GoalAlgebra::resolved(const Goal* goal) const {
  const Goal* const known = goal->anchor->type;
  if (!goal->is(Kind::integer) || (goal->range.single() && goal->range.has(0))) return known;
  return integer_in((known->anchor ? known->range : bounds(known)).plus(goal->range), known->anchor);
}

const Goal* GoalAlgebra::unanchored(const Goal* goal) const {
  while (goal->anchor) goal = resolved(goal);
  return goal;
}

const Goal* GoalAlgebra::instance(const Goal* goal, List<Symbol> variables, Goals arguments) const {
  for (std::size_t i = 0; i < variables.size(); ++i) {
    if (goal->variable == variables[i]) return arguments[i];
  }
  if (!generic(goal)) return goal;
  Goal made = *goal;
  made.parts =
      arena_.map(goal->parts, [&](const Goal* part) { return instance(part, variables, arguments); });
  return keep(made);
}

const Goal* GoalAlgebra::payload(const Goal* variant, std::size_t constructor) const {
  return instance(variant->declared->members[constructor], variant->declared->variables, variant->parts);
}

const Goal* GoalAlgebra::part_type(const Goal* goal, const Value& whole, std::size_t index) const {
  if (goal->kind == Kind::variant) return payload(goal, constructor_of(goal, whole));
  return goal->parts[goal->has_fields() ? index : 0];
}

const Value* GoalAlgebra::sole_value(const Goal* goal) const {
  goal = unanchored(goal);
  if (goal->is(Kind::integer) && goal->range.single()) return integer(*goal->range.least);
  if (!goal->has_fields()) return goal->only;
  const Values parts = arena_.map(goal->parts, [&](const Goal* part) { return sole_value(part); });
  return std::count(parts.begin(), parts.end(), nullptr) > 0 ? nullptr
                                                             : operate(arena_, builder_of(goal), parts);
}

bool GoalAlgebra::floating(const Goal* goal) const {
  return goal->anywhere([&](const Goal& part) { return part.anchor && !sole_value(part.anchor->type); });
}

std::vector<std::int64_t> GoalAlgebra::listed(const Goal* goal) {
  std::vector<std::int64_t> members;
  for (const std::int64_t number : goal->among.empty() ? goal->set : goal->among) {
    if (allows(goal->set, number) && goal->range.has(number)) members.push_back(number);
  }
  return members;
}

Range GoalAlgebra::bounds(const Goal* goal) const {
  goal = unanchored(goal);
  if (goal->kind == Kind::vector) {
    return goal->only ? exactly(static_cast<std::int64_t>(goal->only->parts.size()))
                      : Range{goal->range.least.value_or(0), goal->range.most};
  }
  const std::vector<std::int64_t> members = listed(goal);
  if (members.empty()) return goal->range;
  const auto [least, most] = std::minmax_element(members.begin(), members.end());
  return {*least, *most};
}

bool GoalAlgebra::admits_integer(const Goal* goal, const Value& value) const {
  const auto number = small(value);
  if (number ? !allows(goal->set, *number) || !allows(goal->among, *number)
             : !goal->set.empty() || !goal->among.empty()) {
    return false;
  }
  const Value& offset = goal->anchor ? *compute({Op::subtract}, {&value, goal->anchor->value}) : value;
  if (const auto near = small(offset)) return goal->range.has(*near);
  return !(offset.flag ? goal->range.least : goal->range.most);
}

bool GoalAlgebra::admits(const Goal* goal, const Value& value) const {
  if ((goal->only && !same_value(*goal->only, value)) || (goal->except && same_value(*goal->except, value)))
    return false;
  if (goal->is(Kind::integer)) return value.kind == Kind::integer && admits_integer(goal, value);
  if (goal->anchor) return same_value(*goal->anchor->value, value);
  if (!goal->variable.empty()) return true;
  if (value.kind != goal->kind) return false;
  if (goal->kind < Kind::tuple) return true;
  if (goal->kind == Kind::variant && constructor_of(goal, value) == goal->declared->members.size())
    return false;
  const Values parts = parts_of(goal, value);
  if (goal->has_fields() && parts.size() != goal->parts.size()) return false;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (!parts[i] || !admits(part_type(goal, value, i), *parts[i])) return false;
  }
  return goal->range.has(static_cast<std::int64_t>(parts.size()));
}

// One finite set goes to another only if it is a subset, whatever its constraint says.
bool GoalAlgebra::fits(const Goal* sub, const Goal* super) const {
  const auto kept = [&](std::int64_t member) { return allows(super->set, member); };
  return same_base(sub, super) && std::all_of(sub->set.begin(), sub->set.end(), kept) && implies(sub, super);
}

bool GoalAlgebra::implies(const Goal* sub, const Goal* super) const {
  if (sub == super || !constrained(super)) return true;
  const bool lists = !super->set.empty() || !super->among.empty();
  if (sub->anchor && super->anchor && sub->anchor->term == super->anchor->term)
    return !lists && sub->range.inside(super->range);
  if (sub->anchor) return implies(resolved(sub), super);
  if (!floating(super)) {
    if (const Value* value = sole_value(sub)) return admits(super, *value);
  }
  if (super->anchor || super->only) return false;
  if (super->has_fields()) {
    return std::equal(sub->parts.begin(), sub->parts.end(), super->parts.begin(),
                      [&](const Goal* one, const Goal* other) { return implies(one, other); });
  }
  if (const std::vector<std::int64_t> members = listed(sub); !members.empty()) {
    return std::all_of(members.begin(), members.end(),
                       [&](std::int64_t member) { return admits(super, *integer(member)); });
  }
  const bool avoids = !super->except || (sub->except && same_value(*sub->except, *super->except)) ||
                      (sub->is(Kind::integer) && !sub->except && !admits(sub, *super->except));
  return !lists && avoids && bounds(sub).inside(super->range);
}

const Value* GoalAlgebra::compute(const Operator& head, std::initializer_list<const Value*> operands) const {
  return operate(arena_, head, arena_.list(operands));
}

Operator GoalAlgebra::builder_of(const Goal* goal, std::size_t constructor) const {
  switch (goal->kind) {
    case Kind::vector: return {Op::vector};
    case Kind::list: return {Op::list};
    case Kind::variant: return {Op::construct, 0, {&goal->declared->written[constructor].label, 1}};
    case Kind::record:
      return {Op::record, 0,
              arena_.map(goal->declared->written, [](const Labelled& field) { return field.label; })};
    default: return {Op::tuple};
  }
}

Operator GoalAlgebra::selector(const Goal* goal, std::size_t index) const {
  if (goal->kind == Kind::tuple) return {Op::project, static_cast<std::uint32_t>(index + 1)};
  return {Op::field, 0, arena_.list({goal->declared->written[index].label})};
}

Values GoalAlgebra::parts_of(const Goal* goal, const Value& value) const {
  if (goal->kind == Kind::list) return arena_.list(elements_of(value));
  if (goal->kind != Kind::record) return value.parts;
  return arena_.map(goal->declared->written,
                    [&](const Labelled& field) { return field_of(value, field.label); });
}

std::size_t GoalAlgebra::constructor_of(const Goal* goal, const Value& variant) {
  const List<Labelled> written = goal->declared->written;
  const auto named = [&](const Labelled& member) { return member.label == variant.labels[0]; };
  return static_cast<std::size_t>(std::find_if(written.begin(), written.end(), named) - written.begin());
}

}  // namespace soundcheck::minisail
