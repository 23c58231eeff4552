#include <gtest/gtest.h>

#include <array>
#include <string>

#include "syntax/deep_stack.hpp"
#include "syntax/ott/random_terms.hpp"
#include "syntax/ott/test_notation.hpp"

namespace soundcheck::ott {
namespace {

std::string printed(const Sample& sample, const Term* term, Text out = {}) {
  sample.notation.print(out, term);
  return out.str();
}

void expect_kept(const Sample& sample, std::string_view root, std::initializer_list<std::string_view> texts) {
  for (const std::string_view text : texts) EXPECT_EQ(printed(sample, sample.parse(text, root)), text);
}

TEST(OttPrinter, SpacesAndGroupsByCustom) {
  const Sample sample(calculus);
  expect_kept(sample, "e",
              {"(if x then 1 else 0) - 1", "\\x:Int -> Int. \\y:Int. (x y)", "{l = x y, l1 = {}}.l.l1",
               "x (-1)", "if (if x then x else y) then x - y else if y then x else y"});
  EXPECT_EQ(printed(sample, sample.parse("((x))((y))")), "x y");
}

TEST(OttPrinter, AddsParenthesesThatTheGrammarLacksOnlyAtNeed) {
  expect_kept(Sample(calculus), "T", {"(Int -> Int) -> Int", "Int -> (Int -> Int)"});
  expect_kept(Sample(calculus + "parsing\nT_arrow right T_arrow\n"), "T", {"(Int -> Int) -> Int -> Int"});
  expect_kept(Sample(calculus), "judgement", {"empty, x:Int, y:Int -> Int |- x y : Int -> (Int -> Int)"});
}

TEST(OttPrinter, TakesAListWithNoSeparatorBeforeOneMoreElement) {
  expect_kept(Sample(grammar("| l1 .. ln ! :: :: marks\n")), "e", {"l l1!"});
}

TEST(OttPrinter, HintsOnlyAtNodesThatHaveATwin) {
  expect_kept(Sample(calculus), "e",
              {"[:e_pair: [x, y], :e_tuple: [x, y], [x]]", "[:e_first: x.1, :e_nth: x.1, x.2]"});
  expect_kept(Sample(grammar("| num :: :: num\n| - e :: :: neg\n")), "e", {"-1", ":e_num: -1"});
}

TEST(OttPrinter, KeepsTokensApart) {
  expect_kept(Sample(grammar("| - e :: :: neg\n| -- e :: :: less\n| e ' :: :: next\n")), "e",
              {"- -x", ":e_less: --x", "x '"});
}

TEST(OttPrinter, FollowsUnknownsAndGroupsWhatItCannotTest) {
  const Sample sample(calculus);
  const Term* const unknown = unknown_term(sample.arena, sample.sort("T"), 1);
  const ProductionId arrow = sample.parse("Int -> Int", "T")->head;
  const Term* const inner = compound(sample.arena, arrow, std::array{unknown, unknown});
  const Term* const outer = compound(sample.arena, arrow, std::array{inner, unknown});
  EXPECT_EQ(printed(sample, outer), "(?T -> ?T) -> ?T");
  unknown->value = sample.parse("Int", "T");
  EXPECT_EQ(printed(sample, outer), "(Int -> Int) -> Int");
}

TEST(OttPrinter, PrintsListsAloneOrUnfinished) {
  const Sample sample(calculus);
  const Term* const tuple = sample.parse("[x, y, 3]");
  EXPECT_EQ(printed(sample, tuple->part[0]), "x, y, 3");
  const Term* const rest = unknown_term(sample.arena, sample.sort("e"), 1);
  const Term* const list = compound(sample.arena, cons_head, std::array{sample.parse("x"), rest});
  EXPECT_EQ(printed(sample, compound(sample.arena, tuple->head, std::array{list})), "[x, …]");
}

TEST(OttPrinter, FindsTheFocus) {
  const Sample sample(calculus);
  const Term* const term = sample.parse("x - (x y)");
  Text out;
  out << "at ";
  out.focus_on(term->part[1]);
  sample.notation.print(out, term);
  const Span span = out.focus_span().value_or(Span{});
  EXPECT_EQ(out.view().substr(span.begin, span.end - span.begin), "x y");
}

TEST(OttPrinter, StopsWhenTheTextIsFullOrTheTermTooDeep) {
  on_deep_stack([] {
    const Sample sample(calculus);
    const Term* wide = sample.parse("x y");
    const Term* deep = wide;
    for (int i = 0; i < 100; ++i) wide = compound(sample.arena, wide->head, std::array{wide->part[0], wide});
    for (int i = 0; i < 100; ++i) wide = compound(sample.arena, wide->head, std::array{wide, wide});
    EXPECT_EQ(printed(sample, wide, Text::phrase(5)), "(((((…");
    for (int i = 0; i < 100'000; ++i)
      deep = compound(sample.arena, deep->head, std::array{deep->part[0], deep});
    EXPECT_NE(printed(sample, deep).find("…"), std::string::npos);
  });
}

class OttRoundTrip : public testing::TestWithParam<std::string> {};

TEST_P(OttRoundTrip, EveryTermParsesBack) {
  const Sample sample(GetParam());
  RandomTerms terms(sample.definition, sample.notation, 1);
  int tested = 0;
  for (int i = 0; i < 600; ++i) {
    const Term* const term = terms.term(sample.sort("e"), sample.arena, 1 + i % 20);
    if (term == nullptr) continue;
    const std::string text = printed(sample, term);
    ASSERT_EQ(sample.error(text), "accepted") << text;
    ASSERT_TRUE(same_term(term, sample.parse(text))) << text;
    ++tested;
  }
  EXPECT_GT(tested, 300);
}

INSTANTIATE_TEST_SUITE_P(
    Grammars, OttRoundTrip,
    testing::Values(
        calculus,
        // No parentheses, a dangling else, and operators that share their marks.
        grammar(
            "| num :: :: num\n| if e1 then e2 :: :: when\n| if e1 then e2 else e3 :: :: if\n| - e :: :: neg\n"
            "| e1 - e2 :: :: sub\n| e -- :: :: less\n| e1 e2 :: :: app\n| e1 > e2 :: :: more\n| e1 -> e2 :: "
            ":: to\n"
            "| < e > :: :: box\n"),
        // Priorities, some of which forbid what is not ambiguous.
        grammar("| e1 + e2 :: :: add\n| e1 * e2 :: :: mul\n| \\ x . e :: :: lam\n| [ e1 ; .. ; en ] :: :: "
                "list\n") +
            "parsing\ne_add left e_add\ne_add <= e_mul\ne_mul non e_mul\ne_mul <= e_lam\ne_lam <= e_list\n",
        // Empty phrases, a bare list, and a cycle.
        grammar("| :: :: none\n| e1 ; e2 :: :: then\n| e1 , .. , en :: :: list\n| w :: :: w\n"
                "w :: w_ ::=\n| e :: :: e\n| w ! :: :: bang\n"),
        grammar("| :: :: none\n| e1 e2 :: :: both\n| e ! :: :: bang\n| ( e ) :: S :: group\n"),
        // Parentheses that are also a tuple and a call.
        grammar("| ( e1 , .. , en ) :: :: tuple\n| e1 ( e2 ) :: :: call\n| ! e :: :: bang\n| ( e ) :: S :: "
                "group\n"),
        // Arms with no end, the same text by two sorts, and Greek.
        grammar("| case e of a1 '|' ... '|' an :: :: case\n| k :: :: k\n| num :: :: num\n| 0 :: :: zero\n"
                "| λ x . e :: :: lam\n| ( e ) :: S :: group\na :: a_ ::=\n| l => e :: :: arm\n"
                "k :: k_ ::=\n| 0 :: :: zero\n| S k :: :: next\n| k1 + k2 :: :: add\n")));

}  // namespace
}  // namespace soundcheck::ott
