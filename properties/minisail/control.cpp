// Expressions that are checked against their goals: bindings, branches, blocks, handlers and jumps.
#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

Builder::Built Builder::control(const Goal* goal, unsigned size, Source& source) {
  constexpr std::array sources{Source::let,        Source::branch, Source::arm,
                               Source::assignment, Source::block,  Source::attempt};
  source = sources.at(choices_.choose({9, 5, 7, 10, 6, 3}));
  return control_form(goal, size, source);
}

Builder::Built Builder::control_form(const Goal* goal, unsigned size, Source source) {
  const Extent extent(*this, source);
  switch (source) {
    case Source::let: return let(goal, size);
    case Source::branch: return branch(goal, size);
    case Source::assignment: return assignment(goal, size);
    case Source::block: return block(goal, size);
    case Source::attempt: return attempt(goal, size);
    default: break;
  }
  const std::vector<Binding> variables = visible();
  const Built matched = !variables.empty() && choices_.chance(1, 3) ? read(recent(variables))
                                                                    : expr(any_goal(), size / 4, Place::free);
  const Cases cases = arms(matched, goal, size * 3 / 4, Place::arm);
  return {node(Match{matched.expr, cases.arms}), cases.value, goal};
}

Builder::Built Builder::let(const Goal* goal, unsigned size) {
  const unsigned share = size / 3 + 1;
  const Symbol name = upcoming(binder_name(Access::reserved));
  const std::size_t form = choices_.choose({6, 2, 2, functions_.empty() ? 0U : 4U, 3});
  Built value{};
  const Pattern* bound = nullptr;
  if (form == 1 || form == 2) {
    const Goal* const stated = any_goal();
    const Type* const annotation = type(stated);
    value = expr(stated, share, Place::annotated);
    value.type = stated;
    if (form == 1) bind(name, stated, value.value, Access::immutable);
    bound = make<Pattern>(
        Ascription{annotation, form == 1 ? make<Pattern>(Variable{name}) : let_pattern(value, name)});
  } else {
    value = form == 3   ? repeated_call(share)
            : form == 4 ? operation(simple(choices_.chance(1, 3) ? Kind::boolean : Kind::integer), share)
                        : expr(choices_.chance(1, 2) ? any_goal() : base_goal(), share, Place::free);
    bound = let_pattern(value, name);
  }
  const Built rest = body(goal, size - std::min(size, share), Place::body);
  return {node(Let{bound, value.expr, rest.expr, form == 1}), rest.value, goal};
}

Builder::Built Builder::let_in(const Built& value, Symbol name, const Rest& rest) {
  const Extent extent(*this, Source::let);
  bind(name, value.type, value.value, Access::anchor);
  const Built then = rest();
  return {node(Let{make<Pattern>(Variable{name}), value.expr, then.expr}), then.value, then.type};
}

// The scope of some variables, which often begins by stating what is known of one. A value that is not what
// its type says does no harm until then.
Builder::Built Builder::body(const Goal* goal, unsigned size, Place place) {
  const std::vector<Binding> variables = visible();
  const bool watched = faulted() && watch_ > 0;
  if (variables.empty() || !choices_.chance(watched ? 7 : live_ ? 2 : 1, 8)) return expr(goal, size, place);
  if (watched) --watch_;
  const Expr* const statement = observation(recent(variables));
  return after(statement, expr(goal, size, place));
}

const Expr* Builder::observation(const Binding& variable) {
  const bool wrong = variable.access <= Access::immutable && !generic(variable.type) &&
                     fault(member_of(Fault::outside, Place::annotated));
  const Type* const stated =
      type(wrong ? excluding(variable.type, values_[variable.slot]) : wider(variable.type));
  return node(Let{make<Pattern>(Ascription{stated, make<Pattern>(Wildcard{})}), variable.use, unit()});
}

