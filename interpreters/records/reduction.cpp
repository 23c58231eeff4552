// The step relation. Comments leave out the stores where a rule only passes them on.
#include "interpreters/records/machine.hpp"
#include "interpreters/records/substitution.hpp"

namespace soundcheck::records {
namespace {

constexpr Term skip{{}, Skip{}};
constexpr Term true_term{{}, Boolean{true}};
constexpr Term false_term{{}, Boolean{false}};
constexpr Block only_skip{.waiting = {}, .started = &skip};

bool is_boolean(const Term& term, bool wanted) {
  return is<Boolean>(term) && as<Boolean>(term)->value == wanted;
}

const Function* function_of(const Term& term) {
  return as<Function>(is<Closed>(term) ? as<Closed>(term)->function() : term);
}

}  // namespace

void Machine::inside(Rule rule, const Term& parent, const Term& part) {
  const Frame frame{&parent, rule};
  if (frame.holds_expression()) ++expressions_entered_;
  congruence(
      rule, [&] { rule == Rule::E_Block ? step_list(part) : step(part); },
      [&](Successor& next) { next.path = arena().make<Path>(Frame{&parent, rule}, next.path); });
  if (frame.holds_expression()) --expressions_entered_;
}

// As printed, the rules that step a subexpression have the same stores before and after.
bool Machine::may_write(const Term* old_value, const Term& new_value) const {
  if (!on(Switch::pure_expression_steps) || (expressions_entered_ == 0 && !around_.in_expression()))
    return true;
  return old_value != nullptr && same_tree(old_value->form, new_value.form);
}

void Machine::step(const Term& term) {
  std::visit([&](const auto& form) { step(term, form); }, term.form);
}

//     s1 → s2         x is a value or skip
//  ─────────────      ────────────────────
//  s1; L → s2; L           x; L → L
void Machine::step_list(const Term& term) {
  const Block& list = *as<Block>(term);
  if (list.empty()) return;
  const Term& first = *list.first();
  inside(Rule::E_Seq, term, first);
  if (on(Switch::discard_only_skip) ? is<Skip>(first) : is_value(first)) {
    reduce(Rule::E_Seq_Next, first, make(list.rest()));
  }
}

//    L1 → L2
//  ───────────      ──────────
//  {L1} → {L2}      {ε} → skip
void Machine::step(const Term& term, const Block& block) {
  inside(Rule::E_Block, term, term);
  if (block.empty()) reduce(Rule::E_Block_Done, term, &skip);
}

//  ⟨i := v, σ⟩ → ⟨skip, σ + {i ↦ v}⟩
void Machine::step(const Term& term, const Assign& assign) {
  inside(Rule::E_Assign_Right, term, *assign.value);
  if (is_value(*assign.value) && may_write(variable(assign.name), *assign.value)) {
    reduce(Rule::E_Assign, term, &skip, WritesVariable{&term});
  }
}

//              Σ(l) = [M]    M(i) = v1
//  ──────────────────────────────────────────────────
//  ⟨l.i := v2, Σ⟩ → ⟨skip, Σ + {l ↦ [M + {i ↦ v2}]}⟩
void Machine::step(const Term& term, const Update& update) {
  inside(Rule::E_Update_Left, term, *update.record);
  if (is_value(*update.record)) inside(Rule::E_Update_Right, term, *update.value);
  const Field* const old = field_of(*update.record, update.field);
  if (old != nullptr && is_value(*update.value) && may_write(old->value, *update.value)) {
    reduce(Rule::E_Update, term, &skip,
           WritesField{*as<Label>(*update.record), {update.field, update.value}});
  }
}

//  while e do {L} → if e then {L ++ while e do {L}} else {skip}
void Machine::step(const Term& term, const While& loop) {
  ListBuilder<const Term*> round(arena());
  round.append(loop.body->waiting);
  round.push(&term);
  reduce(Rule::E_While, term, make(IfStmt{loop.condition, arena().make<Block>(round.list()), &only_skip}));
}

//  if true then {L1} else {L2} → {L1}      if false then {L1} else {L2} → {L2}
void Machine::step(const Term& term, const IfStmt& choice) {
  inside(Rule::E_IfStmt_Cond, term, *choice.condition);
  if (is_boolean(*choice.condition, true)) reduce(Rule::E_IfStmt_True, term, make(*choice.then));
  if (is_boolean(*choice.condition, false)) reduce(Rule::E_IfStmt_False, term, make(*choice.otherwise));
}

//        e1 → e3                 e2 → e4
//  ───────────────────     ─────────────────
//  e1 op e2 → e3 op e2     v op e2 → v op e4
void Machine::step(const Term& term, const Binary& binary) {
  const bool times = binary.op == Operator::times;
  inside(times ? Rule::E_Mul_Left : Rule::E_Geq_Left, term, *binary.left);
  if (is_value(*binary.left) || (times && on(Switch::unordered_operands))) {
    inside(times ? Rule::E_Mul_Right : Rule::E_Geq_Right, term, *binary.right);
  }
  if (is<Number>(*binary.left) && is<Number>(*binary.right)) {
    compute(term, binary.op, as<Number>(*binary.left)->value, as<Number>(*binary.right)->value);
  }
}

//  n3 = n1 * n2          n1 ≥ n2             n1 < n2
//  ────────────      ───────────────     ────────────────
//  n1 * n2 → n3      n1 >= n2 → true     n1 >= n2 → false
void Machine::compute(const Term& redex, Operator op, std::int64_t left, std::int64_t right) {
  if (op == Operator::times) {
    const std::uint64_t product = static_cast<std::uint64_t>(left) * static_cast<std::uint64_t>(right);
    reduce(Rule::E_Mul, redex, make(Number{static_cast<std::int64_t>(product)}));
  }
  if (op == Operator::at_least && (on(Switch::strict_comparison) ? left > right : left >= right)) {
    reduce(Rule::E_Geq_True, redex, &true_term);
  }
  if (op == Operator::at_least && (on(Switch::overlapping_comparison) ? left <= right : left < right)) {
    reduce(Rule::E_Geq_False, redex, on(Switch::comparison_gives_number) ? make(Number{0}) : &false_term);
  }
}

//      e1 → e3             e2 → e4
//  ───────────────      ─────────────
//  e1(e2) → e3(e2)      v(e2) → v(e4)
void Machine::step(const Term& term, const Apply& apply) {
  inside(Rule::E_App_Left, term, *apply.function);
  if (is_value(*apply.function)) inside(Rule::E_App_Right, term, *apply.argument);
  const Function* const function = function_of(*apply.function);
  if (function != nullptr && is_value(*apply.argument)) call(term, *function, *apply.argument);
}

//                                      L is not one expression
//  ──────────────────────────      ────────────────────────────
//  fun i : T {e}(v) → {v/i}e       fun i : T {L}(v) → {{v/i}L}
void Machine::call(const Term& redex, const Function& function, const Term& argument) {
  const bool closes = is<Function>(argument) && !on(Switch::capturing_substitution);
  const Effect effect = closes ? Effect(Closes{&argument}) : NoEffect{};
  const Block& body =
      *substitute(function, closes ? *close(argument, closed_.size(), arena()) : argument, context());
  const bool is_expression = expression_body(function) != nullptr;
  if (is_expression) reduce(Rule::E_App, redex, body.first(), effect);
  if (!is_expression && !on(Switch::expression_bodies_only))
    reduce(Rule::E_App_Block, redex, make(body), effect);
}

//  Σ(l) = [M]    M(i) = v
//  ──────────────────────
//         l.i → v
void Machine::step(const Term& term, const Select& select) {
  inside(Rule::E_Field_Left, term, *select.record);
  if (const Field* const field = field_of(*select.record, select.field))
    reduce(Rule::E_Field, term, field->value);
}

//  σ(i) = v
//  ────────
//   i → v
void Machine::step(const Term& term, const Variable& read) {
  if (const Term* const value = variable(read.name)) reduce(Rule::E_Var, term, value);
}

//  if true then e1 else e2 → e1      if false then e1 else e2 → e2
void Machine::step(const Term& term, const If& choice) {
  inside(Rule::E_If_Cond, term, *choice.condition);
  if (is_boolean(*choice.condition, true)) reduce(Rule::E_If_True, term, choice.then);
  if (is_boolean(*choice.condition, false)) reduce(Rule::E_If_False, term, choice.otherwise);
}

//  (v) → v
void Machine::step(const Term& term, const Paren& paren) {
  inside(Rule::E_Paren, term, *paren.inner);
  if (is_value(*paren.inner)) reduce(Rule::E_Paren_Done, term, paren.inner);
}

//           l fresh in Σ
//  ──────────────────────────────
//  ⟨[M], Σ⟩ → ⟨l, Σ + {l ↦ [M]}⟩
void Machine::step(const Term& term, const Record& /*literal*/) {
  const Label label{on(Switch::stale_label) && !heap_.empty() ? heap_.size() - 1 : heap_.size()};
  if (may_write(nullptr, term)) reduce(Rule::E_Record, term, make(label), Allocates{label, &term});
}

}  // namespace soundcheck::records
