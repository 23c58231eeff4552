// Expressions that synthesise their types.
#include <algorithm>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {
namespace {

int floor_half(int number) { return number >> 1; }

std::optional<int> mapped(std::optional<int> bound, int (*function)(int)) {
  return bound ? std::optional(function(*bound)) : bound;
}

}  // namespace

const Expr* Builder::expr(const Goal& goal, unsigned size, Mode mode) {
  if (size <= 1) return leaf(goal);
  switch (choices_.choose({1, 8, mode == Mode::check ? 20U : 5U, 5, 1})) {
    case 0: return leaf(goal);
    case 1: return compound(goal, size - 1);
    case 2: {
      const Expr* const checked = control(goal, size - 1);
      const bool plain = !goal.refined() && goal.sort <= Sort::unit;
      return mode == Mode::check || (plain && choices_.chance(2, 3)) ? checked
                                                                     : node(Cast{type(goal), checked});
    }
    case 3: return call(goal, size - 1);
    default: break;
  }
  if (choices_.fault(Fault::ill_formed_type)) {
    if (!choices_.chance(1, 3)) return consume(node(Cast{ill_formed(goal), leaf(goal)}), goal, nullptr);
    const Goal element = integer_in({0});
    const Expr* const list =
        node(Cast{make<Type>(ListType{type(element)}), operation({Op::list}, {leaf(miss(element).outside)})});
    return node(Cast{type(goal), consume(list, {Sort::list}, leaf(goal))});
  }
  return node(Cast{type(goal), or_outside(Fault::off_by_one, goal, size - 1, Mode::check)});
}

// Sometimes the type of the value says only that it may be outside.
const Expr* Builder::or_outside(Fault kind, const Goal& goal, unsigned size, Mode mode) {
  if (!goal.refined() || !choices_.fault(goal.is_set ? Fault::member : kind)) return expr(goal, size, mode);
  const auto [outside, wider] = miss(goal);
  const Expr* const value = expr({outside.sort, outside.range, outside.second}, std::min(size, 2U));
  return choices_.chance(1, 3) ? node(Cast{type(wider), value}) : value;
}

const Expr* Builder::or_foreign(Fault kind, const Goal& goal, unsigned size, Mode mode) {
  return choices_.fault(kind) ? leaf(other_than(goal)) : expr(goal, size, mode);
}

// The ends of a range are where mistakes show.
int Builder::member(const Range& range) {
  if (range.closed() && choices_.chance(1, 2)) return choices_.chance(1, 2) ? *range.most : *range.least;
  const int distance = static_cast<int>(choices_.choose({4, 2, 1, 1}));
  return range.nearest(range.least  ? *range.least + distance
                       : range.most ? *range.most - distance
                                    : choices_.between(0, 12) - 4);
}

const Expr* Builder::leaf(const Goal& goal, bool pure) {
  if (!pure && choices_.fault(Fault::unbound_variable)) return use(fresh('q'));
  const Expr* const variable = choices_.chance(5, 6) ? known(goal, pure) : nullptr;
  return variable ? variable : literal(goal);
}

// One of the latest facts that lead to the goal. An integer is shifted no further than it must be.
const Expr* Builder::known(const Goal& goal, bool pure) {
  std::vector<std::pair<const Fact*, int>> usable;
  for (auto fact = facts_.rbegin(); fact != facts_.rend() && usable.size() < 3; ++fact) {
    const auto shifts = fact->type.range.shifts_into(goal.range);
    const auto second = fact->type.second.shifts_into(goal.second);
    if (fact->type.sort != goal.sort || !shifts || !second || second->nearest(0) != 0 ||
        (pure && fact->access > Access::stable))
      continue;
    if (goal.sort == Sort::integer || shifts->nearest(0) == 0)
      usable.emplace_back(&*fact, shifts->nearest(0));
  }
  if (usable.empty()) return nullptr;
  const auto [fact, shift] = choices_.pick(usable);
  // Its base type may be a larger set, which only arithmetic turns into int.
  if (shift == 0 && goal.is_set && !fact->type.is_set)
    return operation({Op::add}, {fact->subject, number(0)});
  return bound(fact->subject, shift);
}

const Expr* Builder::literal(const Goal& goal) {
  switch (goal.sort) {
    case Sort::integer:
      if (!goal.refined() && choices_.chance(1, 30))
        return node(Literal{Kind::integer, 0, "18446744073709551617"});
      return bound(goal.range.anchor, member(goal.range));
    case Sort::boolean: return node(Literal{Kind::boolean, choices_.below(2)});
    case Sort::bit: return node(Literal{Kind::bit, choices_.below(2)});
    case Sort::unit: return unit();
    case Sort::undefined: return node(Literal{Kind::undefined});
    case Sort::string:
      return node(Literal{Kind::string, 0, choices_.pick(std::array{"", "a", "ab", "ba", "a\"\\\n"})});
    case Sort::real: return node(Literal{Kind::real, 0, choices_.pick(std::array{"0.0", "1.5", "-0.25"})});
    default: return compound(goal, 0);
  }
}

