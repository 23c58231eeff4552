#include "syntax/ott/source_cursor.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "syntax/errors.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck::ott::reading {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }

bool is_false_space(char32_t code) {
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x2028 || code == 0x2029 ||
         code == 0x202F || code == 0x205F || code == 0x2060 || code == 0x3000 || code == 0xFEFF;
}

/// The bytes of the first character if a name may have it, and otherwise 0. Ott's own names are ASCII.
std::size_t name_character(std::string_view text) {
  const char c = text.front();
  if (is_ascii(c)) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
           c == '\'';
  }
  const auto [code, bytes] = first_character(text);
  return code && !is_false_space(*code) && !describe_lookalike(text.substr(0, bytes)) ? bytes : 0;
}

/// Ott allows no `{{` in a hom. Two groups of TeX may begin so, but where a name and a space follow, the hom
/// was left open and has swallowed all up to the end of the next.
bool holds_a_hom(std::string_view inside) {
  for (std::size_t at = inside.find("{{"); at != npos; at = inside.find("{{", at + 1)) {
    const std::size_t name = inside.find_first_not_of(blanks, at + 2);
    const std::size_t end = inside.find_first_not_of("abcdefghijklmnopqrstuvwxyz-", name);
    if (name != end && (end == npos ? name > at + 2 : blanks.find(inside[end]) != npos)) return true;
  }
  return false;
}

/// A hom named by the initials of several provers stands for one hom for each.
void add_hom(std::vector<Hom>& homs, const Hom& hom) {
  constexpr std::array<std::string_view, 7> shorthands{"ic", "ch", "ih", "ich", "icho", "ichl", "ichlo"};
  constexpr std::array<std::string_view, 5> provers{"isa", "coq", "hol", "lem", "ocaml"};
  if (std::ranges::count(shorthands, hom.name) == 0) {
    homs.push_back(hom);
    return;
  }
  for (const std::string_view prover : provers) {
    if (hom.name.find(prover.front()) != npos) homs.push_back({std::string(prover), hom.body, hom.span});
  }
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
  return text.substr(0, text.find_last_not_of(blanks) + 1);  // npos + 1 is 0.
}

bool begins_section(std::string_view word) {
  constexpr std::array<std::string_view, 15> keywords{
      "metavar",      "indexvar",      "grammar",         "embed",         "subrules",
      "contextrules", "substitutions", "freevars",        "defns",         "funs",
      "parsing",      "homs",          "begincoqsection", "endcoqsection", "coqvariable"};
  return std::ranges::count(keywords, word) > 0;
}

void check_room(std::size_t count, std::size_t most, std::string_view things, Span span) {
  if (count >= most) throw SyntaxError(span, fmt::format("this is past the limit of {} {}", most, things));
}

const Hom* find_hom(const std::vector<Hom>& homs, std::string_view name) {
  const auto found = std::ranges::find(homs, name, &Hom::name);
  return found == homs.end() ? nullptr : &*found;
}

Span Cursor::span_of(std::string_view part) const {
  const auto begin = static_cast<std::uint32_t>(part.data() - text_.data());
  return {begin, begin + static_cast<std::uint32_t>(part.size())};
}

std::string_view Cursor::line() const { return rest().substr(0, rest().find('\n')); }

void Cursor::next_line() { at_ = std::min(text_.size(), at_ + line().size() + 1); }

void Cursor::skip_blanks() { at_ = std::min(text_.size(), text_.find_first_not_of(blanks, at_)); }

// Regions nest, and a `%` comment in one hides its marks.
void Cursor::skip_region() {
  skip_blanks();
  const Span opening = span_of(rest().substr(0, 2));
  std::size_t depth = 0;
  do {
    if (exhausted()) throw SyntaxError(opening, "expected '<<' to end the comment that this '>>' begins");
    if (rest().starts_with(">>") || rest().starts_with("<<")) {
      depth = text_[at_] == '>' ? depth + 1 : depth - 1;
      at_ += 2;
    } else if (text_[at_] == '%') {
      next_line();
    } else {
      ++at_;
    }
  } while (depth > 0);
}

void Cursor::skip() {
  for (skip_blanks(); rest().starts_with('%') || rest().starts_with(">>"); skip_blanks()) {
    if (text_[at_] == '%') {
      next_line();
    } else {
      skip_region();
    }
  }
}

bool Cursor::at_end() {
  skip();
  return exhausted();
}

bool Cursor::at(std::string_view mark) {
  skip();
  return rest().starts_with(mark) && !(mark == "::" && rest().starts_with("::="));
}

bool Cursor::take(std::string_view mark) {
  if (!at(mark)) return false;
  at_ += mark.size();
  return true;
}

void Cursor::expect(std::string_view mark, std::string_view purpose) {
  if (!take(mark)) refuse(fmt::format("'{}' {}", mark, purpose));
}

