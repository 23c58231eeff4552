#pragma once

#include <rapidcheck.h>

#include <algorithm>
#include <utility>

#include "properties/trial.hpp"

namespace soundcheck {

/// RapidCheck's view of a language's generator: a choice sequence that shrinks. RapidCheck supplies the
/// randomness and its size, from 0 to 100, scales the budget. One in three is a near miss.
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
