#include <algorithm>
#include <utility>

#include "properties/shrink.hpp"

namespace soundcheck {

Recipe shrink_recipe(const Setup& setup, Recipe recipe,
                     const std::function<bool(const Generated&)>& interesting, ShrinkBudget budget) {
  Arena arena;
  std::size_t best_size = setup.language->size(generate(setup, recipe, arena).program);
  bool improved = true;

  // Keeps the candidate if it is smaller, by nodes and then by choices, and still interesting.
  const auto offer = [&](const Recipe& candidate) {
    if (budget.spent()) return false;
    --budget.tests;
    arena.reset();
    Recipe used;
    const Generated generated = generate(setup, candidate, arena, &used);
    while (!used.empty() && used.back() == 0) used.pop_back();
    const std::size_t size = setup.language->size(generated.program);
    const auto order = std::pair(size, used.size()) <=> std::pair(best_size, recipe.size());
    if (std::is_gt(order) || (std::is_eq(order) && used >= recipe) || !interesting(generated)) return false;
    recipe = std::move(used);
    best_size = size;
    return improved = true;
  };

  while (std::exchange(improved, false) && !budget.spent()) {
    for (std::size_t width = recipe.size() / 2; width > 0; width = width > 8 ? width / 2 : width - 1) {
      for (std::size_t at = 0; at + width <= recipe.size() && !budget.spent();) {
        Recipe candidate = recipe;
        const auto first = candidate.begin() + static_cast<std::ptrdiff_t>(at);
        const auto last = first + static_cast<std::ptrdiff_t>(width);
        std::fill(first, last, 0);
        const Recipe zeroed = candidate;
        candidate.erase(first, last);
        if (!offer(candidate) && (zeroed == recipe || !offer(zeroed))) at += width > 8 ? width : 1;
      }
    }
    for (std::size_t at = 0; at < recipe.size() && !budget.spent(); ++at) {
      for (std::uint32_t cut = recipe[at] / 2 + 1; cut > 0 && at < recipe.size(); cut /= 2) {
        Recipe candidate = recipe;
        candidate[at] -= std::min(cut, candidate[at]);
        if (candidate[at] != recipe[at]) offer(candidate);
      }
    }
  }
  return recipe;
}

}  // namespace soundcheck
