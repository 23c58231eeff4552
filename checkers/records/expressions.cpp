// Γ ⊢ e : T. Where a failed premise leaves no type to give, the type is Top.
#include <utility>

#include "checkers/records/checker.hpp"

namespace soundcheck::records {

const Type* Checker::infer(const Term& term) {
  return match(
      term.form, [&](Number) { return axiom(Rule::T_Number, term, &number_type); },
      [&](Boolean) { return axiom(Rule::T_Boolean, term, &boolean_type); },
      [&](const auto& form) {
        if constexpr (requires { this->infer(term, form); }) {
          return infer(term, form);
        } else {
          return infer_running(term);
        }
      });
}

//  Γ ⊢ e1 : number    Γ ⊢ e2 : number      Γ ⊢ e1 : number    Γ ⊢ e2 : number
//  ──────────────────────────────────      ──────────────────────────────────
//        Γ ⊢ e1 * e2 : number                    Γ ⊢ e1 >= e2 : boolean
const Type* Checker::infer(const Term& term, const Binary& binary) {
  const bool times = binary.op == Operator::times;
  auto rule = judge_.apply(times ? Rule::T_Mul : Rule::T_Geq, term.span);
  expect(rule, "left", *binary.left, infer(*binary.left), number_type);
  expect(rule, "right", *binary.right, infer(*binary.right), number_type);
  return conclude(rule, term, times ? &number_type : &boolean_type);
}

//  Γ ⊢ e1 : T1 → T2    Γ ⊢ e2 : T3    T3 <: T1
//  ───────────────────────────────────────────
//                Γ ⊢ e1(e2) : T2
const Type* Checker::infer(const Term& term, const Apply& apply) {
  auto rule = judge_.apply(Rule::T_App, term.span);
  const Type* const function = infer(*apply.function);
  const bool callable = rule.require_at(apply.function->span, "function", is<Arrow>(*function),
                                        "expected a function, found {}", function);
  const Arrow arrow = callable ? *as<Arrow>(*function) : Arrow{&top_type, &top_type};
  Goal argument{apply.argument->span, infer(*apply.argument), arrow.parameter};
  if (judge_.on(Switch::reversed_argument)) std::swap(argument.found, argument.expected);
  require_subtype(rule, "argument", argument);
  return conclude(rule, term, arrow.result);
}

//  Γ ⊢ e : [TM]    TM(i) = T
//  ─────────────────────────
//         Γ ⊢ e.i : T
const Type* Checker::infer(const Term& term, const Select& select) {
  auto rule = judge_.apply(Rule::T_Field, term.span);
  return conclude(rule, term, require_field(rule, *select.record, infer(*select.record), select.field));
}

const Type* Checker::require_field(Application& rule, const Term& record, const Type* type, Symbol field) {
  const Type* const found = field_type(*type, field);
  if (rule.require_at(record.span, "record", is<RecordType>(*type), "expected a record, found {}", type)) {
    rule.require_at(record.span, "field", found != nullptr, "expected a record with a field {}, found {}",
                    field, type);
  }
  return found != nullptr ? found : &top_type;
}

//  TM = {i : T | Γ ⊢ M(i) : T}
//  ───────────────────────────
//        Γ ⊢ [M] : [TM]
const Type* Checker::infer(const Term& term, const Record& record) {
  if (running()) return infer_running(term, record);
  auto rule = judge_.apply(Rule::T_Record, term.span);
  const Type* const type =
      types_.record(record.fields, [&](const Field& field) { return infer(*field.value); });
  remember(term, type);
  return conclude(rule, term, type);
}

//  Γ(i) = T
//  ─────────
//  Γ ⊢ i : T
const Type* Checker::infer(const Term& term, const Variable& variable) {
  auto rule = judge_.apply(Rule::T_Var, term.span);
  const std::optional<Binding> bound = lookup(variable.name);
  rule.require("bound", bound.has_value(), "expected a variable in scope, found {}", variable.name);
  return conclude(rule, term, bound ? bound->type : &top_type);
}

//  Γ ⊢ e1 : boolean    Γ ⊢ e2 : T1    Γ ⊢ e3 : T2    T1 <: T2          …    T2 <: T1
//  ──────────────────────────────────────────────────────────      ─────────────────────
//                Γ ⊢ if e1 then e2 else e3 : T2                    Γ ⊢ if … else e3 : T1
const Type* Checker::infer(const Term& term, const If& choice) {
  if (running()) return infer_running(term, choice);
  auto rule = judge_.apply(Rule::T_If_Else, term.span);
  const Type* const condition = infer(*choice.condition);
  const Type* const then = infer(*choice.then);
  const Type* const otherwise = infer(*choice.otherwise);
  const bool else_is_wider = try_subtype(then, otherwise);
  const bool then_is_wider = !else_is_wider && try_subtype(otherwise, then);
  if (then_is_wider) rule.becomes(Rule::T_If_Then);
  expect(rule, "condition", *choice.condition, condition, boolean_type);
  rule.require("branches", else_is_wider || then_is_wider,
               "expected one branch's type to be a subtype of the other's, found {} and {}", then, otherwise);
  const Type* const type = then_is_wider && !judge_.on(Switch::if_takes_narrower_type) ? then : otherwise;
  remember(term, type);
  return conclude(rule, term, type);
}

//   Γ ⊢ e : T
//  ───────────
//  Γ ⊢ (e) : T
const Type* Checker::infer(const Term& term, const Paren& paren) {
  auto rule = judge_.apply(Rule::T_Paren, term.span);
  return conclude(rule, term, infer(*paren.inner));
}

const Type* Checker::infer(const Term& term, const Function& function) {
  if (!running()) return infer_function(term, function);
  return store_->lemmas.derived(&term, context_key(), [&] { return infer_function(term, function); });
}

//     Γ + {i ↦ T1} ⊢ L : T2             Γ + {i ↦ T1} ⊢ e : T2
//  ────────────────────────────      ────────────────────────────
//  Γ ⊢ fun i : T1 {L} : T1 → T2      Γ ⊢ fun i : T1 {e} : T1 → T2
const Type* Checker::infer_function(const Term& term, const Function& function) {
  const Term* const expression =
      judge_.on(Switch::function_results_are_top) ? nullptr : expression_body(function);
  auto rule = judge_.apply(expression != nullptr ? Rule::T_Fun_Expr : Rule::T_Fun, term.span);
  const Type* const parameter = types_.written(*function.type);
  assume(function.parameter, {.type = parameter, .is_parameter = true});
  const Type* result = &top_type;
  if (expression != nullptr) {
    result = infer(*expression);
  } else {
    check(*function.body);
  }
  context_.truncate(context_.size() - 1);
  return conclude(rule, term, types_.arrow(parameter, result));
}

const Type* Checker::axiom(Rule name, const Term& term, const Type* type) {
  auto rule = judge_.apply(name, term.span);
  return conclude(rule, term, type);
}

const Type* Checker::conclude(Application& rule, const Term& term, const Type* type) const {
  rule.conclude("{} ⊢ {} : {}", [this](Text& out) { print_context(out); }, term, type);
  return type;
}

void Checker::expect(Application& rule, std::string_view premise, const Term& term, const Type* found,
                     const Type& wanted) {
  rule.require_at(term.span, premise, found == &wanted, "expected {}, found {}", wanted, found);
}

void Checker::assume(Symbol name, const Binding& binding) {
  context_.bind(
      name, {binding, running() ? store_->lemmas.extend(context_key(), name, binding) : ContextKey::none});
}

ContextKey Checker::context_key() const {
  return context_.size() == 0 ? store_->key : context_.bindings().back().value.key;
}

std::optional<Binding> Checker::lookup(Symbol name) {
  if (const Local* const local = context_.find(name)) return local->binding;
  const Type* const* const stored = running() ? store_->variables.find(name) : nullptr;
  if (stored == nullptr) return std::nullopt;
  store_->reach(name);
  return Binding{*stored};
}

void Checker::print_context(Text& out) const {
  out << '{';
  if (running()) {
    out.join(store_->variables.bindings(), ", ",
             [&](const auto& bound) { out << bound.name << " : " << bound.value; });
    if (store_->variables.size() > 0 && context_.size() > 0) out << ", ";
  }
  out.join(context_.bindings(), ", ",
           [&](const auto& bound) { out << bound.name << " : " << bound.value.binding.type; });
  out << '}';
}

void Checker::remember(const Term& term, const Type* type) {
  if (source_types_ != nullptr && !running()) source_types_->add(term, type);
}

}  // namespace soundcheck::records
