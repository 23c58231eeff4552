#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "properties/testing/sample.hpp"
#include "properties/trial.hpp"
#include "syntax/errors.hpp"
#include "syntax/minisail/rules.hpp"

namespace soundcheck::minisail {

const Language& language();

namespace {

using testing::HasSubstr;

std::string with_main(const std::string& body, const std::string& definitions = "") {
  return definitions + "\nval main : u: unit [true] -> int\nfunction main(_) = " + body;
}

std::string reprinted(const std::string& expression) {
  const std::string text = Sample(language(), "let x = " + expression).printed();
  return text.substr(8, text.find_last_not_of('\n') - 7);
}

std::string complaint(const std::string& text) {
  Sample sample(language(), text);
  const Judge& judge = sample.check();
  return judge.failed() ? judge.failure()->message : "accepted";
}

std::string result(const std::string& text) {
  Sample sample(language(), text);
  EXPECT_EQ(sample.check().verdict(), Verdict::accept);
  return sample.run().value.value_or("no value");
}

/// `line(i)` for each i from 1 to the count.
template <class Line>
std::string numbered(int count, const Line& line) {
  std::string text;
  for (int i = 1; i <= count; ++i) text += line(i);
  return text;
}

TEST(MinisailSyntax, KeepsOnlyTheParenthesesThatMatter) {
  EXPECT_EQ(reprinted("((1 - 2) - (3 - 4)) * 5"), "(1 - 2 - (3 - 4)) * 5");
  EXPECT_EQ(reprinted("(a ==> b) ==> (c ==> d)"), "(a ==> b) ==> c ==> d");
  EXPECT_EQ(reprinted("(not a = b) & c"), "(not(a = b)) & c");
  EXPECT_EQ(reprinted("(if a then 1 else 2) + neg 3 - -4"), "(if a then 1 else 2) + -(3) - -4");
}

TEST(MinisailSyntax, ReadsEachSpellingOfAForm) {
  EXPECT_EQ(reprinted("cons a [||b||]"), "a :: [|b|]");
  EXPECT_EQ(reprinted("f 1 + g x"), "f(1) + g(x)");
  EXPECT_EQ(reprinted("0b01"), "[bitzero, bitone]");
  EXPECT_EQ(reprinted("assert c \"why\""), "assert(c, \"why\")");
  EXPECT_EQ(reprinted("for (i from a to b) ()"), "for (i from a to b by 1 in inc) ()");
}

TEST(MinisailSyntax, OperatorWordsAreOrdinaryNamesElsewhere) {
  EXPECT_EQ(result(with_main("let (sum, len) = (1, 2) in sum + len + neg(3)",
                             "function x: int [true] -> int neg(inc) = inc")),
            "6");
}

TEST(MinisailSyntax, RejectsMalformedText) {
  for (const char* text :
       {"let x = 0x", "let x = 0b12", "let x = 1e5", "let x = proj 0 y", "let x = {}", "let x = [1, 2; 3]",
        "typedef t = {1.5}", "let x = f(y) := 1 in 2", "let x = \"\\q\"", "val f : int", "let x = ("}) {
    EXPECT_THROW(Sample(language(), text), SyntaxError) << text;
  }
}

TEST(MinisailSyntax, EveryPrefixOfAProgramParsesOrIsRefused) {
  Choices choices(1, 3, 20);
  Arena arena;
  const std::string text = language().text(language().generate(choices, arena));
  std::size_t refused = 0;
  for (std::size_t length = 0; length < text.size(); ++length) {
    try {
      Sample(language(), text.substr(0, length)).check({});
    } catch (const SyntaxError&) {
      ++refused;
    }
  }
  EXPECT_GT(refused, 0U);
  EXPECT_LT(refused, text.size());
}

TEST(MinisailLimits, RefusesDeepNesting) {
  for (const std::string& text :
       {"let x = " + repeat("(", 1100), "let x = 1" + repeat(" + 1", 1100), "let x = y" + repeat(".f", 1100),
        "let " + repeat("_ :: ", 1100), "let _" + repeat(" as y", 1100),
        "typedef t = " + repeat("list ", 1100), "let x = " + repeat("y := 1 in ", 1100)}) {
    EXPECT_THROW(Sample(language(), text), InputError) << text.substr(0, 20);
  }
  EXPECT_EQ(result(with_main(repeat("1 + (", 450) + "1" + repeat(")", 450))), "451");
}

TEST(MinisailLimits, RefusesTypesAndConstantsThatDouble) {
  for (const char* step : {"let x{0} = (x{1}, x{1})\n", "let x{0} = x{1} * x{1}\n"}) {
    const auto line = [&](int i) { return fmt::format(fmt::runtime(step), i, i - 1); };
    EXPECT_THROW(Sample(language(), "let x0 = 3\n" + numbered(60, line)).check(), InputError);
  }
}

TEST(MinisailLimits, ARunNamesTheLimitThatEndsIt) {
  EXPECT_EQ(Sample(language(), with_main("(int) n := 3 in {while true do n := n * n in (); n}")).run().limit,
            Limit::heap);
  Sample endless(language(), with_main("1 + main()"));
  endless.setup.limits.depth = 50;
  EXPECT_EQ(endless.run().limit, Limit::depth);
}

TEST(MinisailLimits, RunNeedsMainButCheckDoesNot) {
  Sample library(language(), "let x = 1");
  EXPECT_EQ(library.check().verdict(), Verdict::accept);
  EXPECT_THROW(static_cast<void>(library.run()), InputError);
}

TEST(MinisailLimits, LongFlatProgramsCheckAndRun) {
  constexpr int count = 100'000;
  EXPECT_EQ(result(with_main("({z: int | z >= 0}) n := 0 in {" + repeat("n := n + 1 in ();", count) + "n}")),
            "100000");
  const auto global = [](int i) { return fmt::format("let x{} = x{} + 1\n", i, i - 1); };
  EXPECT_EQ(result(with_main("x100000", "let x0 = cast int 0\n" + numbered(count, global))), "100000");
  EXPECT_EQ(result(with_main("match [|" + repeat("1, ", count) + "2|] {_ :: t when t = t => 1}")), "1");
}

TEST(MinisailSolver, ARejectionShowsRefutingValues) {
  EXPECT_THAT(complaint("function x: int [x > -2] -> {z: int | z >= 0} abs(n) = n"),
              HasSubstr("false for n = -1"));
  EXPECT_THAT(complaint("typedef p = {a : int, b : list bool}\n"
                        "function x: p [x.a = 0 & x.b = [|true|]] -> {z: int | z > 0} f(r) = r.a"),
              HasSubstr("r = {a = 0, b = [|true|]}"));
  EXPECT_THAT(complaint("function x: vec dec bit [len x = 4096] -> {z: int | z < 5} f(v) = len v"),
              HasSubstr("v = a vector of length 4096"));
}

TEST(MinisailSolver, AFactFromAfarStillCounts) {
  const auto global = [](int i) { return fmt::format("let x{} = x{} + 1\n", i, i - 1); };
  EXPECT_EQ(result(with_main("300 div x300", "let x0 = cast {z: int | z >= 0} 0\n" + numbered(300, global))),
            "1");
}

TEST(MinisailSolver, TooLittleEffortGivesUnknownWhateverWasAskedBefore) {
  const std::string text = "function x: int [x > 0 & x < 4] -> {1, 2, 3} f(n) = n";
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(Sample(language(), text).check().verdict(), Verdict::accept);
    Sample starved(language(), text);
    starved.setup.limits.solver_effort = 1;
    EXPECT_EQ(starved.check().verdict(), Verdict::unknown);
  }
}

TEST(MinisailSolver, ALargePowerIsNeverRefutedWrongly) {
  const std::string text = "function x: int [x = 70] -> {z: int | z = exp 70} f(n) = exp n";
  EXPECT_EQ(Sample(language(), text).check().verdict(), Verdict::unknown);
}

TEST(MinisailSolver, TypesOfEarlierProgramsDoNotLinger) {
  const std::string claim = "\nfunction x: t [x != A()] -> {z: t | z = B()} f(v) = v";
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(complaint("typedef t = union {A : unit, B : unit}" + claim), "accepted");
    EXPECT_THAT(complaint("typedef t = union {A : unit, B : unit, C : unit}" + claim), HasSubstr("v = C()"));
  }
}

TEST(MinisailSolver, RefinementAloneFindsEachMistakeInTheEncoding) {
  for (const Switch mistake :
       {Switch::smt_less_not_strict, Switch::smt_mod_drops_last, Switch::smt_concat_drops_part}) {
    soundcheck::Setup setup(language());
    setup.rules = setup.rules.with(mistake);
    setup.properties = {Property::refinement};
    Trials trials(setup);
    std::optional<Finding> finding;
    for (std::uint64_t index = 0; index < 20'000 && !finding; ++index) finding = trials.run(1, index);
    ASSERT_TRUE(finding);
    EXPECT_EQ(finding->property, Property::refinement);
  }
}

}  // namespace
}  // namespace soundcheck::minisail
