// Θ; Γ ⊢ v ⇒ τ and Θ; Γ ⊢ v ⇐ τ. Every value has the singleton type {z : b | z = v}.
#include <algorithm>

#include "checkers/minisail/checker.hpp"

namespace soundcheck::minisail {
namespace {

Rule value_rule(const Literal& literal) {
  switch (literal.kind) {
    case Kind::boolean: return literal.number != 0 ? Rule::INFER_V_TRUE : Rule::INFER_V_FALSE;
    case Kind::integer: return Rule::INFER_V_NUM;
    case Kind::bit: return literal.number != 0 ? Rule::INFER_V_BITONE : Rule::INFER_V_BITZERO;
    case Kind::string: return Rule::INFER_V_STRING;
    case Kind::real: return Rule::INFER_V_REAL;
    case Kind::undefined: return Rule::INFER_V_UNDEFINED;
    default: return Rule::INFER_V_UNIT;
  }
}

Rule value_rule(Op aggregate) {
  switch (aggregate) {
    case Op::vector: return Rule::INFER_V_BITVEC;
    case Op::tuple: return Rule::INFER_V_TUPLE;
    case Op::cons: return Rule::INFER_V_LIST_CONS;
    case Op::list: return Rule::INFER_V_LIST;
    default: return Rule::INFER_V_CONSTR;
  }
}

}  // namespace

// A record is typed as an expression, since CHECK_E_RECORD is its only printed rule.
bool Checker::is_typed_as_value(const Expr& expr) const {
  if (const auto* variable = as<Variable>(expr)) {
    const auto place = names_.position(variable->name);
    if (!place) return true;
    const Binding& bound = names_.bindings()[*place].value;
    return bound.name || (*place < first_visible_mutable_ && !bound.is_register);
  }
  const auto* aggregate = as<Operation>(expr);
  if (!aggregate) return is<Literal>(expr) || is<Quoted>(expr);
  return builds(aggregate->head.op) && aggregate->head.op != Op::record &&
         std::all_of(aggregate->operands.begin(), aggregate->operands.end(),
                     [&](const Expr* part) { return is_typed_as_value(*part); });
}

const Term* Checker::infer_value(const Expr& value) {
  Allowance::refund(work_per_phrase);
  if (const auto* literal = as<Literal>(value)) return infer_literal(value, *literal);
  if (const auto* variable = as<Variable>(value)) return infer_variable(value, *variable);
  if (const auto* quoted = as<Quoted>(value)) return infer_closed(value, *quoted->value());
  return infer_aggregate(value, *as<Operation>(value));
}

//  Θ; Γ ⊢ lit ⇒ {z : b | z = lit}
const Term* Checker::infer_literal(const Expr& value, const Literal& literal) {
  auto rule = apply(value_rule(literal), value.span);
  return synthesised(rule, value, logic_.constant(value_of(arena(), literal), primitive(literal.kind)));
}

//  x : b[φ] ∈ Γ
//  ─────────────────────────
//  Θ; Γ ⊢ x ⇒ {z : b | z = x}
const Term* Checker::infer_variable(const Expr& value, const Variable& variable) {
  auto rule = apply(Rule::INFER_V_VAR, value.span);
  const Binding* const bound = names_.find(variable.name);
  const bool in_scope =
      rule.require("bound", bound && bound->name, "no variable {} is in scope", variable.name);
  return synthesised(rule, value, in_scope ? bound->name : anything());
}

//  Θ; Γ ⊢ vi ⇒ {z : bi | φi}    the bi fit the form    default order ∈ Θ, for a vector
//  ────────────────────────────────────────────────────────────────────────────────────
//  Θ; Γ ⊢ form(v1, …, vn) ⇒ {z : b | z = form(v1, …, vn)}
const Term* Checker::infer_aggregate(const Expr& value, const Operation& aggregate) {
  const Operator& head = aggregate.head;
  auto rule = apply(value_rule(head.op), value.span);
  const Terms parts = arena().map(aggregate.operands, [&](const Expr* part) { return infer_value(*part); });
  // A step can make a value of a vector that INFER_E_ELEMENTS typed, and in a configuration it has either
  // order.
  if (head.op == Op::vector && machine_ == nullptr) {
    rule.require("order", order_declared_,
                 "a vector needs an order: declare `default dec` or `default inc` first");
  }
  if (head.op != Op::construct) return synthesised(rule, value, require_operands(rule, head, parts));
  return synthesised(rule, value,
                     construct(head, parts[0], aggregate.operands[0]->span, !on(Switch::payload_unchecked)));
}

//  Θ(C) = b, τ    Θ; Γ ⊢ {z | z = x} ≲ τ[σ]    gives    C x : b[σ]
const Term* Checker::construct(const Operator& head, const Term* payload, Span span, bool refined) {
  const Member* const constructor = find_constructor(head.labels[0]);
  if (!constructor) return anything();
  const Instance instance = instantiate(*constructor);
  if (!subtype(payload, refined ? instance.payload : Refinement{widened(instance.payload.base)}, span)) {
    return logic_.fresh({}, instance.whole);
  }
  return logic_.apply(head, arena().list({payload}), logic_.substitute(instance.whole));
}

const Term* Checker::require_operands(Application& rule, const Operator& head, Terms operands) {
  if (const Term* result = operation(head, operands)) return result;
  const auto shape = [&](Text& out) {
    const Exprs holes = arena().map(operands, [&](const Term* operand) {
      return arena().make<Expr>(Span{}, Variable{Symbol(phrase(operand->base))});
    });
    out << Expr{{}, Operation{head, holes}};
  };
  rule.require("operands", unreachable(), "the base types do not fit: {}", shape);
  return anything();
}

//  w is built from parts of the base types that b names    each payload satisfies its constraint
//  ─────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Γ ⊢ w ⇒ {z : b | z = w}
const Term* Checker::infer_closed(const Expr& value, const Value& closed) {
  auto rule = apply(Rule::INFER_V_CLOSED, value.span);
  ListBuilder<const Term*> payloads(arena());
  const Base* const base = base_of(closed, payloads);
  if (!rule.insist(base != nullptr, "{} has no base type", closed)) return anything();
  rule.insist(facts_.prove(*judge_, logic_.all(payloads.list())).answer != Answer::refuted,
              "a payload in {} breaks its constraint", closed);
  return synthesised(rule, value, logic_.constant(&closed, base));
}

//  Θ; Γ ⊢ v ⇒ τ1    Θ; Γ ⊢ τ1 ≲ τ2
//  ────────────────────────────────
//  Θ; Γ ⊢ v ⇐ τ2
void Checker::check_value(const Expr& value, const Refinement& goal) {
  auto rule = apply(Rule::CHECK_V_V, value.span);
  subtype(infer_value(value), goal, value.span);
  rule.conclude("{} ⇐ {}", value, goal);
}

}  // namespace soundcheck::minisail
