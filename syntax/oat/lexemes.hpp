#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/span.hpp"

// The phases of C's translation that come before the directives: lines are joined, and then cut into tokens
// and comments. Neither knows of directives, so a skipped group is read like any other text.
namespace soundcheck::oat {

/// A file without its splices. A splice is a backslash at the end of a line, with that end.
class JoinedText {
 public:
  explicit JoinedText(std::string_view file);

  [[nodiscard]] static bool has_splice(std::string_view file);
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::string_view text(Span span) const {
    return text().substr(span.begin, span.end - span.begin);
  }
  /// The first stretch of the file that the span stands for. It is shorter than the span if a splice cuts it.
  [[nodiscard]] Span first_stretch(Span span) const;

 private:
  /// Where the text goes on after a splice.
  struct Seam {
    std::uint32_t joined, original;
  };

  std::string text_;
  std::vector<Seam> seams_{{0, 0}};
};

/// A preprocessing token, or what stands between two.
struct Lexeme {
  enum class Kind : std::uint8_t {
    name,
    string,
    open_quote,  ///< A quote that is not closed on its line, with the rest of that line.
    other,
    blank,
    comment,           ///< Oat's lexer would end it at the same place.
    reopened_comment,  ///< It holds a `/*` that is given no `*/` of its own.
    open_comment,
    newline,
    end
  };

  Kind kind;
  Span span;

  [[nodiscard]] bool is_comment() const { return kind == Kind::comment || kind == Kind::reopened_comment; }
  [[nodiscard]] bool is_space() const { return kind == Kind::blank || is_comment(); }
  [[nodiscard]] bool ends_line() const { return kind == Kind::newline || kind == Kind::end; }
};

enum class Comments : std::uint8_t {
  as_in_c,  ///< A comment ends at the first `*/`.
  nested    ///< It ends at the `*/` that balances it; if none does, as in C.
};

class LexemeReader {
 public:
  LexemeReader(std::string_view joined, Comments comments);

  Lexeme next();

 private:
  Lexeme::Kind read();
  Lexeme::Kind read_comment();
  Lexeme::Kind read_quoted();
  void read_number();
  void skip(bool (*belongs)(char));
  bool accept(std::string_view spelling);

  std::string_view text_;
  std::size_t at_ = 0;
  /// By offset, where a nested comment whose inside starts there would end; 0 if nowhere. Empty as in C.
  std::vector<std::uint32_t> balanced_ends_;
};

}  // namespace soundcheck::oat
