// The near misses that can be made wherever the run goes.
//
// A denial claims that the variables in scope do not all have the values that they have. No weaker claim is
// false, so a checker accepts it whenever it believes anything false of them: a fact from another branch or
// from a scope that has ended, a value from before an assignment, or a wrong result of an operator.
#include <algorithm>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

static_assert(static_cast<std::size_t>(Fault::count) <= Choices::max_fault_kinds);

bool Builder::fault(Fault kind) {
  if (!live_) return false;
  if (!aim_) return !studious_ && choices_.fault(kind);
  if (aim_->hit || kind != aim_->kind) return false;
  return aim_->hit = position_ >= aim_->position && !choices_.chance(1, 4);
}

bool Builder::common_fault(Fault kind, std::uint32_t one_in) {
  return (aim_ || (lot_ + static_cast<std::uint32_t>(kind)) % one_in == 0) && fault(kind);
}

std::optional<Builder::Built> Builder::near_miss(const Goal* goal, unsigned size, Place place) {
  if (!live_ || faulted()) return std::nullopt;
  if (place != Place::free) {
    if (!plain(goal) && !generic(goal) && fault(member_of(Fault::outside, place)))
      return outside(goal, place);
    if (common_fault(member_of(Fault::wrong_base, place), 2)) return wrong_base(goal, place);
  }
  if (pure()) return std::nullopt;
  const Expr* statement = nullptr;
  if (common_fault(member_of(Fault::denial_at, std::min(place, Place::cast)), place == Place::body ? 2 : 1)) {
    statement = denial();
  } else if (!frame_.upcoming.empty() && common_fault(member_of(Fault::stale_name, Source::upcoming), 2)) {
    statement = misuse(choices_.pick(frame_.upcoming));
  } else if (stale_.size() > offered_stale_) {
    // A name is offered at the first place that the run gets to outside its scope.
    const std::size_t first = std::exchange(offered_stale_, stale_.size());
    if (common_fault(member_of(Fault::stale_name, stale_.back().source), 2))
      statement = misuse(stale_[first + choices_.below(stale_.size() - first)].name);
  }
  if (!statement && !frame_.result && common_fault(Fault::stray_return, 3)) {
    // It would do for the function that comes just before.
    const Goal* const given = local(goal) ? simple(Kind::unit) : goal;
    function(simple(Kind::unit), given, unit_value(), 1);
    statement = node(Jump{JumpKind::return_, literal(given).expr});
  }
  if (!statement && place == Place::body) {
    if (common_fault(Fault::ill_formed_type, 2)) statement = ill_formed_type();
    if (common_fault(Fault::ill_formed_constraint, 3)) statement = ill_formed_constraint();
    if (common_fault(Fault::unbound_function, 8)) statement = discard(node(Call{global_name('f'), unit()}));
  }
  if (!statement) return std::nullopt;
  return settled(goal, after(statement, expr(goal, std::min(size, 2U), Place::body)), place);
}

// After an expression, a denial that covers its value too, or a name that was bound inside it.
Builder::Built Builder::probed(const Goal* goal, const Built& made, Place place, Source source,
                               std::size_t stale) {
  const bool denies =
      common_fault(member_of(Fault::denial_after, source), source == Source::operation ? 2 : 1);
  if (!denies && (stale == stale_.size() || source == Source::operation ||
                  !common_fault(member_of(Fault::stale_name, source), 2)))
    return made;
  const auto probe = [&] {
    return denies ? denial() : misuse(stale_[stale + choices_.below(stale_.size() - stale)].name);
  };
  if (goal->kind == Kind::unit && !constrained(goal) && choices_.chance(1, 2))
    return settled(goal, {node(Block{made.expr, arena().list({probe()})}), made.value, goal}, place);
  const bool synthesises =
      !is_checked(place) || is<Operation>(*made.expr) || is<Call>(*made.expr) || plain(goal);
  const Symbol name = local_name('x');
  return settled(goal,
                 let_in(synthesises ? made : cast(goal, made), name,
                        [&] { return after(probe(), {use(name), made.value, goal}); }),
                 place);
}

// An expression with this value, of which the checker may know only that it is in `cover`.
Builder::Built Builder::stray(const Goal* goal, const Value* value, const Goal* cover, Place place) {
  const Goal* const exact = value ? singleton(widest(cover), value) : cover;
  const Override unwatched(watch_, 0U);
  const bool hidden = choices_.chance(1, 2);
  const Built made = expr(exact, choices_.chance(1, 4) ? 3 : 1, hidden ? Place::cast : place);
  return pretend(hidden ? cast(cover, made).expr : made.expr, goal);
}

