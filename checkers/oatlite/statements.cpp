#include "checkers/oatlite/checker.hpp"
#include "syntax/match.hpp"

namespace soundcheck::oatlite {

void Checker::bind(Symbol name, Type type) {
  locals_.bind(name,
               {type, lemmas_ != nullptr ? lemmas_->extend(context_key(), name, type) : ContextKey::none});
}

void Checker::check(const Statement& statement) {
  const std::size_t before = locals_.size();
  auto rule = judge_.chain();
  std::visit([&](const auto& form) { check(rule, form, statement.span); }, statement.form);
  conclude(rule, before, statement);
}

//     G;L1 ⊢ decl ⇒ L2           G;L ⊢ exp : t    x ∉ L
//  ────────────────────       ──────────────────────────
//  G;L1;rt ⊢ decl; ⇒ L2       G;L ⊢ t x = exp ⇒ L, x : t
void Checker::check(Application& rule, const Declare& declare, Span span) {
  rule.then(Rule::typ_sdecl, span);
  auto decl = judge_.apply(Rule::typ_decl, span);
  const std::size_t before = locals_.size();
  if (judge_.on(Switch::variable_in_own_initialiser)) bind(declare.name, declare.type);
  const Type found = infer(*declare.value);
  locals_.truncate(before);
  decl.require_at(declare.value->span, "initialiser", found == declare.type,
                  "expected {} to initialise {}, found {}", declare.type, declare.name, found);
  decl.require("fresh", !locals_.contains(declare.name), "expected a new name, found {}, which is in scope",
               declare.name);
  bind(declare.name, declare.type);
  decl.conclude("G0;{} ⊢ {} ⇒ {}", context(before), declare, context(before + 1));
}

//  x : t ∈ L    G;L ⊢ exp : t
//  ──────────────────────────
//    G;L;rt ⊢ x = exp; ⇒ L
void Checker::check(Application& rule, const Assign& assign, Span span) {
  rule.then(Rule::typ_assn, span);
  const Local* const local = locals_.find(assign.name);
  rule.require("bound", local != nullptr, "expected a variable in scope, found {}", assign.name);
  const Type found = infer(*assign.value);
  const Type wanted = local != nullptr ? local->type : found;
  rule.require_at(assign.value->span, "value", found == wanted, "expected {} to assign to {}, found {}",
                  wanted, assign.name, found);
}

//  f : (t1, …, ti) → void ∈ G    G;L ⊢ exp1 : t1  …  G;L ⊢ expi : ti
//  ─────────────────────────────────────────────────────────────────
//                   G;L;rt ⊢ f(exp1, …, expi); ⇒ L
void Checker::check(Application& rule, const Call& call, Span span) {
  rule.then(Rule::typ_scall, span);
  const Function* const function = look_up(rule, call.function);
  rule.require("result", function == nullptr || !function->result,
               "expected a function that returns void, found {}, which returns {}", call.function,
               [&] { return *function->result; });
  check_arguments(rule, call, function);
}

//  G;L ⊢ exp : int    G;L;rt ⊢ block1    G;L;rt ⊢ block2
//  ─────────────────────────────────────────────────────
//        G;L;rt ⊢ if (exp) block1 else block2 ⇒ L
void Checker::check(Application& rule, const If& branch, Span span) {
  rule.then(Rule::typ_if, span);
  check_condition(rule, *branch.condition);
  check(*branch.then);
  if (!judge_.on(Switch::else_unchecked)) check(*branch.otherwise);
}

//  G;L ⊢ exp : int    G;L;rt ⊢ block
//  ─────────────────────────────────
//   G;L;rt ⊢ while (exp) block ⇒ L
void Checker::check(Application& rule, const While& loop, Span span) {
  rule.then(Rule::typ_while, span);
  check_condition(rule, *loop.condition);
  if (!judge_.on(Switch::loop_body_unchecked)) check(*loop.body);
}

void Checker::check_condition(Application& rule, const Expr& condition) {
  const Type found = infer(condition);
  rule.require_at(condition.span, "condition", found == Type::integer,
                  "expected int as a condition, found {}", found);
}

//       G;L ⊢ exp : t
//  ───────────────────────       ──────────────────────
//  G;L;t ⊢ return exp; ⇒ L       G;L;void ⊢ return; ⇒ L
void Checker::check(Application& rule, const Return& exit, Span span) {
  rule.then(exit.value ? Rule::typ_retT : Rule::typ_retVoid, span);
  if (exit.value) {
    const Type found = infer(**exit.value);
    rule.require_at((*exit.value)->span, "value", found == result_, "expected to return {}, found {}",
                    result(), found);
  } else {
    rule.require("void", !result_, "expected to return {}, found no value", result());
  }
}

//  G;L0;rt ⊢ stmt1 … stmti ⇒ Li
//  ────────────────────────────
//   G;L0;rt ⊢ {stmt1 … stmti}
void Checker::check(const Block& block) {
  auto rule = judge_.apply(Rule::typ_block, block.span);
  const std::size_t before = locals_.size();
  const bool leaks = judge_.on(Switch::block_scope_leaks);
  check(block.statements, block.span, leaks ? Outgoing::kept : Outgoing::dropped);
  if (!leaks) locals_.truncate(before);
  rule.conclude("G0;{};{} ⊢ {}", context(before), result(), block);
}

//  G;L0;rt ⊢ stmt1 ⇒ L1  …  G;Li−1;rt ⊢ stmti ⇒ Li
//  ───────────────────────────────────────────────
//           G;L0;rt ⊢ stmt1 … stmti ⇒ Li
void Checker::check(List<Statement> statements, Span span, Outgoing outgoing) {
  auto rule = judge_.apply(Rule::typ_stmts, span);
  const std::size_t before = locals_.size();
  check_each(statements, outgoing);
  conclude(rule, before, [&](Text& out) { statements.empty() ? out << "·" : out.join(statements, " "); });
}

void Checker::check_each(List<Statement> statements, Outgoing outgoing) {
  const bool reuses = lemmas_ != nullptr && outgoing == Outgoing::dropped;
  for (; !statements.empty(); statements = statements.drop(1)) {
    if (reuses && lemmas_->checked_before(statements, context_key())) return;
    check(statements.front());
  }
}

// From the back, where the return usually is.
bool Checker::returns(List<Statement> statements) const {
  const auto either = [&](const If& branch) {
    return returns(branch.then->statements) || returns(branch.otherwise->statements);
  };
  const auto both = [&](const If& branch) {
    return returns(branch.then->statements) && returns(branch.otherwise->statements);
  };
  for (std::size_t i = statements.size(); i-- > 0;) {
    const bool found = match(
        statements[i].form, [](const Return&) { return true; },
        [&](const If& branch) {
          return judge_.on(Switch::one_branch_returns) ? either(branch) : both(branch);
        },
        [&](const While& loop) {
          return judge_.on(Switch::loop_body_returns) && returns(loop.body->statements);
        },
        [](const auto&) { return false; });
    if (found) return true;
  }
  return false;
}

//  G0;·;int ⊢ stmt1 … stmti ⇒ Li    stmt1 … stmti returns
//  ──────────────────────────────────────────────────────
//                     ⊢ stmt1 … stmti
void check(Judge& judge, const Prog& prog) {
  Scope<Local> locals;
  if (judge.starts_at("void-body"))
    return Checker(judge, locals, std::nullopt).check(prog.statements, prog.span);
  Checker checker(judge, locals, Type::integer);
  auto rule = judge.apply(Rule::typ_prog, prog.span);
  checker.check(prog.statements, prog.span);
  rule.require_at(prog.statements.empty() ? prog.span : prog.statements.back().span, "returns",
                  checker.returns(prog.statements) || judge.on(Switch::program_need_not_return),
                  "expected every path to end in a return, found one that reaches the end of the program");
  rule.conclude("⊢ {}", prog);
  judge.detail("type", [](Text& out) { out << Type::integer; });
}

}  // namespace soundcheck::oatlite
