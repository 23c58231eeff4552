#include <algorithm>

#include "properties/oat/builder.hpp"

// Paths and calls: all that can be reached in one step from what is in scope is listed, and one is drawn.
namespace soundcheck::oat {

bool Builder::fits(const Type& type, const Goal& goal) const {
  switch (goal.fit) {
    case Fit::subtype: return types_.is_subtype(type, goal.type);
    case Fit::exact: return same_type(type, goal.type);
    case Fit::any: return true;
    case Fit::object: return is<ClassType>(type);
    case Fit::nullable: return type.nullable;
    case Fit::container: return !type.nullable && (is<ClassType>(type) || is<ArrayType>(type));
    case Fit::assignable: return can_make(type);
  }
  return false;
}

// Each call adds to the cost before its arguments are made, so calls within arguments come to an end.
bool Builder::affords(const Routine& routine, const Goal& goal) const {
  return goal.fit != Fit::assignable && body_.cost + routine.cost * body_.repeats <= body_.allowance &&
         fits(routine.signature.result, goal);
}

// Whether the variable, or a member or an element of it, meets the goal.
bool Builder::leads_to(const Bound& variable, const Goal& goal) const {
  if (fits(variable.type, goal)) return !variable.fixed || goal.fit != Fit::assignable;
  if (variable.type.nullable) return false;
  if (const auto* array = as<ArrayType>(variable.type)) return fits(*array->element, goal);
  const ClassPlan* const plan = types_.class_of(variable.type);
  return plan != nullptr && (std::any_of(plan->fields.begin(), plan->fields.end(),
                                         [&](const Variable& field) { return fits(field.type, goal); }) ||
                             std::any_of(plan->methods.begin(), plan->methods.end(),
                                         [&](const Routine& method) { return affords(method, goal); }));
}

void Builder::add_extensions(const Root& root, const Goal& goal) {
  if (root.type->nullable) return;
  if (const auto* array = as<ArrayType>(*root.type); array != nullptr && fits(*array->element, goal)) {
    candidates_.push_back({Form::element, root});
  }
  const ClassPlan* const plan = types_.class_of(*root.type);
  if (plan == nullptr) return;
  for (const Variable& field : plan->fields) {
    if (fits(field.type, goal)) candidates_.push_back({Form::field, root, &field});
  }
  for (const Routine& method : plan->methods) {
    if (affords(method, goal)) candidates_.push_back({Form::method, root, nullptr, &method});
  }
}

void Builder::add_variable(const Root& variable, bool fixed, const Goal& goal) {
  if (fits(*variable.type, goal) && (!fixed || goal.fit != Fit::assignable))
    candidates_.push_back({Form::root, variable});
  add_extensions(variable, goal);
}

void Builder::add_super_calls(const ClassPlan& self, const Goal& goal) {
  for (const Routine& method : self.parent->methods) {
    if (affords(method, goal)) candidates_.push_back({.form = Form::super, .routine = &method});
  }
}

// Innermost first.
void Builder::add_all_in_scope(const Goal& goal) {
  const auto locals = names_.in_scope();
  for (std::size_t i = locals.size(); i-- > 0;) {
    const Bound& bound = locals[i].binding;
    if (!locals[i].hidden) add_variable({&bound.type, nullptr, bound.name}, bound.fixed, goal);
  }
  if (body_.global_initialiser) return;
  for (std::size_t i = first_global_; i < globals_.size(); ++i) {
    const Variable& global = globals_[i].variable;
    if (names_.find(global.name) == nullptr)
      add_variable({&global.type, nullptr, global.name, i + 1}, false, goal);
  }
  for (const Routine& function : routines_) {
    if (affords(function, goal)) candidates_.push_back({.form = Form::function, .routine = &function});
  }
  if (body_.self != nullptr && choices_.chance(1, 3)) add_super_calls(*body_.self, goal);
}

// Only the goal `any` may give a call that returns unit. `this` counts as a path.
std::optional<Builder::Typed> Builder::path(const Goal& goal, unsigned depth) {
  if (const auto stale = stale_path(goal)) return stale;
  const auto base = depth > 0 && choices_.chance(1, 4) ? path({Fit::container}, depth - 1) : std::nullopt;
  candidates_.clear();
  if (base) add_extensions({&base->type, base->expr}, goal);
  if (candidates_.empty()) add_all_in_scope(goal);
  if (candidates_.empty()) return std::nullopt;
  return complete(choices_.pick(candidates_), less_deep(depth));
}

// As a fault, a path that starts from a name which is not in scope. Where a bool is wanted any name will do,
// since it can be compared with itself.
std::optional<Builder::Typed> Builder::stale_path(const Goal& goal) {
  if (offered_ == Offered::aliases) return std::nullopt;
  const bool wants_bool = goal.fit == Fit::subtype && is<BoolType>(goal.type);
  const auto stale =
      names_.stale(choices_, [&](const Bound& variable) { return wants_bool || leads_to(variable, goal); });
  if (!stale) return std::nullopt;
  candidates_.clear();
  add_variable({&stale->type, nullptr, stale->name}, stale->fixed, goal);
  if (stale->binder == Binder::self) add_super_calls(*types_.class_of(stale->type), goal);
  if (!candidates_.empty()) return complete(choices_.pick(candidates_), 0);
  return Typed{expr(Binary{BinaryOperator::equal, name(stale->name), name(stale->name)}), bool_type};
}

// A path of exactly this type. If there is none, the program gains a global.
Builder::Typed Builder::path_or_global(const Type& type) {
  if (const auto found = path({Fit::exact, type}, 0)) return *found;
  return {name(add_global(type)), type};
}

// The root's type is copied at once, since the lists of variables may grow while the path is completed.
Builder::Typed Builder::complete(Candidate candidate, unsigned depth) {
  body_.cost += body_.repeats;
  const auto& [form, root, field, routine] = candidate;
  if (root.type == nullptr) return call(form, nullptr, *routine, depth);
  need_globals(root.globals_needed);
  const Typed base{root.path != nullptr ? root.path : name(root.variable), *root.type};
  switch (form) {
    case Form::element: return {element_of(base, depth), *as<ArrayType>(base.type)->element};
    case Form::field:
      return {expr(Field{receiver_or(Fault::field_receiver, base), field->name}), field->type};
    case Form::method: return call(form, receiver_or(Fault::method_receiver, base), *routine, depth);
    default: return base;
  }
}

Builder::Typed Builder::call(Form form, const Expr* receiver, const Routine& routine, unsigned depth) {
  const Signature& callee = routine.signature;
  body_.cost += routine.cost * body_.repeats;
  const Expr* const bound = routine.recursive ? number(choices_.below(4)) : nullptr;
  const auto passing = [&](Fault arity, Fault argument) {
    return arguments(callee.parameters, {arity, argument}, depth, bound);
  };
  if (form == Form::function) {
    return {expr(Call{callee.name, passing(Fault::function_arity, Fault::function_argument)}), callee.result};
  }
  if (form == Form::super) {
    return {expr(SuperCall{callee.name, passing(Fault::super_arity, Fault::super_argument)}), callee.result};
  }
  return {expr(MethodCall{receiver, callee.name, passing(Fault::method_arity, Fault::method_argument)}),
          callee.result};
}

// The first or the last element. A risky index may be just outside either end.
const Expr* Builder::element_of(const Typed& array, unsigned depth) {
  const Expr* const indexed = receiver_or(Fault::indexed_array, array);
  const auto less_one = [&](const Expr* more) {
    return expr(Binary{BinaryOperator::minus, more, number(1)});
  };
  if (fault(Fault::array_index)) return expr(Index{indexed, near_miss(int_type)});
  if (risk(3)) return expr(Index{indexed, less_one(number(choices_.below(5)))});
  const auto* variable = as<Name>(*array.expr);
  const bool last = variable != nullptr && !choices_.faulted() && choices_.chance(1, 3);
  return expr(Index{indexed, last ? less_one(length_of(name(variable->name))) : bounded(0, 0, depth)});
}

}  // namespace soundcheck::oat
