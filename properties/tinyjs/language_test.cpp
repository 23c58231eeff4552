#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "properties/testing/sample.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::tinyjs {

const Language& language();

namespace {

using testing::ElementsAre;
using testing::Pair;

std::string value_of(const std::string& text) {
  return Sample(language(), text).run().value.value_or("none");
}

TEST(Numbers, PrintAsJavaScriptPrintsThem) {
  for (const auto& [literal, printed] :
       std::vector<std::pair<std::string, std::string>>{{"0", "0"},
                                                        {"0.0e5", "0"},
                                                        {"1.e3", "1000"},
                                                        {"1_000.2_5", "1000.25"},
                                                        {"0XfF", "255"},
                                                        {"0b1_0", "2"},
                                                        {"0o777", "511"},
                                                        {"0x20000000000003", "9007199254740996"},
                                                        {"123456789012345678901", "123456789012345680000"},
                                                        {"1234567890123456789012", "1.2345678901234568e+21"},
                                                        {"0.0000015", "0.0000015"},
                                                        {"0.00000015", "1.5e-7"},
                                                        {"4e-324", "5e-324"},
                                                        {"2e308", "Infinity"}}) {
    EXPECT_EQ(value_of(literal), printed) << literal;
  }
}

TEST(Numbers, OverflowPrintsAsALiteralInAProgram) {
  EXPECT_EQ(Sample(language(), "x = 2e308").printed(), "x = 1e999;\n");
}

TEST(Strings, PrintAsJsonPrintsThem) {
  EXPECT_EQ(value_of(R"('\b\f\n\r\t\v\x7f')"), "\"\\b\\f\\n\\r\\t\\u000b\x7f\"");
  EXPECT_EQ(value_of(R"('\xe9\é')"), "\"éé\"");
  EXPECT_EQ(value_of(R"('\u{d83d}\ude00\u{0001F600}')"), "\"😀😀\"");
  EXPECT_EQ(value_of(R"('\ude00\ud83d')"), R"("\ude00\ud83d")");
}

TEST(Parser, RefusesWhatJavaScriptRefusesOrReadsOtherwise) {
  for (const char* text : {"1_",
                           "1__0",
                           "0_1",
                           "1._5",
                           "08",
                           "0x",
                           "0b2",
                           "1e",
                           "1n",
                           "1a",
                           "1.2.3",
                           R"('\1')",
                           R"('\01')",
                           R"('\x4')",
                           R"('\x+4')",
                           R"('\u12')",
                           R"('\u{}')",
                           R"('\u{41')",
                           R"('\u{110000}')",
                           "'a\nb'",
                           "'a\rb'",
                           "'\xff'",
                           "'open",
                           "/* open",
                           "// a\u2028x = 1",
                           "1; // a\rx = 1",
                           "var",
                           "var a,",
                           "var let",
                           "1 = 2",
                           "a == b",
                           "a, b",
                           "__proto__ = 1",
                           "'a'; 'use strict'"}) {
    EXPECT_THROW(Sample(language(), text), SyntaxError) << text;
  }
}

TEST(Parser, TakesWhatOnlyLooksLikeAProblem) {
  EXPECT_EQ(value_of("1; 'use strict'"), "\"use strict\"");
  EXPECT_EQ(value_of("x = 1; // a\r\nx"), "1");
  EXPECT_EQ(value_of("'\u2028'"), "\"\u2028\"");
}

TEST(Printer, KeepsEmptyStatements) { EXPECT_EQ(Sample(language(), ";a;;").printed(), ";\na;\n;\n"); }

TEST(Checker, ShowsVariablesConstraintsAndSolution) {
  Sample sample(language(), "var a = 1, b = a, c");
  EXPECT_THAT(sample.check().details(),
              ElementsAre(Pair("type", "{a: number, b: number, c: unset}"), Pair("variables", "{T1, T2, T3}"),
                          Pair("constraints", "{T1 = number, T2 = T1}"),
                          Pair("solution", "{T1 ↦ number, T2 ↦ number}")));
}

TEST(Limits, AssignmentsNestAThousandDeep) {
  Sample deepest(language(), repeat("a = ", max_nesting) + "1");
  EXPECT_FALSE(deepest.check().failed());
  EXPECT_EQ(deepest.run().steps, max_nesting);
  EXPECT_THROW(Sample(language(), repeat("a = ", max_nesting + 1) + "1"), InputError);
}

TEST(Limits, LongListsAreNotNesting) {
  constexpr std::size_t count = 100'000;
  for (const char* separator : {"; var ", ", "}) {
    std::string text = "var v0 = 7";
    for (std::size_t i = 1; i < count; ++i) text += compose("{}v{} = v{}", separator, i, i - 1);
    Sample sample(language(), text);
    EXPECT_FALSE(sample.check().failed());
    const RunResult result = sample.run();
    ASSERT_EQ(result.store->size(), count);
    EXPECT_THAT(result.store->back(), Pair("v99999", "7"));
  }
}

}  // namespace
}  // namespace soundcheck::tinyjs