std::string_view Cursor::peek_name() {
  skip();
  const std::string_view text = rest();
  std::size_t length = 0;
  while (length < text.size()) {
    const std::size_t bytes = name_character(text.substr(length));
    if (bytes == 0) break;
    length += bytes;
  }
  return text.substr(0, length);
}

bool Cursor::take_name(std::string_view name) { return peek_name() == name && take(name); }

bool Cursor::at_item() {
  const std::string_view next = peek_name();
  return !next.empty() && !begins_section(next);
}

Word Cursor::word_of(std::string_view written) const {
  const Span span = span_of(written);
  check_room(written.size() - 1, max_word_bytes, "bytes in a word", span);
  const bool quoted = written.size() >= 2 && written.starts_with('\'') && written.ends_with('\'');
  return {quoted ? written.substr(1, written.size() - 2) : written, span, quoted};
}

Word Cursor::name(std::string_view wanted) {
  std::string_view written = peek_name();
  if (written.empty()) refuse(wanted);
  // A suffix may have `n-1` in it.
  const std::size_t start = std::exchange(at_, at_ + written.size());
  while (rest().starts_with("-1")) {
    ++at_;
    at_ += peek_name().size();
    written = text_.substr(start, at_ - start);
  }
  return word_of(written);
}

// Ott ends a hom at the first `}}`, whatever is open. A further one on that line, before anything else that
// could follow a hom, can only mean that the first closed two groups of TeX.
std::string_view Cursor::braced() {
  skip_blanks();
  const std::string_view text = rest();
  std::size_t close = text.find("}}", 2);
  if (close == npos) throw SyntaxError(span_of(text.substr(0, 2)), "expected '}}' to close this '{{'");
  for (std::size_t i = close + 1; i + 1 < text.size(); ++i) {
    if (text[i] == '\n' || text[i] == '|' || text[i] == '%' || text.substr(i, 2) == "{{") break;
    if (text.substr(i, 2) == "}}") close = i;
  }
  const std::string_view inside = text.substr(2, close - 2);
  if (holds_a_hom(inside)) {
    throw SyntaxError(span_of(text.substr(0, 2)), "expected '}}' to close this '{{' before the next one");
  }
  at_ += close + 2;
  return inside;
}

std::vector<Hom> Cursor::homs() {
  std::vector<Hom> homs;
  while (at("{{")) {
    const Span opening = span_of(rest().substr(0, 2));
    const std::string_view inside = trimmed(braced());
    const std::string_view name = inside.substr(0, inside.find_first_of(blanks));
    if (name.empty()) throw SyntaxError(opening, "expected the name of a hom, such as 'com', after '{{'");
    check_spaces(name);
    const std::string_view body = trimmed(inside.substr(name.size()));
    add_hom(homs, {std::string(name), std::string(body), span_of(body)});
  }
  return homs;
}

std::vector<Word> Cursor::elements() {
  std::vector<Word> words;
  const Span start = span_of(rest().substr(0, 0));
  for (skip_blanks(); !exhausted() && words.size() <= max_elements; skip_blanks()) {
    const std::string_view written = rest().substr(0, rest().find_first_of(blanks));
    at_ += written.size();
    if (written == "::") return words;
    check_spaces(written);
    if (!is_utf8(written))
      throw SyntaxError(span_of(written), "this word is not UTF-8; save the file as UTF-8");
    const Word word = word_of(written);
    if (!word.text.empty()) words.push_back(word);
  }
  throw SyntaxError(
      words.empty() ? Span{start.begin - 1, start.begin} : words.front().span,
      fmt::format("expected '::', with space on both sides, after at most {} elements from here",
                  max_elements));
}

void Cursor::check_spaces(std::string_view part) const {
  while (!part.empty()) {
    const auto [code, bytes] = is_ascii(part.front()) ? Character{{}, 1} : first_character(part);
    if (code && is_false_space(*code)) {
      throw SyntaxError(span_of(part.substr(0, bytes)),
                        fmt::format("expected a plain space, found {}", describe_character(part)));
    }
    part.remove_prefix(bytes);
  }
}

void Cursor::refuse(std::string_view wanted) {
  if (at_end()) {
    const auto last = static_cast<std::uint32_t>(text_.find_last_not_of(blanks));
    throw SyntaxError({last, last + 1}, fmt::format("expected {} after this", wanted));
  }
  std::string_view found = peek_name().substr(0, max_word_bytes);
  if (found.empty()) found = rest().substr(0, rest().find_first_not_of(":="));
  if (found.empty() || found.size() > max_word_bytes) {
    throw SyntaxError(span_of(rest().substr(0, first_character(rest()).bytes)),
                      fmt::format("expected {}, found {}", wanted, describe_character(rest())));
  }
  throw SyntaxError(span_of(found), fmt::format("expected {}, found '{}'", wanted, found));
}

}  // namespace soundcheck::ott::reading
