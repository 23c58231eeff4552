#include "properties/minisail/generator.hpp"

#include <gtest/gtest.h>

#include "properties/examiner.hpp"
#include "properties/minisail/goal.hpp"

namespace soundcheck::minisail {

const Language& language();

namespace {

TEST(MinisailGoals, OneFiniteSetFitsAnotherOnlyAsASubset) {
  Arena arena;
  const GoalAlgebra goals(arena);
  const auto set = [&](std::initializer_list<std::int64_t> members, Range range = {}) {
    return goals.keep({.set = arena.list(members), .range = range});
  };
  EXPECT_TRUE(goals.fits(set({-1, 3}), set({3, 0, -1})));
  EXPECT_TRUE(goals.fits(set({-1, 3}), goals.integer_in({-1, 3})));
  EXPECT_FALSE(goals.fits(goals.integer_in({-1, 3}), set({-1, 3})));
  EXPECT_FALSE(goals.fits(set({-1, 3}, {0}), set({3})));
  EXPECT_TRUE(goals.fits(goals.without_set(set({-1, 3}, {0})), set({3})));
}

TEST(MinisailGoals, TheExpectedValueOfAnAnchorProvesNothing) {
  Arena arena;
  const GoalAlgebra goals(arena);
  const Expr variable{{}, Variable{Symbol("x")}};
  const Anchor x{&variable, goals.integer(2), goals.integer_in({0}), true};
  const Goal* const next = goals.integer_in(exactly(1), &x);
  EXPECT_TRUE(goals.admits(next, *goals.integer(3)));
  EXPECT_FALSE(goals.fits(goals.integer_in(exactly(3)), next));
  EXPECT_FALSE(goals.fits(next, goals.integer_in(exactly(3))));
  EXPECT_TRUE(goals.fits(next, goals.integer_in({1})));
  EXPECT_FALSE(goals.fits(next, goals.integer_in({2})));
}

TEST(MinisailGenerator, NoChoicesGiveASmallProgram) {
  const Recipe none;
  Choices choices(none, language().info().size);
  Arena arena;
  EXPECT_LT(language().size(language().generate(choices, arena)), 40U);
}

// One that the rules accept has not tested that they reject anything.
TEST(MinisailGenerator, NearlyEveryNearMissIsRejected) {
  constexpr unsigned programs = 400;
  Examiner examiner{soundcheck::Setup(language())};
  unsigned rejected = 0;
  for (unsigned index = 0; index < programs; ++index) {
    Arena arena;
    Choices first(1, index, language().info().size);
    language().generate(first, arena);
    Choices second(1, index, language().info().size, first.draw_fault_site());
    if (examiner.examine(language().generate(second, arena)).verdict == Verdict::reject) ++rejected;
  }
  EXPECT_GT(rejected, programs * 9 / 10);
}

}  // namespace
}  // namespace soundcheck::minisail