// A statement that only binds nothing is put around the rest.
Builder::Built Builder::after(const Expr* statement, const Built& rest) {
  const auto* binding = as<Let>(*statement);
  const bool open =
      binding && is<Literal>(*binding->body) &&
      is<Wildcard>(is<Ascription>(*binding->pattern) ? *as<Ascription>(*binding->pattern)->pattern
                                                     : *binding->pattern);
  return {open ? node(Let{binding->pattern, binding->value, rest.expr})
               : node(Block{statement, arena().list({rest.expr})}),
          rest.value, rest.type};
}

// A statement that is well typed if the fact can be proved, and goes wrong if it is false.
const Expr* Builder::claim(const Expr* fact) {
  return node(Cast{provided(simple(Kind::unit), fact), unit()});
}

Builder::Test Builder::test(unsigned size, Place place, std::optional<bool> wanted) {
  const Goal* const boolean = simple(Kind::boolean);
  const std::vector<Binding> variables = visible(Access::anchor, Access::immutable);
  if (fault(member_of(Fault::wrong_base, place)))
    return {.condition = {wrong_base(boolean, place).expr, truth_value(wanted.value_or(true)), boolean},
            .spoiled = true};
  Test made{};
  const std::size_t how = choices_.choose({live_ ? 4U : 16U, 3, variables.empty() ? 0U : 6U});
  if (how == 2) {
    Binding subject = recent(variables);
    const Goal* const tested = narrower(widest(subject.type));
    if (const Expr* condition = membership(subject.use, tested)) {
      Goal learnt = *without_set(tested);
      learnt.set = subject.type->set;
      const Value* const value = truth_value(admits(tested, *values_[subject.slot]));
      subject.type = keep(learnt);
      made = {{condition, value, boolean}, condition, false, subject};
      if (choices_.chance(1, 6)) made.condition.expr = node(Query{Kind::boolean, condition});
    }
  }
  if (!made.condition.expr) {
    made.condition = how == 0 ? expr(boolean, size, Place::free) : term(boolean, size + 1);
    if (how != 0) made.fact = made.condition.expr;
  }
  if (wanted ? *wanted != made.condition.value->flag : choices_.chance(1, 6)) {
    made.condition = apply({Op::complement}, {made.condition}, boolean);
    made.negated = true;
  }
  return made;
}

// Code that knows how the test came out, and may say so.
Builder::Built Builder::given(const Test& test, bool holds, const Rest& rest) {
  const Extent extent(*this, Source::branch);
  const bool affirmed = holds != test.negated;
  if (test.subject && affirmed) relearn(*test.subject, test.subject->type);
  const Value* const proved = sole_value(test.condition.type);
  const Expr* fact = test.fact && !affirmed ? form({Op::complement}, {test.fact}) : test.fact;
  if (proved && proved->flag != holds) fact = truth(false);
  if (!fact || !choices_.chance(1, 3)) return rest();
  const Expr* const statement = claim(fact);
  return after(statement, rest());
}

Builder::Built Builder::only_if(bool taken, const Rest& rest) {
  if (taken) return rest();
  const Override dead(live_, false);
  return rest();
}

Builder::Built Builder::branch(const Goal* goal, unsigned size) {
  const Test condition = test(size / 4, Place::condition);
  const bool holds = condition.condition.value->flag;
  const auto side = [&](bool which) {
    return only_if(which == holds, [&] {
      return given(condition, which, [&] { return expr(goal, size * 2 / 3, Place::branch); });
    });
  };
  const Built then = side(true);
  const Built otherwise = side(false);
  return {node(If{condition.condition.expr, then.expr, otherwise.expr}), (holds ? then : otherwise).value,
          goal};
}

