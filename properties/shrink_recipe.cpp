#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "properties/shrink.hpp"

namespace soundcheck {
namespace {

/// A recipe in canonical form, ordered by the length of its program's text, which unlike the count of nodes
/// takes in the types, and then by its choices.
struct Candidate {
  std::size_t length;
  Recipe recipe;

  friend bool operator<(const Candidate& left, const Candidate& right) {
    return std::forward_as_tuple(left.length, left.recipe.size(), left.recipe) <
           std::forward_as_tuple(right.length, right.recipe.size(), right.recipe);
  }
};

auto nth(Recipe& recipe, std::size_t index) { return recipe.begin() + static_cast<std::ptrdiff_t>(index); }

class RecipeShrinker {
 public:
  RecipeShrinker(const Setup& setup, Recipe recipe, const std::function<bool(const Generated&)>& interesting,
                 ShrinkBudget budget)
      : setup_(setup),
        interesting_(interesting),
        budget_(std::move(budget)),
        best_{setup.language->text(generate(setup, recipe, arena_).program).size(), std::move(recipe)} {}

  Recipe shrink() {
    while (!budget_.spent()) {
      const bool cut = cut_runs();
      if (!lower_choices() && !cut && !wander()) break;
    }
    return best_.recipe;
  }

 private:
  /// What the recipe gives, if that is `wanted` and still interesting.
  template <class Wanted>
  std::optional<Candidate> attempt(const Recipe& recipe, const Wanted& wanted) {
    if (budget_.spent()) return std::nullopt;
    --budget_.tests;
    arena_.reset();
    Recipe used;
    const Generated generated = generate(setup_, recipe, arena_, &used);
    while (!used.empty() && used.back() == 0) used.pop_back();
    Candidate candidate{setup_.language->text(generated.program).size(), std::move(used)};
    if (!wanted(candidate) || !interesting_(generated)) return std::nullopt;
    return candidate;
  }

  bool improves(const Recipe& recipe) {
    std::optional<Candidate> found = attempt(recipe, [&](const Candidate& made) { return made < best_; });
    if (found) best_ = std::move(*found);
    return found.has_value();
  }

  /// Deletes runs of choices, or makes them 0.
  bool cut_runs() {
    bool improved = false;
    for (std::size_t width = best_.recipe.size() / 2; width > 0; width = width > 8 ? width / 2 : width - 1) {
      for (std::size_t at = 0; at + width <= best_.recipe.size() && !budget_.spent();) {
        Recipe shorter = best_.recipe;
        std::fill_n(nth(shorter, at), width, 0);
        const Recipe zeroed = shorter;
        shorter.erase(nth(shorter, at), nth(shorter, at + width));
        if (improves(shorter) || (zeroed != best_.recipe && improves(zeroed))) {
          improved = true;
        } else {
          at += width > 8 ? width : 1;
        }
      }
    }
    return improved;
  }

  bool lower_choices() {
    bool improved = false;
    for (std::size_t at = 0; at < best_.recipe.size() && !budget_.spent(); ++at) {
      for (std::uint32_t cut = best_.recipe[at] / 2 + 1; cut > 0 && at < best_.recipe.size(); cut /= 2) {
        Recipe lower = best_.recipe;
        lower[at] -= std::min(cut, lower[at]);
        if (lower[at] != best_.recipe[at] && improves(lower)) improved = true;
      }
    }
    return improved;
  }

  /// Some programs shrink only by way of others that are no smaller, as when two types must change places. So
  /// this walks at random among interesting programs of about the best size, until it meets a better one.
  bool wander() {
    constexpr std::size_t steps = 4'000;
    Recipe here = best_.recipe;
    for (std::size_t step = 0; step < steps && !here.empty() && !budget_.spent(); ++step) {
      std::optional<Candidate> found = attempt(
          disturbed(here), [&](const Candidate& made) { return made.length <= best_.length * 3 / 2; });
      if (!found) continue;
      if (*found < best_) {
        best_ = std::move(*found);
        return true;
      }
      here = std::move(found->recipe);
    }
    return false;
  }

  /// Draws one or two stretches anew, each at a new length.
  Recipe disturbed(Recipe recipe) {
    constexpr std::size_t small_choice = 8;
    for (int edits = noise_.between(1, 2); edits > 0 && !recipe.empty(); --edits) {
      const std::size_t at = noise_.below(recipe.size());
      const std::size_t reach = noise_.chance(1, 2) ? 2 : 1 + recipe.size() - at;
      recipe.erase(nth(recipe, at), nth(recipe, at + noise_.below(reach)));
      for (std::size_t fresh = noise_.below(reach); fresh > 0; --fresh)
        recipe.insert(nth(recipe, at), noise_.below(small_choice));
    }
    return recipe;
  }

  const Setup& setup_;
  const std::function<bool(const Generated&)>& interesting_;
  ShrinkBudget budget_;
  Arena arena_;
  Candidate best_;
  Choices noise_{0, 0, 1};  // Always the same, so that shrinking repeats.
};

}  // namespace

Recipe shrink_recipe(const Setup& setup, Recipe recipe,
                     const std::function<bool(const Generated&)>& interesting, ShrinkBudget budget) {
  return RecipeShrinker(setup, std::move(recipe), interesting, std::move(budget)).shrink();
}

}  // namespace soundcheck
