// Operators. Their operands are drawn freely, and the type of the result is derived from theirs.
#include <algorithm>

#include "interpreters/minisail/operations.hpp"
#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

Builder::Built Builder::operation(const Goal* base, unsigned size) {
  switch (base->kind) {
    case Kind::vector: return apply_to(Op::concat, std::vector<const Goal*>(count(2), base), base, size);
    case Kind::list: return apply_to(Op::cons, {base->parts[0], base}, base, size);
    case Kind::boolean: break;
    default: return arithmetic(base, size);
  }
  switch (choices_.choose({10, 4, 1, pure() ? 0U : 2U})) {
    case 0: return comparison(size);
    case 1:
      return apply_to(choices_.pick(std::array{Op::conjunction, Op::disjunction, Op::implication}),
                      {base, base}, base, size);
    case 2: return apply_to(Op::complement, {base}, base, size);
    default: return query(base, size);
  }
}

Builder::Built Builder::arithmetic(const Goal* base, unsigned size) {
  const unsigned whole = base->kind == Kind::integer ? 1 : 0;
  switch (choices_.choose(
      {4, 4, 3, 2, 3 * whole, 3 * whole, 2 * whole, whole, 2 * whole, pure() ? 0 : 2 * whole})) {
    case 0: return apply_to(Op::add, {base, base}, base, size);
    case 1: return apply_to(Op::subtract, {base, base}, base, size);
    case 2: return scaling(Op::multiply, base, size);
    case 3: return apply_to(Op::negate, {base}, base, size);
    case 4: return scaling(Op::divide, base, size);
    case 5: return scaling(Op::modulo, base, size);
    case 6: return apply_to(Op::sum, std::vector<const Goal*>(length_in({}), base), base, size);
    case 7: return power(size);
    case 8:
      return apply_to(Op::length, {narrower(keep({Kind::vector, arena().list({base_goal(0, true)})}))}, base,
                      size);
    default: return query(base, size);
  }
}

Builder::Built Builder::power(unsigned size) {
  const Goal* const base = simple(Kind::integer);
  // Only a constraint may have a negative exponent. The solver knows the powers up to 64.
  const bool large = choices_.chance(1, 6);
  const Range range =
      large ? Range{62, faulted() ? 66 : 64} : Range{frame_.grammar == Grammar::constraint ? -2 : 0, 3};
  const auto missed = near_miss(integer_in({0}), 1, Place::exponent);
  if (missed) return pretend(form({Op::power_of_two}, {missed->expr}), base);
  Built exponent = expr(integer_in(range), size, Place::operand);
  // A value that is only expected may be far outside its type.
  if (!small(*exponent.value)) exponent.value = integer(0);
  return apply({Op::power_of_two}, {exponent}, base);
}

// The right operand is mostly a literal, since a query that is not linear is slow.
Builder::Built Builder::scaling(Op op, const Goal* base, unsigned size) {
  const Built left = expr(base, size, Place::operand);
  const bool any = op == Op::multiply || frame_.grammar == Grammar::constraint;
  const Goal* const divisor = any ? base : keep({.except = integer(0), .instead = integer(2)});
  const auto missed = any ? std::nullopt : near_miss(divisor, 1, Place::divisor);
  const bool by_zero = op != Op::multiply && any && choices_.chance(1, 4);
  const Built right = missed                  ? *missed
                      : by_zero               ? literal(integer_in(exactly(0)))
                      : choices_.chance(1, 8) ? expr(divisor, size / 2, Place::operand)
                                              : literal(divisor);
  return apply({op},
               op == Op::multiply && choices_.chance(1, 3) && is<Literal>(*right.expr)
                   ? std::vector{right, left}
                   : std::vector{left, right},
               base);
}

// The sides are often equal or next to each other.
Builder::Built Builder::comparison(unsigned size) {
  const bool ordered = !choices_.chance(2, 5);
  const Op op = ordered ? choices_.pick(std::array{Op::less, Op::less_equal, Op::greater, Op::greater_equal})
                        : choices_.pick(std::array{Op::equal, Op::not_equal});
  const Goal* const base =
      !ordered ? base_goal() : simple(choices_.chance(1, 8) ? Kind::real : Kind::integer);
  const Goal* const boolean = simple(Kind::boolean);
  if (generic(base) || !choices_.chance(1, 2)) return apply_to(op, {base, base}, boolean, size);
  const Built left = expr(base, size / 2, Place::operand);
  const Value* const near = choices_.chance(1, 2) ? neighbour(base, left.value) : left.value;
  return apply({op},
               {left, expr(admits(base, *near) ? singleton(base, near) : base, size / 2, Place::operand)},
               boolean);
}

