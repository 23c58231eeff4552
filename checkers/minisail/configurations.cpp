// The typing of configurations, and the `refinement` property.
#include "checkers/minisail/checker.hpp"
#include "checkers/minisail/typing.hpp"

namespace soundcheck::minisail {
namespace {

constexpr std::int64_t work_per_run = 4 * work_per_check;
constexpr std::int64_t work_per_step = 1024;

/// A reserve grows with each step, unless it is gone.
std::int64_t& topped_up(std::int64_t& reserve) {
  if (reserve > 0) reserve += work_per_step;
  return reserve;
}

}  // namespace

Typing::Typing(const Specification& program, const Machine& machine)
    : program_(program), machine_(machine), typing_work_(work_per_run), promise_work_(work_per_run) {}

Typing::~Typing() = default;

void Typing::check(Judge& judge) {
  if (!checker_) checker_ = std::make_unique<Checker>(judge, judge.arena(), program_, &machine_);
  if (typing_work_ <= 0)
    return judge.apply(Rule::CONFIG_STATE)
        .undecided({}, "the typing of this run has reached the limit on work");
  scratch_.reset();
  bool can_go_on = true;
  {
    const Allowance allowance(work_per_check, topped_up(typing_work_));
    can_go_on = checker_->check_configuration(judge, scratch_);
  }
  // The solver may have spent all its effort, which the allowance does not count.
  if (judge.verdict() == Verdict::unknown) typing_work_ -= work_per_check;
  if (!can_go_on) typing_work_ = 0;
  if (const auto limit = std::exchange(promise_limit_, std::nullopt))
    judge.apply(Rule::CONFIG_STATE).undecided({}, "evaluating a constraint has reached {}", *limit);
}

std::optional<std::string> Typing::broken_refinement() {
  scratch_.reset();
  const Allowance allowance(work_per_check, topped_up(promise_work_));
  for (const auto& [value, type, role] : machine_.last_step().promises) {
    try {
      if (!machine_.types().admits(scratch_, *type, *value.value())) {
        return compose("{} {} is not in its declared type {}", role, value.value(), type);
      }
    } catch (const TooLarge& limit) {
      promise_limit_ = limit.what();
    }
  }
  return std::nullopt;
}

// A step changes one cell and the innermost call, and a call changes its caller too. The rest was typed
// before, and Σ has only grown since. A function's clauses are typed when it is called.
bool Checker::check_configuration(Judge& judge, Arena& scratch) {
  judge_ = &judge;
  auto rule = apply(Rule::CONFIG_STATE, {});
  rule.conclude("{}", [&](Text& out) { machine_->show(out); });
  const auto& effect = machine_->last_step().effect;
  if (std::holds_alternative<Fail>(effect)) return true;

  const auto start = judge.mark();
  try {
    for (; entered_ < machine_->entered().size(); ++entered_) {
      const Definition& definition = *machine_->entered()[entered_];
      if (!is<LetDef>(definition) && !is<RegisterDef>(definition)) check_definition(definition);
    }
  } catch (const TooLarge& limit) {
    rule.undecided({}, "a definition has reached {}", limit.what());
    return false;
  }
  judge.rewind(start);

  // Σ and the result of main are taken down first, so that they are whole even if this step is undecided.
  const std::size_t old_cells = store_typing_.size();
  while (store_typing_.size() < machine_->store().size())
    store_typing_.push_back(machine_->store()[store_typing_.size()].type);
  const auto& stack = machine_->stack();
  const bool entered = std::holds_alternative<Enter>(effect);
  if (entered && stack.size() == 2 && !machine_->initialising()) main_result_ = stack[1].result;

  const std::size_t solved = logic_.solved();
  logic_.allocate_in(scratch);
  typing_terms_ = true;
  try {
    if (const auto* write = std::get_if<Write>(&effect); write && write->cell < old_cells)
      check_cell(write->cell);
    for (std::size_t cell = old_cells; cell < store_typing_.size(); ++cell) check_cell(cell);
    for (std::size_t cell = 0; judge.afresh() && cell < store_typing_.size(); ++cell) check_cell(cell);
    const std::size_t changed = judge.afresh() ? stack.size() : entered ? 2 : 1;
    for (std::size_t i = stack.size() - changed; i < stack.size(); ++i) check_activation(stack[i]);
  } catch (const TooLarge& limit) {
    rule.undecided({}, "the typing of this step has reached {}", limit.what());
  }
  typing_terms_ = false;
  logic_.unsolve(solved);
  logic_.allocate_in(judge.arena());
  return true;
}

//  Σ(ℓ) = τ    Θ; ε ⊢ δ(ℓ) ⇐ τ
//  ────────────────────────────
//  Θ; Σ ⊢ ℓ ↦ δ(ℓ)
void Checker::check_cell(std::size_t cell) {
  auto rule = apply(Rule::CONFIG_CELL, {});
  const Slot& slot = machine_->store()[cell];
  check_value({{}, slot.value}, well_formed(*store_typing_[cell]));
  rule.conclude("{}@{} ↦ {}", slot.name, cell, slot.value.value());
}

//  Θ; Φ; result τ; Σ ⊢ e ⇐ τ
//  ───────────────────────────
//  Θ; Φ; Σ ⊢ e answers pending τ
void Checker::check_activation(const Activation& activation) {
  auto rule = apply(Rule::CONFIG_CALL, {});
  rule.conclude("{}", activation.term);
  const Extent extent(*this);
  result_.reset();
  if (activation.result) {
    result_ = well_formed(*activation.result);
    return check(*activation.term, *result_);
  }
  const Definition* const definition = machine_->initialising();
  if (const auto* let = definition ? as<LetDef>(*definition) : nullptr)
    return check_binding(*let->pattern, *activation.term);
  const Type* const type = definition ? as<RegisterDef>(*definition)->type : main_result_;
  check(*activation.term, type ? well_formed(*type) : Refinement{logic_.unknown()});
}

// The stored value settles whatever the cell's type leaves open.
Checker::Binding Checker::cell_binding(const Cell& cell) {
  if (const Binding* narrowed = names_.find(cell.name); narrowed && narrowed->cell == cell.index)
    return *narrowed;
  const auto start = judge_->mark();
  const Refinement type = well_formed(*store_typing_[cell.index]);
  judge_->rewind(start);
  const Slot& slot = machine_->store()[cell.index];
  ListBuilder<const Term*> obligations(arena());
  if (const Base* held = base_of(*slot.value.value(), obligations)) logic_.unify(type.base, held);
  return {.type = type, .is_register = slot.is_register, .cell = cell.index};
}

const Term* Checker::infer_form(const Expr& expr, const Cell& cell) {
  return infer_read(expr, cell.name, cell_binding(cell).type);
}

//  Θ; Φ; Γ; Σ ⊢ pending τ ⇒ τ ⇝ x; x : τ
const Term* Checker::infer_form(const Expr& expr, const Pending& pending) {
  auto rule = apply(Rule::CONFIG_PENDING, expr.span);
  return synthesised(rule, expr, introduce({}, well_formed(*pending.type)));
}

//  Θ; Γ ⊢ τ1 ≲ Σ(ℓ)    Θ; Γ ⊢ δ(ℓ) ⇐ τ1    Θ; Φ; Γ; Σ ++ ℓ : τ1 ⊢ e ⇐ τ2
//  ───────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Σ ⊢ narrowed ℓ : τ1 in e ⇐ τ2
void Checker::check_form(const Expr& expr, const Narrowed& narrowed, const Refinement& goal) {
  auto rule = apply(Rule::CONFIG_NARROWED, expr.span);
  const Extent extent(*this);
  Binding binding = cell_binding(narrowed.cell);
  const Refinement type = well_formed(*narrowed.type);
  if (!on(Switch::narrowing_may_widen)) subtype(type, binding.type, expr.span);
  check_value({{}, machine_->store()[narrowed.cell.index].value}, type);
  binding.type = type;
  names_.bind(narrowed.cell.name, binding);
  check(*narrowed.body, goal);
  rule.conclude("{} ⇐ {}", expr, goal);
}

}  // namespace soundcheck::minisail
