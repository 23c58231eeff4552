#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "syntax/errors.hpp"
#include "syntax/lexer.hpp"
#include "syntax/source.hpp"
#include "syntax/symbol.hpp"

namespace soundcheck {

/// Throws the InputError for a program that is nested past the limit.
[[noreturn]] void refuse_nesting(const Source& source, Span span);

/// A recursive-descent parser's view of its input. Tokens are scanned on demand, so a copy of this object
/// is a saved position: assign it back to backtrack.
class Tokens {
 public:
  /// Counts levels of nesting for as long as it lives.
  class Nesting {
   public:
    explicit Nesting(Tokens& tokens) : tokens_(tokens), outer_(tokens.depth_) {}
    Nesting(Tokens& tokens, unsigned levels) : Nesting(tokens) { deepen(levels); }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { tokens_.depth_ = outer_; }

    /// For loops that nest to the left, as `a.b.c` and `a + b + c` do.
    void deepen(unsigned levels = 1) {
      tokens_.depth_ += levels;
      if (tokens_.depth_ > max_nesting) refuse_nesting(*tokens_.source_, tokens_.next_.span);
    }

   private:
    Tokens& tokens_;
    unsigned outer_;
  };

  Tokens(const Lexer& lexer, const Source& source)
      : lexer_(&lexer), source_(&source), text_(source.text()), next_(lexer.scan(text_, 0)) {}

  [[nodiscard]] const Token& peek() const { return next_; }
  /// The token `count` places after the next.
  [[nodiscard]] Token ahead(unsigned count = 1) const;

  [[nodiscard]] bool at(TokenKind kind) const { return next_.kind == kind; }
  [[nodiscard]] bool at(std::string_view spelling) const { return next_.text == spelling; }

  Token advance() {
    const Token token = next_;
    last_end_ = token.span.end;
    next_ = lexer_->scan(text_, last_end_);
    return token;
  }

  bool accept(std::string_view spelling) {
    if (!at(spelling)) return false;
    advance();
    return true;
  }

  void expect(std::string_view spelling) {
    if (!accept(spelling)) missing(spelling);
  }

  /// `what` completes "expected …".
  Token expect(TokenKind kind, std::string_view what) {
    if (!at(kind)) expected(what);
    return advance();
  }

  Symbol name(std::string_view what = "a name") { return Symbol(expect(TokenKind::name, what).text); }
  /// Decimal digits, with any minus sign right before them. The lexicon needs "-" as punctuation.
  std::int64_t signed_integer();
  void expect_end() { expect(TokenKind::end, "the end of the program"); }

  /// Throws "expected WHAT, found …" at the next token.
  [[noreturn]] void expected(std::string_view what) const;

  /// Where the next token starts. Pass it to `since` when the phrase has been read.
  [[nodiscard]] Span here() const { return next_.span; }
  [[nodiscard]] Span since(Span start) const { return {start.begin, last_end_}; }
  /// The space and comments between the last token and the next.
  [[nodiscard]] std::string_view gap() const { return text_.substr(last_end_, next_.span.begin - last_end_); }

  /// Hold one in each parsing function that can reach itself, once per level that a reader would count.
  [[nodiscard]] Nesting nest() { return {*this, 1}; }

 private:
  [[noreturn]] void missing(std::string_view spelling) const;

  const Lexer* lexer_;
  const Source* source_;
  std::string_view text_;
  Token next_;
  std::uint32_t last_end_ = 0;
  unsigned depth_ = 0;
};

}  // namespace soundcheck
