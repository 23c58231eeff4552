#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "syntax/span.hpp"

namespace soundcheck {

/// What a language's tokens look like.
struct Lexicon {
  std::vector<std::string_view> keywords{};
  /// The longest match wins. May be any UTF-8.
  std::vector<std::string_view> punctuation{};
  std::string_view line_comment{};
  std::string_view comment_open{};
  std::string_view comment_close{};
  bool comments_nest = false;
  /// Each of these characters opens and closes a string, in which a backslash protects what follows.
  std::string_view quotes{};
  bool strings_span_lines = false;
  /// Besides letters and `_`, the characters that may start a name, and those that may only continue one.
  std::string_view name_start{};
  std::string_view name_rest{};
  /// Whether a number takes in a fraction and a signed exponent: `1.5`, `2e-3`.
  bool fractions = false;
  /// Whether the digits on one side of the point may be left out: `1.`, `.5`.
  bool bare_points = false;
};

enum class TokenKind : std::uint8_t { name, keyword, punctuation, number, string, end };

/// The text is raw. A number is a digit and all the letters and digits after it, and a string has its
/// quotes and escapes: the language decodes them, and rejects what it does not know.
struct Token {
  TokenKind kind = TokenKind::end;
  Span span;
  std::string_view text;
};

/// A lexicon compiled to tables. Make one per language, once.
class Lexer {
 public:
  explicit Lexer(Lexicon lexicon);

  /// The first token at or after `offset`. Throws SyntaxError.
  [[nodiscard]] Token scan(std::string_view text, std::uint32_t offset) const;
  [[nodiscard]] bool is_keyword(std::string_view word) const;
  [[nodiscard]] const Lexicon& lexicon() const { return lexicon_; }

 private:
  enum Trait : std::uint8_t { space = 1, starts_name = 2, in_name = 4, digit = 8, quote = 16, comment = 32 };

  [[nodiscard]] bool has(std::string_view text, std::uint32_t at, Trait trait) const {
    return at < text.size() && (traits_[static_cast<unsigned char>(text[at])] & trait) != 0;
  }
  [[nodiscard]] std::uint32_t after_comment(std::string_view text, std::uint32_t at) const;
  [[nodiscard]] std::uint32_t after_number(std::string_view text, std::uint32_t at) const;
  [[nodiscard]] std::uint32_t after_string(std::string_view text, std::uint32_t at) const;

  Lexicon lexicon_;
  std::array<std::uint8_t, 256> traits_{};
  /// Keywords and punctuation by first byte, longest first.
  std::array<std::vector<std::string_view>, 256> spellings_;
};

}  // namespace soundcheck
