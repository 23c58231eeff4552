#include "checkers/oat/checker.hpp"

// Paths, left-hand sides and calls. After a failed premise, a phrase whose type is unknown counts as an int.
namespace soundcheck::oat {

const Class* Checker::enclosing_class() const {
  const Local* const self = locals_.find(prelude_.this_name);
  return self == nullptr ? nullptr : class_of(*self->type);
}

//  C ⊢ lhs : typ      C ⊢ call : typ
//  ──────────────     ───────────────
//  C ⊢l lhs : typ     C ⊢l call : typ
Type Checker::infer_lhs_or_call(const Expr& expr) {
  auto rule = judge_.apply(is_lhs(expr) ? Rule::LC_LHS : Rule::LC_CALL, expr.span);
  Type type = is_lhs(expr) ? infer_lhs(expr) : infer_call(expr);
  if (!rule.require("value", !is<UnitType>(type), "expected a value, found a call that returns unit"))
    type = int_type;
  rule.conclude("⊢l {} : {}", expr, type);
  return type;
}

Type Checker::infer_lhs(const Expr& expr) {
  if (const auto* variable = as<Name>(expr)) return infer_variable(expr, *variable);
  if (const auto* field = as<Field>(expr)) return infer_field(expr, *field);
  return infer_index(expr, std::get<Index>(expr.form));
}

//  id : typ ∈ Γ
//  ────────────
//  C ⊢ id : typ
Type Checker::infer_variable(const Expr& expr, Name variable) {
  auto rule = judge_.apply(Rule::LHS_VAR, expr.span);
  const Local* const local = locals_.find(variable.name);
  const Type* const* found = local != nullptr ? &local->type : globals_.find(variable.name);
  rule.require("bound", found != nullptr, "expected a variable in scope, found {}", variable.name);
  const Type& type = found != nullptr ? **found : int_type;
  rule.conclude("⊢ {} : {}", expr, type);
  return type;
}

//  C ⊢p path : typ
//  ───────────────
//  C ⊢ path : typ
Type Checker::infer_field(const Expr& expr, const Field& field) {
  auto rule = judge_.apply(Rule::LHS_PATH);
  const Member* const member = find_path(MemberKind::field, expr, *field.receiver, field.name);
  const Type& type = member != nullptr ? member->field->type : int_type;
  rule.conclude("⊢ {} : {}", expr, type);
  return type;
}

//  C ⊢l lhs_or_call : typ[]    C ⊢ exp : int
//  ─────────────────────────────────────────
//  C ⊢ lhs_or_call[exp] : typ
Type Checker::infer_index(const Expr& expr, const Index& index) {
  auto rule = judge_.apply(Rule::LHS_INDEX, index.array->span);
  const Type indexed = record(index.array, infer_lhs_or_call(*index.array));
  rule.require("array", as_non_null<ArrayType>(indexed) != nullptr,
               "expected an array that cannot be null, found {}", indexed);
  expect_exactly(rule, "index", *index.index, int_type);
  const Type& type = is<ArrayType>(indexed) ? *as<ArrayType>(indexed)->element : int_type;
  rule.conclude("⊢ {} : {}", expr, type);
  return type;
}

// The cid of a path: cidopt for `this`, and otherwise the premise C ⊢l lhs_or_call : cid.
const Class* Checker::receiver_class(Application& rule, const Expr& receiver) {
  if (is<This>(receiver)) {
    const Class* const self = enclosing_class();
    rule.require_at(receiver.span, "in-class", self != nullptr,
                    "'this' may be used only in a method or in the block of a constructor");
    record(&receiver, (self != nullptr ? *self : definitions_.object()).type());
    return self;
  }
  const Type type = record(&receiver, infer_lhs_or_call(receiver));
  rule.require_at(receiver.span, "receiver", class_of(type) != nullptr && !type.nullable,
                  "expected an object that cannot be null, found {}", type);
  return class_of(type);
}

//  hasField Σ cid.id = Some typ    hasMethod Σ cid.id = None
//  ─────────────────────────────────────────────────────────    and the same with the two exchanged
//  C ⊢p receiver.id : typ
const Member* Checker::find_path(MemberKind kind, const Expr& expr, const Expr& receiver, Symbol name) {
  const bool field = kind == MemberKind::field;
  auto rule = judge_.apply(is<This>(receiver) ? (field ? Rule::P_THIS_FIELD : Rule::P_THIS_METHOD)
                                              : (field ? Rule::P_PATH_FIELD : Rule::P_PATH_METHOD),
                           expr.span);
  const Class* const owner = receiver_class(rule, receiver);
  if (owner == nullptr) return nullptr;
  const std::string_view what = field ? "field" : "method";
  const Member* const member = has_member(kind, *owner, name);
  if (!rule.require(what, member != nullptr, "expected a {} of {}, found {}", what, owner->name(), name))
    return nullptr;
  const Member* const rival = has_member(field ? MemberKind::method : MemberKind::field, *owner, name);
  rule.insist(rival == nullptr, "{} is both a field and a method of {}", name, owner->name());
  rule.conclude("⊢p {}.{} : {}", receiver, name,
                [&](Text& out) { field ? out << member->field->type : out << member->method->signature; });
  return member;
}

Type Checker::infer_call(const Expr& expr) {
  if (const auto* call = as<Call>(expr)) return infer_function_call(expr, *call);
  if (const auto* call = as<SuperCall>(expr)) return infer_super_call(expr, *call);
  return infer_method_call(expr, std::get<MethodCall>(expr.form));
}

//  id : (typj) → rtyp ∈ Δ, or else a builtin    C ⊢ expj <: typj
//  ─────────────────────────────────────────────────────────────
//  C ⊢ id(expj) : rtyp
Type Checker::infer_function_call(const Expr& expr, const Call& call) {
  const Callee* const declared = sees_functions_ ? definitions_.find_function(call.name) : nullptr;
  const LibraryFunction* const builtin = declared == nullptr ? prelude_.builtin(call.name) : nullptr;
  auto rule = judge_.apply(declared != nullptr ? Rule::CALL_FUNC : Rule::CALL_BUILTIN, expr.span);
  const Signature* const callee = declared != nullptr  ? declared->signature
                                  : builtin != nullptr ? builtin->signature
                                                       : nullptr;
  rule.require("known", callee != nullptr, "expected {}, found {}",
               sees_functions_ ? "a declared function or a builtin" : "a builtin in a global's initialiser",
               call.name);
  const bool any_array =
      builtin != nullptr && builtin->builtin == Builtin::length_of_array && call.arguments.size() == 1;
  const Type type =
      any_array ? infer_array_length(rule, *call.arguments[0]) : apply_to(rule, callee, call.arguments);
  rule.conclude("⊢ {} : {}", expr, type);
  return type;
}

// length_of_array : (typ[]) → int, at the typ of its argument.
Type Checker::infer_array_length(Application& rule, const Expr& array) {
  auto argument = judge_.apply(Rule::EXPSUB_INTRO);
  const Type found = infer(array);
  rule.require_at(array.span, "argument", is<ArrayType>(found) && subtype(found, non_null(found)),
                  "expected an array that cannot be null, found {}", found);
  argument.conclude("⊢ {} <: {}", array, found);
  return int_type;
}

//  cid1 <: cid2 {…} ∈ Σ    hasMethod Σ cid2.id = Some (typj) → rtyp    C ⊢ expj <: typj
//  ────────────────────────────────────────────────────────────────────────────────────
//  Σ;Δ;Γ;Some cid1 ⊢ super.id(expj) : rtyp
Type Checker::infer_super_call(const Expr& expr, const SuperCall& call) {
  auto rule = judge_.apply(Rule::CALL_SUPER_METHOD, expr.span);
  const Class* const self = enclosing_class();
  const Member* member = nullptr;
  if (rule.require("in-class", self != nullptr,
                   "'super' may be used only in a method or in the block of a constructor")) {
    const Class* const parent = judge_.on(Switch::super_looks_in_own_class) ? self : self->parent();
    if (parent != nullptr) member = has_member(MemberKind::method, *parent, call.name);
    rule.require("method", member != nullptr, "expected a method that {} inherits, found {}", self->name(),
                 call.name);
  }
  const Type type = apply_to(rule, member != nullptr ? &member->method->signature : nullptr, call.arguments);
  rule.conclude("⊢ {} : {}", expr, type);
  return type;
}

//  C ⊢p path : (typj) → rtyp    C ⊢ expj <: typj
//  ─────────────────────────────────────────────
//  C ⊢ path(expj) : rtyp
Type Checker::infer_method_call(const Expr& expr, const MethodCall& call) {
  auto rule = judge_.apply(Rule::CALL_PATH_METHOD, expr.span);
  const Member* const member = find_path(MemberKind::method, expr, *call.receiver, call.name);
  const Type type = apply_to(rule, member != nullptr ? &member->method->signature : nullptr, call.arguments);
  rule.conclude("⊢ {} : {}", expr, type);
  return type;
}

// The result of a call. The callee is null if it was not found.
Type Checker::apply_to(Application& rule, const Signature* callee, Arguments arguments) {
  if (callee == nullptr) {
    for (const Expr* argument : arguments) infer(*argument);
    return int_type;
  }
  check_arguments(rule, callee->name, callee->parameters, arguments);
  return callee->result;
}

// The premises C ⊢ expj <: typj.
void Checker::check_arguments(Application& rule, Symbol callee, List<Variable> parameters,
                              Arguments arguments) {
  rule.require("arity", parameters.size() == arguments.size(), "expected {} {} for {}, found {}",
               parameters.size(), parameters.size() == 1 ? "argument" : "arguments", callee,
               arguments.size());
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (i < parameters.size()) {
      expect_subtype(rule, "argument", *arguments[i], parameters[i].type);
    } else {
      infer(*arguments[i]);
    }
  }
}

}  // namespace soundcheck::oat
