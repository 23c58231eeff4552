#include "properties/counterexample.hpp"

#include <algorithm>
#include <utility>

namespace soundcheck {
namespace {

/// An edited tree is no longer what the generator built, and may be one that no parser yields. So failures
/// of the generator and the printer shrink on the choices alone.
bool shrinks_on_tree(Property property) { return PropertySet::soundness().has(property); }

bool fails(Examiner& examiner, Program program, Claim claim, Property property) {
  const Examination examination = examiner.examine(program, claim);
  return examination.violation && examination.violation->property == property;
}

}  // namespace

Counterexample explained(const Setup& setup, Program program, Claim claim, Property property) {
  if (auto counterexample = explain(setup, program, claim)) return std::move(*counterexample);
  return {setup.language->text(program), setup.language->size(program),
          Violation{property, 0, "it failed once, and not when it was tried again"}};
}

Counterexample explained(const Setup& setup, Program program, const Finding& finding) {
  Counterexample counterexample = explained(setup, program, Claim::none, finding.property);
  counterexample.origin = finding.id;
  counterexample.stream = finding.stream;
  return counterexample;
}

std::optional<Counterexample> explain(const Setup& setup, Program program, Claim claim) {
  Examination examination = Examiner(setup, Explain::failure).examine(program, claim);
  if (!examination.violation) return std::nullopt;
  return Counterexample{setup.language->text(program), setup.language->size(program),
                        std::move(*examination.violation)};
}

Counterexample minimise(const Setup& setup, Program program, Property property, const ShrinkBudget& budget) {
  if (!shrinks_on_tree(property)) return explained(setup, program, Claim::none, property);
  Examiner examiner(setup);
  const auto interesting = [&](Program candidate) {
    return fails(examiner, candidate, Claim::none, property);
  };
  Arena arena;
  if (setup.language->from_files()) {
    const Program smallest = shrink_in_place(*setup.language, program, interesting, arena, budget);
    return explained(setup, smallest, Claim::none, property);
  }
  Source source("counterexample", shrink_tree(*setup.language, program, interesting, budget));
  if (source.text() == setup.language->text(program)) return explained(setup, program, Claim::none, property);
  return explained(setup, setup.language->parse(source, arena), Claim::none, property);
}

Counterexample minimise(const Setup& setup, Recipe recipe, Property property, const ShrinkBudget& budget) {
  Arena arena;
  // An edit names places by their numbers, so it makes no sense of a program with other choices.
  if (const Generated whole = generate(setup, recipe, arena); whole.claim == Claim::edited)
    return minimise(setup, whole.program, property, budget);
  Examiner examiner(setup);
  const auto interesting = [&](const Generated& built) {
    return fails(examiner, built.program, built.claim, property);
  };
  // Tree edits are the sharper tool, so where they follow, a long recipe gets only a short turn. A short one
  // is cheap to replay, and its choices change a type and the terms of that type together, as no edit does.
  const std::size_t turn = std::clamp<std::size_t>(400'000 / (recipe.size() + 1), 400, 8'000);
  ShrinkBudget on_choices = budget;
  if (shrinks_on_tree(property)) on_choices.tests = std::min(budget.tests, turn);
  const Generated smallest =
      generate(setup, shrink_recipe(setup, std::move(recipe), interesting, on_choices), arena);
  if (shrinks_on_tree(property)) return minimise(setup, smallest.program, property, budget);
  return explained(setup, smallest.program, smallest.claim, property);
}

Counterexample minimise(const Setup& setup, const Finding& finding, const ShrinkBudget& budget) {
  Arena arena;
  Recipe recipe = finding.recipe;
  if (recipe.empty()) generate(setup, finding.id, arena, &recipe);
  Counterexample counterexample = minimise(setup, std::move(recipe), finding.property, budget);
  counterexample.stream = finding.stream;
  counterexample.origin = finding.id;
  return counterexample;
}

}  // namespace soundcheck
