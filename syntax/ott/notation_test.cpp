#include "syntax/ott/notation.hpp"

#include <gtest/gtest.h>

#include <set>
#include <string>

#include "syntax/deep_stack.hpp"
#include "syntax/errors.hpp"
#include "syntax/ott/test_notation.hpp"

namespace soundcheck::ott {
namespace {

using Texts = std::vector<std::string>;

std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

TEST(OttRules, ReadsRootsWithSuffixesAndNeedsNoSpaces) {
  const Sample sample(calculus);
  EXPECT_EQ(sample.readings("G,x1:T'|-e_2'e:T", "formula"),
            Texts{":typing: (:G_bind: G , x1 : T') |- (:e_app: e_2' e) : T"});
  const Phrase variable = sample.phrase("e1j'n-1", "e");
  EXPECT_EQ(variable.text, "e1#'#");
  EXPECT_EQ(variable.indices, (std::vector<Index>{{"j", 0}, {"n", -1}}));
  EXPECT_THROW((void)sample.readings("Int->TT", "T"), SyntaxError);
}

TEST(OttRules, TakesASubgrammarForItsTopButNotTheReverse) {
  const Sample sample(calculus);
  EXPECT_EQ(sample.phrase("v1", "e").sort, sample.sort("v"));
  EXPECT_EQ(sample.readings("\\x:T.e", "v"), Texts{":e_lam: \\ x : T . e"});
  EXPECT_EQ(sample.readings("{l=v}", "v"), Texts{":e_record: { l = v }"});
  for (const char* const text : {"e", "v v", "{l=e}"})
    EXPECT_THROW((void)sample.readings(text, "v"), SyntaxError);
}

TEST(OttRules, GeneralisesTheEndsOfADotForm) {
  const Sample sample(calculus);
  const Phrase list = sample.phrase("{l0=e0' e2, .., ln-1=en-1' e2, l=v, </li=ei//i/>}", "e").parts.at(0);
  ASSERT_EQ(list.parts.size(), 3);
  const Phrase& dots = list.parts[0];
  EXPECT_EQ(dots.kind, Phrase::Kind::range);
  EXPECT_EQ(dots.first, (Index{"", 0}));
  EXPECT_EQ(dots.last, (Index{"n", -1}));
  EXPECT_EQ(dots.parts.at(1).parts.at(0).text, "e#'");
  EXPECT_EQ(dots.parts.at(1).parts.at(0).indices, (std::vector<Index>{{".", 0}}));
  EXPECT_EQ(dots.parts.at(1).parts.at(1).text, "e2");
  EXPECT_EQ(list.parts[1].kind, Phrase::Kind::item);
  EXPECT_FALSE(list.parts[2].bounded);
}

TEST(OttRules, ReadsTheBoundsOfAComprehension) {
  const Sample sample(calculus);
  EXPECT_EQ(sample.readings("{</li=ei//i IN n/>}", "e"),
            Texts{":e_record: { </ li = ei // i IN 0 .. n-1 /> }"});
  EXPECT_EQ(sample.readings("{</li=ei//,//i IN 1...n/>}", "e"),
            Texts{":e_record: { </ li = ei // i IN 1 .. n /> }"});
  EXPECT_EQ(sample.readings("G|-e1:T1 .. G|-en:Tn", "formula"),
            Texts{":formula_dots: (:typing: G |- e1 : T1) .. (:typing: G |- en : Tn)"});
}

TEST(OttRules, RefusesDotFormsWhoseEndsDiffer) {
  const Sample sample(calculus);
  for (const char* const text : {"{l1=e1, .., ln=vn}", "{l=e, .., l=e}", "{l1=e2, .., ln=en}"})
    EXPECT_EQ(sample.rule_error(text, "e").substr(0, 32), "1: the two ends of this dot form") << text;
}

TEST(OttRules, GivesTwoReadingsUnlessAHintChooses) {
  const Sample sample(calculus);
  EXPECT_EQ(sample.readings("e e e e", "e").size(), 2);
  EXPECT_EQ(sample.readings("[e, e]", "e").size(), 2);
  EXPECT_EQ(sample.readings(":e_pair: [e, e]", "e"), Texts{":e_pair: [ e , e ]"});
  EXPECT_EQ(sample.readings("e.1", "e"), Texts{":e_first: e . 1"});
  EXPECT_EQ(sample.readings("e.3", "e"), Texts{":e_nth: e . 3"});
}

TEST(OttRules, ReadsAConclusionAsItsOwnDefn) {
  const Sample sample(calculus);
  EXPECT_EQ(sample.readings("G |- v : T", "judgement").size(), 2);
  EXPECT_EQ(sample.readings(":holds: G |- v : T", "formula"), Texts{":holds: G |- v : T"});
  const JudgementId holds = sample.definition.find_judgement("holds").value_or(0);
  const std::vector<Phrase> readings = sample.notation.conclusions("G |- v : T", holds, 100);
  ASSERT_EQ(readings.size(), 1);
  EXPECT_EQ(readings[0].production, sample.definition.judgements[holds].form);
  EXPECT_EQ(readings[0].parts.at(1).span.begin, 105);
}

TEST(OttRules, PrefersAJudgementToASideCondition) {
  const Sample sample(calculus);
  EXPECT_EQ(sample.readings("closed e", "formula"), Texts{":closed: closed e"});
  EXPECT_EQ(sample.readings("not widen(T) = T'", "formula"),
            Texts{":formula_not: not (:widen: widen ( T ) = T')"});
}

TEST(OttRules, TakesAWordForANameOnlyIfItIsNoVariable) {
  const Sample sample(calculus);
  EXPECT_EQ(sample.phrase("foo", "x").kind, Phrase::Kind::name);
  EXPECT_EQ(sample.phrase("y1", "x").kind, Phrase::Kind::variable);
  EXPECT_EQ(sample.phrase(":concrete: y1", "e").parts.at(0).kind, Phrase::Kind::name);
  EXPECT_EQ(sample.phrase("42", "e").parts.at(0).number, 42);
  for (const char* const text : {"T", "if", "e.foo"})
    EXPECT_THROW((void)sample.readings(text, "e"), SyntaxError);
}

TEST(OttRules, PrefersATerminalToAVariableThatSpellsIt) {
  const Sample sample(
      "metavar i ::=\nindexvar n ::=\ngrammar\ne :: e_ ::=\n| i :: :: var\n| e1 e2 :: :: app\n"
      "| let e1 in e2 :: :: let\nterminals :: terminals_ ::=\n| in :: :: in\n");
  EXPECT_EQ(sample.readings("let e1 e2 in e3", "e"), Texts{":e_let: let (:e_app: e1 e2) in e3"});
}

TEST(OttRules, AddsParenthesesOnlyAsALastResort) {
  const Sample sample(calculus);
  EXPECT_EQ(sample.readings("(T -> T) -> T", "T"), Texts{":T_arrow: (:T_arrow: T -> T) -> T"});
  const Sample call(grammar("| e1 e2 :: :: app\n| e1 ( e2 ) :: :: call\n"));
  EXPECT_EQ(call.readings("e (e)", "e"), Texts{":e_call: e ( e )"});
}

TEST(OttRules, KeepsTheFirstProductionOfAPriorityFromTheSecond) {
  const std::string operators = "| e1 + e2 :: :: add\n| e1 * e2 :: :: mul\n| [ e1 , .. , en ] :: :: list\n";
  const auto with = [&](const char* line, const char* text) {
    return Sample(grammar(operators) + "parsing\n" + line + "\n").readings(text, "e");
  };
  EXPECT_EQ(with("e_add left e_mul", "e*e+e"), Texts{":e_add: (:e_mul: e * e) + e"});
  EXPECT_EQ(with("e_add left e_mul", "e+e*e").size(), 2);
  EXPECT_EQ(with("e_add right e_mul", "e+e*e"), Texts{":e_add: e + (:e_mul: e * e)"});
  EXPECT_EQ(with("e_add right e_mul", "e*e+e").size(), 2);
  EXPECT_EQ(with("e_add non e_mul", "e+e*e*(e+e)").size(), 2);
  EXPECT_THROW(with("e_add non e_add", "e+e+e"), SyntaxError);
  EXPECT_THROW(with("e_add <= e_list", "[e, e+e]"), SyntaxError);
  EXPECT_EQ(with("e_add <= e_list", "[(e+e)]").size(), 1);
  EXPECT_EQ(with("e_add left e_list", "[e+e]").size(), 1);
}

TEST(OttRules, GivesNoSidesToAProductionOfOneElement) {
  const std::string list = grammar("| e1 e2 :: :: app\n| e1 ; .... ; en :: :: seq\n") + "parsing\n";
  EXPECT_EQ(Sample(list + "e_app left e_seq\n").readings("e1 e2 ; e3", "e").size(), 2);
  EXPECT_EQ(Sample(list + "e_app <= e_seq\n").readings("e1 e2 ; e3", "e"),
            Texts{":e_app: e1 (:e_seq: e2 ; e3)"});
  const Sample chain(grammar("| w :: :: w\nw :: w_ ::=\n| ! :: :: bang\n") + "parsing\nw_bang non e_w\n");
  EXPECT_EQ(chain.readings("!", "e"), Texts{":e_w: (:w_bang: !)"});
}

TEST(OttRules, KeepsPrioritiesOutOfFieldsAndRanges) {
  const Sample sample(
      grammar(
          "| ! e :: :: bang\n| [ e1 , .. , en ] :: :: list\n| { l1 = e1 , .. , ln = en } :: :: record\n") +
      "parsing\ne_bang <= e_list\ne_bang <= e_record\n");
  EXPECT_EQ(sample.readings("{l = !e}", "e"), Texts{":e_record: { l = (:e_bang: ! e) }"});
  EXPECT_EQ(sample.head("{l = !x}"), "e_record");
  EXPECT_EQ(sample.readings("[!e1, .., !en]", "e"),
            Texts{":e_list: [ (:e_bang: ! e1) , .. , (:e_bang: ! en) ]"});
  EXPECT_THROW((void)sample.readings("[!e]", "e"), SyntaxError);
}

TEST(OttRules, ReadsTheNoteOfAnAuxRuleOnlyAtNeed) {
  const Sample sample(
      grammar("p :: p_ ::= {{ aux _ l }}\n| ! p :: :: bang\n| ! p l :: :: marked\nq :: '' ::= {{ aux < l _ > "
              "}}\n| ? :: :: ask\n"));
  EXPECT_EQ(sample.readings("p_aux l", "p"), Texts{":p_aux: p_aux l"});
  EXPECT_EQ(sample.readings("! p l", "p"), Texts{":p_marked: ! p l"});
  EXPECT_EQ(sample.readings("<l ?>", "q"), Texts{":Q_aux: < l (:ask: ?) >"});
  EXPECT_THROW(sample.parse("<l ?>", "q"), SyntaxError);
}

TEST(OttRules, SaysHowAConclusionBegins) {
  const Sample sample(calculus);
  const auto error = [&](std::string_view defn) {
    return Sample::error_of([&] {
      return sample.notation.conclusions("? e", sample.definition.find_judgement(defn).value_or(0));
    });
  };
  EXPECT_EQ(error("typing"), "0: expected a phrase of G, but found '?'");
  EXPECT_EQ(error("closed"), "0: expected 'closed', but found '?'");
}

TEST(OttRules, GivesUpOnALineAtItsPlace) {
  on_deep_stack([] {
    const Sample sample(grammar("| w :: :: w\nw :: w_ ::=\n| l :: :: l\n| ( w ) :: S :: group\n"));
    const std::string error = sample.rule_error(repeated("(", 60'000) + "l" + repeated(")", 60'000), "e");
    EXPECT_TRUE(error.starts_with("0: the text is too long")) << error;
  });
}

TEST(OttRules, HandsAPriorityDownAChain) {
  const Sample sample(grammar("| w :: :: w\n| e1 + e2 :: :: add\nw :: w_ ::=\n| ! e :: :: bang\n") +
                      "parsing\nw_bang <= e_add\n");
  EXPECT_EQ(sample.readings("!e+e", "e"), Texts{":e_w: (:w_bang: ! (:e_add: e + e))"});
}

TEST(OttRules, IgnoresCyclesAndNeedlessNestingOfLists) {
  const Sample lists(grammar("| e1 , .. , en :: :: list\n"));
  EXPECT_EQ(lists.readings("e", "e"), Texts{"e"});
  EXPECT_EQ(lists.readings("e1, e2, e3", "e"), Texts{":e_list: e1 , e2 , e3"});
  const Sample empty(grammar("| :: :: none\n| e1 e2 :: :: both\n| w :: :: w\nw :: w_ ::=\n| e :: :: e\n"));
  EXPECT_EQ(empty.readings("", "e"), Texts{":e_none:"});
  EXPECT_EQ(empty.readings("e1 e2", "e"), Texts{":e_both: e1 e2"});
  EXPECT_EQ(empty.readings("e", "w"), Texts{":w_e: e"});
}

TEST(OttPrograms, TellsNamesApartByTheirRoots) {
  const Sample sample(grammar("| l :: :: place\n| \\ x . e :: :: lam\n| skip :: :: skip\n"));
  EXPECT_EQ(sample.head("l1"), "e_place");
  EXPECT_EQ(sample.head("x1'"), "e_var");
  EXPECT_EQ(sample.head("\\l1. \\count. skip"), "e_lam");
  EXPECT_THROW(sample.parse("count"), SyntaxError);
  EXPECT_THROW(sample.parse("\\skip. x"), SyntaxError);
}

TEST(OttPrograms, ReadsNumeralsCommentsAndSpans) {
  const Sample sample(calculus);
  const Term* const sum = sample.parse(" % first\n 7 -\r\n (x) % last");
  EXPECT_EQ(sum->span.begin, 10);
  EXPECT_EQ(sum->span.end, 19);
  EXPECT_EQ(sum->part[1]->span.begin, 17);
  EXPECT_EQ(sample.head("x -1"), "e_minus");
  EXPECT_EQ(sample.parse("-9223372036854775808")->part[0]->number, INT64_MIN);
  EXPECT_EQ(sample.error("x 9223372036854775808"), "2: this number does not fit in 64 bits");
  EXPECT_EQ(Sample(grammar("| e1 '%' e2 :: :: rest\n")).head("x % y"), "e_rest");
}

TEST(OttPrograms, HasNoMetaProductionAndSugarOnlyAtNeed) {
  const Sample sample(grammar("| ! e :: S :: sweet\n| ! x :: :: plain\n| ? e :: M :: meta\n"));
  EXPECT_EQ(sample.head("!x"), "e_plain");
  EXPECT_EQ(sample.head("!!x"), "e_sweet");
  EXPECT_THROW(sample.parse("?x"), SyntaxError);
}

TEST(OttPrograms, RespectsTheLeastLengthOfAList) {
  const Sample sample(grammar("| < e1 , .... , en > :: :: two\n| [ e1 ... en ] :: :: one\n"));
  EXPECT_EQ(sample.head("<x, [x]>"), "e_two");
  EXPECT_EQ(sample.error("<x>"), "2: expected ',', but found '>'");
  EXPECT_EQ(sample.error("[]"), "1: expected a phrase of e, but found ']'");
}

TEST(OttPrograms, SaysWhatItExpectedAtTheFurthestPlace) {
  const Sample sample(calculus);
  EXPECT_EQ(sample.error("\\x Int. x"), "3: expected ':', but found 'Int'");
  EXPECT_EQ(sample.error("if x then"), "9: expected a phrase of e, but found the end");
  EXPECT_EQ(sample.error("{l = x, 3 = x}"), "8: expected a name (l), but found '3'");
  EXPECT_EQ(sample.error(""), "0: expected a phrase of e, but found the end");
  EXPECT_EQ(Sample(grammar("")).error(std::string("x\0", 2)).substr(0, 37),
            "1: expected the end, but found U+0000");
}

TEST(OttPrograms, ShowsBothReadingsOfTheAmbiguousPart) {
  const Sample sample(calculus);
  const std::string error = sample.error("{l = x - y - x}");
  EXPECT_TRUE(error.starts_with("5: ")) << error;
  for (const char* const said :
       {"`:e_minus: (:e_minus: (:e_var: x) - (:e_var: y)) - (:e_var: x)`",
        "`:e_minus: (:e_var: x) - (:e_minus: (:e_var: y) - (:e_var: x))`", "add parentheses"})
    EXPECT_NE(error.find(said), std::string::npos) << error;
}

TEST(OttPrograms, KeepsToItsLimits) {
  on_deep_stack([] {
    const Sample sample(calculus);
    EXPECT_EQ(sample.parse(repeated("\\x:Int.", max_nesting - 1) + "x")->size, 3 * max_nesting - 1);
    EXPECT_THROW(sample.parse(repeated("\\x:Int.", max_nesting) + "x"), InputError);
    EXPECT_THROW(sample.parse(repeated("(", 50'000) + "x" + repeated(")", 50'000)), InputError);
    EXPECT_THROW(sample.parse(repeated("x ", 5'000)), InputError);
    EXPECT_EQ(sample.parse("{" + repeated("l = x, ", 50'000) + "l = x}")->size, 3 * 50'001 + 1);
  });
}

TEST(OttNames, TheStockHasShortRootsThatNoOtherSortReads) {
  const Sample sample(
      "metavar variable, x, y, z ::=\nmetavar y2 ::=\nmetavar k, kk ::=\nindexvar n ::=\n"
      "metavar xn ::=\ngrammar\ne :: e_ ::=\n| x :: :: var\n| y2 :: :: other\n| xn :: :: tail\n");
  const auto name = [&](const char* root, std::size_t number) {
    return sample.notation.stock_name(sample.sort(root), number).text();
  };
  EXPECT_EQ((std::vector{name("x", 0), name("x", 1), name("x", 2), name("x", 1001)}),
            (std::vector<std::string_view>{"x", "z", "x1", "z500"}));
  EXPECT_EQ(name("k", 1), "kk");
  EXPECT_EQ(name("xn", 0), "q");
  std::set<std::string_view> names;
  for (std::size_t number = 0; number < 200; ++number) {
    EXPECT_EQ(sample.head(name("x", number)), "e_var");
    EXPECT_TRUE(names.insert(name("x", number)).second);
  }
}

TEST(OttNames, TheLexiconCutsAProgramIntoTokens) {
  const Sample sample(calculus);
  const Lexer lexer(sample.notation.lexicon());
  EXPECT_TRUE(lexer.is_keyword("then"));
  EXPECT_FALSE(lexer.is_keyword("closed"));
  EXPECT_EQ(lexer.scan("% a\n->", 0).text, "->");
  EXPECT_EQ(lexer.scan("x1' y", 0).text, "x1'");
}

}  // namespace
}  // namespace soundcheck::ott
