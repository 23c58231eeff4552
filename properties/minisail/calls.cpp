// Calls. A function is defined when a call needs it, and its body is followed with that call's argument.
#include <algorithm>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

Builder::Built Builder::call(const Goal* goal, unsigned size, Place place) {
  const unsigned global = local(goal) ? 0 : 1;
  const bool registers = !visible(Access::registered).empty();
  const unsigned abstract = plain(widest(goal)) ? 1 : 0;
  switch (choices_.choose({8 * global, generic(goal) ? 0U : 4U, 4 * abstract, global, 3 * global,
                           global == 0 ? 1U : 0U, registers ? 8 * global : 0U})) {
    case 0: {
      const Goal* const domain = global_goal();
      const Built argument = expr(domain, size / 3, Place::argument);
      const Callable callee = function(domain, goal, argument.value, size * 2 / 3);
      return {node(Call{callee.name, argument.expr}), callee.value, goal, true};
    }
    case 1: return coerced(dependent_call(widest(goal), size), goal, place);
    case 2: return generic_call(goal, size);
    case 3: return recursive_call(goal, size);
    case 4: return overloaded_call(goal, size);
    case 5: return leaf(goal);
    default: return writing_call(goal, size);
  }
}

// The function begins with an assignment, and the registers are all that it can see.
Builder::Built Builder::writing_call(const Goal* goal, unsigned size) {
  const Override frame(frame_, {.result = goal, .repeats = true});
  const Symbol name = global_name('f');
  const Signature declared = signature({simple(Kind::unit), goal, unit_value()});
  const bool entered = live_;
  const Extent extent(*this, Source::function);
  const Built whole = assign(size / 3, [&] { return expr(goal, size / 2, Place::body); });
  define(name, declared, arena().list({Arm{{}, make<Pattern>(Wildcard{}), std::nullopt, whole.expr}}));
  const Value* const value = returned(whole.value, entered);
  if (live_) functions_.push_back({name, {}, simple(Kind::unit), goal, value});
  return {node(Call{name, unit()}), value, goal, true};
}

Builder::Built Builder::repeated_call(unsigned size) {
  const Callable callee = choices_.pick(functions_);
  const Goals arguments = arena().map(callee.variables, [&](Symbol) { return base_goal(1, true); });
  const Goal* const result = instance(callee.result, callee.variables, arguments);
  const Built argument = expr(instance(callee.domain, callee.variables, arguments), size, Place::argument);
  return {node(Call{callee.name, argument.expr}), arguments.empty() ? callee.value : sample(result), result};
}

// The result is stated in terms of the argument.
Builder::Built Builder::dependent_call(const Goal* base, unsigned size) {
  const Goal* const domain = global_goal(choices_.chance(1, 2) ? nullptr : base);
  const Built argument = expr(domain, size / 3, Place::argument);
  const Value* const proved = sole_value(argument.type);
  const Override frame(frame_, {});
  Plan plan{domain, base, proved ? proved : argument.value, local_name('x')};
  bind(plan.parameter, domain, plan.argument, Access::anchor);
  {
    const Override alone(globals_, {});
    plan.result = anchored(base);
  }
  const Callable callee = function_here(plan, size * 2 / 3);
  return {node(Call{callee.name, argument.expr}), callee.value,
          seen_by_caller(plan.result, proved != nullptr)};
}

const Goal* Builder::seen_by_caller(const Goal* result, bool argument_known) {
  if (result->anchor && result->anchor->local) {
    Goal made = *result;
    const Anchor& anchor = *result->anchor;
    if (argument_known)
      made.anchor =
          arena().make<Anchor>(anchor.term, anchor.value, singleton(anchor.type, anchor.value), true);
    return without_set(seen_by_caller(resolved(keep(made)), argument_known));
  }
  if (!local(result)) return result;
  Goal made = *result;
  made.parts =
      arena().map(result->parts, [&](const Goal* part) { return seen_by_caller(part, argument_known); });
  return keep(made);
}

