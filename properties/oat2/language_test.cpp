#include <gtest/gtest.h>

#include "properties/testing/sample.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::oat2 {

const Language& language();

namespace {

std::string with_entry(const std::string& declarations, const std::string& body) {
  return declarations + "\nint program(int argc, string[] argv) {" + body + " return 0; }";
}

std::string_view open_verdict(const std::string& text, std::string_view switch_name = "") {
  RuleSet rules(language().catalogue());
  if (!switch_name.empty()) rules = rules.with(*language().catalogue().find_switch(switch_name));
  return language().info().open_verdict(Source("sample", text), rules, language().run_limits());
}

std::string_view open_run(const std::string& body) {
  Sample sample(language(), with_entry(R"(
    struct E {}
    global g = 0;
    global cells = new int[]{65};
    int say(int n) { print_int(n); return n; }
    int bump() { g = g + 1; return 1; }
    int poke() { cells[0] = 66; return 0; }
    int peek() { return g; }
    int count() { var n = 0; var own = new int[1]; n = n + 1; own[0] = n; return own[0]; }
    int both(int a, int b) { return a; })",
                                       body));
  EXPECT_FALSE(sample.check().failed()) << body;
  Arena arena;
  const std::vector<std::string> arguments{"sample"};
  return language().info().open_run(sample.program,
                                    {sample.setup.rules, sample.setup.limits, arena, arguments});
}

TEST(Parser, GivesEachSuffixToTheInnermostTypeThatTakesIt) {
  const auto read = [](const std::string& type) {
    const std::string printed = Sample(language(), "struct S {" + type + " x}").printed();
    return printed.substr(10, printed.size() - 14);
  };
  EXPECT_EQ(read("() -> S?"), "() -> (S?)");
  EXPECT_EQ(read("() -> S??"), "(() -> (S?))?");
  EXPECT_EQ(read("() -> (S)?"), "(() -> S)?");
  EXPECT_EQ(read("(() -> int)?"), "() -> int?");
  EXPECT_EQ(read("() -> int[]"), "() -> int[]");
  EXPECT_EQ(read("() -> void[]"), "(() -> void)[]");
  EXPECT_EQ(read("() -> int?[]"), "(() -> int?)[]");
  EXPECT_EQ(read("((int)) -> () -> void?"), "(int) -> (() -> void?)");
}

TEST(Parser, TellsABracketedTypeFromABracketedExpression) {
  EXPECT_EQ(Sample(language(), "void f() { g(((int[] null)), ((int) -> int null), (int[])[] null, ((1))); }")
                .printed(),
            "void f() {\n  g(int[] null, (int) -> int null, int[][] null, 1);\n}\n");
}

TEST(Parser, RefusesMalformedText) {
  for (const char* text : {"global x = 18446744073709551616;",
                           "global x = -1;",
                           "global x = new int[1];",
                           "global X = 1;",
                           "global x = null;",
                           "global x = int null;",
                           "global x = S? null;",
                           "struct s {}",
                           "struct S {int x;}",
                           "struct S {int? x}",
                           "struct S {void x}",
                           "struct S {(int, int) x}",
                           "void f() { (x) = 1; }",
                           "void f() { 1 = 1; }",
                           "void f() { x; }",
                           "void f() { int x = 1; }",
                           "void f() { if (true) return; }",
                           "void f() { {} }",
                           "void f() { for (;; x = 1) {} }",
                           "// no",
                           "/* /* */"}) {
    EXPECT_THROW(Sample(language(), text), SyntaxError) << text;
  }
}

TEST(Printer, BracketsWhatTheCoursesParserWouldReadOtherwise) {
  const std::string printed =
      Sample(language(),
             "int f() { return !s.b & ~-a * -b - -c + ~t[0] + new int[1][0] + 0xffffffffffffffff; }")
          .printed();
  EXPECT_EQ(printed,
            "int f() {\n  return !(s.b) & ~(-a) * (-b) - (-c) + ~t[0] + (new int[1])[0] + "
            "0xffffffffffffffff;\n}\n");
  EXPECT_EQ(open_verdict(printed), "");
}

TEST(OpenVerdicts, AreThoseThatAnotherReadingWouldChange) {
  const std::string declarations = "struct S {bool b} int f() { return 0; } global p = f;";
  for (const char* body : {"var s = new S {b = true}; print_bool(!s.b);", "print_int(~-1 * 2);",
                           "var x = (string) null;", "var x = new (() -> S)?[1];", "var _x = 1;", "p = f;",
                           "var f = 1; f = 2;", "if? (string argc = string null) {}"}) {
    EXPECT_NE(open_verdict(with_entry(declarations, body)), "") << body;
  }
  for (const char* body : {"var s = new S {b = true}; print_bool(!(s.b));", "var x = new (() -> void?)[1];",
                           "f = f;", "var q = f; q = p;", "var f = 1;", "if? (string p = string null) {}"}) {
    EXPECT_EQ(open_verdict(with_entry(declarations, body)), "") << body;
  }
  EXPECT_NE(open_verdict(with_entry("", "var a = new int[1];"), "eth"), "");
}

TEST(OpenRuns, AreThoseThatAnotherChoiceWouldChange) {
  for (const char* body :
       {"print_int(say(1) + say(2));", "print_int(both(g, bump()));", "print_int(bump() + peek());",
        "print_int(g + (peek() + bump()));", "var a = new int[]{bump(), bump()};",
        "var a = new int[2]{i -> say(i)};", "cells[say(0)] = say(1);", "cells[1] = say(1);",
        "print_int(cells[1] + say(1));", "print_int(say(1) + cells[1]);",
        "print_int(length_of_string(string_of_array(cells)) + poke());", "print_int(1 << 64);",
        "print_int(1 >> -1);", R"(print_bool("a" == "a");)", "print_bool(new E {} == new E {});",
        "var a = new int[-1];"}) {
    EXPECT_NE(open_run(body), "") << body;
  }
  for (const char* body :
       {"print_int(say(say(1)) + 2);", "g = bump();", "print_int(peek() + g);", "print_int(bump() + say(1));",
        "print_int(count() + count());", "cells[0] = poke();", "print_int(cells[say(1)]);",
        "print_int(bump()); print_int(g);", "print_int(1 << 63);", R"(print_bool("a" == "b");)",
        R"(print_bool(string_of_int(1) == "1");)"}) {
    EXPECT_EQ(open_run(body), "") << body;
  }
}

TEST(Machine, StopsAtTheHeapLimitForAHugeArray) {
  for (const char* array : {"new int[1 << 62]", "new int[9223372036854775807]{i -> 0}"})
    EXPECT_EQ(Sample(language(), with_entry("", std::string("var a = ") + array + ";")).run().limit,
              Limit::heap)
        << array;
}

TEST(Definitions, FindTheFieldsOfAWideStruct) {
  std::string fields = "int x0";
  std::string values = "x0 = 0";
  for (int i = 1; i < 40; ++i) {
    fields += fmt::format("; int x{}", i);
    values = fmt::format("x{} = {}; {}", i, i, values);
  }
  Sample sample(language(),
                with_entry("struct W {" + fields + "}", "print_int(new W {" + values + "}.x37);"));
  EXPECT_FALSE(sample.check().failed());
  EXPECT_EQ(sample.run().output, "37");
}

}  // namespace
}  // namespace soundcheck::oat2
