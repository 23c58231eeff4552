// Any expression; and variables, literals, aggregates and their parts.
#include <algorithm>
#include <numeric>

#include "interpreters/minisail/operations.hpp"
#include "properties/minisail/builder.hpp"
#include "properties/orders.hpp"

namespace soundcheck::minisail {
namespace {

/// Projection and the arithmetic of reals do not wait for unification to find their operands' types.
bool must_be_determined(const Goal* goal) {
  return goal->anywhere([](const Goal& part) { return part.kind == Kind::tuple || part.kind == Kind::real; });
}

unsigned share(unsigned size, std::size_t among) {
  return size / static_cast<unsigned>(std::max<std::size_t>(among, 1));
}

}  // namespace

Builder::Built Builder::expr(const Goal* goal, unsigned size, Place place) {
  if (!live_) size = std::min(size, 3U);
  // A run is typed again at each step, so one large program costs more than many small ones. The count
  // also ends the recursion, since the parts of a small form may share more than its size.
  if (!room_for_node()) size = std::min(size, 1U);
  const auto missed = near_miss(goal, size, place);
  position_ = 0;
  if (missed) return *missed;
  if (!local(goal)) goals_.push_back(goal);
  const std::size_t stale = stale_.size();
  const unsigned vague = vague_;
  const bool was_faulted = faulted();
  Source source = Source::count;
  Built made = any_form(goal, size, place, source);
  if (pure()) return made;
  const bool watched = !was_faulted && faulted() && watch_ > 0;
  if (watched) --watch_;
  if (!is_checked(place) && !is<Cast>(*made.expr) &&
      ((watched && choices_.chance(2, 3)) || (vague_ != vague && must_be_determined(goal)))) {
    made = cast(goal, made);
  }
  if (is<Cast>(*made.expr)) vague_ = vague;
  return source == Source::count ? made : probed(goal, made, place, source, stale);
}

Builder::Built Builder::any_form(const Goal* goal, unsigned size, Place place, Source& source) {
  if (size <= 1) return leaf(goal);
  --size;
  const unsigned effects = pure() ? 0 : 1;
  const bool operated = goal->is(Kind::integer) || goal->kind == Kind::boolean || goal->kind == Kind::real ||
                        goal->kind == Kind::vector || goal->kind == Kind::list;
  const bool free = !goal->anchor;
  const unsigned jumps = !live_ ? 12 : size > 6 ? 0 : catching_ ? 10 : frame_.result ? 1 : 0;
  source = Source::operation;
  switch (choices_.choose(
      {size < 4 ? 2U : 0U, effects * (is_checked(place) ? 6 + 2 * size : 1 + size / 2),
       operated && free ? (constrained(goal) ? 6U : 14U) : 0U, goal->kind >= Kind::tuple && free ? 12U : 0U,
       goal->kind == Kind::record && free ? 10U : 0U, 2, effects * 6, effects, effects * jumps,
       goal->kind == Kind::unit && !constrained(goal) ? effects * 24 : 0U})) {
    case 0: source = Source::count; return leaf(goal);
    case 1: return settled(goal, control(goal, size, source), place);
    case 2: return coerced(operation(widest(goal), size), goal, place);
    case 3: return aggregate(goal, size);
    case 4: return update(goal, size);
    case 5: return selection(goal, size);
    case 6: source = Source::function; return call(goal, size, place);
    case 7: {
      const Goal* const stated = narrower(goal);
      return cast(stated, expr(stated, size, Place::cast));
    }
    case 8: return jump(goal, size, place);
    default: source = Source::loop; return unit_form(size);
  }
}

Builder::Built Builder::term(const Goal* goal, unsigned size, Grammar grammar) {
  const Override restricted(frame_.grammar, grammar);
  return expr(goal, size, Place::operand);
}

// The checker folds constants, so only what hides them reaches the solver.
Builder::Built Builder::leaf(const Goal* goal) {
  // Code that is not reached is full of facts that would be false anywhere else.
  if (!live_ && !pure() && choices_.chance(faulted() ? 3 : 1, 6))
    return pretend(node(Cast{provided(goal, truth(false)), node(Jump{JumpKind::exit, unit()})}), goal);
  if (const auto variable = choices_.chance(5, 6) ? known(goal) : std::nullopt) return *variable;
  const Built made = literal(goal);
  if (pure() || goal->kind == Kind::unit || !choices_.chance(opacity_, 16)) return made;
  return cast(choices_.chance(1, 2) || !fits(made.type, goal) ? goal : made.type, made);
}

std::optional<Builder::Built> Builder::known(const Goal* goal) {
  std::vector<Built> found;
  for (const Binding& variable : visible(Access::anchor, pure() ? Access::anchor : Access::registered)) {
    if (variable.type->anywhere([&](const Goal& part) { return same_base(&part, goal); }))
      gather(read(variable), goal, found);
    if (found.size() >= 3) break;
  }
  return found.empty() ? std::nullopt : std::optional(choices_.pick(found));
}

void Builder::gather(const Built& whole, const Goal* goal, std::vector<Built>& found) {
  if (same_base(whole.type, goal)) {
    if (const auto usable = shifted(whole, goal)) found.push_back(*usable);
  } else if (whole.type->has_fields()) {
    for (std::size_t i = 0; i < whole.type->parts.size(); ++i) gather(select(whole, i), goal, found);
  }
}

Builder::Built Builder::literal(const Goal* goal) {
  if (goal->anchor && goal->is(Kind::integer)) {
    const std::int64_t amount = member(goal->range);
    const Expr* const sum = offset(goal->anchor->term, amount);
    const Goal* const type = integer_in(exactly(amount), goal->anchor);
    // The anchor's base type may be a finite set, which arithmetic turns into int.
    return {amount == 0 && !goal->anchor->type->set.empty() ? form({Op::sum}, {sum}) : sum,
            compute({Op::add}, {goal->anchor->value, integer(amount)}), type};
  }
  if (goal->anchor) {
    vague_ += goal->parts.empty() ? 0U : 1U;
    return {goal->anchor->term, goal->anchor->value, goal};
  }
  for (const Anchor& witness : frame_.witnesses) {
    if (witness.type->variable == goal->variable) return {witness.term, witness.value, goal};
  }
  if (goal->kind >= Kind::tuple) return aggregate(goal, 0);
  const Value* const value = sample(goal);
  return {quote(*value), value, singleton(widest(goal), value)};
}

Builder::Built Builder::aggregate(const Goal* goal, unsigned size) {
  if (goal->kind == Kind::record) return record(goal, size);
  std::vector<const Goal*> goals;
  std::size_t constructor = 0;
  if (goal->only || goal->except) {
    const Value& value = *sample(goal);
    if (goal->kind == Kind::variant) constructor = constructor_of(goal, value);
    for (const Value* part : parts_of(goal, value))
      goals.push_back(singleton(part_type(goal, value, 0), part));
  } else if (goal->kind == Kind::tuple) {
    goals.assign(goal->parts.begin(), goal->parts.end());
  } else if (goal->kind == Kind::variant) {
    constructor = choices_.below(goal->declared->members.size());
    const Goal* const sibling = payload(goal, choices_.below(goal->declared->members.size()));
    if (!local(sibling)) goals_.push_back(sibling);
    goals.push_back(payload(goal, constructor));
  } else {
    goals.assign(length_in(goal->range), goal->parts[0]);
  }
  if (goal->kind == Kind::vector) need_order();
  if (goals.empty() || (goal->kind == Kind::variant && !goal->parts.empty())) ++vague_;
  const Place place = goal->kind == Kind::tuple ? Place::part
                      : goal->declared          ? Place::payload
                                                : Place::element;
  std::vector<Built> parts;
  for (const Goal* part : goals) {
    position_ = goal->kind == Kind::variant ? constructor : parts.size();
    parts.push_back(expr(part, share(size, goals.size()), place));
  }
  return apply(builder_of(goal, constructor), parts, goal);
}

Builder::Built Builder::record(const Goal* goal, unsigned size) {
  return fill(goal, goal, nullptr, shuffled(goal->parts.size()), size);
}

// The old record need not satisfy the goal in the fields that are replaced.
Builder::Built Builder::update(const Goal* goal, unsigned size) {
  std::vector<std::size_t> fields = shuffled(goal->parts.size());
  fields.resize(std::min(fields.size(), count(1)));
  const Goal* before = goal;
  for (const std::size_t i : fields) {
    if (choices_.chance(1, 2)) before = with_part(before, i, goal->declared->members[i]);
  }
  const Built old = expr(before, size / 2, Place::update);
  return fill(goal, unanchored(old.type), &old, fields, size / 2);
}

// A record with these fields given, and the others from `old` if there is one.
Builder::Built Builder::fill(const Goal* goal, const Goal* type, const Built* old,
                             const std::vector<std::size_t>& fields, unsigned size) {
  std::vector<Symbol> labels;
  std::vector<const Expr*> operands;
  std::vector<const Value*> values;
  if (old) {
    operands.push_back(old->expr);
    values.push_back(old->value);
  }
  for (const std::size_t i : fields) {
    position_ = labels.size();
    const Built part = expr(goal->parts[i], share(size, fields.size()), old ? Place::update : Place::field);
    labels.push_back(goal->declared->written[i].label);
    operands.push_back(part.expr);
    values.push_back(part.value);
    type = with_part(type, i, part.type);
  }
  const Op op = old ? Op::update : Op::record;
  const Value* const value = operate(arena(), {op, 0, arena().list(labels)}, arena().list(values));
  if (fault(Fault::fields)) {
    // A field is left out, named twice, or not one of this record's.
    const Symbol other = choices_.chance(1, 2) ? choices_.pick(labels) : misselected(goal).labels[0];
    switch (choices_.choose({1, 1, labels.size() > 1 && !old ? 2U : 0U})) {
      case 0: labels[choices_.below(labels.size())] = other; break;
      case 1:
        labels.push_back(other);
        operands.push_back(literal(base_goal(0)).expr);
        break;
      default: labels.pop_back(); operands.pop_back();
    }
    type = goal;
  }
  return {node(Operation{{op, 0, arena().list(labels)}, arena().list(operands)}), value, type};
}

// The goal is a part of a tuple or a record.
Builder::Built Builder::selection(const Goal* goal, unsigned size) {
  std::vector<std::pair<const Goal*, std::size_t>> holders;
  if (records_.empty() && !generic(goal) && choices_.chance(1, 3)) declare_record(0, false, widest(goal));
  for (const Declared* declared : records_) {
    for (std::size_t i = 0; i < declared->members.size(); ++i) {
      if (fits(goal, declared->members[i])) holders.emplace_back(declared->record, i);
    }
  }
  if (holders.empty() || choices_.chance(1, 3)) {
    ListBuilder<const Goal*> parts(arena());
    for (std::size_t left = count(2); left > 0; --left) parts.push(base_goal(0));
    holders = {{keep({Kind::tuple, parts.list()}), choices_.below(parts.size())}};
  }
  const auto [holder, index] = choices_.pick(holders);
  const Built whole = expr(with_part(holder, index, goal), size, Place::operand);
  if (fault(Fault::selector)) return pretend(form(misselected(holder), {whole.expr}), goal);
  return select(whole, index);
}

Builder::Built Builder::select(const Built& whole, std::size_t index) {
  const Goal* const type = unanchored(whole.type);
  return {form(selector(type, index), {whole.expr}), parts_of(type, *whole.value)[index],
          without_set(type->parts[index])};
}

Builder::Built Builder::cast(const Goal* goal, const Built& operand) {
  return {node(Cast{type(goal), operand.expr}), operand.value, goal, true};
}

Builder::Built Builder::settled(const Goal* goal, const Built& checked, Place place) {
  if (is_checked(place) || (plain(goal) && choices_.chance(2, 3)))
    return {checked.expr, checked.value, goal, true};
  return cast(goal, checked);
}

std::vector<std::size_t> Builder::shuffled(std::size_t count) {
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  shuffle(choices_, order);
  return order;
}

}  // namespace soundcheck::minisail
