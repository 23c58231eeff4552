// Near misses that are the whole of main.
//
// A fault in the midst of a large program mostly falls on a common form and a simple type. A study draws its
// form evenly, gives it compound types and long lists, and has little else, so that it is also quick to
// check.
#include <algorithm>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {
namespace {

int index_in(Fault family, Fault kind) { return static_cast<int>(kind) - static_cast<int>(family); }

/// A place in a form that offers this kind of fault.
Place place_for(Fault kind, Choices& choices) {
  if (kind >= Fault::wrong_base) return static_cast<Place>(index_in(Fault::wrong_base, kind));
  if (kind >= Fault::outside) return static_cast<Place>(index_in(Fault::outside, kind));
  if (kind >= Fault::denial_at && kind < member_of(Fault::denial_at, Place::cast))
    return static_cast<Place>(index_in(Fault::denial_at, kind));
  switch (kind) {
    case Fault::empty_type:
      return choices.pick(std::array{Place::cast, Place::annotated, Place::arm, Place::assigned,
                                     Place::assigned_part, Place::clause, Place::initialiser});
    case Fault::stray_return:
    case Fault::no_zero: return Place::initialiser;
    case Fault::foreign_pattern:
    case Fault::ambiguous_split:
    case Fault::narrow_pattern: return Place::arm;
    case Fault::jump_to_goal: return choices.chance(1, 4) ? Place::thrown : Place::returned;
    case Fault::early_target: return Place::assigned_part;
    case Fault::unbound_target:
      return choices.chance(1, 2) ? Place::assigned_field : Place::assigned_inner_field;
    case Fault::immutable_target:
    case Fault::target_shape:
    case Fault::wide_annotation: return Place::assigned;
    case Fault::selector: return choices.chance(1, 2) ? Place::operand : Place::assigned_field;
    case Fault::fields: return choices.chance(1, 2) ? Place::field : Place::update;
    case Fault::wrong_annotation:
    case Fault::overlapping_overload: return Place::clause;
    default: return static_cast<Place>(choices.below(static_cast<std::size_t>(Place::free)));
  }
}

}  // namespace

const Expr* Builder::study() {
  const Override rich(rich_, choices_.chance(3, 4));
  const Extent extent(*this, Source::let);
  // The swarm would starve some of these, so it has no say.
  const std::uint32_t lot = choices_.below(28);
  if (lot < 2) return mistyping();
  if (lot < 4) return misapplication();
  if (lot < 5) return ill_formed_type();
  if (lot < 7) return miscalculation();
  if (lot < 9) return mismatch();
  if (lot >= 14) return spoiled_form();
  const Override result(frame_.result, static_cast<const Goal*>(nullptr));
  const Override unwatched(watch_, 0U);
  const Rest forms = [&] {
    return let_in(cast(simple(Kind::integer), literal(simple(Kind::integer))), local_name('x'),
                  [&] { return aftermath(2 + choices_.below(4), stale_.size()); });
  };
  rich_ = false;
  switch (choices_.below(3)) {
    case 0: return forms().expr;
    case 1: return declaration(narrower(assignable_base()), 1, forms).expr;
    default:
      declare_register(choices_.chance(1, 2) ? global_goal(base_goal(0)) : simple(Kind::integer), 1);
      return forms().expr;
  }
}

// A kind of fault is drawn, and then forms with a place for it until one takes it. Each is tried by a copy of
// the builder, so that those that fail leave no definitions behind.
const Expr* Builder::spoiled_form() {
  constexpr std::pair<Fault, Fault> outside{Fault::outside, Fault::wrong_base};
  constexpr std::array families{outside,
                                outside,
                                outside,
                                outside,
                                std::pair{Fault::wrong_base, Fault::count},
                                std::pair{Fault::wrong_base, Fault::count},
                                std::pair{Fault::stray_return, Fault::stale_name},
                                std::pair{Fault::stray_return, Fault::stale_name},
                                std::pair{Fault::stray_return, Fault::denial_after},
                                std::pair{Fault::denial_at, Fault::outside},
                                std::pair{Fault::empty_type, Fault::stray_return}};
  constexpr int tries_per_kind = 8;
  Aim aim{};
  for (int tries = 0; tries < 3 * tries_per_kind; ++tries) {
    if (tries % tries_per_kind == 0) {
      const auto [first, end] = choices_.pick(families);
      aim = {member_of(first, choices_.below(static_cast<std::size_t>(index_in(first, end)))),
             choices_.below(3)};
    }
    // Not every place is in a list.
    if (tries % tries_per_kind == tries_per_kind / 2) aim.position = 0;
    Builder trial(*this);
    trial.aim_ = aim;
    trial.nodes_ = 0;
    const Goal* goal = trial.narrower(trial.base_goal(choices_.below(2)));
    const Built made = trial.form_with(place_for(aim.kind, choices_), goal);
    if (!trial.aim_->hit) continue;
    const Expr* const statement = discard(trial.cast(goal, made).expr);
    definitions_ = std::move(trial.definitions_);
    global_names_ = std::move(trial.global_names_);
    return statement;
  }
  return mistyping();
}

