#include "properties/triage.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace soundcheck {
namespace {

/// A test of rules that are run as they are written may cost a whole search, so there are fewer of them.
constexpr std::size_t most_tests_on_choices = 300;
constexpr std::size_t most_tests_on_tree = 3'000;

}  // namespace

bool Triage::repeats(const Symptom& symptom) const {
  return std::ranges::any_of(shrunk_, [&](const Symptom& known) {
    return known.property == symptom.property && known.pivot == symptom.pivot &&
           std::ranges::includes(symptom.rules, known.rules);
  });
}

Program Triage::shrink(const Finding& finding, Arena& arena, ShrinkBudget budget) {
  const Setup& setup = examiner_.setup();
  const auto still_new = [&](Program program) {
    const std::optional<Violation> violation = examiner_.examine(program).violation;
    return violation && violation->property == finding.property && !repeats(examiner_.symptom(*violation));
  };
  Recipe recipe = finding.recipe;
  if (recipe.empty()) generate(setup, finding.id, arena, &recipe);
  const std::size_t tests = budget.tests;
  budget.tests = std::min(tests, most_tests_on_choices);
  recipe = shrink_recipe(
      setup, std::move(recipe), [&](const Generated& built) { return still_new(built.program); }, budget);
  budget.tests = std::min(tests, most_tests_on_tree);
  return shrink_in_place(*setup.language, generate(setup, recipe, arena).program, still_new, arena, budget);
}

std::optional<Counterexample> Triage::add(const Finding& finding, ShrinkBudget budget) {
  Arena arena;
  const Program smallest = shrink(finding, arena, std::move(budget));
  return add(smallest) ? std::optional(explained(examiner_.setup(), smallest, finding)) : std::nullopt;
}

bool Triage::add(Program program) {
  if (compound_.empty()) learn_forms();
  learn_forms(program);
  const std::optional<Violation> violation = explainer_.examine(program).violation;
  // What fails once and not again is a failure of determinism.
  Cause found{violation ? explainer_.symptom(*violation) : Symptom{Property::determinism}};
  std::vector<RuleId>& forms = found.symptom.rules;
  forms = forms_among(forms);
  shrunk_.push_back(found.symptom);

  if (violation) found.form_at_fault = form_at_fault(*violation);
  if (found.form_at_fault && !std::ranges::binary_search(forms, *found.form_at_fault))
    forms.insert(std::ranges::lower_bound(forms, *found.form_at_fault), *found.form_at_fault);
  const auto known =
      std::ranges::find_if(causes_, [&](const Cause& each) { return same_cause(each, found); });
  if (known == causes_.end()) {
    causes_.push_back(std::move(found));
    return true;
  }
  std::vector<RuleId> common;
  std::ranges::set_intersection(known->symptom.rules, forms, std::back_inserter(common));
  if (!common.empty()) known->symptom.rules = std::move(common);
  return false;
}

// Where no rule came near a stuck term, shrinking has left it as the whole program.
std::optional<RuleId> Triage::form_at_fault(const Violation& violation) const {
  const std::span<const RuleId> typing = explainer_.judge().trail();
  const bool unmatched = violation.property == Property::progress && !violation.pivot && !typing.empty();
  const std::optional<RuleId> rule = unmatched ? typing.front() : violation.rejected_by;
  return rule && compound_[*rule] ? rule : std::nullopt;
}

bool Triage::same_cause(const Cause& first, const Cause& second) {
  const Symptom& left = first.symptom;
  const Symptom& right = second.symptom;
  if (left.property != right.property) return false;
  if (left.pivot && left.pivot == right.pivot) return true;
  if (first.form_at_fault && first.form_at_fault == second.form_at_fault) return true;
  if (left.rules.empty() || right.rules.empty()) return left.rules == right.rules;
  return std::ranges::includes(left.rules, right.rules) || std::ranges::includes(right.rules, left.rules);
}

// A program that is only a leaf is known by the rule of that leaf.
std::vector<RuleId> Triage::forms_among(const std::vector<RuleId>& rules) const {
  const Catalogue& catalogue = examiner_.setup().rules.catalogue();
  std::vector<RuleId> compound, leaves;
  for (const RuleId rule : rules) {
    if (!everywhere_[rule] && catalogue.rules[rule].family->phase == Phase::typing)
      (compound_[rule] ? compound : leaves).push_back(rule);
  }
  return compound.empty() ? leaves : compound;
}

// A catalogue has only the text of a rule, so its shape is learnt from derivations.
void Triage::learn_forms() {
  constexpr std::uint64_t samples = 60;
  constexpr std::uint32_t sample_size = 12;
  Setup setup = examiner_.setup();
  setup.size = sample_size;
  compound_.assign(setup.rules.catalogue().rules.size(), false);
  everywhere_.assign(compound_.size(), true);
  for (std::uint64_t index = 0; index < samples; ++index) {
    Arena arena;
    learn_forms(generate(setup, ProgramId{0, index}, arena).program);
  }
}

void Triage::learn_forms(Program program) {
  const Setup& setup = examiner_.setup();
  const auto rules = setup.rules.catalogue().rules;
  Arena arena;
  Judge judge(setup.rules, setup.limits, arena, {Explain::derivation});
  setup.language->check(judge, program);
  if (judge.failed()) return;
  std::vector<bool> used(rules.size());
  std::vector<RuleId> path;
  for (const DerivationNode& node : judge.derivation()) {
    path.resize(node.depth);
    if (!path.empty() && rules[path.back()].family == rules[node.rule].family) compound_[path.back()] = true;
    path.push_back(node.rule);
    used[node.rule] = true;
  }
  for (std::size_t rule = 0; rule < used.size(); ++rule) everywhere_[rule] = everywhere_[rule] && used[rule];
}

}  // namespace soundcheck
