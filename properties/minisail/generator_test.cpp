#include "properties/minisail/generator.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "properties/examiner.hpp"
#include "properties/minisail/fault.hpp"
#include "properties/minisail/goal.hpp"
#include "syntax/reflection.hpp"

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

/// The labels of the constructors that the tree's instances of unions list.
template <class T>
void gather_listed(const T& tree, std::vector<Symbol>& labels) {
  if constexpr (std::is_same_v<T, UnionType>) {
    for (const Labelled& variant : tree.variants) labels.push_back(variant.label);
  }
  reflection::for_each_part(tree, [&](const auto& part) { gather_listed(part, labels); });
}

/// Whether a late clause has an instance of a union that has had a late clause itself. A clause is late if
/// it comes after all the code.
bool lists_a_grown_union(const Specification& program) {
  std::map<std::string_view, Symbol> owners;
  std::vector<Symbol> grown;
  bool found = false;
  for (const Definition& definition : program.definitions) {
    const auto* const clause = as<UnionClause>(definition);
    if (is<FunctionDef>(definition) || is<FunctionClause>(definition)) {
      grown.clear();
      found = false;
    }
    if (clause == nullptr) continue;
    std::vector<Symbol> labels;
    gather_listed(*clause, labels);
    for (const Symbol label : labels)
      found = found || std::find(grown.begin(), grown.end(), owners[label.text()]) != grown.end();
    owners[clause->variant.label.text()] = clause->name;
    grown.push_back(clause->name);
  }
  return found;
}

// Such programs are too rare for a short campaign to meet.
TEST(MinisailGenerator, AnInstanceListsTheConstructorsThatItsUnionHasGained) {
  Examiner examiner{soundcheck::Setup(language())};
  unsigned met = 0;
  for (unsigned index = 0; index < 1'000'000 && met < 2; ++index) {
    Arena arena;
    Choices choices(1, index, language().info().size);
    const Specification* const program = generate(choices, arena);
    if (!lists_a_grown_union(*program)) continue;
    ++met;
    EXPECT_EQ(examiner.examine(Program{program}).verdict, Verdict::accept) << "program " << index;
  }
  EXPECT_EQ(met, 2U);
}

// A switch may let one through, and it is then shown to the user.
TEST(MinisailGenerator, AnIllFormedTypeIsPrintedSoThatItParses) {
  unsigned faulted = 0;
  for (unsigned index = 0; index < 20'000; ++index) {
    Arena arena;
    Choices choices(1, index, language().info().size,
                    FaultSite{static_cast<std::uint8_t>(Fault::ill_formed_type), 0});
    const Program program = language().generate(choices, arena);
    if (!choices.faulted()) continue;
    ++faulted;
    soundcheck::Source printed("near miss", language().text(program));
    ASSERT_TRUE(language().same(program, language().parse(printed, arena))) << language().text(program);
  }
  EXPECT_GT(faulted, 100U);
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