// A small form that is likely to have such a place. The goal is replaced if the form needs another.
Builder::Built Builder::form_with(Place place, const Goal*& goal) {
  const Goal* const integers = simple(Kind::integer);
  const auto either = [&] { return choices_.chance(1, 2); };
  const auto refined = [&](Kind kind) {
    goal = narrower(base_of_kind(kind, 1, false));
    if (goal->anchor) goal = widest(goal);
    return goal;
  };
  const auto of_unit = [&](const Built& statement) {
    goal = statement.type;
    return statement;
  };
  switch (place) {
    case Place::body:
      return control_form(
          goal, 3,
          choices_.pick(std::array{Source::let, Source::block, Source::attempt, Source::assignment}));
    case Place::branch: return control_form(goal, 2, Source::branch);
    case Place::arm:
    case Place::guard: return control_form(goal, 2, Source::arm);
    case Place::handler: return control_form(goal, 2, Source::attempt);
    case Place::statement: return control_form(goal, 2, Source::block);
    case Place::annotated: return control_form(goal, 2, Source::let);
    case Place::condition: return either() ? control_form(goal, 2, Source::branch) : of_unit(unit_form(2));
    case Place::loop_body: return of_unit(unit_form(2));
    case Place::stride:
    case Place::bound: return of_unit(for_loop(2));
    case Place::message: return of_unit(assertion(assertion_test(1)));
    case Place::returned: return jump(goal, 1, Place::cast, JumpKind::return_);
    case Place::thrown: return jump(goal, 1, Place::cast, JumpKind::throw_);
    case Place::exited: return jump(goal, 1, Place::cast, JumpKind::exit);
    case Place::clause:
    case Place::argument:
      if (aim_->kind == Fault::overlapping_overload)
        return overloaded_call(goal = global_goal(widest(goal)), 2);
      return choices_.chance(1, 3) ? generic_call(goal = base_goal(choices_.below(2), true), 3)
                                   : call(goal, 3, Place::cast);
    case Place::payload: return aggregate(refined(Kind::variant), 0);
    case Place::part: return aggregate(refined(Kind::tuple), 0);
    case Place::element: return aggregate(refined(either() ? Kind::list : Kind::vector), 0);
    case Place::field: return aggregate(refined(Kind::record), 0);
    case Place::update: return update(refined(Kind::record), 0);
    case Place::divisor: return scaling(either() ? Op::divide : Op::modulo, goal = integers, 1);
    case Place::exponent: goal = integers; return power(1);
    case Place::operand:
      return either() ? selection(goal, 1) : operation(goal = either() ? integers : simple(Kind::boolean), 1);
    case Place::initialiser: either() ? declare_register(global_goal(), 0) : global_let(0); return leaf(goal);
    case Place::assigned:
    case Place::assigned_part: return assignment_to(aim_->kind == Fault::early_target ? 0 : 2, place, goal);
    case Place::assigned_field:
    case Place::assigned_inner_field: return assignment_to(1, place, goal);
    default: return cast(goal, expr(goal, 2, Place::cast));
  }
}

// An assignment after so many declarations, which are right.
Builder::Built Builder::assignment_to(std::size_t variables, Place place, const Goal* goal) {
  if (variables == 0) return assign(0, [&] { return body(goal, 1, Place::free); });
  const bool hit = std::exchange(aim_->hit, true);
  const Override unwatched(watch_, 0U);
  const Rest rest = [&] {
    aim_->hit = hit;
    watch_ = 2;
    return assignment_to(variables - 1, place, goal);
  };
  const bool deep = place == Place::assigned_inner_field;
  const Goal* const base = deep ? declare_record(0, false, record_goal(1, false))->record
                           : place == Place::assigned_field ? record_goal(1, false)
                           : choices_.chance(1, 2)          ? assignable_base()
                                                            : simple(Kind::integer);
  // Twice, so that parts of parts are refined too.
  if (!choices_.chance(1, 3)) return declaration(narrower(narrower(base)), 0, rest);
  declare_register(global_goal(global_goal(base)), 0);
  return rest();
}