const Expr* Builder::compound(const Goal& goal, unsigned size) {
  const unsigned half = size / 2;
  switch (goal.sort) {
    case Sort::integer: return arithmetic(goal.range, size);
    case Sort::boolean: return condition(size);
    case Sort::unit: return loop(size);
    case Sort::vector: return vector(goal.range, size);
    case Sort::point: return point(goal, size);
    case Sort::shape:
    case Sort::option: return variant(goal.sort, size);
    case Sort::pair:
      return operation({Op::tuple},
                       {expr(integer_in(goal.range), half), expr(integer_in(goal.second), half)});
    case Sort::real:
      return operation({choices_.pick(std::array{Op::add, Op::subtract})},
                       {expr(goal, half), or_foreign(Fault::operand, goal, half)});
    case Sort::list:
      switch (choices_.choose({1, 3, size > 0 ? 6U : 0U})) {
        case 0: return operation({Op::list}, {});
        case 1: return operation({Op::list}, {expr({}, half), or_foreign(Fault::element, {}, half)});
        default:
          return operation({Op::cons}, {choices_.chance(1, 2) ? leaf({}) : expr({}, half),
                                        or_foreign(Fault::tail, goal, half)});
      }
    default: return leaf(goal);
  }
}

const Expr* Builder::query(Kind result, const Expr* constraint) {
  if (!choices_.fault(Fault::ill_formed_query)) return node(Query{result, constraint});
  return node(Query{result, choices_.chance(1, 2) ? use(fresh('q')) : operation({Op::length}, {constraint})});
}

const Expr* Builder::arithmetic(const Range& range, unsigned size) {
  const unsigned half = size / 2;
  switch (choices_.choose({5, 3, 1, range.anchor ? 0U : 6U, 4})) {
    case 0: {
      // The right operand takes up some of the range's width.
      const int least = choices_.between(0, 4) - 1;
      const int width = choices_.between(0, range.closed() ? *range.most - *range.least : 2);
      const Range right = range.bounded() ? Range{least, least + width} : Range{};
      const Range left{range.shifted(-least).least, range.shifted(-least - width).most, range.anchor};
      return operation({choices_.chance(1, 8) ? Op::sum : Op::add},
                       {expr(integer_in(left), half), or_foreign(Fault::operand, integer_in(right), half)});
    }
    case 1: {
      const int amount = choices_.between(1, 3);
      return operation({Op::subtract},
                       {or_outside(Fault::off_by_one, integer_in(range.shifted(amount)), half),
                        expr(integer_in(exactly(amount)), half)});
    }
    case 2: return query(Kind::integer, leaf(integer_in(range), true));
    case 3: return scaled(range, size);
    default: return selection(range, size);
  }
}

const Expr* Builder::scaled(const Range& range, unsigned size) {
  const auto& [least, most, anchor] = range;
  const Range halves{mapped(least, [](int n) { return floor_half(n + 1); }), mapped(most, floor_half)};
  // In the logic the quotient is 0, so it is the only fault.
  if (choices_.fault(Fault::divisor))
    return operation({Op::add},
                     {expr(integer_in(range), size), operation({Op::divide}, {leaf({}), number(0)})});
  const auto powers = Range{1, 8}.shifts_into(range);
  switch (choices_.choose({2, halves.empty() ? 0U : 2U, 3, 4, powers ? 1U : 0U, range.bounded() ? 0U : 3U})) {
    case 0: {
      const Range mirrored{mapped(most, [](int n) { return -n; }), mapped(least, [](int n) { return -n; })};
      return operation({Op::negate}, {or_foreign(Fault::unary_operand, integer_in(mirrored), size)});
    }
    case 1: return operation({Op::multiply}, {expr(integer_in(halves), size), number(2)});
    case 2: {
      const Range doubled{mapped(least, [](int n) { return 2 * n; }),
                          mapped(most, [](int n) { return 2 * n + 1; })};
      return operation({Op::divide}, {or_outside(Fault::off_by_one, integer_in(doubled), size), number(2)});
    }
    case 3: {
      const int modulus = range.closed() ? *most - *least + 1 : choices_.between(2, 5);
      const bool too_large = most && choices_.fault(Fault::modulus);
      const Expr* const dividend =
          too_large ? opaque(number(choices_.between(0, 2) * (modulus + 1) - 1)) : expr({}, size);
      const Expr* const remainder =
          operation({Op::modulo}, {dividend, number(modulus + (too_large ? 1 : 0))});
      return bound(remainder, most ? *most - modulus + 1 : least.value_or(0));
    }
    case 4:
      return bound(
          operation({Op::power_of_two},
                    {expr(integer_in(choices_.fault(Fault::exponent) ? exactly(-1) : Range{0, 3}), size)}),
          powers->nearest(0));
    default:
      // The cast keeps a non-linear term out of later queries.
      return opaque(
          operation({choices_.pick(std::array{Op::divide, Op::modulo})},
                    {expr({}, size / 2),
                     or_outside(Fault::divisor, integer_in(choices_.chance(1, 3) ? Range{{}, -1} : Range{1}),
                                size / 2)}));
  }
}

