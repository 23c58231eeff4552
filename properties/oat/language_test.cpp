#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>

#include "properties/oat/fault.hpp"
#include "properties/testing/sample.hpp"
#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck::oat {

const Language& language();

namespace {

namespace fs = std::filesystem;

std::string with_entry(const std::string& declarations, const std::string& body) {
  return declarations + "\nint program(int argc, string[] argv) {" + body + "}";
}

RunResult run_body(const std::string& body) { return Sample(language(), with_entry("", body)).run(); }

TEST(Printer, WritesOnlyTheParenthesesThatMatter) {
  EXPECT_EQ(Sample(language(), "int n = ((1 - 2) - (3 - -(4 * 0x10))) [&] (5 [|] (6 << (~7)));").printed(),
            "int n = 1 - 2 - (3 - -(4 * 16)) [&] (5 [|] 6 << ~7);\n");
}

// In this program the path of a wrong type that is drawn for the `[` is `this`.
TEST(Generator, ANearMissIndexesOnlyWhatTheGrammarAllows) {
  Arena arena;
  Choices choices(1, 429'215, language().info().size,
                  FaultSite{static_cast<std::uint8_t>(Fault::indexed_array), 0});
  const auto program = language().generate(choices, arena);
  ASSERT_TRUE(choices.faulted());
  Source printed("near miss", language().text(program));
  EXPECT_TRUE(language().same(program, language().parse(printed, arena)));
}

TEST(Printer, LaysOutAClass) {
  const std::string text = R"(class B <: A {
  string?[]? names;
  new(int n)(n, "\195\169\n") this.names = {null, ""}; {}
  int one() { return 1; }
  unit f(A? a) {
    for (int i = 0, int j = 1;;) {}
    if? (A b = a) cast (B c = b) super.f(c);
    else {}
    return;
  }
};
)";
  EXPECT_EQ(Sample(language(), text).printed(), text);
}

TEST(Parser, RefusesMalformedText) {
  for (const char* text :
       {"int n = 4294967296;", "int N = 0;", "class a { new()() {} };", "class A { new()() {} }",
        "unit u = 0;", "string?? s = null;", "int f() { return; }", "unit f() { return 1; }", "unit f() {}",
        "int f() extern;", "unit f() { this = null; return; }", "int n = this[0];", "int n = new A().n;",
        "int n = super.n;", "unit f() { if? (int n = 0) {} return; }",
        "unit f() { cast (A? a = null) {} return; }", "/* /* ",
        "class A { int f() { return 0; } new()() {} };"}) {
    EXPECT_THROW(Sample(language(), text), SyntaxError) << text;
  }
}

