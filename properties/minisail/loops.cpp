// The forms whose type is unit: loops and assertions.
#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

Builder::Built Builder::unit_form(unsigned size) {
  const Extent extent(*this, Source::loop);
  switch (choices_.choose({4, 4, 1})) {
    case 0: return for_loop(size);
    case 1: return conditional_loop(size);
    default: return assertion(assertion_test(size));
  }
}

Builder::Built Builder::for_loop(unsigned size) {
  const Goal* const integers = simple(Kind::integer);
  const Symbol index = upcoming(binder_name(Access::immutable));
  const Anchor* const anchor = choices_.chance(1, 3) ? anchored(integers)->anchor : nullptr;
  const std::int64_t least = member({});
  const Range indices{least, least + choices_.pick(std::array{0, 1, -1, 1, 2, -2})};
  const std::int64_t slack = choices_.chance(1, 4) ? 1 : 0;
  const Goal* const low = integer_in({least, least + slack}, anchor);
  const Goal* const high = integer_in({*indices.most - slack, indices.most}, anchor);
  const bool upwards = (order_ == Order::inc) != choices_.chance(1, 3);
  const Built from = expr(upwards ? low : high, size / 5, Place::bound);
  const Built to = expr(upwards ? high : low, size / 5, Place::bound);
  const Built stride = expr(integer_in({1}), size / 6, Place::stride);
  const bool turns = compute({upwards ? Op::less_equal : Op::greater_equal}, {from.value, to.value})->flag;
  // The run that is followed is the first turn or the last.
  const bool last = small(*stride.value) == 1 && choices_.chance(1, 2);
  bind(index, integer_in(indices, anchor), (last ? to : from).value, Access::immutable);
  const Override repeats(frame_.repeats, true);
  const Built turn = only_if(turns, [&] { return body(simple(Kind::unit), size / 2, Place::loop_body); });
  return {node(For{index, written_order(upwards ? Order::inc : Order::dec), from.expr, to.expr, stride.expr,
                   turn.expr}),
          unit_value(), simple(Kind::unit)};
}

// It ends at its first test, or when a counter runs out.
Builder::Built Builder::conditional_loop(unsigned size) {
  const Goal* const units = simple(Kind::unit);
  const bool until = choices_.chance(2, 5);
  const bool counted = choices_.chance(until ? 1 : 2, 3);
  const bool steady = !frame_.repeats;
  const Override repeats(frame_.repeats, true);
  const Symbol counter = local_name('u');
  if (counted) bind(counter, simple(Kind::integer), integer(until ? 1 : 0), Access::reserved);
  const auto turn = [&] { return expr(units, size * 2 / 3, Place::loop_body); };
  Built inner = until ? turn() : Built{};
  // A first test that is not reached fails, as an assertion does.
  const Test first = test(size / 3, Place::condition, counted != until);
  if (!until) inner = only_if(counted, turn);
  const Expr* condition = first.condition.expr;
  const auto also = [&](const Expr* ending) {
    if (first.spoiled) return;
    condition = form({until ? Op::disjunction : Op::conjunction}, {condition, ending});
  };
  if (!counted) {
    if (!sole_value(first.condition.type) && !(steady && first.fact)) also(truth(until));
    return {node(Loop{until, condition, inner.expr}), unit_value(), units};
  }
  also(form({until ? Op::greater : Op::less},
            {use(counter), number(choices_.between(1, 2) - (until ? 1 : 0))}));
  const Expr* const counting = node(Assign{target(counter), offset(use(counter), 1), inner.expr});
  return {node(Assign{target(counter, make<Type>(Primitive{Kind::integer})), number(0),
                      node(Loop{until, condition, counting})}),
          unit_value(), units};
}

}  // namespace soundcheck::minisail
