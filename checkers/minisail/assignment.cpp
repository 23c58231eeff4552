// Assignment, and the judgements for l-values.
#include <algorithm>

#include "checkers/minisail/checker.hpp"

namespace soundcheck::minisail {

//  Θ; Φ; Γ; Δ ⊢ lexp = e1 ⇝ Δ′; γ    Θ; Φ; Γ, γ; Δ′ ⊢ e2 ⇐ τ
//  ──────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ lexp := e1 in e2 ⇐ τ
void Checker::check_form(const Expr& expr, const Assign& assignment, const Refinement& goal) {
  auto rule = apply(Rule::CHECK_E_ASSIGN, expr.span);
  require_mutable(rule, *assignment.target);
  Updates updates;
  const auto update = [&] {
    for (const auto& [name, binding] : updates.bindings()) names_.bind(name, binding);
  };
  {
    const Extent extent(*this);
    assign(*assignment.target, *assignment.value, updates);
    update();
    check(*assignment.body, goal);
  }
  if (on(Switch::declaration_outlives_body)) update();
  rule.conclude("{} ⇐ {}", expr, goal);
}

void Checker::require_mutable(Application& rule, const Target& target) {
  match(
      target.form,
      [&](const VariableTarget& variable) {
        const Binding* const bound = variable.cell ? nullptr : names_.find(variable.name);
        rule.require_at(target.span, "mutable", !bound || !bound->name, "{} is immutable", variable.name);
      },
      [&](const FieldTarget& field) { require_mutable(rule, *field.record); },
      [&](const TupleTarget& tuple) {
        for (const Target* part : tuple.parts) require_mutable(rule, *part);
      });
}

std::optional<Checker::Binding> Checker::find_mutable(const VariableTarget& variable,
                                                      const Updates& updates) {
  if (const Binding* updated = updates.find(variable.name)) return *updated;
  if (variable.cell) return cell_binding({variable.name, *variable.cell});
  if (is_typed_as_value({{}, Variable{variable.name}})) return std::nullopt;
  return *names_.find(variable.name);
}

// ── Θ; Φ; Γ; Δ ⊢ lexp = e ⇝ Δ′; γ ──

void Checker::assign(const Target& target, const Expr& value, Updates& updates) {
  if (const auto* variable = as<VariableTarget>(target))
    return assign_variable(target, *variable, value, updates);
  if (const auto* field = as<FieldTarget>(target); field && is<VariableTarget>(*field->record)) {
    return assign_field(target, *field, value, updates);
  }
  const auto* tuple = as<TupleTarget>(target);
  const auto* written = as<Operation>(value);
  if (tuple && written && written->head.op == Op::tuple && written->operands.size() == tuple->parts.size()) {
    return assign_tuple(*tuple, written->operands, updates);
  }
  //  Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x; γ    Θ; Γ, γ; Δ ⊢ lexp ⇐ τ ⇝ Δ′
  //  ────────────────────────────────────────────────────────
  //  Θ; Φ; Γ; Δ ⊢ lexp = e ⇝ Δ′; γ
  auto rule = apply(Rule::TYPING_LEXP_CHECK, target.span);
  rule.conclude("{} = {}", target, value);
  check_target(target, infer(value), updates);
}

void Checker::assign_variable(const Target& target, const VariableTarget& variable, const Expr& value,
                              Updates& updates) {
  const auto declared = find_mutable(variable, updates);
  auto rule = apply(variable.annotation
                        ? (declared ? Rule::TYPING_LEXP_CAST_BOUND : Rule::TYPING_LEXP_CAST_NOT_BOUND)
                        : (declared ? Rule::TYPING_LEXP_MVAR_BOUND : Rule::TYPING_LEXP_MVAR_NOT_BOUND),
                    target.span);
  rule.conclude("{} = {}", target, value);
  //  u ∉ Δ    e ⇒ τ ⇝ x; γ    gives    u = e ⇝ Δ + u : τ; γ
  if (!declared && !variable.annotation)
    return updates.bind(variable.name, {.type = type_of(value, infer(value))});
  //  u : τ ∈ Δ    e ⇐ τ    gives    u = e ⇝ Δ; ε
  if (!variable.annotation) return check(value, declared->type);
  //  u ∉ Δ, or u : τ1 ∈ Δ and τ ≲ τ1    e ⇐ τ    gives    (τ) u = e ⇝ Δ ++ u : τ; ε
  const Refinement type = annotate(variable, declared, updates);
  check(value, type);
  // STEP_ANNOTATE comes here from the first rule, whose γ said that τ has a value.
  if (machine_ != nullptr) introduce(variable.name, type);
}

// A register is not narrowed, since any call may write to it.
Refinement Checker::annotate(const VariableTarget& variable, const std::optional<Binding>& declared,
                             Updates& updates) {
  const Refinement type = well_formed(**variable.annotation);
  if (declared && !on(Switch::narrowing_may_widen))
    subtype(type, declared->type, (*variable.annotation)->span);
  if (!declared || !declared->is_register) updates.bind(variable.name, {.type = type, .cell = variable.cell});
  return type;
}

//  Θ(f) = b, τ2    u : τ ∈ Δ    Θ; Γ ⊢ τ ≲ τ2    Θ; Φ; Γ, y : τ; Δ ⊢ e ⇐ {z : b | {y with f = z} has the type
//  τ}
//  ──────────────────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ u.f = e ⇝ Δ; ε
void Checker::assign_field(const Target& target, const FieldTarget& field, const Expr& value,
                           Updates& updates) {
  auto rule = apply(Rule::TYPING_LEXP_FIELD, target.span);
  rule.conclude("{} = {}", target, value);
  const Extent extent(*this);
  const auto declared = find_mutable(*as<VariableTarget>(*field.record), updates);
  rule.require("bound", declared.has_value(), "no mutable variable {} is in scope", field.record);
  const Refinement record = declared ? declared->type : Refinement{logic_.unknown()};
  check(value, field_type(rule, field, record, !on(Switch::field_assignment_ignores_constraint)));
}

// The values that the field can take, whatever the record y holds in its other fields.
Refinement Checker::field_type(Application& rule, const FieldTarget& target, const Refinement& record,
                               bool exact) {
  const Member* const field = find_field(target.field);
  rule.require("field", field != nullptr, "no record has a field {}", target.field);
  if (!field || !subtype(record, field->owner->declared, target.record->span)) return {logic_.unknown()};
  const Base* const base = field->owner->members[field->index].type.base;
  if (!exact) return {base};
  const Term* const old = introduce({}, record);
  return logic_.such_that(base, [&](const Term* self) {
    return logic_.within(record,
                         operation({Op::update, 0, arena().list({target.field})}, arena().list({old, self})));
  });
}

//  Θ; Φ; Γ; Δ ⊢ lexp = e ⇝ Δ′; γ1    Θ; Φ; Γ, γ1; Δ′ ⊢ (lexps) = (es) ⇝ Δ″; γ2, with es typed under Δ
//  ───────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ (lexp, lexps) = (e, es) ⇝ Δ″; γ1, γ2
void Checker::assign_tuple(const TupleTarget& tuple, Exprs values, Updates& updates) {
  auto rule = judge_->chain();
  for (std::size_t i = 0; i < values.size(); ++i) {
    const bool last = i + 1 == values.size();
    rule.then(last ? Rule::TYPING_LEXP_TUPLE_SINGLE : Rule::TYPING_LEXP_TUPLE_CONS, tuple.parts[i]->span);
    rule.conclude("({}{}) = ({}{})", tuple.parts[i], last ? "" : ", …", values[i], last ? "" : ", …");
    const std::size_t before = updates.size();
    assign(*tuple.parts[i], *values[i], updates);
    if (last && on(Switch::tuple_assignment_forgets_last)) updates.truncate(before);
    if (!on(Switch::tuple_assignment_threads_scope)) continue;
    for (const auto& [name, binding] : updates.bindings().subspan(before)) names_.bind(name, binding);
  }
}

// ── Θ; Γ; Δ ⊢ lexp ⇒ τ ⇝ Δ′ ──

bool Checker::declares_without_type(const Target& target, const Updates& updates) {
  if (const auto* variable = as<VariableTarget>(target))
    return !variable->annotation && !find_mutable(*variable, updates);
  const auto* tuple = as<TupleTarget>(target);
  return tuple && std::any_of(tuple->parts.begin(), tuple->parts.end(),
                              [&](const Target* part) { return declares_without_type(*part, updates); });
}

Refinement Checker::infer_target(const Target& target, Updates& updates) {
  auto rule = apply(Rule::INFER_LEXP_TUP, target.span);
  const Refinement type = match(
      target.form, [&](const TupleTarget& tuple) { return infer_targets(tuple.parts, updates); },
      //  lexp ⇒ τ2 ⇝ Δ′    τ2 ≲ τ1    gives    lexp.f ⇒ {z : b | {y with f = z} has the type τ2} ⇝ Δ′
      [&](const FieldTarget& field) {
        rule.becomes(Rule::INFER_LEXP_FIELD);
        return field_type(rule, field, infer_target(*field.record, updates),
                          !on(Switch::field_target_drops_constraint));
      },
      [&](const VariableTarget& variable) {
        const auto declared = find_mutable(variable, updates);
        //  u ∉ Δ, or u : τ1 ∈ Δ and τ ≲ τ1    gives    (τ) u ⇒ τ ⇝ Δ ++ u : τ
        if (variable.annotation) {
          rule.becomes(declared ? Rule::INFER_LEXP_CAST_BOUND : Rule::INFER_LEXP_CAST_NOT_BOUND);
          return annotate(variable, declared, updates);
        }
        //  u : τ ∈ Δ    gives    u ⇒ τ ⇝ Δ
        rule.becomes(Rule::INFER_LEXP_VAR_BOUND);
        rule.require("bound", declared.has_value(), "no mutable variable {} is in scope", target);
        return declared ? declared->type : Refinement{logic_.unknown()};
      });
  rule.conclude("{} ⇒ {}", target, type);
  return type;
}

//  (lexp1 … lexpn) ⇒ (τ1 … τn) ⇝ Δ′    gives    (lexp1, …, lexpn) ⇒ {z : (b1, …, bn) | each proj i z is in
//  τi} ⇝ Δ′
Refinement Checker::infer_targets(List<const Target*> targets, Updates& updates) {
  auto rule = judge_->chain();
  const auto parts = arena().map(targets, [&](const Target* target) {
    rule.then(Rule::INFER_LEXPS_CONS, target->span);
    const Refinement type = infer_part(*target, updates);
    rule.conclude("({} …) ⇒ ({} …)", target, type);
    return type;
  });
  rule.then(Rule::INFER_LEXPS_NIL);
  rule.conclude("() ⇒ ()");
  return logic_.tuple_of(parts);
}

// A field's type speaks of the old record y. An earlier part of the tuple may have given y a type that is not
// yet known to have a value, so what is supposed of y goes into the part's type, and not into Γ.
Refinement Checker::infer_part(const Target& target, Updates& updates) {
  const std::size_t outer = facts_.size();
  Refinement type = infer_target(target, updates);
  if (facts_.size() == outer || on(Switch::tuple_target_assumed)) return type;
  type.constraint = logic_.test(Op::implication, {logic_.all(facts_.since(outer)), type.constraint});
  facts_.truncate(outer);
  return type;
}

// ── Θ; Γ; Δ ⊢ lexp ⇐ τ ⇝ Δ′ ──

void Checker::check_target(const Target& target, const Term* name, Updates& updates) {
  auto rule = apply(Rule::CHECK_LEXP_SUBTYPE_INFER, target.span);
  rule.conclude("{} ⇐ {}", target, name->base);
  //  lexp ⇒ τ2 ⇝ Δ′    τ1 ≲ τ2    gives    lexp ⇐ τ1 ⇝ Δ′
  if (!declares_without_type(target, updates))
    return void(subtype(name, infer_target(target, updates), target.span));
  //  u ∉ Δ    gives    u ⇐ {z : b | true} ⇝ Δ + u : {z : b | true}
  if (const auto* variable = as<VariableTarget>(target)) {
    rule.becomes(Rule::CHECK_LEXP_VAR_NOT_BOUND);
    return updates.bind(variable->name, {.type = {widened(name->base)}});
  }
  //  (lexp1 … lexpn) ⇐ (proj 1 x … proj n x) ⇝ Δ′    gives    (lexp1, …, lexpn) ⇐ {z : (b1, …, bn) | z = x} ⇝
  //  Δ′
  rule.becomes(Rule::CHECK_LEXP_TUPLE);
  const List<const Target*> targets = as<TupleTarget>(target)->parts;
  // In a run, a computed tuple stands for one that was written out, and whose parts were typed one by one.
  const bool forgets = on(Switch::tuple_target_drops_constraint) && machine_ == nullptr;
  const Terms parts = require_tuple(rule, forgets ? logic_.fresh({}, name->base) : name, targets.size());
  for (std::size_t i = 0; i < targets.size(); ++i) {
    rule.then(Rule::CHECK_LEXPS_CONS, targets[i]->span);
    rule.conclude("({} …) ⇐ ({} …)", targets[i], parts[i]->base);
    check_target(*targets[i], parts[i], updates);
  }
  rule.then(Rule::CHECK_LEXPS_NIL);
  rule.conclude("() ⇐ ()");
}

}  // namespace soundcheck::minisail