// The value is just past the edge of the goal, or would have done for another goal nearby.
Builder::Built Builder::outside(const Goal* goal, Place place) {
  for (std::size_t i = goals_.size(), tries = choices_.chance(1, 3) ? 4 : 0; i > 0 && tries > 0; --tries) {
    const Goal* const other = goals_[--i];
    if (!same_base(other, goal)) continue;
    if (const Value* value = sample(other); !admits(goal, *value)) return stray(goal, value, other, place);
  }
  const Value* const value = outsider(goal);
  return value ? stray(goal, value, covering(goal, value), place) : literal(goal);
}

Builder::Built Builder::wrong_base(const Goal* goal, Place place) {
  const Goal* other = nullptr;
  if (!goals_.empty() && choices_.chance(1, 4))
    other = goals_[goals_.size() - 1 - choices_.below(std::min<std::size_t>(goals_.size(), 2))];
  if (!other || same_base(other, goal)) other = nearby(goal);
  // Some values, such as an empty list, have both types.
  const Value* value = nullptr;
  for (int tries = generic(other) ? 0 : 6; tries > 0 && (!value || admits(widest(goal), *value)); --tries)
    value = sample(other);
  return stray(goal, value, other, place);
}

// A type that has the value and is close to the goal.
const Goal* Builder::covering(const Goal* goal, const Value* value) {
  Goal made = *goal;
  if (goal->has_fields() && !goal->anchor) {
    const Values parts = parts_of(goal, *value);
    std::size_t next = 0;
    made.parts = arena().map(goal->parts, [&](const Goal* part) {
      const Value* const held = parts[next++];
      return admits(part, *held) ? part : covering(part, held);
    });
    return keep(made);
  }
  const auto number =
      goal->kind == Kind::vector ? static_cast<std::int64_t>(value->parts.size())
      : goal->is(Kind::integer)
          ? small(goal->anchor ? *compute({Op::subtract}, {value, goal->anchor->value}) : *value)
          : std::nullopt;
  if (!number || goal->only || goal->except || choices_.chance(1, 5)) return widest(goal);
  for (Numbers* members : {&made.set, &made.among}) {
    if (members->empty() || std::count(members->begin(), members->end(), *number) > 0) continue;
    std::vector<std::int64_t> more(members->begin(), members->end());
    // The new member goes anywhere, or takes the place of another.
    const auto at = more.begin() + choices_.below(more.size() + 1);
    at != more.end() && choices_.chance(1, 3) ? void(*at = *number) : void(more.insert(at, *number));
    *members = arena().list(more);
  }
  if (made.range.least) made.range.least = std::min(*made.range.least, *number);
  if (made.range.most) made.range.most = std::max(*made.range.most, *number);
  return admits(&made, *value) ? keep(made) : widest(goal);
}

// A type that is close to the goal, but has not the value.
const Goal* Builder::excluding(const Goal* goal, const Value* value) {
  for (int tries = 0; tries < 6; ++tries) {
    const Goal* const narrow = narrower(tries < 3 && !goal->anchor ? goal : widest(goal));
    if (!admits(narrow, *value)) return narrow;
  }
  const Value* const other = neighbour(goal, value);
  return same_value(*other, *value) ? nearby(goal) : singleton(widest(goal), other);
}

// A constraint that is false of the subject's value, and true of as much else as is cheap to say.
const Expr* Builder::differs(const Built& subject) {
  const Goal* const type = subject.type;
  if (type->kind == Kind::vector && (generic(type) || choices_.chance(rich_ ? 1 : 2, 3))) {
    return compare(Op::not_equal, form({Op::length}, {subject.expr}),
                   number(static_cast<std::int64_t>(subject.value->parts.size())));
  }
  if (generic(type) || type->kind == Kind::unit) return nullptr;
  if (type->kind == Kind::variant && type->declared->members.size() > 1 && choices_.chance(1, 4)) {
    // It was made by an earlier constructor, which can be said before its own is declared.
    const Expr* any = nullptr;
    for (std::size_t i = 0; i < constructor_of(type, *subject.value); ++i) {
      const Expr* const other = form(builder_of(type, i), {quote(*sample(payload(type, i)))});
      any = join(Op::disjunction, any, compare(Op::equal, subject.expr, other));
    }
    if (any) return any;
  }
  return compare(Op::not_equal, subject.expr, quote(*subject.value));
}