Builder::Built Builder::query(const Goal* base, unsigned size) {
  const Built inner = term(base, size, Grammar::constraint);
  // Its base type is that of the constraint, which may be a finite set.
  return {node(Query{base->kind, inner.expr}), inner.value, inner.type};
}

Builder::Built Builder::apply_to(Op op, const std::vector<const Goal*>& goals, const Goal* result,
                                 unsigned size) {
  std::vector<Built> operands;
  for (const Goal* goal : goals) {
    position_ = operands.size();
    operands.push_back(expr(goal, size / static_cast<unsigned>(goals.size()), Place::operand));
  }
  return apply({op}, operands, result);
}

Builder::Built Builder::apply(const Operator& head, const std::vector<Built>& operands, const Goal* result) {
  const Expr* const whole =
      node(Operation{head, arena().map(operands, [](const Built& one) { return one.expr; })});
  const Values proved = arena().map(operands, [&](const Built& one) { return sole_value(one.type); });
  if (std::count(proved.begin(), proved.end(), nullptr) == 0) {
    const Value* const value = operate(arena(), head, proved);
    return {whole, value, singleton(widest(result), value)};
  }
  const Value* const value =
      operate(arena(), head, arena().map(operands, [](const Built& one) { return one.value; }));
  return {whole, value ? value : sample(result), derived(head.op, operands, result)};
}

// What follows for a result that is not one provable value.
const Goal* Builder::derived(Op op, const std::vector<Built>& operands, const Goal* result) {
  Goal made = *result;
  const auto total = [&] {
    Range range = exactly(0);
    for (const Built& operand : operands) range = range.plus(bounds(operand.type));
    return range;
  };
  if (op == Op::tuple) made.parts = arena().map(operands, [](const Built& part) { return part.type; });
  if (op == Op::concat) made.range = total();
  if (op == Op::vector && !made.only && !made.except)
    made.range = exactly(static_cast<std::int64_t>(operands.size()));
  if (!result->is(Kind::integer)) return keep(made);
  const Range left = bounds(operands.front().type);
  const Range right = bounds(operands.back().type);
  const std::int64_t constant = right.single() ? *right.least : 0;
  const Goal* const first = operands.front().type;
  switch (op) {
    case Op::add:
    case Op::subtract:
      return integer_in((first->anchor ? first->range : left).plus(right.times(op == Op::add ? 1 : -1)),
                        first->anchor);
    case Op::sum: return integer_in(total());
    case Op::negate: return integer_in(left.times(-1));
    case Op::length: return integer_in(left);
    case Op::multiply:
      return constant == 0 || std::abs(constant) > 8 ? result : integer_in(left.times(constant));
    case Op::modulo: return constant == 0 ? result : integer_in({0, std::abs(constant) - 1});
    case Op::divide: {
      const auto quotient = [&](Range::End end) {
        return end ? Range::End((*end - (*end % constant + constant) % constant) / constant) : end;
      };
      return constant <= 0 ? result : integer_in({quotient(left.least), quotient(left.most)});
    }
    default: return result;
  }
}

// As it is if it fits, and an integer also with a constant added.
std::optional<Builder::Built> Builder::shifted(const Built& built, const Goal* goal) {
  if (fits(built.type, goal)) return built;
  if (!goal->is(Kind::integer) || !goal->range.bounded()) return std::nullopt;
  const bool relative = goal->anchor && built.type->anchor;
  const Range from = relative ? built.type->range : bounds(built.type);
  const Range& to = goal->range;
  const std::int64_t amount = from.least && to.least && *from.least < *to.least ? *to.least - *from.least
                              : from.most && to.most && *from.most > *to.most   ? *to.most - *from.most
                                                                                : 0;
  if (amount == 0) return std::nullopt;
  const Goal* const type = integer_in(from.plus(exactly(amount)), relative ? built.type->anchor : nullptr);
  if (!fits(type, goal)) return std::nullopt;
  return Built{offset(built.expr, amount), compute({Op::add}, {built.value, integer(amount)}), type};
}

// A value that cannot be proved to fit is tested, or else only named.
Builder::Built Builder::coerced(const Built& built, const Goal* goal, Place place) {
  if (const auto usable = shifted(built, goal)) return *usable;
  if (pure()) return leaf(goal);
  const Symbol name = local_name('x');
  return settled(goal,
                 let_in(built, name,
                        [&] {
                          if (!built.type->set.empty() || !choices_.chance(1, 3))
                            return body(goal, 1, Place::body);
                          const Expr* const condition = membership(use(name), goal);
                          const bool holds = admits(goal, *built.value);
                          const Built other = only_if(!holds, [&] { return expr(goal, 1, Place::branch); });
                          return Built{node(If{condition, use(name), other.expr}),
                                       holds ? built.value : other.value, goal};
                        }),
                 place);
}

}  // namespace soundcheck::minisail
