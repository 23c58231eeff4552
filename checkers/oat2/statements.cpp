#include <array>

#include "checkers/oat2/checker.hpp"

// Declarations of locals, statements and blocks. Each check of a statement says whether it definitely
// returns.
namespace soundcheck::oat2 {
namespace {

/// In the order of the forms.
constexpr std::array statement_rules{Rule::typ_assn, Rule::typ_stmtdecl, Rule::typ_retT,  Rule::typ_scall,
                                     Rule::typ_if,   Rule::typ_ifq,      Rule::typ_while, Rule::typ_for};
static_assert(statement_rules.size() == std::variant_size_v<decltype(Stmt::form)>);

std::string_view mark(bool returns) { return returns ? "⊤" : "⊥"; }

}  // namespace

void Checker::enter(const Globals& globals, const Type& result) {
  globals_ = globals;
  result_ = &result;
}

void Checker::bind(Symbol name, const Type& type) {
  locals_.bind(name,
               {&type, typing_ == nullptr ? nullptr : typing_->arena.make<Context>(name, &type, context())});
}

//  C ⊢ exp : t    x ∉ L
//  ────────────────────────────
//  C ⊢ var x = exp ⇒ L, x : t
void Checker::check(const Declaration& declaration, bool may_redeclare) {
  auto rule = judge_.apply(Rule::typ_decl, declaration.span);
  const Type& type = infer(*declaration.initialiser);
  rule.require("fresh", may_redeclare || !locals_.contains(declaration.name),
               "expected a new name, found {}, which is already a local", declaration.name);
  rule.conclude("⊢ var {} ⇒ L, {} : {}", declaration, declaration.name, type);
  bind(declaration.name, type);
}

bool Checker::check(const Stmt& stmt) {
  record(&stmt, void_type, context());
  auto rule = judge_.apply(statement_rules[stmt.form.index()], stmt.span);
  const bool returns = std::visit([&](const auto& form) { return check(rule, form); }, stmt.form);
  rule.conclude("⊢ {} ⇒ {}", stmt, mark(returns));
  return returns;
}

//  lhs is not a global of function type    C ⊢ lhs : t    C ⊢ exp : t′    H ⊢ t′ ≤ t
//  ─────────────────────────────────────────────────────────────────────────────────
//  C;rt ⊢ lhs = exp; ⇒ L; ⊥
bool Checker::check(Application& rule, const Assign& assign) {
  if (const auto* variable = as<Name>(*assign.target)) require_assignable(rule, variable->name);
  const Type& target = infer(*assign.target);
  const Type& value = infer(*assign.value);
  const bool reversed = judge_.on(Switch::assign_reversed);
  expect_subtype(rule, "value", *assign.value, reversed ? target : value, reversed ? value : target);
  return false;
}

void Checker::require_assignable(Application& rule, Symbol name) {
  const Type* const* global = globals_.find(name);
  if (global == nullptr || as_non_null<FunctionType>(**global) == nullptr) return;
  const bool is_local = locals_.contains(name);
  const bool is_variable = !definitions_.functions().contains(name);
  if (is_local || is_variable)
    left_open_ = "programs that assign to a global of function type, or to a local that hides one";
  rule.require("not-function", is_local || (is_variable && judge_.on(Switch::assign_function_globals)),
               "expected something that can be assigned, found {}, which is a global of function type", name);
}

//  H;G;L1 ⊢ vdecl ⇒ L2
//  ───────────────────────────
//  H;G;L1;rt ⊢ vdecl; ⇒ L2; ⊥
bool Checker::check(Application& /*rule*/, const Declaration& declaration) {
  check(declaration);
  return false;
}

//  C ⊢ exp : (t1, …, tn) -> void    C ⊢ exp1 : t1′ … C ⊢ expn : tn′    H ⊢ t1′ ≤ t1 … H ⊢ tn′ ≤ tn
//  ───────────────────────────────────────────────────────────────────────────────────────────────
//  C;rt ⊢ exp(exp1, …, expn); ⇒ L; ⊥
bool Checker::check(Application& rule, const CallStmt& call) {
  const Context* const before = context();
  record(call.call, infer_call(rule, *as<Call>(*call.call), CallSite::statement), before);
  return false;
}

//  C ⊢ exp : bool    C;rt ⊢ block1; r1    C;rt ⊢ block2; r2
//  ────────────────────────────────────────────────────────
//  C;rt ⊢ if (exp) block1 else block2 ⇒ L; r1 ∧ r2
bool Checker::check(Application& rule, const If& branch) {
  expect_exactly(rule, "condition", *branch.condition, bool_type);
  const bool first = check(branch.then);
  const bool second = check(branch.otherwise);
  return judge_.on(Switch::if_returns_either) ? first || second : first && second;
}

//  C ⊢ exp : ref′?    H ⊢ ref′ ≤ ref    H;G;L, x : ref;rt ⊢ block1; r1    C;rt ⊢ block2; r2
//  ────────────────────────────────────────────────────────────────────────────────────────
//  C;rt ⊢ if? (ref x = exp) block1 else block2 ⇒ L; r1 ∧ r2
bool Checker::check(Application& rule, const IfNull& test) {
  const auto& [span, bound, name] = test.variable;
  const Type& subject = infer(*test.subject);
  rule.require_at(test.subject->span, "nullable", subject.nullable, "expected a nullable reference, found {}",
                  subject);
  const Type present = non_null(subject);
  const bool reversed = judge_.on(Switch::ifq_reversed);
  expect_subtype(rule, "subtype", *test.subject, reversed ? *bound : present, reversed ? present : *bound);
  if (locals_.contains(name)) left_open_ = "programs in which the variable of an if? hides a local";
  const std::size_t outer = locals_.size();
  bind(name, *bound);
  const bool first = check(test.then);
  if (!judge_.on(Switch::ifq_binds_in_else)) locals_.truncate(outer);
  const bool second = check(test.otherwise);
  if (judge_.on(Switch::ifq_binds_in_else)) locals_.truncate(outer);
  return first && (second || judge_.on(Switch::ifq_returns_first));
}

//  C ⊢ exp : bool    C;rt ⊢ block; r
//  ─────────────────────────────────
//  C;rt ⊢ while (exp) block ⇒ L; ⊥
bool Checker::check(Application& rule, const While& loop) {
  expect_exactly(rule, "condition", *loop.condition, bool_type);
  return check(loop.body) && judge_.on(Switch::while_returns);
}

//  H;G;L1 ⊢ vdecls ⇒ L2    H;G;L2 ⊢ exp : bool    H;G;L2;rt ⊢ stmt ⇒ L3; ⊥    H;G;L2;rt ⊢ block; r
//  ───────────────────────────────────────────────────────────────────────────────────────────────
//  H;G;L1;rt ⊢ for (vdecls; expopt; stmtopt) block ⇒ L1; ⊥
bool Checker::check(Application& rule, const For& loop) {
  const std::size_t outer = locals_.size();
  {
    auto declarations = judge_.apply(Rule::typ_vdecls);
    declarations.conclude("⊢ {} ⇒ L′", [&](Text& out) {
      if (loop.declarations.empty()) out << "ε";
      out.join(loop.declarations, ", ", [&](const Declaration& each) { out << "var " << each; });
    });
    for (const Declaration& declaration : loop.declarations)
      check(declaration, judge_.on(Switch::for_redeclares));
  }
  if (loop.condition) expect_exactly(rule, "condition", **loop.condition, bool_type);
  if (loop.step) {
    const auto scope = locals_.block();
    rule.require_at((*loop.step)->span, "step", !check(**loop.step),
                    "expected a step that does not definitely return");
  }
  const bool body_returns = check(loop.body);
  if (!judge_.on(Switch::for_scope_leaks)) locals_.truncate(outer);
  return body_returns && judge_.on(Switch::for_returns);
}

//  C ⊢ exp : t′    H ⊢ t′ ≤ t
//  ───────────────────────────    ───────────────────────
//  C;t ⊢ return exp; ⇒ L; ⊤       C;void ⊢ return; ⇒ L; ⊤
bool Checker::check(Application& rule, const Return& exit) {
  if (!exit.value) {
    rule.becomes(Rule::typ_retVoid);
    rule.require("void", is<VoidType>(*result_), "expected a value to return, since the function returns {}",
                 result_);
    return true;
  }
  const Type& found = infer(**exit.value);
  if (rule.require("result", !is<VoidType>(*result_), "expected no value, since the function returns void"))
    expect_subtype(rule, "value", **exit.value, found, *result_);
  return true;
}

//  H;G;L0;rt ⊢ stmt1 ⇒ L1; ⊥ … H;G;Ln−1;rt ⊢ stmtn ⇒ Ln; r
//  ─────────────────────────────────────────────────────── typ_stmts
//  H;G;L0;rt ⊢ss stmt1 … stmtn ⇒ Ln; r
//  ─────────────────────────────────── typ_block
//  H;G;L0;rt ⊢ {stmt1 … stmtn}; r
bool Checker::check(const Block& block, bool outermost) {
  auto rule = judge_.apply(Rule::typ_block);
  auto statements = judge_.apply(Rule::typ_stmts);
  const bool takes_dead_code = !outermost && judge_.on(Switch::dead_code_in_inner_blocks);
  const std::size_t outer = locals_.size();
  bool returns = false;
  for (const Stmt* stmt : block.statements) {
    statements.require_at(stmt->span, "reachable", !returns || takes_dead_code,
                          "expected the end of the block, since the statement before definitely returns");
    returns = check(*stmt) || returns;
  }
  if (!judge_.on(Switch::block_scope_leaks)) locals_.truncate(outer);
  statements.conclude(
      "⊢ss {} ⇒ {}",
      [&](Text& out) { block.statements.empty() ? out << "ε" : out.join(block.statements, " "); },
      mark(returns));
  rule.conclude("⊢ {}; {}", block, mark(returns));
  return returns;
}

}  // namespace soundcheck::oat2
