// Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x; γ
#include "checkers/minisail/checker.hpp"

namespace soundcheck::minisail {
namespace {

Rule operation_rule(const Operation& operation) {
  switch (operation.head.op) {
    case Op::tuple: return Rule::INFER_E_TUPLE;
    case Op::concat: return Rule::INFER_E_VEC_CONCAT;
    case Op::vector:
    case Op::list: return Rule::INFER_E_ELEMENTS;
    case Op::project: return Rule::INFER_E_PROJ;
    case Op::construct: return Rule::INFER_E_CTOR;
    case Op::record: return Rule::INFER_E_RECORD;
    default: return operation.operands.size() == 1 ? Rule::INFER_E_UOP : Rule::INFER_E_BOP;
  }
}

}  // namespace

const Term* Checker::infer(const Expr& expr) {
  Allowance::refund(work_per_phrase);
  if (unreachable()) {
    apply(Rule::CONFIG_UNREACHABLE, expr.span).conclude("{} ⇒ _", expr);
    return anything();
  }
  //  Θ; Γ ⊢ v ⇒ τ
  //  ─────────────────────────────
  //  Θ; Φ; Γ; Δ ⊢ v ⇒ τ ⇝ x; x : τ
  if (is_typed_as_value(expr)) {
    auto rule = apply(Rule::INFER_E_VAL, expr.span);
    return synthesised(rule, expr, infer_value(expr));
  }
  const auto by_form = [&](const auto& form) {
    if constexpr (requires { infer_form(expr, form); }) {
      return infer_form(expr, form);
    } else {
      return infer_checked(expr);
    }
  };
  const Term* const name = std::visit(by_form, expr.form);
  return unreachable() ? anything() : name;
}

Refinement Checker::type_of(const Expr& expr, const Term* name) const {
  const auto* atom = as<Atom>(*name);
  if (!atom || is<Operation>(expr) || is<Query>(expr) || is_typed_as_value(expr))
    return logic_.singleton(name);
  return {name->base, name, atom->fact ? atom->fact : truth(true)};
}

const Term* Checker::synthesised(Application& rule, const Expr& expr, const Term* name) {
  rule.conclude("{} ⇒ {}", expr, [&] { return type_of(expr, name); });
  return name;
}

//  Θ; Φ; Γ; Δ ⊢ e ⇒ τ ⇝ x; γ1    Θ; Φ; Γ, γ1; Δ ⊢ es ⇒ τs ⇝ xs; γ2
//  ────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ e es ⇒ τ τs ⇝ x xs; γ1, γ2
Terms Checker::infer_all(Exprs exprs) {
  auto rule = judge_->chain();
  const Terms names = arena().map(exprs, [&](const Expr* expr) {
    rule.then(Rule::INFER_E_LIST_CONS, expr->span);
    const Term* const name = infer(*expr);
    rule.conclude("{} … ⇒ {} …", expr, name->base);
    return name;
  });
  rule.then(Rule::INFER_E_LIST_NIL);
  rule.conclude("ε ⇒ ε");
  return names;
}

//  u : τ ∈ Δ
//  ─────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ u ⇒ τ ⇝ x; x : τ
const Term* Checker::infer_read(const Expr& expr, Symbol name, const Refinement& type) {
  auto rule = apply(Rule::INFER_E_MVAR, expr.span);
  return synthesised(rule, expr, introduce(name, type));
}

const Term* Checker::infer_form(const Expr& expr, const Variable& variable) {
  Binding& bound = *names_.find(variable.name);
  const Term* const read = infer_read(expr, variable.name, bound.type);
  if (!bound.first_read) bound.first_read = read;
  return on(Switch::mutable_read_remembered) ? bound.first_read : read;
}

//  Θ; Φ; Γ; Δ ⊢ sizeof ce ⇒ {z : int | z = ce}        Θ; Φ; Γ; Δ ⊢ constraint φ ⇒ {z : bool | z = φ}
const Term* Checker::infer_form(const Expr& expr, const Query& query) {
  auto rule =
      apply(query.result == Kind::integer ? Rule::INFER_E_SIZEOF : Rule::INFER_E_CONSTRAINT, expr.span);
  const Term* const term = well_formed(*query.constraint, query.result);
  const bool assumed = term && query.result == Kind::boolean && on(Switch::constraint_assumed);
  if (assumed) facts_.assume(term);
  return synthesised(rule, expr, term && !assumed ? term : introduce({}, {primitive(query.result)}));
}

//  Θ; Φ; Γ; Δ ⊢ ei ⇒ τi ⇝ xi; γi    the bases of the xi fit the form
//  ──────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ form(e1, …, en) ⇒ {z : b | z = form(x1, …, xn)}
const Term* Checker::infer_form(const Expr& expr, const Operation& operation) {
  const auto& [head, operands] = operation;
  if (head.op == Op::field) return infer_field(expr, operation);
  if (head.op == Op::update) return infer_update(expr, operation);
  if (!builds(head.op) || head.op == Op::cons) return infer_operator(expr, operation);
  auto rule = apply(operation_rule(operation), expr.span);
  if (head.op == Op::record) return synthesised(rule, expr, require_record(rule, operation));
  if (head.op == Op::construct)
    return synthesised(rule, expr, construct(head, infer(*operands[0]), operands[0]->span));
  return synthesised(rule, expr, require_operands(rule, head, infer_all(operands)));
}

//  Θ; Φ; Γ; Δ ⊢ ei ⇒ τi ⇝ xi; γi    the operator takes the xi    ⊨ x2 ≠ 0 for div and mod    ⊨ x1 ≥ 0 for exp
//  ───────────────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ op(e1, …, en) ⇒ {z : b | z = op(x1, …, xn)}
const Term* Checker::infer_operator(const Expr& expr, const Operation& operation) {
  const Op op = operation.head.op;
  auto rule = apply(operation_rule(operation), expr.span);
  const Terms names = arena().map(operation.operands, [&](const Expr* operand) { return infer(*operand); });
  const Term* const result = require_operands(rule, operation.head, names);
  const auto require_last = [&](std::string_view premise, Op comparison) {
    if (is<Atom>(*result)) return;
    const auto compared = [&](const Term* self) {
      return logic_.test(comparison, {self, logic_.integer(0)});
    };
    require_within(rule, premise, names.back(), logic_.such_that(primitive(Kind::integer), compared));
  };
  if (op == Op::divide || op == Op::modulo) require_last("divisor", Op::not_equal);
  if (op == Op::power_of_two) require_last("exponent", Op::greater_equal);
  return synthesised(rule, expr, result);
}

//  Θ(f) = b, τ1    Θ; Φ; Γ; Δ ⊢ e ⇒ τ2 ⇝ x1; γ    Θ; Γ, γ ⊢ τ2 ≲ τ1
//  ─────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ e.f ⇒ {z : b | z = x1.f}
const Term* Checker::infer_field(const Expr& expr, const Operation& access) {
  auto rule = apply(Rule::INFER_E_FIELD_ACCESS, expr.span);
  const Member* const field = find_field(access.head.labels[0]);
  rule.require("field", field != nullptr, "no record has a field {}", access.head.labels[0]);
  const Term* const record = infer(*access.operands[0]);
  if (!field || !subtype(record, field->owner->declared, access.operands[0]->span)) return anything();
  return synthesised(rule, expr, operation(access.head, arena().list({record})));
}

Terms Checker::check_fields(List<Symbol> fields, Exprs values) {
  return check_all(values, arena().map(fields, [&](Symbol name) {
    const Member* const field = find_field(name);
    return field ? field->owner->members[field->index].type.base : logic_.unknown();
  }));
}

//  Θ; Φ; Γ; Δ ⊢ e ⇒ {z : b | φ} ⇝ x0; γ1    b has the fields    Θ; Φ; Γ, γ1; Δ ⊢ e1 … en ⇐ b1 … bn ⇝ x1 … xn;
//  γ2
//  ──────────────────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ {e with f1 = e1; …; fn = en} ⇒ {z : b | z = {x0 with f1 = x1; …; fn = xn}}
const Term* Checker::infer_update(const Expr& expr, const Operation& update) {
  auto rule = apply(Rule::INFER_E_RECORD_UPDATE, expr.span);
  const Term* const old = infer(*update.operands[0]);
  const Data* const record = record_with(update.head.labels);
  rule.require("fields", record && logic_.unify(old->base, record->declared.base),
               "expected distinct fields of {}, found {}", old->base,
               [&](Text& out) { out.join(update.head.labels, ", "); });
  ListBuilder<const Term*> names(arena());
  names.push(old);
  names.append(check_fields(update.head.labels, update.operands.drop(1)));
  const Term* const updated =
      on(Switch::record_update_keeps_constraint) ? old : operation(update.head, names.list());
  return synthesised(rule, expr, updated ? updated : old);
}

//  b = {f1 : b1, …, fn : bn} ∈ Θ    Θ; Φ; Γ; Δ ⊢ e1 … en ⇐ b1 … bn ⇝ x1 … xn; γ    gives    {f1 = x1, …, fn =
//  xn}
const Term* Checker::require_record(Application& rule, const Operation& record) {
  const List<Symbol> fields = record.head.labels;
  const Data* const data = record_with(fields);
  rule.require("fields", data && data->members.size() == fields.size(), "no record has just the fields {}",
               [&](Text& out) { out.join(fields, ", "); });
  const Term* const built = operation(record.head, check_fields(fields, record.operands));
  return built ? built : data ? logic_.fresh({}, data->declared.base) : anything();
}

//  Θ; Φ; Γ; Δ ⊢ e1 ⇒ bool ⇝ x1; γ1    Θ; Φ; Γ, γ1 for while; Δ ⊢ e2 ⇐ unit
//  ────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ loop e1 e2 ⇒ unit
const Term* Checker::infer_form(const Expr& expr, const Loop& loop) {
  auto rule = apply(Rule::INFER_E_LOOP, expr.span);
  const std::size_t outer = facts_.size();
  const Term* const condition = infer(*loop.condition);
  rule.require_at(loop.condition->span, "condition", has_base(condition, Kind::boolean),
                  "expected bool as a condition, found {}", condition->base);
  if (loop.until && !on(Switch::until_assumes_condition)) facts_.truncate(outer);
  check(*loop.body, {primitive(Kind::unit)});
  facts_.truncate(outer);
  return synthesised(rule, expr, introduce({}, {primitive(Kind::unit)}));
}

//  Θ; Φ; Γ; Δ ⊢ e1 e2 e3 ⇐ int int int ⇝ x1 x2 x3; γ    ⊨ x3 > 0    Θ; Φ; Γ, γ, i : int[x1 ≤ i ≤ x2]; Δ ⊢ e ⇐
//  unit
//  ────────────────────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ for (i from e1 to e2 by e3 in inc) e ⇒ unit                    with dec, x2 ≤ i ≤ x1
const Term* Checker::infer_form(const Expr& expr, const For& loop) {
  auto rule = apply(Rule::INFER_E_FOR, expr.span);
  const Base* const integer = primitive(Kind::integer);
  const Term* not_empty = nullptr;
  {
    const Extent extent(*this);
    const Terms bounds =
        check_all(arena().list({loop.from, loop.to, loop.stride}), arena().list({integer, integer, integer}));
    const auto positive = [&](const Term* self) {
      return logic_.test(Op::greater, {self, logic_.integer(0)});
    };
    require_within(rule, "stride", bounds[2], logic_.such_that(integer, positive));
    const bool upwards = (loop.order == Order::by_default ? default_order_ : loop.order) == Order::inc;
    const auto precedes = [&](const Term* early, const Term* late, Op op = Op::less_equal) {
      return upwards ? logic_.test(op, {early, late}) : logic_.test(op, {late, early});
    };
    const Term* const index = logic_.variable(loop.index, integer);
    const Op to_bound = on(Switch::for_excludes_bound) ? Op::less : Op::less_equal;
    facts_.describe(index, logic_.test(Op::conjunction,
                                       {precedes(bounds[0], index), precedes(index, bounds[1], to_bound)}));
    names_.bind(loop.index, {index});
    check(*loop.body, {primitive(Kind::unit)});
    not_empty = precedes(bounds[0], bounds[1]);
  }
  if (on(Switch::loop_facts_leak)) facts_.assume(not_empty);
  return synthesised(rule, expr, introduce({}, {primitive(Kind::unit)}));
}

//  Θ; Φ; Γ; Δ ⊢ e ⇐ τ
//  ────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ cast τ e ⇒ τ ⇝ x; x : τ
const Term* Checker::infer_form(const Expr& expr, const Cast& cast) {
  auto rule = apply(Rule::INFER_E_CAST, expr.span);
  const Refinement type = well_formed(*cast.type);
  check(*cast.operand, type);
  return synthesised(rule, expr, introduce({}, type));
}

//  Θ; Φ; Γ; Δ ⊢ e1 ⇒ bool ⇝ x1; γ1    Θ; Φ; Γ, γ1; Δ ⊢ e2 ⇒ string ⇝ x2; γ2
//  ─────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ assert(e1, e2) ⇒ unit ⇝ x; γ1, γ2, x : unit[x1 = true]
const Term* Checker::infer_form(const Expr& expr, const Assert& assertion) {
  auto rule = apply(Rule::INFER_E_ASSERT, expr.span);
  const Term* const condition = infer(*assertion.condition);
  const Term* const message = infer(*assertion.message);
  const bool is_bool = has_base(condition, Kind::boolean);
  rule.require("operands", is_bool && has_base(message, Kind::string),
               "expected bool and string, found {} and {}", condition->base, message->base);
  if (is_bool) facts_.assume(condition);
  return synthesised(rule, expr, logic_.constant(unit_value(), primitive(Kind::unit)));
}

//  e has only a checking rule    Θ; Φ; Γ; Δ ⊢ e ⇐ {z : b | true}
//  ──────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ e ⇒ {z : b | true}
const Term* Checker::infer_checked(const Expr& expr) {
  auto rule = apply(Rule::INFER_E_CHECKED, expr.span);
  const Refinement type{logic_.unknown()};
  check(expr, type);
  return synthesised(rule, expr, introduce({}, type));
}

}  // namespace soundcheck::minisail