// The goal, or some of its parts, become type variables. The argument has a value of each, and where the goal
// has a constraint, the result is said to be that value.
Builder::Built Builder::generic_call(const Goal* goal, unsigned size) {
  const bool by_parts =
      !goal->parts.empty() && goal->kind != Kind::record && !goal->restricted() && choices_.chance(3, 4);
  std::vector<const Goal*> given =
      by_parts ? std::vector(goal->parts.begin(), goal->parts.end()) : std::vector{goal};
  const std::size_t results = given.size();
  if (given.size() < 3 && choices_.chance(rich_ ? 3 : 2, 4)) given.push_back(base_goal(1, true));
  const List<Symbol> variables = type_variables(given.size());
  const Goals bases = arena().map(given, [&](const Goal* part) { return widest(part); });

  Frame inner;
  std::vector<const Goal*> taken;
  for (const Symbol variable : variables) {
    taken.push_back(variable_goal(variable));
    inner.witnesses.push_back({nullptr, nullptr, taken.back(), true});
  }
  if (choices_.chance(1, 2)) {
    const Override frame(frame_, inner);
    taken.push_back(new_base(1 + choices_.below(2), true));
    given.push_back(instance(taken.back(), variables, bases));
  }
  const auto together = [&](const std::vector<const Goal*>& parts) {
    return parts.size() == 1 ? parts[0] : keep({Kind::tuple, arena().list(parts)});
  };
  const Built argument = expr(together(given), size / 3, Place::argument);

  const Override frame(frame_, inner);
  Plan plan{together(taken), nullptr, argument.value, local_name('x')};
  const Built whole = read(bind(plan.parameter, plan.domain, plan.argument, Access::anchor));
  ListBuilder<const Goal*> parts(arena());
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const Built part = taken.size() == 1 ? whole : select(whole, i);
    frame_.witnesses[i] = {part.expr, part.value, taken[i], true};
    if (i < results) parts.push(constrained(given[i]) ? equal_to(frame_.witnesses[i]) : taken[i]);
  }
  Goal result = *goal;
  result.parts = parts.list();
  plan.result = by_parts ? keep(result) : parts.list()[0];
  const Callable callee = function_here(plan, size * 2 / 3, variables);
  return {node(Call{callee.name, argument.expr}), callee.value, without_set(goal)};
}

// It counts down to 0, and the branch proves that the next argument is in the domain.
Builder::Built Builder::recursive_call(const Goal* goal, unsigned size) {
  const Goal* const domain = integer_in({0});
  const Built argument = expr(integer_in({0, 2}), size / 4, Place::argument);
  const Override frame(frame_, {.result = goal, .repeats = true});
  const Symbol name = global_name('f');
  const Signature declared = signature({domain, goal, argument.value});
  const bool entered = live_;
  const Extent extent(*this, Source::function);
  const Binding counter = bind(local_name('x'), domain, argument.value, Access::anchor);
  const Built step = only_if(small(*argument.value) != 0,
                             [&] { return expr(simple(Kind::unit), size / 3, Place::statement); });
  const bool overshoots = fault(member_of(Fault::outside, Place::argument));
  const Expr* const again =
      after(step.expr, {node(Call{name, offset(counter.use, overshoots ? -2 : -1)}), nullptr, goal}).expr;
  values_[counter.slot] = integer(0);
  const Built done = expr(goal, size / 3, Place::branch);
  const Expr* const whole = node(If{within(counter.use, {{}, 0}, nullptr), done.expr, again});
  define(name, declared, arena().list({Arm{{}, make<Pattern>(Variable{counter.name}), std::nullopt, whole}}));
  return {node(Call{name, argument.expr}), returned(done.value, entered), goal, true};
}

Builder::Built Builder::overloaded_call(const Goal* goal, unsigned size) {
  const Goal* domain = global_goal();
  const Goal* overlapping = nullptr;
  Built argument = fault(Fault::overlapping_overload) ? ambiguous_argument(domain, overlapping)
                                                      : expr(domain, size / 4, Place::argument);
  // Which signatures are passed over depends on the whole of the argument's base type.
  if (overlapping || vague_ > 0 || choices_.chance(1, 4)) argument = cast(domain, argument);
  const std::size_t before = choices_.choose({overlapping ? 0U : 3U, 4, 3, 1});
  const std::size_t candidates = before + 1 + choices_.choose({3, 2, 1});
  const std::size_t culprit = overlapping ? choices_.below(before) : before;
  ListBuilder<Symbol> names(arena());
  while (names.size() < before)
    names.push(rival(domain, goal, true, names.size() == culprit ? overlapping : nullptr));
  const Callable callee = function(domain, goal, argument.value, size / 2);
  names.push(callee.name);
  while (names.size() < candidates) names.push(rival(domain, goal, false));
  // The first function may lend its name to them all.
  const bool own = choices_.chance(1, 6);
  const Symbol name = own ? names.list()[0] : global_name('o');
  overload(name, names.list().drop(own && candidates > 1 ? 1 : 0));
  return {node(Call{name, argument.expr}), callee.value, goal};
}

// A value of the domain that another type has too: one of a nearby base type, if such can be found.
Builder::Built Builder::ambiguous_argument(const Goal*& domain, const Goal*& overlapping) {
  const Override frame(frame_, {});
  for (int tries = choices_.chance(1, 2) ? 8 : 0; tries > 0; --tries) {
    const Goal* const base =
        base_of_kind(choices_.pick(std::array{Kind::list, Kind::vector, Kind::variant}), 1, false);
    const Value* const value = zero(base);
    if (base->parts.empty()) continue;
    overlapping =
        with_part(base, 0, simple(base->parts[0]->is(Kind::integer) ? Kind::boolean : Kind::integer));
    if (admits(base, *value) && admits(overlapping, *value)) return {quote(*value), value, domain = base};
  }
  const Built argument = literal(domain);
  overlapping = singleton(widest(domain), argument.value);
  return argument;
}

