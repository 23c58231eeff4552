#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "checkers/minisail/solver.hpp"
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

/// Lines in which {0} is their number, from 1, and {1} is the number before.
std::string chain(int count, const char* line) {
  return numbered(count, [&](int i) { return fmt::format(fmt::runtime(line), i, i - 1) + '\n'; });
}

Examination examined(const std::string& text) {
  const Examination examination = Sample(language(), text).examine();
  EXPECT_EQ(examination.verdict, Verdict::accept);
  return examination;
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

TEST(MinisailLimits, ACheckNamesTheLimitThatEndsIt) {
  const auto ending = [](const std::string& text) {
    try {
      return complaint(text);
    } catch (const InputError& error) {
      return std::string(error.what());
    }
  };
  const auto globals = [](const char* first, const char* step) { return first + chain(60, step); };
  EXPECT_THAT(ending(globals("let x0 = 3\n", "let x{0} = (x{1}, x{1})")), HasSubstr("the size of a type"));
  EXPECT_THAT(ending(globals("let x0 = 3\n", "let x{0} = x{1} * x{1}")), HasSubstr("the size of a number"));
  EXPECT_THAT(ending(globals("default dec let x0 = 0b1\n", "let x{0} = [x{1}; x{1}]")),
              HasSubstr("the length of a vector"));
  EXPECT_THAT(ending("let x = " + repeat("9", 400'000)), HasSubstr("the size of a number"));

  const std::string records = chain(24, "typedef t{0} = {{a{0} : t{1}, b{0} : t{1}}}");
  EXPECT_THAT(ending("typedef t0 = {z: int | z > 0}\n" + records), HasSubstr("the limit on work"));
  EXPECT_THAT(ending("typedef t0 = int\n" + records + "register t24 r"), HasSubstr("the limit on work"));
  EXPECT_THAT(ending("typedef t0 = int\n" + records +
                     "function x: (t24, t24) [true] -> {z: bool | z} f(a, b) = a = b"),
              HasSubstr("the size of a type"));
  EXPECT_THAT(ending("typedef t0 = int\n" + chain(28, "typedef t{0} = union {{L{0} : t{1}, R{0} : t{1}}}") +
                     "function x: (t28, t28) [true] -> {z: t28 | z = proj 1 x} f(a, b) = b"),
              HasSubstr("with all its constructors"));
  EXPECT_THAT(ending("val any : u: unit [true] -> 'a let x0 = any()\n" +
                     chain(60, "let x{0} = any() let _ = x{1} = (x{0}, x{0})") + "let _ = x0 = any()"),
              HasSubstr("the limit on work"));
}

TEST(MinisailLimits, AnUndecidedQueryNamesItsLimit) {
  const auto claim = [](const char* domain, const char* step, const char* goal) {
    return complaint(fmt::format("default dec function x: {} -> int f(x0) =\n{} cast {{z: int | {}}} 0",
                                 domain, chain(24, step), goal));
  };
  EXPECT_THAT(claim("int [x > 1]", "let x{0} = x{1} * x{1} in", "x24 > 0"),
              HasSubstr("the limit on products"));
  EXPECT_THAT(claim("int [x > 1]", "let x{0} = x{1} * exp 1000 in", "x24 > 0"),
              HasSubstr("the limit on products"));
  EXPECT_THAT(claim("vec dec bit [x != []]", "let x{0} = [x{1}; x{1}] in", "x24 = x23"),
              HasSubstr("the limit on concatenations"));
  EXPECT_THAT(claim("vec dec bit [len x = 1024]", "", "x0 = [x0; 0b1]"),
              HasSubstr("the limit on the length"));
  EXPECT_THAT(claim("int [x = 70]", "", "exp x0 = exp 70"), HasSubstr("the limit on the exponent"));
}

TEST(MinisailLimits, ValuesThatShareTheirPartsAreTypedAndCompared) {
  const std::string types =
      "typedef t0 = union {A : int}\n" + chain(50, "typedef t{0} = union {{C{0} : (t{1}, t{1})}}");
  const std::string values = "let (x0, y0) = (A(1), A(1)) in\n" +
                             chain(50, "let (x{0}, y{0}) = (C{0}(x{1}, x{1}), C{0}(y{1}, y{1})) in");
  const Examination examination = examined(with_main(values + "if x50 = y50 then 1 else 0", types));
  EXPECT_FALSE(examination.violation);
  EXPECT_EQ(examination.ending.value().outcome, Outcome::value);
  EXPECT_EQ(examination.undecided_steps, 0U);

  Sample shown(language(), types + "function u: unit [true] -> t50 main(_) = " + values + "x50");
  shown.setup.limits.output = 1000;
  EXPECT_THAT(shown.run().value.value(), testing::EndsWith("…"));
}

TEST(MinisailLimits, WhatIsTooLargeToTypeCountsAsUndecided) {
  const std::string late = "let g = cast int 99\n";
  for (const std::string& text : {with_main("0", late + "val f : x: int [x < exp exp g] -> int"),
                                  with_main("cast {z: int | z < exp exp g | true} 0", late)}) {
    const Examination examination = examined(text);
    EXPECT_FALSE(examination.violation);
    EXPECT_GT(examination.undecided_steps, 0U) << text;
  }
}

TEST(MinisailLimits, WorkOnLargeValuesCountsAgainstTheHeap) {
  Sample sample(language(),
                with_main("(vec dec bit) v := 0b1 in (vec dec bit) w := 0b1 in\n"
                          "{for (i from 1 to 14) (v, w) := ([v; v], [w; w]) in (); while v = w do (); 0}",
                          "default dec"));
  sample.setup.limits.heap = std::uint64_t{16} << 20U;
  const RunResult run = sample.run();
  EXPECT_EQ(run.limit, Limit::heap);
  EXPECT_LT(run.steps, 3000U);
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

TEST(MinisailSolver, AnErrorOfZ3IsNotBlamedOnTheEffort) {
  Script script;
  script.text = "(assert nowhere)\n";
  const Decision decision = decide(script, 1'000'000);
  EXPECT_EQ(decision.answer, Answer::undecided);
  EXPECT_THAT(decision.obstacle, HasSubstr("Z3 gave an error"));
  EXPECT_THAT(decision.obstacle, HasSubstr("nowhere"));
}

// Reals and strings go through Z3's own reader, and each script calls its first variable x.0.
TEST(MinisailSolver, DeclarationsOfEarlierQueriesDoNotLinger) {
  for (int i = 0; i < 3; ++i) {
    EXPECT_EQ(complaint(fmt::format("function x: real [x > {}.5] -> {{z: real | z > 0.0}} f(r) = r", i)),
              "accepted");
    EXPECT_EQ(
        complaint(fmt::format(
            R"(function x: (string, unit) [x = ("{}", ())] -> {{z: string | z != ""}} f(s, _) = s)", i)),
        "accepted");
  }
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
