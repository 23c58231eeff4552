#include "syntax/oat/lexemes.hpp"

#include <algorithm>
#include <iterator>
#include <optional>

namespace soundcheck::oat {
namespace {

using Kind = Lexeme::Kind;
constexpr std::size_t nowhere = std::string_view::npos;

bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\f' || c == '\v'; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_in_name(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_digit(c) || c == '_' || c == '$' ||
         static_cast<unsigned char>(c) >= 0x80;
}

Span span_of(std::size_t begin, std::size_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

/// As in GCC, blanks may stand between the backslash and the end of the line.
std::optional<Span> next_splice(std::string_view file, std::size_t from) {
  for (std::size_t at = file.find('\\', from); at != nowhere; at = file.find('\\', at + 1)) {
    std::size_t end = at + 1;
    while (end < file.size() && is_blank(file[end])) ++end;
    if (end < file.size() && file[end] == '\n') return span_of(at, end + 1);
  }
  return std::nullopt;
}

/// From the last offset to the first, so that many comments that never balance still take linear time.
std::vector<std::uint32_t> balanced_ends(std::string_view text) {
  std::vector<std::uint32_t> ends(text.size() + 1);
  for (auto at = static_cast<std::uint32_t>(text.size()); at-- > 0;) {
    const std::string_view mark = text.substr(at, 2);
    if (mark == "*/") {
      ends[at] = at + 2;
    } else if (mark != "/*") {
      ends[at] = ends[at + 1];
    } else if (const std::uint32_t inner_end = ends[at + 2]; inner_end != 0) {
      ends[at] = ends[inner_end];
    }
  }
  return ends;
}

}  // namespace

JoinedText::JoinedText(std::string_view file) {
  std::uint32_t from = 0;
  while (const std::optional<Span> splice = next_splice(file, from)) {
    text_ += file.substr(from, splice->begin - from);
    from = splice->end;
    seams_.push_back({static_cast<std::uint32_t>(text_.size()), from});
  }
  text_ += file.substr(from);
}

bool JoinedText::has_splice(std::string_view file) { return next_splice(file, 0).has_value(); }

Span JoinedText::first_stretch(Span span) const {
  const auto next = std::partition_point(seams_.begin(), seams_.end(),
                                         [&](const Seam& seam) { return seam.joined <= span.begin; });
  const std::uint32_t shift = std::prev(next)->original - std::prev(next)->joined;
  return {span.begin + shift, (next == seams_.end() ? span.end : std::min(span.end, next->joined)) + shift};
}

LexemeReader::LexemeReader(std::string_view joined, Comments comments) : text_(joined) {
  if (comments == Comments::nested) balanced_ends_ = balanced_ends(joined);
}

Lexeme LexemeReader::next() {
  const std::size_t begin = at_;
  const Kind kind = read();
  return {kind, span_of(begin, at_)};
}

Kind LexemeReader::read() {
  if (at_ == text_.size()) return Kind::end;
  if (accept("\n")) return Kind::newline;
  if (accept("/*")) return read_comment();
  if (accept("//")) {
    skip([](char c) { return c != '\n'; });
    return Kind::comment;
  }
  const char first = text_[at_];
  if (first == '"' || first == '\'') return read_quoted();
  if (is_digit(first)) {
    read_number();
    return Kind::other;
  }
  if (is_blank(first) || is_in_name(first)) {
    skip(is_blank(first) ? is_blank : is_in_name);
    return is_blank(first) ? Kind::blank : Kind::name;
  }
  // Of the marks of several characters, only these mean something to a directive.
  if (!accept("##") && !accept("%:")) ++at_;
  return Kind::other;
}

Kind LexemeReader::read_comment() {
  if (!balanced_ends_.empty() && balanced_ends_[at_] != 0) {
    at_ = balanced_ends_[at_];
    return Kind::comment;
  }
  const std::size_t close = text_.find("*/", at_);
  if (close == nowhere) return Kind::open_comment;
  const bool reopened = text_.substr(at_, close + 1 - at_).find("/*") != nowhere;
  at_ = close + 2;
  return reopened ? Kind::reopened_comment : Kind::comment;
}

Kind LexemeReader::read_quoted() {
  const char quote = text_[at_++];
  for (bool escaped = false; at_ < text_.size() && text_[at_] != '\n';) {
    const char c = text_[at_++];
    if (c == quote && !escaped) return quote == '"' ? Kind::string : Kind::other;
    escaped = c == '\\' && !escaped;
  }
  return Kind::open_quote;
}

// C's preprocessing number, in which no name is a macro.
void LexemeReader::read_number() {
  for (++at_; at_ < text_.size(); ++at_) {
    const char c = text_[at_];
    const bool is_sign = (c == '+' || c == '-') && std::string_view("eEpP").find(text_[at_ - 1]) != nowhere;
    if (!is_in_name(c) && c != '.' && !is_sign) return;
  }
}

void LexemeReader::skip(bool (*belongs)(char)) {
  while (at_ < text_.size() && belongs(text_[at_])) ++at_;
}

bool LexemeReader::accept(std::string_view spelling) {
  if (!text_.substr(at_).starts_with(spelling)) return false;
  at_ += spelling.size();
  return true;
}

}  // namespace soundcheck::oat
