// Γ ⊢ L : Top. The last premise of each rule is the rest of the list, which the loop in `check` supplies.
#include "checkers/records/checker.hpp"

namespace soundcheck::records {

void check(Judge& judge, const Program& program) {
  Types types(judge.arena());
  Checker(judge, types, program, nullptr).check_program();
  judge.detail("type", [](Text& out) { out << top_type; });
}

//  {} ⊢ L : T
//  ──────────
//    L : T
void Checker::check_program() {
  auto rule = judge_.apply(Rule::T_Program);
  rule.conclude("{} : Top", program_->statements);
  check(program_->statements);
}

void Checker::check(const Block& list) {
  const auto scope = context_.block();
  check(list, Leaks::no);
}

void Checker::check(Block list, Leaks leaks) {
  auto rule = judge_.chain();
  const bool reuses = running() && leaks == Leaks::no;
  for (; !list.empty(); list = list.rest()) {
    if (reuses && list.started == nullptr && store_->lemmas.checked_before(list.waiting, context_key()))
      return;
    check_first(rule, list);
  }
  begin(rule, Rule::T_Empty, list);
}

void Checker::begin(Application& rule, Rule name, const Block& list) {
  rule.then(name, list.empty() ? Span{} : list.first()->span);
  rule.conclude("{} ⊢ {} : Top", [this](Text& out) { print_context(out); }, list);
}

void Checker::check_first(Application& rule, const Block& list) {
  const Term& term = *list.first();
  if (const auto* const assign = as<Assign>(term)) {
    assignment(rule, list, *assign);
  } else if (const auto* const update = as<Update>(term)) {
    begin(rule, Rule::T_Update, list);
    update_field(rule, *update);
  } else if (const auto* const block = as<Block>(term)) {
    begin(rule, Rule::T_Block, list);
    check(*block);
  } else if (const auto* const loop = as<While>(term)) {
    begin(rule, Rule::T_While, list);
    check_loop(rule, *loop);
  } else if (const auto* const choice = as<IfStmt>(term)) {
    begin(rule, Rule::T_IfStmt, list);
    check_branches(rule, *choice);
  } else {
    begin(rule, Rule::T_Expr, list);
    infer(term);
  }
}

// In a running term σ may hold a name whose scope has ended, so the source decides what declares.
void Checker::assignment(Application& rule, const Block& list, const Assign& assign) {
  const Term& term = *list.first();
  if (const Type* const declared = running() ? source_types_->find(term) : nullptr) {
    begin(rule, Rule::T_Declare_Sub, list);
    declare_running(rule, assign, declared);
  } else if (running() || context_.contains(assign.name)) {
    begin(rule, Rule::T_Assign, list);
    assign_to(rule, term, assign);
  } else {
    begin(rule, Rule::T_Declare, list);
    declare(rule, term, assign);
  }
}

//  Γ ⊢ e : T    i ∉ Γ    i ∈ Δ ⇒ Δ(i) = T    Γ + {i ↦ T} ⊢ L : Top
//  ───────────────────────────────────────────────────────────────
//                        Γ ⊢ i := e; L : Top
void Checker::declare(Application& rule, const Term& term, const Assign& assign) {
  const Type* const type = infer(*assign.value);
  if (!first_types_.contains(assign.name)) first_types_.bind(assign.name, type);
  const Type* const first = *first_types_.find(assign.name);
  const bool agrees = type == first || judge_.on(Switch::redeclare_at_any_type) ||
                      (judge_.on(Switch::redeclare_at_subtype) && try_subtype(type, first));
  rule.require("one-type", agrees || !used_by_a_function(assign.name),
               "expected {}, found {}: a function uses {}, so all its declarations must have one type", first,
               type, assign.name);
  bind(term, type);
}

bool Checker::used_by_a_function(Symbol name) {
  if (!shared_) shared_ = variables_of_functions(program_->statements);
  return shared_->contains(name);
}

void Checker::bind(const Term& assignment, const Type* type) {
  assume(as<Assign>(assignment)->name, {type});
  remember(assignment, type);
}

//  Γ ⊢ e : T1    Γ(i) = T2    i is not a parameter    T1 <: T2    Γ ⊢ L : Top
//  ──────────────────────────────────────────────────────────────────────────
//                              Γ ⊢ i := e; L : Top
void Checker::assign_to(Application& rule, const Term& term, const Assign& assign) {
  const Type* const type = infer(*assign.value);
  const std::optional<Binding> target = lookup(assign.name);
  if (!rule.insist(target.has_value(), "expected a variable in scope, found {}", assign.name)) return;
  rule.require("variable", !target->is_parameter || judge_.on(Switch::assign_to_parameter),
               "expected a variable to assign to, found the parameter {}", assign.name);
  require_subtype(rule, "value", {assign.value->span, type, target->type});
  // A parameter has no place in σ, so if this assignment is let through, it makes one.
  if (target->is_parameter) remember(term, target->type);
  if (judge_.on(Switch::assignment_narrows)) bind(term, type);
}

//  Γ ⊢ e1 : [TM]    Γ ⊢ e2 : T2    TM(i) = T3    T2 <: T3    Γ ⊢ L : Top
//  ─────────────────────────────────────────────────────────────────────
//                         Γ ⊢ e1.i := e2; L : Top
void Checker::update_field(Application& rule, const Update& update) {
  const Type* const field = require_field(rule, *update.record, infer(*update.record), update.field);
  const Type* const type = infer(*update.value);
  // Even as printed, a running term needs subsumption: its value may have narrowed.
  if (judge_.on(Switch::exact_field_assignment) && !running()) {
    rule.require_at(update.value->span, "value", type == field, "expected exactly {}, found {}", field, type);
  }
  require_subtype(rule, "value", {update.value->span, type, field});
}

//  Γ ⊢ e : boolean    Γ ⊢ L1 : Top    Γ ⊢ L2 : Top
//  ───────────────────────────────────────────────
//           Γ ⊢ while e do {L1}; L2 : Top
void Checker::check_loop(Application& rule, const While& loop) {
  expect(rule, "condition", *loop.condition, infer(*loop.condition), boolean_type);
  judge_.on(Switch::loop_scope_leaks) ? check(*loop.body, Leaks::yes) : check(*loop.body);
}

//  Γ ⊢ e : boolean    Γ ⊢ L1 : Top    Γ ⊢ L2 : Top    Γ ⊢ L3 : Top
//  ───────────────────────────────────────────────────────────────
//             Γ ⊢ if e then {L1} else {L2}; L3 : Top
void Checker::check_branches(Application& rule, const IfStmt& choice) {
  expect(rule, "condition", *choice.condition, infer(*choice.condition), boolean_type);
  check(*choice.then);
  judge_.on(Switch::branch_scope_leaks) ? check(*choice.otherwise, Leaks::yes) : check(*choice.otherwise);
}

}  // namespace soundcheck::records
