// Application and overloading.
#include "checkers/minisail/checker.hpp"

namespace soundcheck::minisail {

//  Φ(f) = as    Θ; Φ; Γ; Δ ⊢ (as) e ⇒ τ ⇝ x; γ        Θ; Φ; Γ; Δ ⊢ e ⇒ τ2 ⇝ x2; γ    τ2 matches as ⇝ x1 : τ1
//  -> τ3; σ ───────────────────────────────────────────
//  ──────────────────────────────────────────────────────────────── Θ; Φ; Γ; Δ ⊢ f e ⇒ τ ⇝ x; γ Θ; Φ; Γ; Δ ⊢
//  (as) e ⇒ τ3[σ][x2/x1] ⇝ x3; γ, x3 : τ3[σ][x2/x1]
const Term* Checker::infer_form(const Expr& expr, const Call& call) {
  auto rule = apply(Rule::INFER_E_APP, expr.span);
  const auto found = functions_.find(call.function);
  if (!rule.require("declared", found != functions_.end() && !found->second.empty(),
                    "no function or constructor {} has been declared", call.function)) {
    infer(*call.argument);
    return anything();
  }
  auto application = apply(Rule::INFER_APP_APP_HEAD, expr.span);
  const Term* const argument = infer(*call.argument);
  // Where nothing is possible, the argument is in the domain of every signature.
  if (machine_ != nullptr && found->second.size() > 1 &&
      facts_.prove(*judge_, truth(false)).answer == Answer::valid) {
    facts_.assume(truth(false));
  }
  if (unreachable()) return anything();
  const Term* const result =
      introduce(call.function, match_argument(argument, found->second, call.argument->span));
  return synthesised(rule, expr, synthesised(application, expr, result));
}

Checker::Arrow Checker::instantiate(const Arrow& arrow) {
  if (arrow.variables.empty()) return arrow;
  const auto arguments = logic_.unknowns(arrow.variables);
  const Refinement domain = logic_.substitute(arrow.domain, {}, arguments);
  const Replacement parameter{arrow.domain.self, domain.self};
  return {arrow.function, {}, domain, logic_.substitute(arrow.result, {&parameter, 1}, arguments)};
}

Refinement Checker::match_argument(const Term* argument, const std::vector<Arrow*>& candidates, Span span) {
  auto rule = judge_->chain();
  //  no value of τ is in the domain of a1    Θ; Γ ⊢ τ matches as ⇝ a; σ
  //  ──────────────────────────────────────────────────────────────────
  //  Θ; Γ ⊢ τ matches a1, as ⇝ a; σ
  auto next = candidates.begin();
  for (; next + 1 != candidates.end() && passes_over(argument, **next); ++next) {
    rule.then(Rule::MATCH_ARG_TAIL, span);
    rule.conclude("{} is not for {}", argument, (*next)->function);
    if (!on(Switch::overload_skips_unproved)) require_disjoint(rule, argument, **next);
  }
  //  σ = unify b1 b2    Θ; Γ ⊢ {z : b2[σ] | φ2} ≲ {z : b1[σ] | φ1[z/x]}
  //  ───────────────────────────────────────────────────────────────────
  //  Θ; Γ ⊢ {z : b2 | φ2} matches (x : b1[φ1] -> τ), as ⇝ x : b1[φ1] -> τ; σ
  rule.then(Rule::MATCH_ARG_HEAD, span);
  const Arrow chosen = instantiate(**next);
  rule.conclude("{} is for {}", argument, chosen.function);
  const bool fits =
      subtype(argument,
              on(Switch::argument_unchecked) ? Refinement{widened(chosen.domain.base)} : chosen.domain, span);
  const Replacement parameter{chosen.domain.self, fits ? argument : logic_.fresh({}, chosen.domain.base)};
  return logic_.substitute(chosen.result, {&parameter, 1});
}

// The cheap questions come first, so that an overloaded call does not look at the whole of Γ.
bool Checker::passes_over(const Term* argument, const Arrow& candidate) {
  Allowance::spend();
  const std::size_t solved = logic_.solved();
  const Refinement domain = instantiate(candidate).domain;
  bool matches = logic_.unify(argument->base, domain.base);
  if (matches) {
    const Term* const inside = logic_.within(domain, argument);
    const Term* const outside = logic_.test(Op::complement, {inside});
    // A signature that the solver can neither take nor rule out is taken, so that the verdict is unknown.
    const auto may_match = [&] {
      const Answer answer = facts_.prove(*judge_, inside).answer;
      return answer == Answer::undecided ? facts_.prove(*judge_, outside).answer != Answer::valid
                                         : answer == Answer::valid;
    };
    matches =
        facts_.readily_proves(*judge_, inside) || (!facts_.readily_proves(*judge_, outside) && may_match());
  }
  logic_.unsolve(solved);
  return !matches;
}

void Checker::require_disjoint(Application& rule, const Term* argument, const Arrow& candidate) {
  const std::size_t solved = logic_.solved();
  const Refinement domain = instantiate(candidate).domain;
  const bool may_share_values = overlap(argument->base, domain.base);
  if (logic_.unify(argument->base, domain.base)) {
    const auto outside = [&](const Term* self) {
      return logic_.test(Op::complement, {logic_.within(domain, self)});
    };
    require_within(rule, "disjoint", argument, logic_.such_that(widened(domain.base), outside));
    // The proof is about this instance of the argument's base type, so a value to come must be of no other.
    if (machine_ == nullptr && !is<Constant>(*argument)) return;
  } else {
    rule.require("disjoint", !may_share_values,
                 "{} takes {}, which a value of {} can also be, so the call is ambiguous", candidate.function,
                 domain.base, argument->base);
  }
  logic_.unsolve(solved);
}

}  // namespace soundcheck::minisail