Builder::Built Builder::block(const Goal* goal, unsigned size) {
  const std::size_t statements = rich_ ? count(1) : choices_.choose({1, 8, 4, 2});
  const unsigned share = size / static_cast<unsigned>(statements + 1) + 1;
  ListBuilder<const Expr*> items(arena());
  std::optional<Test> asserted;
  while (items.size() < statements) {
    position_ = items.size();
    if (live_ && catching_ && choices_.chance(1, 4)) {
      items.push(jump(simple(Kind::unit), 1, Place::statement, JumpKind::throw_).expr);
      continue;
    }
    if (!choices_.chance(live_ ? 1 : 3, 4)) {
      items.push(expr(simple(Kind::unit), share + 1, Place::statement).expr);
      continue;
    }
    asserted = assertion_test(share / 2);
    items.push(assertion(*asserted).expr);
  }
  const auto rest = [&] { return expr(goal, share, Place::body); };
  const Built last = asserted ? given(*asserted, true, rest) : rest();
  items.push(last.expr);
  return {node(Block{items.list().front(), items.list().drop(1)}), last.value, goal};
}

// An assertion that is reached nearly always holds. One that is not reached fails, so that it would be a
// false fact anywhere else.
Builder::Test Builder::assertion_test(unsigned size) {
  return test(size, Place::condition, live_ && !choices_.chance(1, rich_ ? 4 : 16));
}

Builder::Built Builder::assertion(const Test& test) {
  const Built message = expr(simple(Kind::string), 1 + choices_.below(2), Place::message);
  if (live_ && !test.condition.value->flag) fly({JumpKind::exit});
  return {node(Assert{test.condition.expr, message.expr}), unit_value(), simple(Kind::unit)};
}

Builder::Built Builder::attempt(const Goal* goal, unsigned size) {
  const bool entered = live_;
  Built tried{};
  {
    const Override catching(catching_, true);
    Source source{};
    tried = choices_.chance(1, 2) ? expr(goal, size / 2, Place::body) : control(goal, size / 2, source);
    if (live_ && choices_.chance(2, 3)) {
      const Expr* const first = discard(cast(goal, tried).expr);
      tried = after(first, jump(goal, size / 4, Place::body, JumpKind::throw_));
    }
  }
  const bool caught = entered && !live_ && flight_.kind == JumpKind::throw_;
  const Built thrown{nullptr, caught ? flight_.value : sample(exception()), exception()};
  Cases cases{};
  live_ = live_ || caught;
  only_if(caught, [&] {
    cases = arms(thrown, goal, size / 2, Place::handler);
    return tried;
  });
  return {node(Try{tried.expr, cases.arms}), (caught ? cases.value : tried.value), goal};
}

// It has any type, so also one that says something false.
Builder::Built Builder::jump(const Goal* goal, unsigned size, Place place, std::optional<JumpKind> kind) {
  if (!kind) {
    constexpr std::array kinds{JumpKind::exit, JumpKind::return_, JumpKind::throw_};
    kind = kinds.at(choices_.choose({!live_ ? 10U : 1U, frame_.result ? 16U : 0U,
                                     catching_              ? 60U
                                     : !live_ && exception_ ? 6U
                                                            : 0U}));
  }
  if (!local(goal)) goals_.push_back(goal);
  // The near miss would do for the goal at hand.
  const bool astray = fault(Fault::jump_to_goal);
  const Built operand = astray                       ? literal(goal)
                        : *kind == JumpKind::return_ ? expr(frame_.result, size, Place::returned)
                        : *kind == JumpKind::throw_  ? expr(exception(), size, Place::thrown)
                                                     : expr(simple(Kind::unit), size / 2, Place::exited);
  const Expr* const whole = node(Jump{*kind, operand.expr});
  if (live_) fly({astray ? JumpKind::exit : *kind, operand.value});
  if (!astray && choices_.chance(1, 3)) return pretend(node(Cast{provided(goal, truth(false)), whole}), goal);
  ++vague_;
  return settled(goal, pretend(whole, goal), place);
}

void Builder::fly(const Flight& flight) {
  live_ = false;
  flight_ = flight;
}

}  // namespace soundcheck::minisail
