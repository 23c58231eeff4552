// Patterns, arms, and the facts that binding a variable gives.
#include <algorithm>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

void Builder::learn(Symbol name, const Goal& type, Access access) {
  const Expr* const variable = use(name);
  facts_.push_back({variable, name, type, access});
  const auto part = [&](const Operator& selector, const Range& range) {
    facts_.push_back(
        {operation(selector, {variable}), name, integer_in(range), std::min(access, Access::read_only)});
  };
  if (type.sort == Sort::vector) part({Op::length}, {type.range.least.value_or(0), type.range.most});
  if (type.sort != Sort::pair && type.sort != Sort::point) return;
  part(type.sort == Sort::pair ? Operator{Op::project, 1} : named(Op::field, "px"), type.range);
  part(type.sort == Sort::pair ? Operator{Op::project, 2} : named(Op::field, "py"), type.second);
}

const Pattern* Builder::variable_pattern(const Goal& matched, bool may_shadow) {
  const auto shadowed = std::find_if(facts_.rbegin(), facts_.rend(),
                                     [](const Fact& fact) { return fact.access == Access::stable; });
  const bool shadows = shadowed != facts_.rend() &&
                       (may_shadow ? choices_.chance(1, 2) : choices_.fault(Fault::needless_rule));
  const Symbol name = shadows ? shadowed->root : fresh('x');
  std::erase_if(facts_, [&](const Fact& fact) { return fact.root == name; });
  learn(name, matched, shadows || choices_.chance(1, 2) ? Access::stable : Access::anchor);
  return make<Pattern>(Variable{name});
}

const Pattern* Builder::total_pattern(const Goal& matched, bool may_shadow) {
  if (choices_.fault(Fault::foreign_pattern)) return foreign_pattern(matched);
  switch (choices_.choose({12, 1, matched.sort == Sort::pair ? 20U : 0U, 1, 2})) {
    case 0: return variable_pattern(matched, may_shadow);
    case 1: return make<Pattern>(Wildcard{});
    case 2:
      return destructure({Op::tuple}, {total_pattern(integer_in(matched.range), may_shadow),
                                       total_pattern(integer_in(matched.second), may_shadow)});
    case 3:
      return make<Pattern>(Alias{total_pattern(matched, may_shadow),
                                 as<Variable>(*variable_pattern(matched, may_shadow))->name});
    default: break;
  }
  const bool narrow = matched.sort == Sort::integer && choices_.fault(Fault::narrow_pattern);
  const Goal annotation = narrow ? integer_in(exactly(member(matched.range), matched.range.anchor))
                                 : Goal{matched.sort, matched.range, matched.second};
  return make<Pattern>(
      Ascription{type(annotation), variable_pattern(matched, may_shadow), choices_.chance(1, 2)});
}

// A pattern for some other base type.
const Pattern* Builder::foreign_pattern(const Goal& matched) {
  const Pattern* const any = make<Pattern>(Wildcard{});
  switch (choices_.below(7)) {
    case 0: return make<Pattern>(Literal{matched.sort == Sort::boolean ? Kind::unit : Kind::boolean});
    case 1: return destructure({Op::tuple}, {any, any, any});
    case 2: return destructure({Op::vector}, {any});
    case 3: return destructure({Op::concat}, {destructure({Op::vector}, {}), any});
    case 4: return destructure({Op::list}, {any});
    case 5: return destructure({Op::cons}, {any, any});
    default: return destructure({Op::append}, {make<Pattern>(Literal{Kind::string}), any});
  }
}

const Pattern* Builder::partial_pattern(const Goal& matched) {
  const auto payload = [&](std::string_view constructor, const Goal& type) {
    return destructure(named(Op::construct, constructor), {total_pattern(type, false)});
  };
  if (choices_.fault(Fault::unbound_constructor)) {
    const Pattern* const any = make<Pattern>(Wildcard{});
    return destructure(named(Op::construct, "Missing"),
                       {choices_.chance(1, 2) ? destructure({Op::tuple}, {any, any}) : any});
  }
  switch (matched.sort) {
    case Sort::integer: return make<Pattern>(Literal{Kind::integer, member(matched.range)});
    case Sort::boolean:
    case Sort::bit:
    case Sort::unit:
    case Sort::real:
    case Sort::undefined: return make<Pattern>(*as<Literal>(*literal(matched)));
    case Sort::pair:
      return destructure({Op::tuple}, {partial_pattern(integer_in(matched.range)),
                                       total_pattern(integer_in(matched.second), false)});
    case Sort::point: return total_pattern(matched, false);
    case Sort::option:
      need(Library::option);
      return choices_.chance(1, 4) ? payload("None", {Sort::unit}) : payload("Some", {});
    case Sort::shape:
      need(Library::shape);
      switch (choices_.choose({1, 3, 2})) {
        case 0: return payload("Dot", {Sort::unit});
        case 1: return payload("Line", integer_in(line_));
        default: return payload("Box", {Sort::pair, box_, line_});
      }
    default: return sequence_pattern(matched);
  }
}

const Pattern* Builder::sequence_pattern(const Goal& matched) {
  if (matched.sort == Sort::list) {
    if (choices_.chance(2, 3))
      return destructure({Op::cons}, {total_pattern({}, false), total_pattern(matched, false)});
    return choices_.chance(1, 2)
               ? destructure({Op::list}, {})
               : destructure({Op::list}, {total_pattern({}, false), total_pattern({}, false)});
  }
  const bool is_string = matched.sort == Sort::string;
  const Pattern* fixed =
      is_string ? make<Pattern>(*as<Literal>(*literal(matched)))
                : destructure({Op::vector}, {choices_.chance(1, 3) ? partial_pattern({Sort::bit})
                                                                   : total_pattern({Sort::bit}, false)});
  Range length = matched.range.shifted(-1);
  if (length.least) length.least = std::max(*length.least, 0);
  if (length.empty() || choices_.chance(1, 4)) return fixed;
  if (choices_.fault(Fault::ambiguous_split)) fixed = make<Pattern>(Wildcard{});
  const Pattern* const rest = variable_pattern({matched.sort, length}, false);
  const Operator joined{is_string ? Op::append : Op::concat};
  return choices_.chance(1, 3) ? destructure(joined, {rest, fixed}) : destructure(joined, {fixed, rest});
}

// The last arm is seldom one that can fail.
List<Arm> Builder::arms(const Goal& matched, const Goal& goal, unsigned size) {
  const unsigned count = 1 + static_cast<unsigned>(choices_.choose({2, 4, 2}));
  ListBuilder<Arm> made(arena_);
  while (made.size() < count) {
    const Extent extent(*this);
    const bool last = made.size() + 1 == count;
    const bool guarded = !last && choices_.chance(1, 4);
    const bool total = last ? !choices_.chance(1, 30) : guarded && choices_.chance(1, 2);
    const Pattern* const pattern = total ? total_pattern(matched, true) : partial_pattern(matched);
    const auto guard = guarded ? std::optional(or_foreign(Fault::guard, {Sort::boolean}, 2)) : std::nullopt;
    made.push({{},
               pattern,
               guard,
               or_outside(made.size() > 0 ? Fault::later_arm : Fault::off_by_one, goal, size / count,
                          Mode::check)});
  }
  return made.list();
}

}  // namespace soundcheck::minisail
