#include "interpreters/oatlite/machine.hpp"
#include "syntax/match.hpp"

// Each rule acts on the first statement of the innermost block. Each `step_inside` is one context S of
// step_operand.
namespace soundcheck::oatlite {
namespace {

template <class Form>
Started started(const Form& form) {
  return Statement{{}, form};
}

}  // namespace

void Machine::try_rules() {
  if (blocks_.empty()) return;
  const List<Statement> statements = blocks_.back().statements;

  // K ▹ ⟨ρ, ss⟩ ▹ ⟨ρ′, ·⟩ → K ▹ ⟨ρ, ss⟩
  if (statements.empty() && blocks_.size() > 1) axiom(Rule::step_block_end, &blocks_.back(), Leave{});

  if (started_) std::visit([&](const auto& form) { step(form); }, *started_);
  if (!started_ && !statements.empty()) step(statements.front());
}

void Machine::step(const Statement& statement) {
  std::visit([&](const auto& form) { step(statement, form); }, statement.form);
}

// ⟨ρ, t x = v; ss⟩ → ⟨(ρ, t x = v), ss⟩
void Machine::step(const Statement& redex, const Declare& declare) {
  step_inside(Rule::step_operand, *declare.value,
              [&](const Expr* value) { return started(Declare{declare.type, declare.name, value}); });
  if (const auto* value = as<Constant>(*declare.value)) {
    axiom(Rule::step_decl, &redex, Bind{declare.type, declare.name, *value});
  }
}

// K ▹ ⟨ρ, x = v; ss⟩ → (K ▹ ⟨ρ, ss⟩)[x ↦ v]
void Machine::step(const Statement& redex, const Assign& assign) {
  step_inside(Rule::step_operand, *assign.value,
              [&](const Expr* value) { return started(Assign{assign.name, value}); });
  if (const auto* value = as<Constant>(*assign.value)) {
    const std::optional<std::size_t> place = variables_.position(assign.name);
    if (on(Switch::assignment_to_innermost_block_only) && place < blocks_.back().first_variable) return;
    if (place) axiom(Rule::step_assn, &redex, Update{assign.name, *value});
  }
}

// ⟨ρ, f(v1, …, vi); ss⟩ → ⟨ρ, ss⟩, where f prints
void Machine::step(const Statement& redex, const Call& call) {
  step_inside(Rule::step_operand, call, started<Call>);
  if (const auto output = output_of(call)) axiom(Rule::step_scall, &redex, Proceed{*output});
}

// ⟨ρ, if (n) {ss1} else {ss2} ss⟩ → ⟨ρ, ss⟩ ▹ ⟨·, ss1⟩ when n ≠ 0, and ⟨ρ, ss⟩ ▹ ⟨·, ss2⟩ when n = 0
void Machine::step(const Statement& redex, const If& branch) {
  step_inside(Rule::step_operand, *branch.condition,
              [&](const Expr* condition) { return started(If{condition, branch.then, branch.otherwise}); });
  const auto* const n = constant<std::int32_t>(*branch.condition);
  if (n == nullptr) return;
  if (on(Switch::only_one_is_true) ? *n == 1 : *n != 0)
    axiom(Rule::step_if_true, &redex, Enter{branch.then, false});
  if (on(Switch::negative_is_false_too) ? *n <= 0 : *n == 0) {
    axiom(Rule::step_if_false, &redex, Enter{branch.otherwise, false});
  }
}

// while (exp) block → loop (exp) while (exp) block
void Machine::step(const Statement& redex, const While& loop) {
  axiom(Rule::step_while, &redex, Started{Loop{loop.condition, &redex}});
}

// ⟨ρ, loop (n) while (exp) {ss1} ss⟩ → ⟨ρ, while (exp) {ss1} ss⟩ ▹ ⟨·, ss1⟩ when n ≠ 0, and ⟨ρ, ss⟩ when n =
// 0
void Machine::step(const Loop& loop) {
  step_inside(Rule::step_operand, *loop.condition,
              [&](const Expr* condition) { return Started{Loop{condition, loop.statement}}; });
  const auto* const n = constant<std::int32_t>(*loop.condition);
  if (n == nullptr) return;
  if (*n != 0) axiom(Rule::step_loop_true, &loop, Enter{as<While>(*loop.statement)->body, true});
  if (*n == 0) axiom(Rule::step_loop_false, &loop, Proceed{});
}

// K ▹ ⟨ρ, return v; ss⟩ → result v
void Machine::step(const Statement& redex, const Return& exit) {
  if (!exit.value) return;
  step_inside(Rule::step_operand, **exit.value, [](const Expr* value) { return started(Return{value}); });
  if (const auto* value = as<Constant>(**exit.value)) {
    const bool leaves = on(Switch::return_ends_only_its_block) && blocks_.size() > 1;
    axiom(Rule::step_return, &redex, leaves ? Successor{Leave{}} : Finish{*value});
  }
}

}  // namespace soundcheck::oatlite
