// Θ; Φ; Γ; Δ ⊢ e ⇐ τ
#include "checkers/minisail/checker.hpp"

namespace soundcheck::minisail {

void Checker::check(const Expr& expr, const Refinement& goal) {
  if (unreachable()) return apply(Rule::CONFIG_UNREACHABLE, expr.span).conclude("{} ⇐ {}", expr, goal);
  const auto by_form = [&](const auto& form) {
    if constexpr (requires { check_form(expr, form, goal); }) {
      check_form(expr, form, goal);
    } else {
      const Extent extent(*this);
      const auto* operation = as<Operation>(expr);
      operation && operation->head.op == Op::record ? check_record(expr, *operation, goal)
                                                    : void(check_by_subtyping(expr, goal));
    }
  };
  std::visit(by_form, expr.form);
}

//  Θ; Φ; Γ; Δ ⊢ e ⇒ τ1 ⇝ x; γ    Θ; Γ, γ ⊢ τ1 ≲ τ2
//  ────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ e ⇐ τ2
const Term* Checker::check_by_subtyping(const Expr& expr, const Refinement& goal) {
  auto rule = apply(Rule::CHECK_E_SUBTYPE, expr.span);
  const Term* const name = infer(expr);
  const bool fits = subtype(name, goal, expr.span);
  rule.conclude("{} ⇐ {}", expr, goal);
  return fits ? name : logic_.fresh({}, goal.base);
}

//  Θ; Φ; Γ; Δ ⊢ e ⇐ b ⇝ x; γ1    Θ; Φ; Γ, γ1; Δ ⊢ es ⇐ bs ⇝ xs; γ2
//  ────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ e es ⇐ b bs ⇝ x xs; γ1, γ2
Terms Checker::check_all(Exprs exprs, Bases bases) {
  auto rule = judge_->chain();
  std::size_t next = 0;
  const Terms names = arena().map(exprs, [&](const Expr* expr) {
    rule.then(Rule::CHECK_E_LIST_CONS, expr->span);
    rule.conclude("{} … ⇐ {} …", expr, bases[next]);
    return check_by_subtyping(*expr, {bases[next++]});
  });
  rule.then(Rule::CHECK_E_LIST_NIL);
  rule.conclude("ε ⇐ ε");
  return names;
}

const Base* Checker::exception_base() const {
  static const Symbol name("exception");
  const auto found = types_.find(name);
  const Data* const data = found == types_.end() ? nullptr : found->second.type.base->data;
  return data && !data->is_record && data->variables.empty() ? data->declared.base : logic_.rigid(name);
}

//  Θ; Φ; Γ; Δ ⊢ e ⇐ τ1, which is the result type for return, unit for exit, and exception for throw
//  ─────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ jump e ⇐ τ2
void Checker::check_form(const Expr& expr, const Jump& jump, const Refinement& goal) {
  const bool returns = jump.kind == JumpKind::return_;
  const bool exits = jump.kind == JumpKind::exit;
  auto rule = apply(returns ? Rule::CHECK_E_RETURN
                    : exits ? Rule::CHECK_E_EXIT
                            : Rule::CHECK_E_THROW,
                    expr.span);
  rule.conclude("{} ⇐ {}", expr, goal);
  if (!returns) return check(*jump.operand, {exits ? primitive(Kind::unit) : exception_base()});
  rule.require("function", result_.has_value(), "return is outside any function");
  check(*jump.operand,
        on(Switch::return_checks_local_goal) ? goal : result_.value_or(Refinement{logic_.unknown()}));
}

//  Θ; Φ; Γ; Δ ⊢ e ⇒ bool ⇝ x; γ    Θ; Φ; Γ, γ, x = true; Δ ⊢ e1 ⇐ τ    Θ; Φ; Γ, γ, x = false; Δ ⊢ e2 ⇐ τ
//  ──────────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ if e then e1 else e2 ⇐ τ
void Checker::check_form(const Expr& expr, const If& branch, const Refinement& goal) {
  auto rule = apply(Rule::CHECK_E_IF, expr.span);
  const Extent extent(*this);
  const Term* condition = infer(*branch.condition);
  if (!rule.require_at(branch.condition->span, "condition", has_base(condition, Kind::boolean),
                       "expected bool as a condition, found {}", condition->base)) {
    condition = logic_.fresh({}, primitive(Kind::boolean));
  }
  const auto check_branch = [&](const Expr& taken, const Term* guard) {
    const Extent inner(*this);
    // A guarded arm steps to an if, which must go on knowing the guard.
    if (on(Switch::if_guards_goal_only) && machine_ == nullptr) {
      const auto guarded = [&](const Term* self) {
        return logic_.test(Op::implication, {guard, logic_.within(goal, self)});
      };
      return check(taken, logic_.such_that(widened(goal.base), guarded));
    }
    facts_.assume(guard);
    check(taken, goal);
  };
  check_branch(*branch.then, condition);
  check_branch(*branch.otherwise,
               on(Switch::else_assumes_condition) ? condition : logic_.test(Op::complement, {condition}));
  rule.conclude("{} ⇐ {}", expr, goal);
}

void Checker::check_form(const Expr& expr, const Let& let, const Refinement& goal) {
  auto rule = apply(let.annotated ? Rule::CHECK_E_LET_TYP : Rule::CHECK_E_LET, expr.span);
  const Extent extent(*this);
  if (let.annotated) {
    //  Θ; Φ; Γ; Δ ⊢ e1 ⇐ τ1    Θ; Γ ⊢ (τ1) id ⇒ τ1 ⇝ x; γ    Θ; Φ; Γ, γ; Δ ⊢ e2 ⇐ τ2
    //  ─────────────────────────────────────────────────────────────────────────────
    //  Θ; Φ; Γ; Δ ⊢ let id : τ1 = e1 in e2 ⇐ τ2
    const Ascription& typed = *as<Ascription>(*let.pattern);
    const Refinement type = well_formed(*typed.type);
    check(*let.value, type);
    //  Θ; Γ, x : τ ⊢ pat ⇐ τ ⇝ x; γ
    //  ───────────────────────────────────
    //  Θ; Γ ⊢ (τ) pat ⇒ τ ⇝ x; x : τ, γ
    auto pattern = apply(Rule::INFER_PATM_TYP, let.pattern->span);
    check_pattern(*typed.pattern, introduce({}, type));
    pattern.conclude("{} ⇒ {}", let.pattern, type);
  } else {
    //  Θ; Φ; Γ; Δ ⊢ let pat = e1 ⇝ γ    Θ; Φ; Γ, γ; Δ ⊢ e2 ⇐ τ
    //  ────────────────────────────────────────────────────────
    //  Θ; Φ; Γ; Δ ⊢ let pat = e1 in e2 ⇐ τ
    check_binding(*let.pattern, *let.value);
  }
  check(*let.body, goal);
  rule.conclude("{} ⇐ {}", expr, goal);
}

//  Θ; Φ; Γ; Δ ⊢ e ⇒ τ1 ⇝ x; γ    Θ; Φ; Γ, γ; Δ ⊢ pexpi ⇐ τ1, τ2
//  ─────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ match e {pexp1, …, pexpn} ⇐ τ2
void Checker::check_form(const Expr& expr, const Match& cases, const Refinement& goal) {
  auto rule = apply(Rule::CHECK_E_CASE, expr.span);
  const Extent extent(*this);
  const Term* const name = infer(*cases.scrutinee);
  for (const Arm& arm : cases.arms) check_arm(arm, name, goal);
  rule.conclude("{} ⇐ {}", expr, goal);
}

//  Θ; Φ; Γ; Δ ⊢ e ⇐ unit    Θ; Φ; Γ; Δ ⊢ {es} ⇐ τ        Θ; Φ; Γ; Δ ⊢ e ⇐ τ
//  ───────────────────────────────────────────────        ────────────────────
//  Θ; Φ; Γ; Δ ⊢ {e; es} ⇐ τ                               Θ; Φ; Γ; Δ ⊢ {e} ⇐ τ
//
// The rest of the block keeps the γ of an assertion.
void Checker::check_form(const Expr& expr, const Block& block, const Refinement& goal) {
  auto rule = judge_->chain();
  const Extent extent(*this);
  for (Block rest = block;; rest = {rest.rest.front(), rest.rest.drop(1)}) {
    const bool last = rest.rest.empty();
    const bool asserts = is<Assert>(*rest.first);
    rule.then(last      ? Rule::CHECK_E_SEQ_SINGLE
              : asserts ? Rule::CHECK_E_SEQ_ASSERT
                        : Rule::CHECK_E_SEQ_CONS,
              expr.span);
    rule.conclude("{} ⇐ {}", [&] { return Expr{{}, rest}; }, goal);
    if (last) return check(*rest.first, goal);
    asserts ? void(infer(*rest.first)) : check(*rest.first, {primitive(Kind::unit)});
  }
}

//  Θ; Φ; Γ; Δ ⊢ e ⇐ τ    Θ; Φ; Γ; Δ ⊢ pexpi ⇐ exception, τ
//  ────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ try e catch {pexp1, …, pexpn} ⇐ τ
void Checker::check_form(const Expr& expr, const Try& attempt, const Refinement& goal) {
  auto rule = apply(Rule::CHECK_E_TRY, expr.span);
  check(*attempt.body, goal);
  const Extent extent(*this);
  if (const auto* block = on(Switch::handler_keeps_assertions) ? as<Block>(*attempt.body) : nullptr) {
    for (Block rest = *block; !rest.rest.empty(); rest = {rest.rest.front(), rest.rest.drop(1)})
      if (is<Assert>(*rest.first)) infer(*rest.first);
  }
  const Term* const thrown = introduce({}, {exception_base()});
  for (const Arm& arm : attempt.handlers)
    check_arm(arm, thrown, on(Switch::handlers_unchecked) ? Refinement{widened(goal.base)} : goal);
  rule.conclude("{} ⇐ {}", expr, goal);
}

//  Θ; Φ; Γ; Δ ⊢ e1 … en ⇐ b1 … bn ⇝ x1 … xn; γ    Θ; Γ, γ ⊢ {z : b | z = {f1 = x1, …, fn = xn}} ≲ τ
//  ─────────────────────────────────────────────────────────────────────────────────────────────────
//  Θ; Φ; Γ; Δ ⊢ {f1 = e1, …, fn = en} ⇐ τ
void Checker::check_record(const Expr& expr, const Operation& record, const Refinement& goal) {
  auto rule = apply(Rule::CHECK_E_RECORD, expr.span);
  const Term* const built = require_record(rule, record);
  const Data* const data = resolved(built->base)->data;
  data&& on(Switch::record_subtyping_reversed) ? subtype(goal, data->declared, expr.span)
                                               : subtype(built, goal, expr.span);
  rule.conclude("{} ⇐ {}", expr, goal);
}

}  // namespace soundcheck::minisail