// A value of a nearby type, or just outside a refinement, is cast.
const Expr* Builder::mistyping() {
  const Override rich(rich_, true);
  const Goal* const base = new_base(choices_.chance(1, 4) ? 2 : 1, false);
  const Goal* const goal =
      choices_.chance(1, 4) ? narrower(choices_.chance(1, 2) ? base : simple(Kind::integer)) : base;
  return discard(
      cast(goal, constrained(goal) ? outside(goal, Place::cast) : wrong_base(goal, Place::cast)).expr);
}

// A pattern of any form meets a value of a nearby base type, or names a constructor that there is not.
const Expr* Builder::mismatch() {
  const Goal* const base = base_of_kind(
      choices_.pick(std::array{Kind::integer, Kind::string, Kind::tuple, Kind::tuple, Kind::list, Kind::list,
                               Kind::vector, Kind::vector, Kind::variant, Kind::variant, Kind::bit}),
      1, false);
  const Goal* const other = choices_.chance(1, 2) ? nearby(base) : base_goal(0);
  const Built matched = leaf(other);
  const Extent extent(*this, Source::arm);
  Matching matching{frame_.locals.size(), false, Access::immutable};
  Shape shape = structured_pattern(base, sample(base), matching);
  if (choices_.chance(1, 4) && (base->kind == Kind::tuple || base->kind < Kind::string))
    shape = destructure({Op::construct, 0, arena().list({Symbol("Missing")})}, {shape});
  const Expr* const then = body(simple(Kind::unit), 1, Place::arm).expr;
  return node(Match{matched.expr, arena().list({Arm{{}, shape.pattern, std::nullopt, then}})});
}

// One operand of an operator, or every one, has a nearby base type.
const Expr* Builder::misapplication() {
  const Op op = choices_.pick(
      std::array{Op::add,    Op::subtract,   Op::multiply,    Op::divide,       Op::modulo,
                 Op::sum,    Op::less_equal, Op::less,        Op::greater,      Op::greater_equal,
                 Op::equal,  Op::not_equal,  Op::conjunction, Op::disjunction,  Op::implication,
                 Op::length, Op::negate,     Op::complement,  Op::power_of_two, Op::concat,
                 Op::concat, Op::cons,       Op::cons,        Op::vector,       Op::list});
  const Goal* const element = base_goal(0);
  const Goal* const sequence =
      keep({op == Op::cons || op == Op::list ? Kind::list : Kind::vector, arena().list({element})});
  const bool logical = op == Op::complement || (op >= Op::conjunction && op <= Op::implication);
  const Goal* const each = op == Op::length || op == Op::concat ? sequence
                           : op == Op::equal || op == Op::not_equal || builds(op)
                               ? element
                               : simple(logical ? Kind::boolean : Kind::integer);
  const bool unary = op >= Op::length && op <= Op::complement;
  const bool listed = op == Op::sum || op == Op::concat || op == Op::vector || op == Op::list;
  std::vector<const Goal*> goals(unary ? 1 : listed ? count(2) : 2, each);
  if (op == Op::cons) goals[1] = sequence;
  const std::size_t wrong = std::min<std::size_t>(choices_.below(goals.size() + 1), goals.size() - 1);
  const Goal* const other = each->is(Kind::integer) && op < Op::concat && choices_.chance(1, 3)
                                ? simple(Kind::real)
                                : nearby(goals[wrong]);
  const bool uniform = op < Op::concat && op != Op::equal && op != Op::not_equal && choices_.chance(1, 2);
  uniform ? std::fill(goals.begin(), goals.end(), other) : void(goals[wrong] = other);
  if (op == Op::vector) need_order();
  const Expr* const whole =
      node(Operation{{op}, arena().map(goals, [&](const Goal* goal) { return leaf(goal).expr; })});
  return discard(op >= Op::concat ? node(Cast{type(sequence), whole}) : whole);
}

void Builder::name_value(Bindings& bindings, const Built& value) {
  const Symbol name = bind(local_name('x'), value.type, value.value, Access::anchor).name;
  bindings.emplace_back(make<Pattern>(Variable{name}), value.expr);
}

