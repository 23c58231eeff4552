#include <gmock/gmock.h>

#include <array>

#include "properties/testing/sample.hpp"
#include "syntax/precedence.hpp"
#include "syntax/scope.hpp"
#include "syntax/shape_conversion.hpp"
#include "syntax/text_file.hpp"
#include "syntax/tree.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;
using testing::ThrowsMessage;

/// The expression, fully bracketed.
std::string bracketed(const std::string& text) {
  static const Lexer lexer({.punctuation = {"-", "*", "**"},
                            .comment_open = "/*",
                            .comment_close = "*/",
                            .comments_nest = true,
                            .quotes = "\""});
  constexpr std::array<Infix<char>, 3> table{
      {{"-", '-', 1}, {"*", '*', 2}, {"**", '^', 3, Associativity::right}}};
  const Source source("f", text);
  Tokens in(lexer, source);
  const auto combine = [](char op, const std::string& left, const std::string& right, Span /*span*/) {
    return "(" + left + op + right + ")";
  };
  std::string result = parse_infix(in, table, [&] { return std::string(in.name().text()); }, combine);
  in.expect_end();
  return result;
}

TEST(Parsing, PrecedenceAndAssociativity) {
  EXPECT_EQ(bracketed("a - b - c * d ** e /* /* \xE9 */ */ ** f"), "((a-b)-(c*(d^(e^f))))");
}

TEST(Parsing, AChainCountsAsNesting) {
  EXPECT_NO_THROW(bracketed("a" + repeat("-a", 1000)));
  EXPECT_THROW(bracketed("a" + repeat("-a", 1001)), InputError);
  EXPECT_THROW(bracketed("a" + repeat("**a", 1001)), InputError);
}

TEST(Parsing, ErrorsNameWhatWasFound) {
  for (const auto& [text, message] : {std::pair{"a - \u201Cb\u201D", "U+201C (left curly double quote"},
                                      {"a\u00A0- b", "no-break space"},
                                      {"a \xE9", "byte 0xE9"},
                                      {"a /* /* */", "comment is never closed"},
                                      {"\"a\\\"", "string is never closed"},
                                      {"a -", "expected a name, found the end"}}) {
    EXPECT_THAT([input = text] { bracketed(input); }, ThrowsMessage<SyntaxError>(HasSubstr(message)));
  }
}

TEST(Decoding, EveryWayOfSavingGivesTheSameText) {
  for (const std::string& bytes : {"\xEF\xBB\xBFλ\r\n😀\r"s, "\xFF\xFE\xBB\x03\r\0\n\0\x3D\xD8\x00\xDE\n\0"s,
                                   "\xFE\xFF\x03\xBB\0\n\xD8\x3D\xDE\x00\0\n"s}) {
    EXPECT_EQ(decode_text(bytes, "f"), "λ\n😀\n");
  }
  EXPECT_THROW(decode_text("\xFF\xFE\x3D\xD8", "f"), InputError);
}

TEST(Printable, EscapesWhatATerminalWouldObey) {
  EXPECT_EQ(printable("λ\t\x1B[2J\r\x9B\u009B\u202E\n"), "λ\t\\x1B[2J\\x0D\\x9B\\u009B\\u202E\n");
}

TEST(Source, PlacesAreInTheFileThatTheTextCameFrom) {
  Source source("main", "λ1\n#\nλ3");
  source.splice({{0, {0, 4}}, {source.add_file({"part", "a\nbc"}), {0, 4}}, {0, {5, 9}}});
  EXPECT_EQ(source.text(), "λ1\na\nbc\nλ3");
  EXPECT_EQ(source.place({7, 8}), "part:2:2");
  EXPECT_EQ(source.place({11, 12}), "main:3:2");
}

TEST(Scope, ShadowsAndRestoresOnBothSidesOfTheHashedPart) {
  Scope<std::size_t> scope;
  const std::array names{Symbol("x"), Symbol("y")};
  for (std::size_t i = 0; i < 200; ++i) scope.bind(names[i % 2], i);
  for (std::size_t size = 200; size >= 2; size -= 2) {
    scope.truncate(size);
    EXPECT_EQ(*scope.find(names[0]), size - 2);
    EXPECT_EQ(*scope.find(names[1]), size - 1);
    EXPECT_FALSE(scope.contains(Symbol("z")));
  }
}

struct Twig {
  Span span;
  std::variant<int, Symbol> label;
  std::optional<const Twig*> first;
  List<Twig> rest;
};

TEST(Reflection, SizeEqualityAndShapes) {
  Arena arena;
  const Twig leaf{{1, 2}, 7, std::nullopt, {}};
  const Twig tree{{}, Symbol("a"), &leaf, arena.list({leaf, leaf})};
  EXPECT_EQ(tree_size(tree), 4);
  EXPECT_TRUE(node_below(tree, 1));
  EXPECT_FALSE(node_below(tree, 2));
  Shape shape = shape_of(tree);
  EXPECT_TRUE(same_tree(from_shape<Twig>(shape, arena), tree));
  shape.parts[3].parts[1].parts[1].parts[0].number = 8;
  EXPECT_FALSE(same_tree(from_shape<Twig>(shape, arena), tree));
}

}  // namespace
}  // namespace soundcheck