const Expr* Builder::denial(const Expr* alternatives, std::size_t variables) {
  std::vector<Binding> named = visible();
  named.resize(std::min(named.size(), variables));
  Bindings reads;
  for (const Binding& variable : named) {
    Built subject = read(variable);
    if (variable.access >= Access::reserved) {
      const Symbol name = local_name('x');
      reads.emplace_back(make<Pattern>(Variable{name}), std::exchange(subject.expr, use(name)));
    }
    alternatives = join(Op::disjunction, alternatives, differs(subject));
  }
  // If it is accepted, the run ends here.
  fly({JumpKind::exit});
  return bound_around(reads, claim(alternatives ? alternatives : truth(false)));
}

const Expr* Builder::bound_around(const Bindings& bindings, const Expr* whole) {
  for (std::size_t i = bindings.size(); i-- > 0;)
    whole = node(Let{bindings[i].first, bindings[i].second, whole});
  return whole;
}

// The name in an expression, a query or a type, where any base type would do.
const Expr* Builder::misuse(Symbol name) {
  const Expr* const same = form({Op::equal}, {use(name), use(name)});
  switch (choices_.choose({6, 1, 1})) {
    case 0: return discard(use(name));
    case 1: return discard(node(Query{Kind::boolean, same}));
    default: return claim(same);
  }
}

const Expr* Builder::ill_formed_constraint() {
  const std::vector<Binding> variables = visible(Access::reserved);
  const Expr* operand = nullptr;
  switch (choices_.choose({3, variables.empty() ? 0U : 4U, 2, 2})) {
    case 0: return misuse(Symbol(choices_.pick(std::array{"z", "p", "n1", "nowhere"})));
    case 1: operand = recent(variables).use; break;
    case 2: operand = expr(base_goal(0), 3, Place::free).expr; break;
    default:
      return discard(
          node(Query{choices_.chance(1, 2) ? Kind::integer : Kind::boolean, term(base_goal(1), 2).expr}));
  }
  const Expr* const same = form({Op::equal}, {operand, operand});
  return choices_.chance(1, 2) ? claim(same) : discard(node(Query{Kind::boolean, same}));
}

// A value at a type that cannot be written, and that it would not have if it could.
const Expr* Builder::ill_formed_type() {
  const Override rich(rich_, true);
  const Goal* goal = new_base(1, true);
  const Value* value = sample(goal);
  const Type* written = nullptr;
  bool may_lack_values = false;
  if (!goal->parts.empty() && !goal->has_fields() && !generic(goal)) {
    // An element or a type argument has a constraint.
    const std::size_t index = choices_.below(goal->parts.size());
    const Goal* const refined = with_part(goal, index, narrower(goal->parts[index]));
    for (int tries = 0; tries < 6 && admits(refined, *value); ++tries) value = sample(goal);
    written = structure(refined);
  } else if (goal->kind == Kind::record) {
    // A field has another type, or is missing.
    const std::size_t index = choices_.below(goal->parts.size());
    RecordType fields = *as<RecordType>(*structure(with_part(goal, index, nearby(goal->parts[index]))));
    if (fields.fields.size() > 1 && choices_.chance(1, 3)) fields = {goal->declared->written.drop(1)};
    written = make<Type>(fields);
  } else if (!abbreviations_.empty() && choices_.chance(1, 2)) {
    written = make<Type>(NamedType{choices_.pick(abbreviations_).name,
                                   arena().list({type(goal), type(goal)}).take(choices_.below(3))});
    may_lack_values = true;
  } else {
    switch (choices_.below(3)) {
      case 0: written = make<Type>(NamedType{global_name('t')}); break;
      case 1: written = make<Type>(RegisterType{type(goal)}); break;
      default:
        written = make<Type>(Refined{Symbol("z"), type(goal), term(nearby(simple(Kind::boolean)), 1).expr});
    }
  }
  const Expr* const operand = generic(goal) ? literal(goal).expr : quote(*value);
  // An operand in parentheses would be read as the values that the name takes.
  return discard(node(Cast{written, may_lack_values ? node(Block{operand, {}}) : operand}));
}

// Past the end of a tuple, or a field of another record or of none.
Operator Builder::misselected(const Goal* whole) {
  if (whole->kind == Kind::tuple) return {Op::project, static_cast<std::uint32_t>(whole->parts.size() + 1)};
  if (choices_.chance(1, 4)) return {Op::field, 0, arena().list({Symbol("missing")})};
  const Goal* const other = twin(whole);
  return selector(other, choices_.below(other->parts.size()));
}

}  // namespace soundcheck::minisail
