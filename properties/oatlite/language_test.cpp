#include <gtest/gtest.h>

#include "properties/testing/sample.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::oatlite {

const Language& language();

namespace {

TEST(Printer, WritesOnlyTheParenthesesThatMatter) {
  EXPECT_EQ(Sample(language(), "return ((1 - 2) - (3 - (4 * 5))) == ((6 == 7) * 8);").printed(),
            "return 1 - 2 - (3 - 4 * 5) == (6 == 7) * 8;\n");
}

TEST(Printer, IndentsBlocksAndEscapesStrings) {
  EXPECT_EQ(Sample(language(), "while (x) { if (y) { f(\"é\n\\'\"); } else {} }").printed(),
            "while (x) {\n  if (y) {\n    f(\"\\195\\169\\n'\");\n  } else {}\n}\n");
}

TEST(Printer, ShowsAnEmptyProgram) { EXPECT_EQ(Sample(language(), "").printed(), "/* no statements */\n"); }

TEST(Parser, RefusesMalformedText) {
  for (const char* text : {"return 0x;", "return 1a;", "return 0x80000000;", "return 99999999999999999999;",
                           R"(f("\q");)", R"(f("\25");)", R"(f("\256");)", "f(\"open);", "/* /* */", "f(1,);",
                           "x;", "1 + 2;", "while (1) {", "}", "return 1"}) {
    EXPECT_THROW(Sample(language(), text), SyntaxError) << text;
  }
}

TEST(Limits, NestingEndsAtAThousand) {
  const auto blocks = [](std::size_t depth) {
    return repeat("while (1) {", depth) + "return 3;" + repeat("}", depth) + "return 0;";
  };
  const auto sum = [](std::size_t depth) { return "return 0" + repeat(" + 1", depth) + ";"; };
  EXPECT_EQ(Sample(language(), blocks(max_nesting)).run().value, "3");
  EXPECT_EQ(Sample(language(), sum(max_nesting)).run().value, "1000");
  EXPECT_THROW(Sample(language(), blocks(max_nesting + 1)), InputError);
  EXPECT_THROW(Sample(language(), sum(max_nesting + 1)), InputError);
  EXPECT_THROW(Sample(language(), "return " + repeat("(", 100'000)), InputError);
  EXPECT_THROW(Sample(language(), repeat("f(", 100'000)), InputError);
}

TEST(Limits, ALongProgramIsNotNesting) {
  std::string text = "int v0 = 0;";
  for (int i = 1; i <= 100'000; ++i) text += compose("int v{} = v{} + 1;", i, i - 1);
  Sample sample(language(), text + "return v100000;");
  EXPECT_FALSE(sample.check().failed());
  EXPECT_EQ(sample.run().value, "100000");
}

TEST(Limits, ALoopRunsInConstantSpace) {
  Sample sample(language(), R"(int n = 20000; string s = "";
                               while (n) { string t = string_of_int(n); s = string_cat(t, t); n = n - 1; }
                               return length_of_string(s);)");
  sample.setup.limits.heap = 4096;
  EXPECT_EQ(sample.run().value, "2");
}

TEST(Limits, StringsFillTheHeap) {
  Sample sample(language(), R"(string s = "a"; while (1) { s = string_cat(s, s); } return 0;)");
  sample.setup.limits.heap = 4096;
  EXPECT_EQ(sample.run().limit, Limit::heap);
}

TEST(Limits, OutputStopsAtItsLimit) {
  Sample sample(language(), R"(while (1) { print_string("abc"); } return 0;)");
  sample.setup.limits.output = 7;
  const RunResult result = sample.run();
  EXPECT_EQ(result.limit, Limit::output);
  EXPECT_EQ(result.output, "abcabca");
}

}  // namespace
}  // namespace soundcheck::oatlite
