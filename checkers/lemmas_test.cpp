#include "checkers/lemmas.hpp"

#include <gtest/gtest.h>

#include <string>
#include <vector>

namespace soundcheck {
namespace {

enum class Rule : std::uint8_t { only };
RuleId rule_id(Rule /*rule*/) { return 0; }

class LemmasTest : public testing::Test {
 protected:
  LemmasTest() { lemmas.begin(judge()); }

  Judge judge(JudgeOptions options = {}) { return {rules, limits, arena, options}; }
  /// How many derivations had been made when the one that is used was.
  int derive(const void* node, ContextKey context) {
    return lemmas.derived(node, context, [&] { return ++derivations; });
  }

  Catalogue catalogue{};
  RuleSet rules{catalogue};
  Limits limits{};
  Arena arena;
  Lemmas<int, int> lemmas;
  int derivations = 0;
  Symbol x{"x"}, y{"y"};
  List<int> items = arena.list({1, 2, 3});
};

TEST_F(LemmasTest, AKeyStandsForTheVisibleBindings) {
  const ContextKey x1 = lemmas.extend(ContextKey::empty, x, 1);
  const ContextKey y1 = lemmas.extend(ContextKey::empty, y, 1);
  const ContextKey x2 = lemmas.extend(x1, x, 2);
  EXPECT_NE(x1, y1);
  EXPECT_NE(x1, x2);
  EXPECT_EQ(x2, lemmas.extend(ContextKey::empty, x, 2));
  EXPECT_EQ(lemmas.extend(x1, y, 1), lemmas.extend(y1, x, 1));
}

TEST_F(LemmasTest, OnlyTheSamePhraseUnderTheSameContextIsReused) {
  const ContextKey other = lemmas.extend(ContextKey::empty, x, 1);
  EXPECT_EQ(derive(&x, ContextKey::empty), 1);
  EXPECT_EQ(derive(&x, ContextKey::empty), 1);
  EXPECT_EQ(derive(&x, other), 2);
  EXPECT_EQ(derive(&y, other), 3);

  EXPECT_FALSE(lemmas.checked_before(items.take(2), other));
  EXPECT_TRUE(lemmas.checked_before(items.take(2), other));
  EXPECT_FALSE(lemmas.checked_before(items, other));
  EXPECT_FALSE(lemmas.checked_before(items, ContextKey::empty));
}

TEST_F(LemmasTest, ALongProgramKeepsAllItsLemmas) {
  const std::vector<int> nodes(10'000);
  for (const int& node : nodes) derive(&node, ContextKey::empty);
  for (const int& node : nodes) ASSERT_EQ(derive(&node, ContextKey::empty), &node - nodes.data() + 1);
}

TEST_F(LemmasTest, NothingIsReusedUnderTooManyBindings) {
  ContextKey context = ContextKey::empty;
  for (int i = 0; i < 63; ++i) context = lemmas.extend(context, Symbol(std::to_string(i)), 0);
  EXPECT_NE(context, ContextKey::none);
  context = lemmas.extend(lemmas.extend(context, x, 0), Symbol("0"), 0);
  EXPECT_EQ(context, ContextKey::none);
  EXPECT_EQ(derive(&x, context), 1);
  EXPECT_EQ(derive(&x, context), 2);
  lemmas.checked_before(items, context);
  EXPECT_FALSE(lemmas.checked_before(items, context));
}

TEST_F(LemmasTest, AWholeDerivationReusesNothing) {
  for (const JudgeOptions& options : {JudgeOptions{Explain::derivation}, JudgeOptions{.afresh = true}}) {
    lemmas.begin(judge());
    const int first = derive(&x, ContextKey::empty);
    lemmas.checked_before(items, ContextKey::empty);
    lemmas.begin(judge(options));
    EXPECT_NE(derive(&x, ContextKey::empty), first);
    EXPECT_FALSE(lemmas.checked_before(items, ContextKey::empty));
  }
}

TEST_F(LemmasTest, AFailedCheckLeavesNoLemma) {
  Judge failing = judge();
  lemmas.checked_before(items, ContextKey::empty);
  failing.apply(Rule::only).insist(false, "no");
  lemmas.end(failing);
  EXPECT_FALSE(lemmas.checked_before(items, ContextKey::empty));
}

}  // namespace
}  // namespace soundcheck
