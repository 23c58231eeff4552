#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "properties/testing/sample.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::records {

const Language& language();

namespace {

std::string printed(const std::string& text) { return Sample(language(), text).printed(); }

/// `line(previous, next)` for the numbers 0 and 1, 1 and 2, and so on.
std::string lines(int count, std::string (*line)(const std::string&, const std::string&)) {
  std::string text;
  for (int i = 0; i < count; ++i) text += line(std::to_string(i), std::to_string(i + 1));
  return text;
}

TEST(RecordsSyntax, PrintsWhatItRead) {
  for (const std::string text :
       {"((1))\n", "1 * (2 * 3) >= -4 * 5\n", "2 * if true then 1 else 3 * 4\n", "-9223372036854775808.a\n",
        "fun f : (Top -> Top) -> [a : []] -> Top {}(1).b := []\n", "number := [Top = 1]\n",
        "if if true then x else y then {} else { {} }\n"}) {
    EXPECT_EQ(printed(text), text);
  }
}

TEST(RecordsSyntax, DropsLastSeparatorsCommentsAndTheParenthesesOfTypes) {
  EXPECT_EQ(printed("fun x:([a:(number);]){[b=1;];};// end"), "fun x : [a : number] { [b = 1] }\n");
}

TEST(RecordsSyntax, RefusesUnfinishedText) {
  for (const char* text :
       {"{", "{ 1;", "}", "[a = 1", "fun x : [", "- 1", "1x", "x :=", "(x) := 1", "x = 1"}) {
    EXPECT_THROW(printed(text), SyntaxError) << text;
  }
}

TEST(RecordsLimits, EveryFormNestsToTheLimitAndNoFurther) {
  const auto nested = [](std::size_t levels) {
    return std::vector<std::string>{repeat("(", levels) + "1" + repeat(")", levels),
                                    repeat("{", levels) + repeat("}", levels),
                                    repeat("fun x : Top {", levels) + repeat("}", levels),
                                    repeat("if false then 1 else ", levels) + "1",
                                    repeat("if true then {", levels) + repeat("} else {}", levels),
                                    "1" + repeat(" * 1", levels),
                                    "f := fun x : Top {};" + repeat("f(", levels) + "1" + repeat(")", levels),
                                    "fun x : " + repeat("Top -> ", levels) + "Top {}"};
  };
  for (const std::string& text : nested(max_nesting)) {
    Sample sample(language(), text);
    EXPECT_EQ(sample.check().verdict(), Verdict::accept);
    EXPECT_EQ(sample.run().outcome, Outcome::value);
  }
  for (const std::string& text : nested(max_nesting + 1)) EXPECT_THROW(printed(text), InputError);
}

TEST(RecordsLimits, LongFlatProgramChecksAndRuns) {
  Sample sample(language(), "x0 := 7;" + lines(100'000, [](const std::string& last, const std::string& next) {
                              return "x" + next + " := x" + last + ";";
                            }));
  EXPECT_EQ(sample.check().verdict(), Verdict::accept);
  const RunResult result = sample.run();
  ASSERT_EQ(result.outcome, Outcome::value);
  EXPECT_EQ(result.store->size(), 100'001U);
  EXPECT_EQ(result.store->back().second, "7");
}

TEST(RecordsLimits, TypesWithManyArrowsAreCompared) {
  const std::string chains = lines(100'000, [](const std::string& last, const std::string& next) {
    return "f" + next + " := fun t : Top { f" + last + " }; g" + next + " := fun t : number { g" + last +
           " };";
  });
  EXPECT_EQ(Sample(language(), "f0 := 1; g0 := 1;" + chains + "g100000 := f100000").check().verdict(),
            Verdict::accept);
}

TEST(RecordsLimits, ExponentialTypesAreComparedAndReported) {
  const std::string doubling =
      "r0 := 1; s0 := 1;" + lines(200, [](const std::string& last, const std::string& next) {
        const auto line = [&](const std::string& name) {
          const std::string field = "fun t : Top { " + name + last + " }";
          return name + next + " := [a = " + field + "; b = " + field + "];";
        };
        return line("r") + line("s");
      });
  EXPECT_EQ(Sample(language(), doubling + "r200 := s200").check().verdict(), Verdict::accept);
  EXPECT_EQ(Sample(language(), doubling + "r200 := s199").check().verdict(), Verdict::reject);
}

TEST(RecordsLimits, ExponentialValuesAreTypedAndAbridged) {
  Sample sample(language(),
                "twice := fun g : Top -> Top { fun t : Top { g(g(t)) } }; f := fun t : Top { t };" +
                    repeat("f := twice(f);", 100));
  const Examination examination = sample.examine();
  EXPECT_FALSE(examination.violation);
  EXPECT_EQ(examination.ending->outcome, Outcome::value);
  sample.setup.limits.output = 10'000;
  EXPECT_TRUE(sample.run().store->back().second.ends_with("…"));
}

TEST(RecordsLimits, EndlessLoopUsesAllItsFuel) {
  Sample sample(language(), "while true do {}");
  sample.setup.limits.fuel = 500'000;
  const RunResult result = sample.run();
  EXPECT_EQ(result.limit, Limit::fuel);
  EXPECT_EQ(result.steps, 500'000U);
}

TEST(RecordsLimits, EndlessRecursionEndsAtTheDepthLimit) {
  Sample sample(language(), "f := fun n : number { n }; f := fun n : number { 2 * f(n) }; f(1)");
  EXPECT_EQ(sample.run().limit, Limit::depth);
}

// Blocks that hold only a block are left out of the typing of a long loop. What follows the loop must not be.
TEST(RecordsTyping, FaultIsSeenFromDeepInALoop) {
  Sample sample(language(),
                "f := fun t : Top { x := true }; x := 1; i := 1;"
                "while i >= 1 do { i := i * 2; if 0 >= i then { f(0) } else {} }; x * 2");
  sample.setup.rules = sample.setup.rules.with(*language().catalogue().find_switch("redeclare-at-any-type"));
  const auto violation = sample.examine().violation;
  ASSERT_TRUE(violation);
  EXPECT_EQ(violation->property, Property::preservation);
  EXPECT_TRUE(violation->before.find("x := true") < violation->before.find("x * 2"));
  EXPECT_TRUE(violation->rules.ends_with("E-Assign"));
}

TEST(RecordsTyping, RedeclarationIsBlamedOnlyIfAFunctionCanStillSeeIt) {
  const auto violation = [](const std::string& ending) {
    Sample sample(language(),
                  "f := fun t : Top { 1 }; { x := 1; f := fun t : Top { x } }; x := true;" + ending);
    sample.setup.rules =
        sample.setup.rules.with(*language().catalogue().find_switch("redeclare-at-any-type"));
    return sample.examine().violation;
  };
  EXPECT_FALSE(violation("x"));
  EXPECT_TRUE(violation("f"));
}

}  // namespace
}  // namespace soundcheck::records
