#include "syntax/tokens.hpp"

#include <fmt/core.h>

#include <charconv>

#include "syntax/text.hpp"

namespace soundcheck {

void refuse_nesting(const Source& source, Span span) {
  throw InputError(
      fmt::format("{}: the program is past the nesting limit of 1,000 levels", source.place(span)));
}

Token Tokens::ahead(unsigned count) const {
  Token token = next_;
  for (unsigned i = 0; i < count; ++i) token = lexer_->scan(text_, token.span.end);
  return token;
}

std::int64_t Tokens::signed_integer() {
  const Token first = next_;
  if (accept("-") && !gap().empty()) expected("digits right after '-'");
  const std::string_view digits = expect(TokenKind::number, "digits").text;
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(first.text.begin(), digits.end(), value);
  if (error != std::errc() || end != digits.end()) {
    throw SyntaxError(since(first.span), "expected a decimal integer that fits in 64 bits");
  }
  return value;
}

void Tokens::expected(std::string_view what) const {
  if (at(TokenKind::end))
    throw SyntaxError(next_.span, compose("expected {}, found the end of the file", what));
  const std::string_view kind = at(TokenKind::keyword) ? "the keyword " : "";
  throw SyntaxError(next_.span, compose("expected {}, found {}'{}'", what, kind, next_.text));
}

void Tokens::missing(std::string_view spelling) const { expected(fmt::format("'{}'", spelling)); }

}  // namespace soundcheck
