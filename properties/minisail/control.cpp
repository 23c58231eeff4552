// Expressions that are checked against their goals: bindings, branches, blocks, loops and jumps.
#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

const Expr* Builder::control(const Goal& goal, unsigned size) {
  const Extent extent(*this);
  switch (choices_.choose({8, 3, 7, 7, 9, 5, 3})) {
    case 0: return let(goal, size);
    case 1: return branch(goal, size);
    case 2: return proof(goal, size);
    case 3: {
      const Goal matched = goal_of(static_cast<Sort>(choices_.choose({3, 1, 0, 4, 1, 3, 5, 4, 3, 3, 1, 1})));
      return node(Match{expr(matched, size / 3), arms(matched, goal, size * 2 / 3)});
    }
    case 4: return assignment(goal, size);
    case 5: return block(goal, size);
    default: return attempt(goal, size);
  }
}

// let y : τ = value in then. With nothing to follow, it is the value at that type.
const Expr* Builder::consume(const Expr* value, const Goal& goal, const Expr* then) {
  if (!then) return node(Cast{type(goal), value});
  return node(
      Let{make<Pattern>(Ascription{type(goal), make<Pattern>(Variable{fresh('y')})}), value, then, true});
}

const Expr* Builder::let(const Goal& result, unsigned size) {
  const unsigned share = size / 3;
  const auto body = [&] { return or_outside(Fault::off_by_one, result, size - share, Mode::check); };
  if (!functions_.empty() && choices_.chance(1, 3)) {
    const Callable callee = choices_.pick(functions_);
    const Expr* const value = node(Call{callee.name, or_outside(Fault::argument, callee.domain, share)});
    return node(Let{total_pattern(callee.result, false), value, body()});
  }
  const Goal bound = goal();
  if (choices_.chance(1, 2)) {
    const Expr* const value = expr(bound, share);
    return node(
        Let{choices_.chance(1, 25) ? partial_pattern(bound) : total_pattern(bound, false), value, body()});
  }
  const Type* const annotation = type(bound);
  const Expr* const value = choices_.fault(Fault::base)
                                ? leaf(other_than(bound))
                                : or_outside(Fault::off_by_one, bound, share, Mode::check);
  const bool annotated = choices_.chance(1, 2);
  const Pattern* const pattern = annotated ? variable_pattern(bound, false) : total_pattern(bound, false);
  return node(Let{make<Pattern>(Ascription{annotation, pattern}), value, body(), annotated});
}

const Expr* Builder::branch(const Goal& goal, unsigned size) {
  const Expr* const test = or_foreign(Fault::condition, {Sort::boolean}, size / 3 + 1);
  const Expr* const taken = expr(goal, size / 3, Mode::check);
  const Expr* const other = choices_.chance(2, 5)
                                ? jump(goal, size / 3)
                                : or_outside(Fault::off_by_one, goal, size / 3, Mode::check);
  return node(choices_.chance(1, 2) ? If{test, taken, other} : If{test, other, taken});
}

// An integer of which nothing is known is tested, and then used where only the test makes it fit.
const Expr* Builder::proof(const Goal& goal, unsigned size) {
  const bool is_result = goal.sort == Sort::integer && goal.refined();
  Range range = is_result ? goal.range : this->range(true);
  if (!range.bounded()) range = {0};
  const Symbol name = fresh('n');
  const unsigned share = size / 3;
  const Body proved = [&] {
    if (is_result && choices_.chance(2, 3)) return use(name);
    const Extent extent(*this);
    learn(name, integer_in(range), Access::stable);
    return consume(use(name), integer_in(range), expr(goal, share, Mode::check));
  };
  if (choices_.fault(Fault::wrong_evidence)) return false_proof(goal, range, name, proved, share);

  const auto [outside, wider] = miss(integer_in(range));
  const bool weak = choices_.fault(Fault::weak_test);
  const std::size_t form = choices_.choose({4, 2, 3, 2, 1});
  const Expr* const value =
      opaque(expr(weak || choices_.chance(1, form == 3 ? 20 : 3) ? outside : integer_in(range), share));
  const Expr* test = within(use(name), weak ? wider.range : range);
  if (choices_.chance(1, 5)) test = query(Kind::boolean, test);
  const Pattern* const binder = make<Pattern>(Variable{name});
  const auto otherwise = [&] {
    return choices_.chance(1, 5) ? jump(goal, share) : expr(goal, share, Mode::check);
  };
  const auto wildcard = make<Pattern>(Wildcard{});
  switch (form) {
    case 0: return node(Let{binder, value, node(If{test, proved(), otherwise()})});
    case 1:
      return node(Let{binder, value, node(If{operation({Op::complement}, {test}), otherwise(), proved()})});
    case 2:
      return node(Match{value, arena_.list({Arm{{}, binder, test, proved()}, arm(wildcard, otherwise())})});
    case 3:
      return node(
          Let{binder, value,
              sequence(node(Assert{test, or_foreign(Fault::assertion, {Sort::string}, 1)}), proved())});
    default: {
      if (range.anchor) return node(Let{binder, value, node(If{test, proved(), otherwise()})});
      const Pattern* const constant =
          make<Pattern>(Literal{Kind::integer, member(weak ? outside.range : range)});
      return node(
          Let{binder, value,
              node(Match{use(name), arena_.list({arm(constant, proved()), arm(wildcard, otherwise())})})});
    }
  }
}

