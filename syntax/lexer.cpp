#include "syntax/lexer.hpp"

#include <algorithm>
#include <utility>

#include "syntax/errors.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

// Spellings are a few bytes long, where this loop beats a call to memcmp.
bool spelled_at(std::string_view text, std::uint32_t at, std::string_view spelling) {
  if (spelling.empty() || text.size() - at < spelling.size()) return false;
  for (std::size_t i = 0; i < spelling.size(); ++i) {
    if (text[at + i] != spelling[i]) return false;
  }
  return true;
}

std::uint32_t length(std::string_view text) { return static_cast<std::uint32_t>(text.size()); }

}  // namespace

Lexer::Lexer(Lexicon lexicon) : lexicon_(std::move(lexicon)) {
  const auto give = [this](std::string_view characters, unsigned traits) {
    for (const char c : characters)
      traits_[static_cast<unsigned char>(c)] |= static_cast<std::uint8_t>(traits);
  };
  give(" \t\n\r\f\v", space);
  give("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_", starts_name | in_name);
  give("0123456789", digit | in_name);
  give(lexicon_.name_start, starts_name | in_name);
  give(lexicon_.name_rest, in_name);
  give(lexicon_.quotes, quote);
  give(lexicon_.line_comment.substr(0, 1), comment);
  give(lexicon_.comment_open.substr(0, 1), comment);
  for (const auto* words : {&lexicon_.keywords, &lexicon_.punctuation}) {
    for (const std::string_view word : *words) {
      auto& rivals = spellings_[static_cast<unsigned char>(word.front())];
      const auto shorter = [&](std::string_view rival) { return rival.size() < word.size(); };
      rivals.insert(std::find_if(rivals.begin(), rivals.end(), shorter), word);
    }
  }
}

bool Lexer::is_keyword(std::string_view word) const {
  for (const std::string_view keyword : spellings_[static_cast<unsigned char>(word.front())]) {
    if (keyword.size() == word.size() && spelled_at(word, 0, keyword)) return true;
  }
  return false;
}

Token Lexer::scan(std::string_view text, std::uint32_t offset) const {
  std::uint32_t at = offset;
  while (true) {
    while (has(text, at, space)) ++at;
    const std::uint32_t after = has(text, at, comment) ? after_comment(text, at) : at;
    if (after == at) break;
    at = after;
  }
  const auto token = [&](TokenKind kind, std::uint32_t end) {
    return Token{kind, {at, end}, {text.data() + at, end - at}};
  };
  // The end is placed just after the last token, which is where something is missing.
  if (at >= text.size()) return {TokenKind::end, {offset, offset}, {}};
  if (has(text, at, starts_name)) {
    std::uint32_t end = at + 1;
    while (has(text, end, in_name)) ++end;
    return token(is_keyword(text.substr(at, end - at)) ? TokenKind::keyword : TokenKind::name, end);
  }
  if (has(text, at, digit) || (lexicon_.bare_points && text[at] == '.' && has(text, at + 1, digit))) {
    return token(TokenKind::number, after_number(text, at));
  }
  if (has(text, at, quote)) return token(TokenKind::string, after_string(text, at));
  for (const std::string_view mark : spellings_[static_cast<unsigned char>(text[at])]) {
    if (spelled_at(text, at, mark)) return token(TokenKind::punctuation, at + length(mark));
  }
  throw SyntaxError({at, at + 1}, "unexpected character " + describe_character(text.substr(at)));
}

std::uint32_t Lexer::after_comment(std::string_view text, std::uint32_t at) const {
  if (spelled_at(text, at, lexicon_.line_comment)) return length(text.substr(0, text.find('\n', at)));
  if (!spelled_at(text, at, lexicon_.comment_open)) return at;
  const Span opening{at, at + length(lexicon_.comment_open)};
  at = opening.end;
  for (unsigned depth = 1; depth > 0;) {
    if (at >= text.size()) throw SyntaxError(opening, "this comment is never closed");
    if (spelled_at(text, at, lexicon_.comment_close)) {
      at += length(lexicon_.comment_close);
      --depth;
    } else if (lexicon_.comments_nest && spelled_at(text, at, lexicon_.comment_open)) {
      at += length(lexicon_.comment_open);
      ++depth;
    } else {
      ++at;
    }
  }
  return at;
}

std::uint32_t Lexer::after_number(std::string_view text, std::uint32_t at) const {
  const auto one_of = [&](std::uint32_t place, std::string_view characters) {
    return place < text.size() && characters.find(text[place]) != std::string_view::npos;
  };
  while (has(text, at, digit)) ++at;
  if (lexicon_.fractions) {
    if (one_of(at, ".") && (lexicon_.bare_points || has(text, at + 1, digit))) ++at;
    while (has(text, at, digit)) ++at;
    if (one_of(at, "eE") && one_of(at + 1, "+-") && has(text, at + 2, digit)) at += 2;
  }
  while (has(text, at, digit) || has(text, at, starts_name)) ++at;
  return at;
}

std::uint32_t Lexer::after_string(std::string_view text, std::uint32_t at) const {
  for (std::uint32_t end = at + 1; end < text.size(); ++end) {
    if (text[end] == text[at]) return end + 1;
    if (text[end] == '\n' && !lexicon_.strings_span_lines) break;
    if (text[end] == '\\') ++end;
  }
  throw SyntaxError({at, at + 1}, "this string is never closed");
}

}  // namespace soundcheck
