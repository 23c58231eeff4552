#include <utility>

#include "checkers/records/checker.hpp"

namespace soundcheck::records {
namespace {

/// The rule whose conclusion has the shape of `lower <: upper`, if one has.
std::optional<Rule> rule_for(const Type* lower, const Type* upper) {
  if (lower == upper) return Rule::S_Refl;
  if (upper == &top_type) return Rule::S_Top;
  if (is<Arrow>(*lower) && is<Arrow>(*upper)) return Rule::S_Fun;
  if (is<RecordType>(*lower) && is<RecordType>(*upper)) return Rule::S_Record;
  return std::nullopt;
}

}  // namespace

/// A premise `found <: expected` of another rule. An empty name is a premise that has no switch.
void Checker::require_subtype(Application& rule, std::string_view premise, const Goal& goal) {
  if (goal.found == goal.expected) return reflexive(goal.found);
  if (!premise.empty() && rule.skips(premise)) return;
  rule.require_at(goal.span, premise, subtype(goal.found, goal.expected, goal), "expected {}, found {}",
                  goal.expected, goal.found);
}

// The usual case, without the search for a rule.
void Checker::reflexive(const Type* type) { judge_.apply(Rule::S_Refl).conclude("{} <: {}", type, type); }

/// Derives `lower <: upper` if it holds, and leaves no trace if it does not.
bool Checker::try_subtype(const Type* lower, const Type* upper) {
  return rule_for(lower, upper) && judge_.attempt([&] { subtype(lower, upper, {{}, lower, upper}); });
}

//                             T3 <: T1    T2 <: T4
//  ──────      ────────      ─────────────────────
//  T <: T      T <: Top       T1 → T2 <: T3 → T4
//
// Returns whether a rule has the right shape; its premises report their own failures. Results are followed
// in a loop, since a flat program can infer a type with any number of arrows.
bool Checker::subtype(const Type* lower, const Type* upper, const Goal& goal) {
  std::optional<Rule> name = rule_for(lower, upper);
  if (!name) return false;
  auto rule = judge_.chain();
  while (name) {
    rule.then(*name, goal.span);
    rule.conclude("{} <: {}", lower, upper);
    if (name == Rule::S_Record) subtype_record(rule, lower, upper, goal);
    if (name != Rule::S_Fun) break;

    const Type* given = as<Arrow>(*upper)->parameter;
    const Type* taken = as<Arrow>(*lower)->parameter;
    if (judge_.on(Switch::covariant_parameters)) std::swap(given, taken);
    rule.require("parameter", rule.skips("parameter") || subtype(given, taken, goal),
                 "expected {}, found {}: a parameter of type {} cannot take {}", goal.expected, goal.found,
                 taken, given);

    if (rule.skips("result")) break;
    lower = as<Arrow>(*lower)->result;
    upper = as<Arrow>(*upper)->result;
    name = rule_for(lower, upper);
    rule.require("result", name.has_value(), "expected {}, found {}: the result {} is no subtype of {}",
                 goal.expected, goal.found, lower, upper);
  }
  return true;
}

//  dom TM2 ⊆ dom TM1    TM1(i) = TM2(i) for each i ∈ dom TM2
//  ─────────────────────────────────────────────────────────
//                       [TM1] <: [TM2]
void Checker::subtype_record(Application& rule, const Type* lower, const Type* upper, const Goal& goal) {
  if (judge_.on(Switch::reversed_width)) std::swap(lower, upper);
  for (const FieldType& wanted : as<RecordType>(*upper)->fields) {
    const Type* const found = field_type(*lower, wanted.name);
    if (!rule.require("width", found != nullptr, "expected {}, found {}: the field {} is missing",
                      goal.expected, goal.found, wanted.name)) {
      continue;
    }
    rule.require(
        "depth",
        found == wanted.type || (judge_.on(Switch::covariant_fields) && try_subtype(found, wanted.type)),
        "expected {}, found {}: the field {} can be written, so it must have the same type in both",
        goal.expected, goal.found, wanted.name);
  }
}

}  // namespace soundcheck::records