// The integer is outside the range. The test is there, but it does not govern the use.
const Expr* Builder::false_proof(const Goal& goal, const Range& range, Symbol name, const Body& proved,
                                 unsigned size) {
  const Range outside = miss(integer_in(range)).outside.range;
  const Expr* const value = opaque(leaf(integer_in(outside)));
  const Expr* const test = within(use(name), range);
  const Pattern* const binder = make<Pattern>(Variable{name});
  const Pattern* const wildcard = make<Pattern>(Wildcard{});
  const auto given = [&](const Expr* body) { return node(Let{binder, value, body}); };
  const auto after = [&](const Expr* evidence) { return given(node(Let{wildcard, evidence, proved()})); };
  const auto other = [&] { return expr(goal, size, Mode::check); };
  switch (choices_.below(6)) {
    case 0: return given(node(If{test, other(), proved()}));
    case 1: return after(node(Query{Kind::boolean, test}));
    case 2:
      return given(
          node(Match{unit(), arena_.list({Arm{{}, wildcard, test, other()}, arm(wildcard, proved())})}));
    case 3: {
      const auto from_to = [&](const Expr* from, const Expr* to) {
        return node(For{fresh('i'), Order::inc, from, to, number(1), unit()});
      };
      const Expr* const above = range.least ? from_to(bound(range.anchor, *range.least), use(name)) : unit();
      const Expr* const below = range.most ? from_to(use(name), bound(range.anchor, *range.most)) : unit();
      return after(operation({Op::tuple}, {above, below}));
    }
    case 4: {
      const Expr* const late_test =
          operation({Op::equal}, {node(Assert{test, literal({Sort::string})}), unit()});
      return given(
          sequence(node(Loop{true, late_test, consume(use(name), integer_in(range), unit())}), other()));
    }
    default: {
      const Expr* const changed =
          node(Assign{target(name), value, consume(use(name), integer_in(range), other())});
      return node(Assign{target(name, base(Sort::integer)), leaf(integer_in(range)),
                         node(If{test, changed, other()})});
    }
  }
}

const Expr* Builder::block(const Goal& goal, unsigned size) {
  if (choices_.fault(Fault::escaped_variable)) {
    const Symbol name = fresh('u');
    return sequence(node(Assign{target(name), leaf({}), unit()}), consume(use(name), {}, leaf(goal)));
  }
  ListBuilder<const Expr*> items(arena_);
  const unsigned statements = choices_.below(3);
  for (unsigned i = 0; i < statements; ++i) {
    items.push(choices_.chance(1, 2) ? loop(size / 3)
                                     : or_foreign(Fault::base, {Sort::unit}, size / 3, Mode::check));
  }
  items.push(or_outside(Fault::off_by_one, goal, size / (statements + 1), Mode::check));
  return node(Block{items.list().front(), items.list().drop(1)});
}

