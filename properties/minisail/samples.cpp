// Values inside a goal and just outside it, and how they are written.
#include <algorithm>
#include <charconv>
#include <string>

#include "interpreters/minisail/operations.hpp"
#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

// The ends of a range are where mistakes show.
std::int64_t Builder::member(const Range& range) {
  if (!range.bounded()) return choices_.pick(std::array{0, 1, 2, -1, 3, 0, 1, -2, 4, -3, 2, 5, 7, -1, -5, 8});
  const auto distance = static_cast<std::int64_t>(choices_.choose({6, 2, 1, 1}));
  const bool from_top = !range.least || (range.most && choices_.chance(1, 2));
  return range.nearest(from_top ? *range.most - distance : *range.least + distance);
}

std::size_t Builder::length_in(const Range& range) {
  const auto length = static_cast<std::int64_t>(choices_.choose({3, 5, 5, rich_ ? 12U : 4U, 1}));
  return static_cast<std::size_t>(range.nearest(length));
}

const Value* Builder::sample(const Goal* goal) {
  if (goal->only) return goal->only;
  if (goal->is(Kind::integer) && goal->anchor)
    return compute({Op::add}, {goal->anchor->value, integer(member(goal->range))});
  if (goal->anchor) return goal->anchor->value;
  const Value* const value = any_value(goal);
  return goal->except && same_value(*value, *goal->except) ? goal->instead : value;
}

const Value* Builder::any_value(const Goal* goal) {
  for (const Anchor& witness : frame_.witnesses) {
    if (witness.type->variable == goal->variable) return witness.value;
  }
  const auto written = [&](std::string_view text) { return value_of(arena(), {goal->kind, 0, text}); };
  ListBuilder<const Value*> parts(arena());
  std::size_t constructor = 0;
  switch (goal->kind) {
    case Kind::integer:
      if (const auto members = listed(goal); !members.empty()) return integer(choices_.pick(members));
      if (goal->restricted() || !choices_.chance(1, 40)) return integer(member(goal->range));
      return written(
          choices_.pick(std::array{"256", "4294967296", "9223372036854775807", "18446744073709551617",
                                   "-2147483649", "-18446744073709551616"}));
    case Kind::boolean:
    case Kind::bit: return value_of(arena(), {goal->kind, choices_.below(2)});
    case Kind::string:
      return written(
          choices_.pick(std::array{"", "a", "ab", "b", "ba", "abc", "cAba", "A", "a\"\\\n", "a\n"}));
    case Kind::real: return written(choices_.pick(std::array{"0.0", "1.5", "-0.25", "1.0", "0.5", "-1.5"}));
    case Kind::unit:
    case Kind::undefined: return written({});
    case Kind::tuple:
    case Kind::record:
      for (const Goal* part : goal->parts) parts.push(sample(part));
      break;
    case Kind::vector:
    case Kind::list:
      for (std::size_t left = length_in(goal->range); left > 0; --left) parts.push(sample(goal->parts[0]));
      break;
    case Kind::variant:
      constructor = choices_.below(goal->declared->members.size());
      parts.push(sample(payload(goal, constructor)));
  }
  return operate(arena(), builder_of(goal, constructor), parts.list());
}

const Value* Builder::zero(const Goal* goal) {
  if (!goal->set.empty()) return integer(goal->set[0]);
  if (goal->kind < Kind::tuple)
    return value_of(arena(), {goal->kind, 0, goal->kind == Kind::real ? "0.0" : ""});
  const Goals parts = goal->kind == Kind::variant ? arena().list({payload(goal, 0)})
                      : goal->has_fields()        ? goal->parts
                                                  : Goals();
  return operate(arena(), builder_of(goal), arena().map(parts, [&](const Goal* part) { return zero(part); }));
}

// Mostly a value that differs in one place.
const Value* Builder::neighbour(const Goal* goal, const Value* value) {
  if (goal->is(Kind::integer)) return compute({Op::add}, {value, integer(choices_.chance(1, 2) ? -1 : 1)});
  if (goal->is(Kind::boolean) || goal->is(Kind::bit))
    return value_of(arena(), {goal->kind, value->flag ? 0 : 1});
  if (goal->is(Kind::string) && value->bytes.size() < 8 && choices_.chance(1, 2)) {
    const std::string longer = std::string(value->bytes) + choices_.pick(std::array{'a', 'A', '\n', ' '});
    return value_of(arena(), {Kind::string, 0, arena().text(longer)});
  }
  if (goal->kind < Kind::tuple || (goal->kind == Kind::variant && !choices_.chance(1, 3)))
    return sample(widest(goal));
  const Values old = parts_of(goal, *value);
  std::vector<const Value*> parts(old.begin(), old.end());
  const bool sequence = goal->kind == Kind::list || goal->kind == Kind::vector;
  switch (
      choices_.choose({parts.empty() ? 0U : 2U, sequence ? 1U : 0U, sequence && !parts.empty() ? 1U : 0U})) {
    case 0: {
      const std::size_t index = choices_.below(parts.size());
      parts[index] = neighbour(part_type(goal, *value, index), parts[index]);
      break;
    }
    case 1: parts.push_back(sample(goal->parts[0])); break;
    default: parts.pop_back();
  }
  return operate(arena(), builder_of(goal, goal->kind == Kind::variant ? constructor_of(goal, *value) : 0),
                 arena().list(parts));
}

const Value* Builder::outsider(const Goal* goal) {
  if (goal->except) return goal->except;
  for (int tries = 0; tries < 12; ++tries) {
    const Value* const inside = sample(goal);
    const Value* value = inside;
    if (goal->has_fields() && !goal->anchor) {
      const std::size_t index = choices_.below(goal->parts.size());
      const Value* const part = plain(goal->parts[index]) ? nullptr : outsider(goal->parts[index]);
      if (!part) continue;
      const Values old = parts_of(goal, *value);
      std::vector<const Value*> parts(old.begin(), old.end());
      parts[index] = part;
      return operate(arena(), builder_of(goal), arena().list(parts));
    }
    value = neighbour(goal, value);
    // Now and then it is a step further out.
    if (goal->is(Kind::integer) && choices_.chance(1, 3))
      value = compute({Op::add}, {value, compute({Op::subtract}, {value, inside})});
    if (!admits(goal, *value)) return value;
  }
  return nullptr;
}

Literal Builder::literal_of(const Value& value) {
  if (const auto near = small(value)) return {Kind::integer, *near};
  if (value.kind != Kind::integer && value.kind != Kind::real)
    return {value.kind, value.flag ? 1 : 0, value.bytes};
  Text out;
  const std::string_view digits = arena().text((out << value).str());
  std::int64_t number = 0;
  const bool fits = value.kind == Kind::integer &&
                    std::from_chars(digits.data(), digits.data() + digits.size(), number).ec == std::errc();
  return fits ? Literal{value.kind, number} : Literal{value.kind, 0, digits};
}

const Expr* Builder::quote(const Value& value) {
  if (value.kind < Kind::tuple) return node(literal_of(value));
  if (value.kind == Kind::vector) need_order();
  const Op op = value.kind == Kind::tuple    ? Op::tuple
                : value.kind == Kind::vector ? Op::vector
                : value.kind == Kind::list   ? Op::list
                : value.kind == Kind::record ? Op::record
                                             : Op::construct;
  const Values parts = op == Op::list ? arena().list(elements_of(value)) : value.parts;
  return node(
      Operation{{op, 0, value.labels}, arena().map(parts, [&](const Value* part) { return quote(*part); })});
}

}  // namespace soundcheck::minisail
