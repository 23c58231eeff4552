// Mutable variables.
#include <algorithm>

#include "properties/minisail/builder.hpp"

namespace soundcheck::minisail {

// A variable is declared if there is none, and is often read before it is written.
Builder::Built Builder::assignment(const Goal* goal, unsigned size) {
  const unsigned share = size / 4;
  const Rest rest = [&] { return body(goal, size - 2 * share, Place::body); };
  const Rest write = [&] {
    const std::vector<Binding> variables = visible(Access::writable);
    if (variables.empty() || !choices_.chance(1, 5)) return assign(share, rest);
    return let_in(read(recent(variables)), local_name('x'), [&] { return assign(share, rest); });
  };
  if (!visible(Access::writable).empty() && choices_.chance(4, 5)) return write();
  const Goal* const base = assignable_base();
  switch (choices_.choose({1, 5, generic(base) ? 0U : 2U})) {
    case 0: return declaration(narrower(base), share, rest);
    case 1: return declaration(narrower(base), share, write);
    default: declare_register(global_goal(base), share); return write();
  }
}

// Fields and fields of fields are assigned by rules of their own.
const Goal* Builder::assignable_base() {
  const std::size_t depth = choices_.choose({5, 2, 2});
  if (depth == 0) return base_goal();
  const Goal* const record = record_goal(1, false);
  return depth == 1 ? record : declare_record(0, false, record)->record;
}

// With no annotation, the variable's type is the one that its first value synthesises.
Builder::Built Builder::declaration(const Goal* type, unsigned size, const Rest& rest) {
  const Symbol name = upcoming(local_name('u'));
  const bool annotated = !choices_.chance(2, 5);
  const Target* const declared = annotated ? target(name, this->type(type)) : target(name);
  Built first = expr(type, annotated ? size : size + 1, annotated ? Place::assigned : Place::free);
  if (!annotated && !first.whole && choices_.chance(1, 2)) first = cast(type, first);
  if (!annotated) type = first.type;
  const Value* const proved = annotated || first.whole ? nullptr : sole_value(type);
  bind(name, proved ? singleton(type, proved) : type, first.value,
       annotated || first.whole || proved ? Access::writable : Access::reserved);
  const Built then = rest();
  return {node(Assign{declared, first.expr, then.expr}), then.value, then.type};
}

Builder::Built Builder::assign(unsigned size, const Rest& rest) {
  std::vector<Binding> variables = visible(Access::writable);
  Destination place = destination(0, variables);
  const Place role = !place.parts.empty()      ? Place::assigned_part
                     : place.fields.size() > 1 ? Place::assigned_inner_field
                     : place.fields.empty()    ? Place::assigned
                                               : Place::assigned_field;
  Built value = !place.parts.empty() && choices_.chance(1, 2) ? paired(place, size + 1)
                                                              : expr(place.type, size + 1, role);
  // A tuple that is not written out is typed against the whole target, by other rules.
  if (!place.parts.empty() && choices_.chance(1, 3)) value = cast(place.type, value);
  if (!place.parts.empty() && fault(Fault::target_shape)) {
    const List<const Target*> old = as<TupleTarget>(*place.target)->parts;
    std::vector<const Target*> parts(old.begin(), old.end());
    parts.size() > 2 && choices_.chance(1, 2) ? parts.pop_back() : parts.push_back(new_destination().target);
    place.target = make<Target>(TupleTarget{arena().list(parts)});
  }
  store(place, value.value);
  const Built then = rest();
  return {node(Assign{place.target, value.expr, then.expr}), then.value, then.type};
}

// A tuple that is written out, each part of which is typed against its own target.
Builder::Built Builder::paired(const Destination& place, unsigned size) {
  std::vector<Built> parts;
  std::optional<Binding> declared;
  for (const Destination& part : place.parts) {
    position_ = parts.size();
    parts.push_back(expr(part.type, size / static_cast<unsigned>(place.parts.size()), Place::assigned_part));
    position_ = parts.size();
    if (declared && fault(Fault::early_target))
      parts.back() = cast(part.type, after(misuse(declared->name), parts.back()));
    if (part.variable && !part.variable->repeated) declared = part.variable;
    // A new variable would take a finite set as its base type.
    if (part.type->set.empty() && !parts.back().type->set.empty())
      parts.back() = apply({Op::sum}, {parts.back()}, simple(Kind::integer));
  }
  return apply({Op::tuple}, parts, place.type);
}

// `variables` has the types that the targets so far have left.
Builder::Destination Builder::destination(unsigned depth, std::vector<Binding>& variables) {
  const std::size_t form =
      choices_.choose({variables.empty() ? 0U : 10U, depth > 0 || variables.empty() ? (rich_ ? 2U : 5U) : 0U,
                       depth == 0   ? (rich_ && variables.size() != 1 ? 14U : 5U)
                       : depth == 1 ? 1U
                                    : 0U});
  if (form == 1) {
    const Destination made = new_destination(depth == 0);
    // The later parts of a tuple may write what this one declares.
    if (made.variable->access == Access::writable) variables.insert(variables.begin(), *made.variable);
    return made;
  }
  if (form == 2) {
    ListBuilder<Destination> parts(arena());
    for (std::size_t left = count(2); left > 0; --left) parts.push(destination(depth + 1, variables));
    return {make<Target>(
                TupleTarget{arena().map(parts.list(), [](const Destination& part) { return part.target; })}),
            keep({Kind::tuple, arena().map(parts.list(), [](const Destination& part) { return part.type; })}),
            {},
            {},
            parts.list()};
  }
  Binding& variable = variables[choices_.chance(1, 2) ? choices_.below(variables.size()) : 0];
  variable.repeated = true;
  if (const auto others = visible(Access::anchor, Access::reserved);
      !others.empty() && fault(Fault::immutable_target)) {
    Binding other = recent(others);
    other.type = widest(other.type);
    other.repeated = true;
    return {target(other.name), other.type, other};
  }
  if (variable.type->kind == Kind::record && !variable.type->anchor && choices_.chance(3, 4))
    return field_destination(variable);
  if (!choices_.chance(2, 5)) return {target(variable.name), variable.type, variable};
  const Goal* stated = narrower(variable.type);
  const Goal* given = stated;
  if (!generic(stated) && fault(Fault::wide_annotation)) {
    const Value* const value = plain(variable.type) ? nullptr : outsider(variable.type);
    stated = value ? covering(variable.type, value) : nearby(variable.type);
    given = value ? singleton(stated, value) : stated;
    return {target(variable.name, type(stated)), given};
  }
  // A register is not narrowed.
  if (variable.access == Access::writable) variable.type = stated;
  return {target(variable.name, type(stated)), given, variable};
}

// With no annotation, its type depends on how the value is written, so it is only read.
Builder::Destination Builder::new_destination(bool annotated) {
  const Symbol name = upcoming(local_name('u'));
  annotated = annotated || choices_.chance(1, 2);
  const Goal* const goal =
      annotated ? narrower(choices_.chance(1, 2) ? assignable_base() : base_goal(1)) : base_goal(1, true);
  values_.push_back(sample(goal));
  return {
      annotated ? target(name, type(goal)) : target(name), goal,
      Binding{name, use(name), goal, annotated ? Access::writable : Access::reserved, values_.size() - 1}};
}

Builder::Destination Builder::field_destination(const Binding& variable) {
  const bool unbound = fault(Fault::unbound_target);
  Destination made{target(!unbound         ? variable.name
                          : stale_.empty() ? local_name('u')
                                           : choices_.pick(stale_).name),
                   variable.type, variable};
  ListBuilder<Symbol> fields(arena());
  do {
    const Goal* const record = made.type;
    const std::size_t index = choices_.below(record->parts.size());
    fields.push(record->declared->written[index].label);
    made.target = make<Target>(FieldTarget{
        made.target, fault(Fault::selector) ? misselected(record).labels[0] : fields.list().back()});
    made.type = record->parts[index];
    if (const Goal* sibling = choices_.pick(record->parts); !local(sibling)) goals_.push_back(sibling);
  } while (made.type->kind == Kind::record && !made.type->anchor && choices_.chance(4, 5));
  made.fields = fields.list();
  return made;
}

void Builder::store(const Destination& destination, const Value* value) {
  for (std::size_t i = 0; i < destination.parts.size(); ++i) store(destination.parts[i], value->parts[i]);
  if (!destination.variable) return;
  const Binding& variable = *destination.variable;
  if (live_) values_[variable.slot] = with_field(values_[variable.slot], destination.fields, value);
  arrived(variable.name);
  frame_.locals.push_back(variable);
}

const Value* Builder::with_field(const Value* record, List<Symbol> fields, const Value* value) {
  if (fields.empty()) return value;
  return compute({Op::update, 0, fields.take(1)},
                 {record, with_field(field_of(*record, fields[0]), fields.drop(1), value)});
}

}  // namespace soundcheck::minisail