const Expr* Builder::attempt(const Goal& goal, unsigned size) {
  need(Library::exception);
  const bool outer = std::exchange(in_try_, true);
  const Expr* body = expr(goal, size / 2, Mode::check);
  if (choices_.chance(1, 3)) body = node(If{expr({Sort::boolean}, 2), jump(goal, size / 4), body});
  if (choices_.chance(1, 3)) body = sequence(jump({Sort::unit}, size / 4), body);
  in_try_ = outer;
  const Extent extent(*this);
  ListBuilder<Arm> handlers(arena_);
  if (choices_.chance(2, 3))
    handlers.push(arm(destructure(named(Op::construct, "Stop"), {make<Pattern>(Wildcard{})}), leaf(goal)));
  const Pattern* const payload = total_pattern(integer_in(oops_), true);
  handlers.push(arm(destructure(named(Op::construct, "Oops"), {payload}),
                    or_outside(Fault::handler, goal, size / 2, Mode::check)));
  return node(Try{body, handlers.list()});
}

const Expr* Builder::jump(const Goal& goal, unsigned size) {
  switch (choices_.choose({1, result_ ? 12U : 0U, in_try_ ? 30U : 1U, 3})) {
    case 0: return node(Jump{JumpKind::exit, unit()});
    case 1:
      return node(
          Jump{JumpKind::return_, choices_.fault(Fault::local_return)
                                      ? leaf(goal)
                                      : or_outside(Fault::off_by_one, Goal(*result_), size, Mode::check)});
    case 2: break;
    default: return leaf(goal);
  }
  need(Library::exception);
  if (choices_.chance(1, 4))
    return node(Jump{JumpKind::throw_, operation(named(Op::construct, "Stop"), {unit()})});
  return node(Jump{JumpKind::throw_, operation(named(Op::construct, "Oops"),
                                               {or_outside(Fault::payload, integer_in(oops_), size)})});
}

// The index is used at exactly the type that the bounds give it.
const Expr* Builder::loop(unsigned size) {
  const Extent extent(*this);
  if (choices_.chance(1, 2)) return counted_loop(size);
  const Range start = range(true);
  const int least = start.least.value_or(0);
  const Range indices{least, least + choices_.between(0, 2), start.anchor};
  const bool upwards = !choices_.chance(1, 3);
  const Range run = choices_.fault(Fault::weak_test)
                        ? Range{least - (upwards ? 0 : 1), *indices.most + (upwards ? 1 : 0), start.anchor}
                        : indices;
  const Expr* const low = expr(integer_in(exactly(*run.least, run.anchor)), size / 4);
  const Expr* const high = expr(integer_in(exactly(*run.most, run.anchor)), size / 4);
  const Expr* const stride =
      choices_.fault(Fault::stride) ? number(-1) : leaf(integer_in({1, choices_.chance(1, 4) ? 2 : 1}));
  const Symbol index = fresh('i');
  learn(index, integer_in(indices), Access::anchor);
  const Expr* body = expr({Sort::unit}, size / 2, Mode::check);
  if (choices_.chance(2, 3)) body = consume(use(index), integer_in(indices), body);
  return node(For{index, upwards ? Order::inc : Order::dec, upwards ? low : high, upwards ? high : low,
                  stride, body});
}

// A refined counter goes up to its bound. Each read is a new value, so the body tests the one that it uses.
const Expr* Builder::counted_loop(unsigned size) {
  const int turns = choices_.between(1, 3);
  const Goal counted = integer_in({0, turns});
  const Symbol counter = fresh('u');
  const Symbol current = fresh('n');
  const Target* const declared = target(counter, type(counted));
  learn(counter, counted, Access::read_only);
  const bool until = choices_.chance(1, 3);
  const Expr* const test = choices_.fault(Fault::loop_condition)
                               ? use(counter)
                               : within(use(counter), until ? Range{turns} : Range{{}, turns - 1});
  learn(current, integer_in({0, turns - 1}), Access::anchor);
  const Expr* const next = bound(use(current), choices_.fault(Fault::assigned) ? turns + 1 : 1);
  const Expr* const turn = node(Assign{target(counter), next, expr({Sort::unit}, size, Mode::check)});
  const Expr* const body = node(Let{make<Pattern>(Variable{current}), use(counter),
                                    node(If{within(use(current), {{}, turns - 1}), turn, unit()})});
  return node(Assign{declared, number(0), node(Loop{until, test, body})});
}

}  // namespace soundcheck::minisail
