#include "checkers/minisail/query_memo.hpp"

#include <gtest/gtest.h>

#include "syntax/minisail/limits.hpp"
#include "syntax/minisail/rules.hpp"

namespace soundcheck::minisail {
namespace {

class MinisailQueryMemo : public testing::Test {
 protected:
  /// Whether the goal had to be solved, which takes ten units of work.
  bool is_new(const Term* goal, const RuleSet& with, Terms hypotheses = {}, std::uint64_t effort = 1) {
    bool solved = false;
    memo.answer({hypotheses, goal, with, effort}, [&] {
      solved = true;
      Allowance::spend(10);
      return Decision{Answer::valid};
    });
    return solved;
  }
  const Term* variable(const Base* base = primitive(Kind::integer)) { return logic.fresh(Symbol("x"), base); }

  Catalogue catalogue{};
  RuleSet rules{catalogue};
  Arena arena;
  Logic logic{arena, rules};
  QueryMemo memo;
};

TEST_F(MinisailQueryMemo, TellsQueriesApartByAllButTheNamesOfVariables) {
  const Term* const x = variable();
  const Term* const goal = logic.test(Op::less, {x, variable()});
  EXPECT_TRUE(is_new(goal, rules));
  EXPECT_FALSE(is_new(logic.test(Op::less, {variable(), variable()}), rules));
  EXPECT_TRUE(is_new(logic.test(Op::less, {x, x}), rules));
  EXPECT_TRUE(is_new(logic.test(Op::greater, {x, variable()}), rules));
  for (const int bound : {1, -1, 2})
    EXPECT_TRUE(is_new(logic.test(Op::less, {x, logic.integer(bound)}), rules));
  EXPECT_TRUE(is_new(goal, rules.with(Switch::smt_less_not_strict)));
  EXPECT_TRUE(is_new(goal, rules, {}, 2));
  EXPECT_TRUE(is_new(goal, rules, {&goal, 1}));
  as<Atom>(*x)->fact = goal;
  EXPECT_TRUE(is_new(goal, rules, {&goal, 1}));
}

TEST_F(MinisailQueryMemo, SeesATypeChange) {
  Data data{.name = Symbol("u"), .open = true};
  const Base* const unknown = logic.unknown();
  const Term* const goal = logic.test(Op::equal, {variable(unknown), variable(unknown)});
  EXPECT_TRUE(is_new(goal, rules));
  ASSERT_TRUE(logic.unify(unknown, logic.compound(Base::Form::data, {}, &data)));
  EXPECT_TRUE(is_new(goal, rules));
  data.members.push_back({Symbol("A"), {primitive(Kind::unit)}, nullptr});
  EXPECT_TRUE(is_new(goal, rules));
  data.open = false;
  EXPECT_TRUE(is_new(goal, rules));
  EXPECT_FALSE(is_new(goal, rules));
}

TEST_F(MinisailQueryMemo, ARememberedAnswerTakesTheSameWork) {
  const Term* const goal = variable(primitive(Kind::boolean));
  const Allowance allowance(20);
  EXPECT_TRUE(is_new(goal, rules));
  EXPECT_FALSE(is_new(goal, rules));
  EXPECT_THROW(Allowance::spend(), TooLarge);
}

}  // namespace
}  // namespace soundcheck::minisail