TEST(Limits, NestingEndsAtAThousand) {
  const auto branches = [](std::size_t depth) {
    return repeat("if (true) {", depth) + "argc = 3;" + repeat("}", depth) + "return argc;";
  };
  const auto parentheses = [](std::size_t depth) {
    return "return " + repeat("(", depth) + "3" + repeat(")", depth) + ";";
  };
  EXPECT_EQ(run_body(branches(max_nesting)).value, "3");
  EXPECT_EQ(run_body(parentheses(max_nesting)).value, "3");
  EXPECT_THROW(run_body(branches(max_nesting + 1)), InputError);
  EXPECT_THROW(run_body(parentheses(max_nesting + 1)), InputError);
  for (const char* opening :
       {"-", "f(", "a[", "a.f(", "a.a.", "new A(", "new[", "new[1](fun i -> ", "super.f(", "{", "1 + "}) {
    EXPECT_THROW(Sample(language(), "int n = " + repeat(opening, 100'000)), InputError) << opening;
  }
  for (const char* opening : {"{", "while (b) ", "if (b) {} else ", "for (;; ", "cast (A a = b) "}) {
    EXPECT_THROW(run_body(repeat(opening, 100'000)), InputError) << opening;
  }
  EXPECT_THROW(Sample(language(), "int" + repeat("[]", 100'000)), InputError);
}

TEST(Limits, InheritanceIsNesting) {
  const auto chain = [](unsigned length) {
    std::string text = "class C1 { new()() {} };";
    for (unsigned i = 2; i <= length; ++i) text += compose("class C{} <: C{} {{ new()() {{}} }};", i, i - 1);
    return with_entry(text, compose("C1 c = new C{}(); print_string(c.get_name()); return 0;", length));
  };
  EXPECT_EQ(Sample(language(), chain(max_nesting)).run().output, "C1000");
  EXPECT_THROW(Sample(language(), chain(max_nesting + 1)), InputError);
}

TEST(Limits, ALongProgramIsNotNesting) {
  std::string globals;
  std::string locals = "int v0 = 0;";
  for (int i = 1; i <= 100'000; ++i) {
    globals += compose("int g{} = 1;", i);
    locals += compose("int v{} = v{} + g{};", i, i - 1, i);
  }
  Sample sample(language(), with_entry(globals, locals + "return v100000;"));
  EXPECT_EQ(sample.run().value, "100000");
  const Examination examination = sample.examine();
  EXPECT_EQ(examination.verdict, Verdict::accept);
  EXPECT_FALSE(examination.violation);
}

// A checker that inferred each right side twice would take 2 to the 400 steps.
TEST(Limits, NestedEqualitiesCheck) {
  Sample sample(language(), "bool b = " + repeat("true == (", 400) + "true" + repeat(")", 400) + ";");
  EXPECT_FALSE(sample.check().failed());
}

TEST(Limits, RecursionEndsInAResultOrAtTheDepthLimit) {
  Sample sample(language(),
                with_entry("int f(int n) { if (n > 0) n = 1 + f(n - 1); return n; }", "return f(100000);"));
  EXPECT_EQ(sample.run().value, "100000");
  sample.setup.limits.depth = 50'000;
  EXPECT_EQ(sample.run().limit, Limit::depth);
}

TEST(Limits, HeapAndOutputAreBounded) {
  const auto limit_of = [](const std::string& body) {
    Sample sample(language(), with_entry("", body + "return 0;"));
    sample.setup.limits.heap = sample.setup.limits.output = 1U << 20U;
    return sample.run().limit;
  };
  EXPECT_EQ(limit_of("int[] a = alloc_array(0x7FFFFFFF);"), Limit::heap);
  EXPECT_EQ(limit_of("string s = string_alloc(0x7FFFFFFF);"), Limit::heap);
  EXPECT_EQ(limit_of(R"(string s = "a"; while (true) s = string_cat(s, s);)"), Limit::heap);
  EXPECT_EQ(limit_of("while (true) { Object o = new Object(); }"), Limit::heap);
  EXPECT_EQ(limit_of(R"(while (true) print_string("0123456789");)"), Limit::output);
}

TEST(Machine, NeedsAnEntryOfTheRightType) {
  EXPECT_THROW((void)Sample(language(), "int program() { return 0; }").run(), InputError);
}

TEST(Machine, RandomNumbersRepeat) {
  const std::string body = "print_int(random_int()); print_bool(random_int() == random_int()); return 0;";
  EXPECT_EQ(run_body(body).output, "168380");
}

/// A scratch folder, in which the program is app/main.oat.
class Includes : public testing::Test {
 protected:
  void TearDown() override { fs::remove_all(root_); }

  [[nodiscard]] std::string path(const std::string& name) const { return (root_ / name).string(); }

  void write(const std::string& name, const std::string& text) const {
    fs::create_directories((root_ / name).parent_path());
    write_file(path(name), text);
  }

  [[nodiscard]] Source source(const std::string& text, std::vector<std::string> folders = {}) const {
    write("app/main.oat", text);
    return {path("app/main.oat"), text, std::move(folders)};
  }

 private:
  fs::path root_ = fs::temp_directory_path() / compose("soundcheck-oat-includes-{}", getpid());
};

TEST_F(Includes, GuardsKeepOneCopy) {
  write("app/lib/one.oat", "#ifndef ONE\n#define ONE\n#include \"two.oat\"\nint one = 1;\n#endif /* ONE */");
  write("app/lib/two.oat",
        "  # ifndef TWO\r\n#define TWO 1\r\n#include \"one.oat\"\r\nint two = 2; // two\r\n#endif");
  const std::string text =
      "#include \"lib/one.oat\"\n#include \"lib/two.oat\"\n#ifdef ONE\nint a = 0;\n#else\n?\n#endif";
  EXPECT_EQ(Sample(language(), source(text)).printed(), "int two = 2;\nint one = 1;\nint a = 0;\n");
}

TEST_F(Includes, CommentsAndStringsHoldNoDirectives) {
  EXPECT_EQ(Sample(language(), "/* /* */\n#include \"x\"\n*/ string s = \"\\\"\\n#endif\";").printed(),
            "string s = \"\\\"\\n#endif\";\n");
}

TEST_F(Includes, PlacesAreInTheRightFile) {
  write("app/good.oat", "int a = 1;\nint b = 2;\n");
  write("app/bad.oat", "\nint c = true;\n");
  Sample included(language(), source("#include \"good.oat\"\n#include \"bad.oat\"\n"));
  EXPECT_EQ(included.source.place(included.check().failure()->span), path("app/bad.oat") + ":2:9");
  Sample after(language(), source("#include \"good.oat\"\n\nint d = true;\n"));
  EXPECT_EQ(after.source.place(after.check().failure()->span), path("app/main.oat") + ":3:9");
}

TEST_F(Includes, StayWithinTheirFolders) {
  write("shared/list.oat", "int n = 1;");
  write("app/main.oat", "");
  fs::create_symlink(path("shared/list.oat"), path("app/link.oat"));
  for (const std::string& name :
       std::vector<std::string>{"list.oat", "../shared/list.oat", "link.oat", path("shared/list.oat")}) {
    const std::string text = "#include \"" + name + "\"";
    EXPECT_THROW(Sample(language(), source(text)), SyntaxError) << name;
    EXPECT_EQ(Sample(language(), source(text, {path("shared")})).printed(), "int n = 1;\n") << name;
  }
}

TEST_F(Includes, CyclesAndDoublingMeetALimit) {
  EXPECT_THROW(Sample(language(), source("#include \"main.oat\"")), InputError);
  for (int i = 0; i < 40; ++i)
    write(compose("app/{}.oat", i), repeat(compose("#include \"{}.oat\"\n", i + 1), 2));
  write("app/40.oat", "");
  EXPECT_THROW(Sample(language(), source("#include \"0.oat\"")), InputError);
}

TEST_F(Includes, FaultyDirectivesAreSyntaxErrors) {
  for (const char* text :
       {"#undef", "#if 1\n#endif", "#ifndef\n#endif", "#ifndef A", "#endif", "#define 10", "#include x",
        "#include \".\"", "#ifdef A\n#else\n#else\n#endif", "#pragma once"}) {
    EXPECT_THROW(Sample(language(), source(text)), SyntaxError) << text;
  }
}

}  // namespace
}  // namespace soundcheck::oat