// A function that the call must not reach. One that comes earlier takes no value of the domain.
Symbol Builder::rival(const Goal* domain, const Goal* result, bool earlier, const Goal* overlapping) {
  const Override dead(live_, false);
  const Override frame(frame_, {});
  const Value* const wrong = plain(result) ? nullptr : outsider(result);
  // In dead code every constraint holds and the first signature of the right base type is chosen, so its
  // result must have the right base type too.
  const Goal* other =
      wrong && admits(widest(result), *wrong) ? singleton(widest(result), wrong) : widest(result);
  if (!overlapping && choices_.chance(1, 12)) {
    const Symbol name = global_name('f');
    const Refined reference{Symbol("p"), make<Type>(RegisterType{type(widest(domain))}), truth(true)};
    const Signature declared{reference, type(other)};
    define(name, declared,
           arena().list({Arm{{}, make<Pattern>(Wildcard{}), std::nullopt, literal(other).expr}}));
    return name;
  }
  const Goal* taken = earlier ? overlapping : choices_.chance(1, 2) ? widest(domain) : base_goal(1);
  if (!taken && constrained(domain) && !floating(domain) && choices_.chance(3, 4)) {
    const Value* const beside = outsider(domain);
    if (beside && admits(widest(domain), *beside)) taken = singleton(widest(domain), beside);
  }
  if (!taken) {
    taken = choices_.chance(1, 2) ? nearby(domain) : base_goal(1);
    if (overlap(taken, domain)) taken = simple(domain->kind == Kind::boolean ? Kind::integer : Kind::boolean);
  }
  if ((overlapping && !wrong) || !earlier || !same_base(taken, domain)) other = nearby(result);
  // The one that overlaps is reached after all.
  live_ = overlapping != nullptr;
  return function(taken, other, sample(taken), 1).name;
}

// In one definition, in two, or by way of another overloaded name.
void Builder::overload(Symbol name, List<Symbol> functions) {
  const std::size_t first = choices_.chance(1, 3) ? choices_.below(functions.size() + 1) : functions.size();
  emit(OverloadDef{name, functions.take(first)});
  if (first == functions.size()) return;
  functions = functions.drop(first);
  if (choices_.chance(1, 2)) {
    const Symbol inner = global_name('o');
    emit(OverloadDef{inner, functions});
    functions = arena().list({inner});
  }
  emit(OverloadDef{name, functions});
}

const Goal* Builder::global_goal(const Goal* base) {
  const Override frame(frame_, {});
  return narrower(base ? base : base_goal());
}

Builder::Callable Builder::function(const Goal* domain, const Goal* result, const Value* argument,
                                    unsigned size) {
  const Override frame(frame_, {});
  return function_here({domain, result, argument}, size);
}

// In the frame that has been made for it.
Builder::Callable Builder::function_here(Plan plan, unsigned size, List<Symbol> variables) {
  const Override vague(vague_, vague_);
  Callable made{global_name('f'), variables, plan.domain, seen_by_caller(plan.result, false), nullptr};
  const Signature declared = signature(plan);
  std::optional<Signature> annotation;
  const bool misstated = plan.parameter.empty() && fault(Fault::wrong_annotation);
  if (misstated) {
    // The clauses are right for an annotation that is not what was declared.
    const bool of_domain = choices_.chance(1, 2);
    const Goal*& changed = of_domain ? plan.domain : plan.result;
    const Value* const other = of_domain || plain(changed) ? nullptr : outsider(changed);
    changed = choices_.chance(1, 3) ? nearby(changed)
              : of_domain           ? excluding(changed, plan.argument)
              : other               ? singleton(widest(changed), other)
                                    : nearby(changed);
    annotation = signature(plan);
    if (of_domain) {
      plan.argument = sample(changed);
      plan.parameter = bind(local_name('x'), changed, plan.argument, Access::anchor).name;
    }
  }
  frame_.result = plan.result;
  frame_.repeats = true;
  const bool entered = live_;
  const bool undefined = !misstated && choices_.chance(1, live_ ? 150 : 10);
  if (undefined && live_) fly({JumpKind::exit});
  const Cases cases = undefined ? Cases{{}, sample(plan.result)}
                                : arms({nullptr, plan.argument, plan.domain}, plan.result, size,
                                       Place::clause, plan.parameter);
  leave(0, Source::function);
  define(made.name, declared, cases.arms, annotation ? &*annotation : nullptr);
  made.value = returned(cases.value, entered);
  if (misstated) made.value = sample(made.result);
  if (live_) functions_.push_back(made);
  return made;
}

Signature Builder::signature(const Plan& plan) {
  const Symbol name = plan.parameter.empty() || choices_.chance(1, 2) ? Symbol("p") : plan.parameter;
  const Refined domain =
      choices_.chance(1, 4) ? Refined{name, type(plan.domain), truth(true)} : parameter(name, plan.domain);
  const Override renaming(renaming_, {plan.parameter, name});
  stale_.push_back({name, Source::function});
  return {domain, type(plan.result)};
}

// The value of a call whose body has been built.
const Value* Builder::returned(const Value* value, bool entered) {
  if (!entered || live_ || flight_.kind != JumpKind::return_) return value;
  live_ = true;
  return flight_.value;
}

}  // namespace soundcheck::minisail
