#include <algorithm>
#include <set>
#include <utility>

#include "checkers/minisail/checker.hpp"

namespace soundcheck::minisail {
namespace {

bool is_subset(const Base& small, const Base& large) {
  Allowance::spend(small.members.size() + large.members.size());
  std::set<std::pair<bool, std::string_view>> numbers;
  for (const Value* member : large.members) numbers.emplace(member->flag, member->bytes);
  return std::all_of(small.members.begin(), small.members.end(),
                     [&](const Value* member) { return numbers.contains({member->flag, member->bytes}); });
}

}  // namespace

Checker::BaseSubtyping Checker::base_subtype(const Base* sub, const Base* super, Span span) {
  auto rule = apply(Rule::SUBTYPE_BASE_REFL, span);
  const bool from_set = sub->form == Base::Form::set;
  const bool to_set = super->form == Base::Form::set;
  //  σ = unify b1 b2  ⟹  b1 ≲ b2
  BaseSubtyping result{rule.require("unify", logic_.unify(sub, super), "expected {}, found {}", super, sub)};
  rule.conclude("{} ≲ {}", sub, super);
  //  {n1, …, nk} ≲ int
  if (result.holds && from_set && !to_set) rule.becomes(Rule::SUBTYPE_BASE_FINITE_SET_INT);
  if (!result.holds || !to_set) return result;
  //  {n1, …, nk} ⊆ {m1, …, mj}  ⟹  {n1, …, nk} ≲ {m1, …, mj}
  if (from_set) {
    rule.becomes(Rule::SUBTYPE_BASE_FINITE_SET_SUBSET);
    const bool subset = on(Switch::finite_set_superset) ? is_subset(*super, *sub) : is_subset(*sub, *super);
    // A step can narrow an int to a set, so a configuration may also go by way of int.
    if (subset || machine_ == nullptr || rule.skips("subset")) {
      rule.require("subset", subset, "expected a subset of {}, found {}", super, sub);
      return result;
    }
  }
  //  int ≲ {n1, …, nk}, with membership left to the constraint
  rule.becomes(Rule::SUBTYPE_BASE_INT_FINITE_SET);
  result.needs_membership = !on(Switch::membership_unchecked);
  return result;
}

//  Θ ⊢ b1 ≲ b2    Θ; Γ, x : b1[φ1[x/z]] ⊨ φ2[x/z]
//  ───────────────────────────────────────────────
//  Θ; Γ ⊢ {z : b1 | φ1} ≲ {z : b2 | φ2}
bool Checker::subtype(const Term* name, const Refinement& super, Span span) {
  auto rule = apply(Rule::SUBTYPE_SUBTYPE, span);
  const auto [holds, needs_membership] = base_subtype(name->base, super.base, span);
  if (holds)
    require_within(rule, "valid", name,
                   {needs_membership ? super.base : widened(super.base), super.self, super.constraint});
  rule.conclude("{} ≲ {}", [&] { return logic_.singleton(name); }, super);
  return holds;
}

bool Checker::subtype(const Refinement& sub, const Refinement& super, Span span) {
  const Extent extent(*this);
  return subtype(describe(logic_.fresh({}, sub.base), sub), super, span);
}

void Checker::require_within(Application& rule, std::string_view premise, const Term* name,
                             const Refinement& type) {
  const Term* const goal = logic_.within(type, name);
  if (is_constant(goal, true) || rule.skips(premise)) return;
  // After a failure nothing more is reported, so nothing more is asked.
  if (judge_->failed()) return;
  if (on(Switch::satisfiable_for_valid) &&
      !facts_.readily_proves(*judge_, logic_.test(Op::complement, {goal})))
    return;
  const Decision decision = facts_.prove(*judge_, goal);
  const Answer answer = decision.answer;
  const auto implication = [&](Text& out) { facts_.print_implication(out, goal); };
  const auto refutation = [&](Text& out) { facts_.print_refutation(out, *judge_, goal); };
  if (answer == Answer::undecided) {
    rule.undecided(premise, "expected {}, but the solver cannot decide {} {}", type, implication,
                   decision.obstacle);
  } else if (is<Constant>(*goal)) {
    rule.require(premise, answer == Answer::valid, "expected {}, found {}", type, name);
  } else {
    rule.require(premise, answer == Answer::valid, "expected {}, but {} is false{}", type, implication,
                 refutation);
  }
}

const Term* Checker::describe(const Term* atom, const Refinement& type) {
  facts_.describe(atom, logic_.within(type, atom));
  return atom;
}

// In a configuration, a base type that nothing has settled is that of an expression that gives no value.
const Term* Checker::introduce(Symbol origin, const Refinement& type) {
  if (machine_ != nullptr && undetermined(type.base)) facts_.assume(truth(false));
  return describe(logic_.fresh(origin, logic_.substitute(type.base)), type);
}

}  // namespace soundcheck::minisail
