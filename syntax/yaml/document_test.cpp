#include "syntax/yaml/document.hpp"

#include <gmock/gmock.h>

#include "properties/testing/sample.hpp"
#include "syntax/errors.hpp"
#include "syntax/yaml/scalar.hpp"

namespace soundcheck::yaml {
namespace {

using namespace std::string_literals;

void expect_refusal(const std::string& text, const std::string& message) {
  EXPECT_THAT([&] { parse(text, "f"); }, testing::ThrowsMessage<InputError>(testing::HasSubstr(message)));
}

TEST(Yaml, WrittenScalarsReadBackExactly) {
  for (const std::string& text :
       {""s, "null"s, "~"s, "a b"s, " a\n"s, "\ta\n"s, "a\n\n"s, "a\n  b\n\n \nc\n"s, "# a\n"s, "a\rb\n"s,
        "\"\\'"s, "a\0b"s, "\x1B[0m\n"s, "λ\u0085\u2028\uFEFF\n"s, "caf\xE9\n"s, "---\n...\n"s, "- a: b"s}) {
    EXPECT_EQ(parse("k: " + inline_scalar(text), "f").at("k").text(), text);
    EXPECT_EQ(parse("k: " + block_scalar(text, 2) + "l: m", "f").at("k").text(), text);
  }
}

TEST(Yaml, BinaryIsWholeBase64OrRefused) {
  EXPECT_EQ(parse("k: !!binary |\n  YWJj\n  ZA==\n", "f").at("k").text(), "abcd");
  EXPECT_EQ(parse("k: !!binary ''", "f").at("k").text(), "");
  for (const char* digits : {"\x94", "YWJj\xFF", "é", "YWJjZA", "YW*j", "====", "YQ==YQ=="})
    expect_refusal("k: !!binary "s + digits, "not base 64");
}

TEST(Yaml, NullsKeepTheirSpelling) {
  const Node map = parse("a: null\nb:\nnull: ~\nc: [null, NULL]\nd: {e: null}\nf: null # é\n", "f");
  EXPECT_EQ(map.at("a").text(), "null");
  EXPECT_EQ(map.at("b").text(), "");
  EXPECT_EQ(map.at("null").text(), "~");
  EXPECT_THAT(map.at("c").texts(), testing::ElementsAre("null", "NULL"));
  EXPECT_EQ(map.at("d").at("e").text(), "null");
  EXPECT_EQ(parse("# é λ\na: null", "f").at("a").text(), "null");
}

TEST(Yaml, NestingIsLimited) {
  EXPECT_NO_THROW(parse(repeat("[", 498) + "a" + repeat("]", 498), "f"));
  for (const char* level : {"[", "{a: ", "- ", "[\n"})
    expect_refusal(repeat(level, 500'000), "nesting limit");
  std::string chain = "- &a0 x\n";
  for (int i = 1; i < 4; ++i)
    chain += fmt::format("- &a{} {}*a{}{}\n", i, repeat("[", 400), i - 1, repeat("]", 400));
  expect_refusal(chain, "nesting limit");
}

TEST(Yaml, BracketsInALongScalarAreNotNesting) {
  const std::string text = repeat("[{", 100'000) + "\n";
  EXPECT_EQ(parse("k: " + block_scalar(text, 2) + "l: m", "f").at("k").text(), text);
  EXPECT_EQ(parse("[" + repeat("[a], ", 40'000) + "]", "f").items().size(), 40'000);
}

TEST(Yaml, AliasesAreBounded) {
  EXPECT_EQ(parse("a: &x [1, 2]\nb: *x", "f").at("b").items().size(), 2);
  std::string doubling = "- &a0 x\n";
  for (int i = 1; i < 60; ++i) doubling += fmt::format("- &a{0} [*a{1}, *a{1}]\n", i, i - 1);
  expect_refusal(doubling, "aliases expand");
  expect_refusal("&a [*a]", "inside the value");
}

}  // namespace
}  // namespace soundcheck::yaml
