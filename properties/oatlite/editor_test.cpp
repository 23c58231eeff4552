// The edits and the count of forms are generic. They are tested here, on a language with short programs.
#include "properties/editor.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <string>

#include "properties/testing/sample.hpp"
#include "syntax/grammar_of.hpp"
#include "syntax/oatlite/tree.hpp"

namespace soundcheck::oatlite {

const Language& language();

namespace {

using testing::UnorderedElementsAre;

std::set<std::string> edits_of(const std::string& text) {
  const Sample sample(language(), text);
  Editor editor(language());
  editor.load(sample.program);
  std::set<std::string> results;
  for (std::uint64_t index = 0; index < 30'000; ++index) {
    Arena arena;
    Choices choices(1, index, 1);
    if (const auto program = editor.edited(choices, arena)) results.insert(language().text(*program));
  }
  EXPECT_EQ(sample.printed(), Sample(language(), text).printed()) << "an edit changed the original";
  EXPECT_FALSE(results.contains(sample.printed()));
  return results;
}

void expect_edits(const std::string& text, const std::vector<std::string>& wanted) {
  const std::set<std::string> results = edits_of(text);
  for (const std::string& each : wanted)
    EXPECT_TRUE(results.contains(Sample(language(), each).printed())) << each;
}

TEST(Editor, ChangesNamesTagsLiteralsAndSubtrees) {
  const auto with = [](const std::string& result) {
    return "int a = 7; string b = \"s\"; return " + result + ";";
  };
  expect_edits(with("a + 5"),
               {with("b + 5"), with("a * 5"), with("a + 6"), with("a + 2147483647"), with("a + \"s\""),
                with("5 + a"), with("a"), with(""), "string a = 7; string b = \"s\"; return a + 5;",
                "int b = 7; string b = \"s\"; return b + 5;"});
}

TEST(Editor, MovesRepeatsAddsAndDeletesItems) {
  expect_edits(
      "while (0) { int a = 1; f(a); } return 2;",
      {"return 2; while (0) { int a = 1; f(a); }", "while (0) { int a = 1; int a = 1; f(a); } return 2;",
       "while (0) { int a = 1; f(a, 2); } return 2;", "while (0) { f(a); } return 2;",
       "while (0) { int a = 1; } f(a); return 2;"});
}

TEST(Editor, KeepsTheListsOfOneNameInStep) {
  expect_edits("f(1, 2); g(3, 4); f(5, 6);", {"f(1); g(3, 4); f(5);"});
}

TEST(Editor, TakesFormsFromTheGrammarThatTheProgramLacks) {
  const std::set<std::string> results = edits_of("return 1;");
  EXPECT_TRUE(results.contains(Sample(language(), "while (1) {}").printed()));
  EXPECT_TRUE(results.contains(Sample(language(), "return 1 == 1;").printed()));
  EXPECT_TRUE(results.contains(Sample(language(), "while (1) { return 1; }").printed()));
}

std::vector<std::string> forms_of(const std::string& text) {
  const Forms& forms = *language().forms();
  FormSet seen(forms.all().size());
  forms.note(Sample(language(), text).program.root, seen);
  std::vector<std::string> names;
  for (std::size_t i = 0; i < seen.size(); ++i) {
    if (seen[i] != 0) names.push_back(forms.all()[i].name);
  }
  return names;
}

TEST(Forms, AreAlternativesTagsOptionalPartsAndLengths) {
  EXPECT_THAT(
      forms_of("f(1, 2, 3, 4 * x); return;"),
      UnorderedElementsAre("Prog.statements of 2", "Statement.Call", "Statement.Call.arguments of 3 or more",
                           "Expr.Constant", "Expr.Constant.integer", "Expr.Binary", "Expr.Binary.op multiply",
                           "Expr.Variable", "Statement.Return", "Statement.Return.value absent"));
}

TEST(Forms, WhatAnImpossibleFormHoldsIsImpossibleToo) {
  const std::array impossible{Impossible{"Expr.Binary", Impossible::Why::unwritable, ""}};
  const Forms forms(grammar_of<Prog>(), impossible);
  EXPECT_EQ(forms.possible(), forms.all().size() - 1 - operators.size());
  EXPECT_FALSE(forms.writable(Sample(language(), "while (1) { f(1 + 1); }").program.root));
  EXPECT_TRUE(forms.writable(Sample(language(), "while (1) { f(1); }").program.root));
}

TEST(Forms, APatternMustNameAForm) {
  const std::array impossible{Impossible{"Expr.Ternary", Impossible::Why::unwritable, ""}};
  EXPECT_THROW(Forms(grammar_of<Prog>(), impossible), std::logic_error);
}

}  // namespace
}  // namespace soundcheck::oatlite
