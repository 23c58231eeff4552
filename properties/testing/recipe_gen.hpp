#pragma once

#include <rapidcheck.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "properties/edit_walk.hpp"
#include "properties/trial.hpp"

namespace soundcheck {

/// One of the first few programs of a walk.
inline std::optional<Recipe> edited_recipe(Setup setup, std::uint64_t seed) {
  constexpr std::uint64_t furthest = 8;
  setup.edits = 100 * EditWalk::length;
  EditWalk walk(setup);
  walk.start(seed, 0);
  std::optional<Recipe> recipe;
  for (std::uint64_t step = 0; step <= seed % furthest && walk.next(); ++step) recipe = walk.recipe();
  return recipe;
}

/// RapidCheck's view of a language's generator: a choice sequence that shrinks. RapidCheck supplies the
/// randomness and its size, from 0 to 100, scales the budget. One in three is a near miss, and one in four
/// of the others is edited.
inline rc::Gen<Recipe> recipe_gen(const Setup& setup) {
  return [setup](const rc::Random& given, int size) {
    rc::Random random = given;
    Setup scaled = setup;
    scaled.size =
        std::clamp(setup.size * static_cast<std::uint32_t>(size) / rc::kNominalSize, 1U, setup.size);
    Arena arena;
    Recipe recipe;
    const Generated built = generate(scaled, ProgramId{random.next()}, arena, &recipe);
    if (built.near_miss && random.next() % 3 == 0) {
      recipe.clear();
      generate(scaled, *built.near_miss, arena, &recipe);
    } else if (setup.edits > 0 && random.next() % 4 == 0) {
      recipe = edited_recipe(scaled, random.next()).value_or(recipe);
    }
    return rc::shrinkable::shrinkRecur(std::move(recipe), [](const Recipe& larger) {
      // Every run of choices is tried only once they are few, since there are quadratically many.
      constexpr std::size_t few = 64;
      auto lowered = rc::shrink::eachElement(
          larger, [](std::uint32_t choice) { return rc::shrink::towards(choice, 0U); });
      auto cut =
          rc::seq::map(rc::shrink::towards(larger.size(), std::size_t{0}), [larger](std::size_t length) {
            return Recipe(larger.begin(), larger.begin() + static_cast<std::ptrdiff_t>(length));
          });
      return larger.size() <= few ? rc::seq::concat(rc::shrink::removeChunks(larger), std::move(lowered))
                                  : std::move(cut);
    });
  };
}

}  // namespace soundcheck
