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
  const std::optional<Violation> violation = examiner_.examine(program).violation;
  // What fails once and not again is a failure of determinism.
  Symptom symptom = violation ? examiner_.symptom(*violation) : Symptom{Property::determinism};
  symptom.rules = forms_among(symptom.rules);
  shrunk_.push_back(symptom);
  const auto cause =
      std::ranges::find_if(causes_, [&](const Symptom& each) { return same_cause(each, symptom); });
  if (cause == causes_.end()) {
    causes_.push_back(std::move(symptom));
    return true;
  }
  std::vector<RuleId> common;
  std::ranges::set_intersection(cause->rules, symptom.rules, std::back_inserter(common));
  if (!common.empty()) cause->rules = std::move(common);
  return false;
}

bool Triage::same_cause(const Symptom& left, const Symptom& right) const {
  if (left.property != right.property) return false;
  if (left.pivot && left.pivot == right.pivot) return true;
  if (left.rejected_by && left.rejected_by == right.rejected_by && compound_[*left.rejected_by]) return true;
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
  Setup setup = examiner_.setup();
  setup.size = setup.language->info().size;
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
