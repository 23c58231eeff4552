#include <array>

#include "checkers/oat/checker.hpp"

// Declarations, statements, blocks and functions.
namespace soundcheck::oat {
namespace {

/// In the order of the forms.
constexpr std::array statement_rules{Rule::STMT_BLOCK, Rule::STMT_ASSIGN, Rule::STMT_CALL,
                                     Rule::STMT_FAIL,  Rule::STMT_IF,     Rule::STMT_IFNULL,
                                     Rule::STMT_CAST,  Rule::STMT_WHILE,  Rule::STMT_FOR};
static_assert(statement_rules.size() == std::variant_size_v<decltype(Stmt::form)>);

}  // namespace

void Checker::bind(Symbol name, const Type& type) {
  locals_.bind(name,
               {&type, typing_ == nullptr ? nullptr : typing_->arena.make<Context>(name, &type, context())});
}

bool Checker::in_this_scope(Symbol name) const {
  const auto position = locals_.position(name);
  return position && *position >= scope_start_;
}

// The premise id ∉ Δ and γ.
void Checker::require_new_name(Application& rule, const Variable& variable, bool distinct) {
  rule.require("not-function", definitions_.find_function(variable.name) == nullptr,
               "expected a new name, found {}, which names a function", variable.name);
  rule.require("distinct", distinct, "expected a new name, found {}, which this scope already declares",
               variable.name);
}

//  C ⊢ init <: typ    Σ ⊢ typ    id ∉ Δ and γ    Σ;Δ;(Γ;(γ, id : typ));cidopt ⊢ vdecls : Γ′
//  ────────────────────────────────────────────────────────────────────────────────────────
//  Σ;Δ;(Γ;γ);cidopt ⊢ typ id = init; vdecls : Γ′
void Checker::check(List<Declaration> declarations) {
  auto rule = judge_.chain();
  for (const Declaration& declaration : declarations) {
    const Variable& variable = declaration.variable;
    rule.then(Rule::VDECLS_CONS, variable.span);
    rule.conclude("⊢ {}; … : Γ, {} : {}, …", declaration, variable.name, variable.type);
    const bool distinct = !in_this_scope(variable.name);
    const bool sees_itself = judge_.on(Switch::declaration_sees_itself);
    if (sees_itself) bind(variable.name, variable.type);
    const Subsumption initialiser = subsume_initialiser(*declaration.initialiser, variable.type);
    check(variable.type);
    expect(rule, "initialiser", *declaration.initialiser, variable.type, initialiser);
    require_new_name(rule, variable, distinct);
    if (!sees_itself) bind(variable.name, variable.type);
  }
  rule.then(Rule::VDECLS_NIL);
  rule.conclude("⊢ ε : Γ");
}

void Checker::check(const Stmt& stmt) {
  record(&stmt, unit_type);
  auto rule = judge_.apply(statement_rules[stmt.form.index()], stmt.span);
  rule.conclude("⊢ {} : ok", stmt);
  std::visit([&](const auto& form) { check(rule, form); }, stmt.form);
}

//  C ⊢ lhs : typ    C ⊢ exp <: typ
//  ───────────────────────────────
//  C ⊢ lhs = exp; : ok
void Checker::check(Application& rule, const Assign& assign) {
  const Type target = infer_lhs(*assign.target);
  if (judge_.on(Switch::assign_exact_type)) return expect_exactly(rule, "value", *assign.value, target);
  Subsumption value = subsume(*assign.value, target);
  if (judge_.on(Switch::assign_reversed)) value.holds = subtype(target, value.found);
  expect(rule, "value", *assign.value, target, value);
}

//  C ⊢ call : unit
//  ───────────────
//  C ⊢ call; : ok
void Checker::check(Application& rule, const CallStmt& call) {
  const Type result = record(call.call, infer_call(*call.call));
  rule.require("unit", is<UnitType>(result), "expected a call that returns unit, found one that returns {}",
               result);
}

//  C ⊢ exp : string
//  ───────────────────
//  C ⊢ fail(exp); : ok
void Checker::check(Application& rule, const Fail& fail) {
  expect_exactly(rule, "message", *fail.message, string_type);
}

//  C ⊢ exp : bool    C ⊢ stmt : ok    C ⊢ stmtopt : ok
//  ───────────────────────────────────────────────────
//  C ⊢ if (exp) stmt stmtopt : ok
void Checker::check(Application& rule, const If& branch) {
  expect_exactly(rule, "condition", *branch.condition, bool_type);
  check(*branch.then);
  check(branch.otherwise);
}

//  C ⊢ exp : ref?    Σ;Δ;(Γ;(id : ref));cidopt ⊢ stmt : ok    C ⊢ stmtopt : ok
//  ───────────────────────────────────────────────────────────────────────────
//  C ⊢ if? (ref id = exp) stmt stmtopt : ok
void Checker::check(Application& rule, const IfNull& test) {
  expect_exactly(rule, "type", *test.parts.subject, or_null(test.parts.variable.type));
  check_branches(test.parts, judge_.on(Switch::ifnull_binds_in_else));
}

//  C ⊢ exp : cid′ or cid′?    Σ ⊢ cid <: cid′    Σ;Δ;(Γ;(id : cid));cidopt ⊢ stmt : ok    C ⊢ stmtopt : ok
//  ───────────────────────────────────────────────────────────────────────────────────────────────────────
//  C ⊢ cast (cid id = exp) stmt stmtopt : ok
void Checker::check(Application& rule, const Cast& cast) {
  const Type from = infer(*cast.parts.subject);
  const Type& to = cast.parts.variable.type;
  const bool is_object = is<ClassType>(from) && !(from.nullable && judge_.on(Switch::cast_non_null));
  if (rule.require_at(cast.parts.subject->span, "object", is_object, "expected an object, found {}", from)) {
    rule.require_at(to.span, "subclass", subtype(to, non_null(from)), "expected a subclass of {}, found {}",
                    non_null(from), to);
  }
  check_branches(cast.parts, judge_.on(Switch::cast_binds_in_else));
}

void Checker::check_branches(const Narrowing& parts, bool binds_in_else) {
  {
    const InnerScope scope(*this);
    bind(parts.variable.name, parts.variable.type);
    check(*parts.then);
    if (binds_in_else) return check(parts.otherwise);
  }
  check(parts.otherwise);
}

//  C ⊢ exp : bool    C ⊢ stmt : ok
//  ───────────────────────────────
//  C ⊢ while (exp) stmt : ok
void Checker::check(Application& rule, const While& loop) {
  expect_exactly(rule, "condition", *loop.condition, bool_type);
  check(*loop.body);
}

//  Σ;Δ;(Γ;·);cidopt ⊢ vdecls : Γ′    and under Γ′:    expopt : bool    stmtopt : ok    stmt : ok
//  ─────────────────────────────────────────────────────────────────────────────────────────────
//  C ⊢ for (vdecls; expopt; stmtopt) stmt : ok
void Checker::check(Application& /*rule*/, const For& loop) {
  const InnerScope scope(*this, judge_.on(Switch::for_scope_leaks));
  check(loop.declarations);
  check_condition(loop.condition);
  check(loop.step);
  check(*loop.body);
}

//  C ⊢ block : ok
//  ────────────────
//  C ⊢ {block} : ok
void Checker::check(Application& /*rule*/, const Block& block) { check(block); }

//  Σ;Δ;(Γ;·);cidopt ⊢ vdecls : Γ′    Σ;Δ;Γ′;cidopt ⊢ stmtj : ok
//  ────────────────────────────────────────────────────────────
//  C ⊢ vdecls stmtj : ok
void Checker::check(const Block& block) {
  auto rule = judge_.apply(Rule::BLOCK_INTRO);
  rule.conclude("⊢ {} : ok", block);
  const InnerScope scope(*this, judge_.on(Switch::block_scope_leaks));
  check(block.declarations);
  for (const Stmt* stmt : block.statements) check(*stmt);
}

//  C ⊢ None : bool    C ⊢ Some exp : bool, from C ⊢ exp : bool
void Checker::check_condition(std::optional<const Expr*> condition) {
  if (!condition) return judge_.apply(Rule::OPT_EXP_NONE).conclude("⊢ None : bool");
  auto rule = judge_.apply(Rule::OPT_EXP_SOME);
  rule.conclude("⊢ Some {} : bool", *condition);
  expect_exactly(rule, "condition", **condition, bool_type);
}

//  C ⊢ None : ok    C ⊢ Some stmt : ok, from C ⊢ stmt : ok
void Checker::check(OptionalStmt stmt) {
  if (!stmt) return judge_.apply(Rule::OPT_STMT_NONE).conclude("⊢ None : ok");
  auto rule = judge_.apply(Rule::OPT_STMT_SOME);
  rule.conclude("⊢ Some {} : ok", *stmt);
  check(**stmt);
}

//  id ∉ Δ and γ    Σ ⊢ typ    Σ;Δ;(Γ;(γ, id : typ)) ⊢ args : Γ′
//  ────────────────────────────────────────────────────────────
//  Σ;Δ;(Γ;γ) ⊢ typ id, args : Γ′
void Checker::check_parameters(List<Variable> parameters) {
  auto rule = judge_.chain();
  for (const Variable& parameter : parameters) {
    rule.then(Rule::ARGS_CONS, parameter.span);
    rule.conclude("⊢ {}, … : Γ, {} : {}, …", parameter, parameter.name, parameter.type);
    require_new_name(rule, parameter, !in_this_scope(parameter.name));
    check(parameter.type);
    bind(parameter.name, parameter.type);
  }
  rule.then(Rule::ARGS_NIL);
  rule.conclude("⊢ ε : Γ");
}

//  Σ;Δ;(Γ;·) ⊢ args : Γ′    Σ;Δ;(Γ′;·);cidopt ⊢ vdecls : Γ″    and under Γ″:    stmtj : ok    exp <: typ    Σ
//  ⊢ typ ───────────────────────────────────────────────────────────────────────────────────────────────── C
//  ⊢ typ id(args) {vdecls stmtj return exp;} : ok        FDECL_PROC has no exp and no typ.
void Checker::check(const Function& function) {
  const Signature& signature = function.signature;
  auto rule = judge_.apply(function.returned ? Rule::FDECL_FUNC : Rule::FDECL_PROC, signature.span);
  rule.conclude("⊢ {} {{…}} : ok", signature);
  const InnerScope parameters(*this);
  check_parameters(signature.parameters);
  const InnerScope body(*this);
  check(function.body.declarations);
  for (const Stmt* stmt : function.body.statements) check(*stmt);
  if (!function.returned) return;
  const Subsumption result = subsume(**function.returned, signature.result);
  check(signature.result);
  expect(rule, "result", **function.returned, signature.result, result);
}

}  // namespace soundcheck::oat