// An integer that is taken out of a pair, a point or a vector.
const Expr* Builder::selection(const Range& range, unsigned size) {
  const Range length{std::max(range.least.value_or(0), 0), range.most};
  const bool first = choices_.chance(1, 2);
  const auto holder = [&](Sort sort) { return first ? Goal{sort, range} : Goal{sort, {}, range}; };
  switch (choices_.choose({2, 2, range.anchor || length.empty() || *length.least > 5 ? 0U : 3U})) {
    case 0:
      return operation({Op::project, choices_.fault(Fault::projection) ? 3U
                                     : first                           ? 1U
                                                                       : 2U},
                       {expr(holder(Sort::pair), size)});
    case 1:
      return operation(named(Op::field, choices_.fault(Fault::foreign_field) ? "pz"
                                        : first                              ? "px"
                                                                             : "py"),
                       {expr(holder(Sort::point), size)});
    default: return operation({Op::length}, {or_foreign(Fault::unary_operand, {Sort::vector, length}, size)});
  }
}

const Expr* Builder::condition(unsigned size) {
  const Goal truth{Sort::boolean};
  const unsigned half = size / 2;
  const auto binary = [&](Op op, const Goal& operands) {
    return operation({op}, {expr(operands, half), or_foreign(Fault::operand, operands, half)});
  };
  switch (choices_.choose({6, 2, 2, 1, 2})) {
    case 0: {
      const Op op = choices_.pick(std::array{Op::less, Op::less_equal, Op::greater, Op::greater_equal});
      return binary(op, {choices_.chance(1, 12) ? Sort::real : Sort::integer});
    }
    case 1: {
      const Op op = choices_.chance(1, 3) ? Op::not_equal : Op::equal;
      return binary(op, {goal().sort});
    }
    case 2:
      return binary(choices_.pick(std::array{Op::conjunction, Op::disjunction, Op::implication}), truth);
    case 3: return operation({Op::complement}, {or_foreign(Fault::unary_operand, truth, size)});
    default: {
      const Expr* const subject = leaf({}, true);
      return query(Kind::boolean, within(subject, range(true)));
    }
  }
}

const Expr* Builder::vector(const Range& length, unsigned size) {
  need(Library::order);
  const int count = member({length.least.value_or(0), length.most});
  if (size > 0 && choices_.chance(1, 2)) {
    const int right = choices_.between(0, std::min(count, 2));
    Range left = length.shifted(-right);
    if (left.least) left.least = std::max(*left.least, 0);
    const bool too_long = length.most && choices_.fault(Fault::vector_length);
    return operation({Op::concat},
                     {expr({Sort::vector, too_long ? exactly(*length.most) : left}, size / 2),
                      or_foreign(Fault::part, {Sort::vector, exactly(too_long ? 1 : right)}, size / 2)});
  }
  ListBuilder<const Expr*> bits(arena_);
  for (int i = 0; i < count; ++i)
    bits.push(i == 1 ? or_foreign(Fault::element, {Sort::bit}, size / 2) : leaf({Sort::bit}));
  return node(Operation{{Op::vector}, bits.list()});
}

const Expr* Builder::point(const Goal& goal, unsigned size) {
  need(Library::point);
  if (choices_.chance(size > 0 ? 3 : 1, 5)) {
    const bool first = choices_.chance(1, 2);
    // The old record need not satisfy the constraint on the field that is replaced.
    Goal old = goal;
    if (choices_.chance(1, 8)) (first ? old.range : old.second) = {};
    return operation(
        named(Op::update, choices_.fault(Fault::foreign_field) ? "pz"
                          : first                              ? "px"
                                                               : "py"),
        {expr(old, size / 2),
         or_outside(Fault::updated_field, integer_in(first ? goal.range : goal.second), size / 2)});
  }
  const Expr* const x = or_outside(Fault::record_field, integer_in(goal.range), size / 2);
  const Expr* const y = or_outside(Fault::record_field, integer_in(goal.second), size / 2);
  if (!goal.refined() && choices_.fault(Fault::missing_field)) return operation(named(Op::record, "px"), {x});
  if (choices_.chance(1, 4))
    return operation({Op::record, 0, arena_.list({Symbol("py"), Symbol("px")})}, {y, x});
  return operation({Op::record, 0, arena_.list({Symbol("px"), Symbol("py")})}, {x, y});
}

const Expr* Builder::variant(Sort sort, unsigned size) {
  const bool shape = sort == Sort::shape;
  need(shape ? Library::shape : Library::option);
  switch (choices_.choose({1, 3, shape ? 2U : 0U})) {
    case 0: return operation(named(Op::construct, shape ? "Dot" : "None"), {unit()});
    case 1:
      return operation(named(Op::construct, shape ? "Line" : "Some"),
                       {or_outside(Fault::payload, integer_in(shape ? line_ : Range{}), size)});
    default:
      return operation(named(Op::construct, "Box"),
                       {or_outside(Fault::payload, {Sort::pair, box_, line_}, size)});
  }
}

}  // namespace soundcheck::minisail
