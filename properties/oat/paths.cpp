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

void Builder::add_extensions(ListBuilder<Candidate>& candidates, const Expr* base, const Type& type,
                             const Goal& goal) {
  if (type.nullable) return;
  if (const auto* array = as<ArrayType>(type); array != nullptr && fits(*array->element, goal)) {
    candidates.push({Candidate::Form::element, base, array->element});
  }
  const ClassPlan* const plan = types_.class_of(type);
  if (plan == nullptr) return;
  for (const Variable& field : plan->fields) {
    if (fits(field.type, goal))
      candidates.push({Candidate::Form::ready, expr(Field{base, field.name}), &field.type});
  }
  for (const Routine& method : plan->methods) {
    if (affords(method, goal)) candidates.push({Candidate::Form::method, base, nullptr, &method});
  }
}

// Innermost first. Types are copied, since the lists of variables may grow while a candidate is completed.
void Builder::add_variables(ListBuilder<Candidate>& candidates, const Goal& goal) {
  const auto add = [&](const Variable& variable, const auto& inner_end, bool counter) {
    const auto hides = [&](const InScope& inner) { return inner.variable.name == variable.name; };
    const bool itself = fits(variable.type, goal) && (!counter || goal.fit != Fit::assignable);
    if (!itself && !fits(variable.type, {Fit::container})) return;
    if (std::any_of(body_.locals.rbegin(), inner_end, hides)) return;
    const Expr* const base = name(variable.name);
    if (itself) candidates.push({Candidate::Form::ready, base, arena_.make<Type>(variable.type)});
    add_extensions(candidates, base, variable.type, goal);
  };
  for (auto local = body_.locals.rbegin(); local != body_.locals.rend(); ++local) {
    add(local->variable, local, local->counter);
  }
  if (body_.global_initialiser) return;
  for (const Declaration& global : globals_) add(global.variable, body_.locals.rend(), false);
}

void Builder::add_calls(ListBuilder<Candidate>& candidates, const Goal& goal) {
  const auto add = [&](Candidate::Form form, const Routine& routine) {
    if (affords(routine, goal)) candidates.push({form, nullptr, nullptr, &routine});
  };
  if (body_.global_initialiser) return;
  for (const Routine& function : routines_) add(Candidate::Form::function, function);
  if (body_.self == nullptr) return;
  add_extensions(candidates, expr(This{}), class_type(body_.self->name), goal);
  if (!choices_.chance(1, 3)) return;
  for (const Routine& method : body_.self->parent->methods) add(Candidate::Form::super, method);
}

// Only the goal `any` may give a call that returns unit.
std::optional<Builder::Typed> Builder::path(const Goal& goal, unsigned depth) {
  ListBuilder<Candidate> candidates(arena_);
  if (depth > 0 && choices_.chance(1, 4)) {
    if (const auto base = path({Fit::container}, depth - 1))
      add_extensions(candidates, base->expr, base->type, goal);
  }
  if (candidates.size() == 0) {
    add_variables(candidates, goal);
    add_calls(candidates, goal);
  }
  if (candidates.size() == 0) return std::nullopt;
  return complete(choices_.pick(candidates.list()), depth == 0 ? 0 : depth - 1);
}

// A path of exactly this type. If there is none, the program gains a global.
Builder::Typed Builder::path_or_global(const Type& type) {
  if (const auto found = path({Fit::exact, type}, 0)) return *found;
  return {name(add_global(type).name), type};
}

Builder::Typed Builder::complete(const Candidate& candidate, unsigned depth) {
  body_.cost += body_.repeats;
  if (candidate.routine != nullptr) return call(candidate.form, candidate.base, *candidate.routine, depth);
  return {candidate.form == Candidate::Form::element ? element_of(candidate.base) : candidate.base,
          *candidate.type};
}

Builder::Typed Builder::call(Candidate::Form form, const Expr* receiver, const Routine& routine,
                             unsigned depth) {
  const Signature& callee = routine.signature;
  body_.cost += routine.cost * body_.repeats;
  const Expr* const bound = routine.recursive ? number(choices_.below(4)) : nullptr;
  const auto passing = [&](Fault arity, Fault argument) {
    return arguments(callee.parameters, {arity, argument}, depth, bound);
  };
  if (form == Candidate::Form::function) {
    return {expr(Call{callee.name, passing(Fault::function_arity, Fault::function_argument)}), callee.result};
  }
  if (form == Candidate::Form::super) {
    return {expr(SuperCall{callee.name, passing(Fault::super_arity, Fault::super_argument)}), callee.result};
  }
  return {expr(MethodCall{receiver, callee.name, passing(Fault::method_arity, Fault::method_argument)}),
          callee.result};
}

const Expr* Builder::element_of(const Expr* array) {
  if (choices_.fault(Fault::array_index)) return expr(Index{array, near_miss(int_type)});
  if (risk(3))
    return expr(Index{array, expr(Binary{BinaryOperator::minus, number(choices_.below(5)), number(1)})});
  const auto* variable = as<Name>(*array);
  if (variable == nullptr || !choices_.chance(1, 3)) return expr(Index{array, number(0)});
  const Expr* const length = call("length_of_array", {name(variable->name)});
  return expr(Index{array, expr(Binary{BinaryOperator::minus, length, number(1)})});
}

}  // namespace soundcheck::oat