// A denial of the results of several operations and matches, on values that the checker cannot fold.
const Expr* Builder::miscalculation() {
  const Override unwatched(watch_, 0U);
  Bindings bindings;
  const Goal* const base = base_of_kind(
      choices_.pick(std::array{Kind::integer, Kind::integer, Kind::integer, Kind::real, Kind::string,
                               Kind::string, Kind::boolean, Kind::vector, Kind::vector, Kind::list,
                               Kind::tuple, Kind::record, Kind::variant}),
      1, false);
  const Goal* const part = base->parts.empty() ? base : widest(choices_.pick(base->parts));
  for (const Goal* goal : {part, base, base}) {
    // The last is often next to the one before it.
    const bool near = bindings.size() == 2 && choices_.chance(1, 2);
    const Value* const value = near ? neighbour(goal, values_.back()) : sample(goal);
    name_value(bindings,
               cast(goal->is(Kind::integer) ? singleton(goal, value) : goal, {quote(*value), value, goal}));
  }
  const std::vector<Binding> given = visible();
  if (base->kind >= Kind::tuple || base->kind == Kind::string) {
    Matching matching{frame_.locals.size(), false, Access::registered};
    const Value* const value = values_[given[0].slot];
    const bool splits = (base->kind == Kind::string || base->kind == Kind::vector) && choices_.chance(3, 4);
    const Shape shape =
        splits ? split_pattern(base, value, matching) : structured_pattern(base, value, matching);
    bindings.emplace_back(shape.pattern, given[0].use);
  }
  const Expr* alternatives = nullptr;
  const std::size_t named = frame_.locals.size();
  for (int left = base->is(Kind::integer) ? 8 : 4; left > 0; --left) {
    const bool written = choices_.chance(1, 3);
    const Override grammar(frame_.grammar, written ? Grammar::term : Grammar::constraint);
    const Goal* const result = choices_.chance(1, 3) ? part : base;
    const bool numeric = result->is(Kind::integer) || result->kind == Kind::real;
    Built made{};
    if (choices_.chance(1, 4)) {
      constexpr std::array relations{Op::equal,      Op::not_equal, Op::less,
                                     Op::less_equal, Op::greater,   Op::greater_equal};
      made =
          apply_to(relations.at(choices_.below(numeric ? 6 : 2)), {result, result}, simple(Kind::boolean), 2);
    } else {
      made = numeric || result->kind == Kind::boolean ? operation(result, 1) : expr(result, 3, Place::free);
    }
    if (written) {
      const Symbol name = local_name('x');
      bindings.emplace_back(make<Pattern>(Variable{name}), std::exchange(made.expr, use(name)));
    }
    alternatives = join(Op::disjunction, alternatives, differs(made));
  }
  return bound_around(bindings, denial(alternatives, named));
}

// Several forms, and then one denial or one name: any of them may have left a false fact or a name behind.
Builder::Built Builder::aftermath(std::size_t forms, std::size_t stale) {
  if (forms == 0 || !live_) {
    const bool names = stale_.size() > stale && choices_.chance(1, 4);
    return {names ? misuse(stale_[stale + choices_.below(stale_.size() - stale)].name) : denial(nullptr, 8),
            unit_value(), simple(Kind::unit)};
  }
  const Rest rest = [&] { return aftermath(forms - 1, stale); };
  const std::vector<Binding> mutables = visible(Access::writable);
  const Goal* goal = base_goal(0);
  const unsigned size = 3 + choices_.below(4);
  const unsigned writes = mutables.empty() ? 0 : 1;
  Built made{};
  switch (
      choices_.choose({8, 3, 1, 12 * writes, 2 * writes, visible(Access::registered).empty() ? 0U : 12U})) {
    case 0:
      made = control_form(
          goal, size,
          choices_.pick(std::array{Source::let, Source::branch, Source::arm, Source::attempt, Source::attempt,
                                   Source::block, Source::block, Source::assignment}));
      break;
    case 1:
      goal = simple(Kind::unit);
      made = unit_form(size);
      break;
    case 2: made = call(goal, size, Place::free); break;
    case 3: return assign(0, rest);
    case 4: return let_in(read(mutables.front()), local_name('x'), rest);
    default: made = writing_call(goal, 1);
  }
  return let_in({made.expr, made.value, goal}, local_name('x'), rest);
}

}  // namespace soundcheck::minisail
