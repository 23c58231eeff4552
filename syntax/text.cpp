#include "syntax/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace soundcheck {

Text Text::phrase(std::size_t width) {
  Text text;
  text.width_ = width;
  return text;
}

void Text::cut_short() {
  width_ = std::min(width_, size_);
  *this << ' ';
}

void Text::grow(std::size_t more) { buffer_.resize(std::max<std::size_t>(2 * (size_ + more), 64)); }

Text& Text::integer(std::int64_t number) {
  const fmt::format_int digits(number);
  return *this << std::string_view(digits.data(), digits.size());
}

Text& Text::integer(std::uint64_t number) {
  const fmt::format_int digits(number);
  return *this << std::string_view(digits.data(), digits.size());
}

Text& Text::newline() {
  if (width_ != unlimited) return *this << ' ';
  // Indentation stops growing here, so that output stays linear in the size of a deep tree.
  constexpr std::string_view deepest = "\n                                                ";
  return *this << deepest.substr(0, 1 + 2 * indentation_);
}

void Text::found_focus(std::size_t begin) {
  // A node and its first member share an address, so an enclosing span replaces the one inside it.
  if (focus_span_ && begin > focus_span_->begin) return;
  focus_span_ = Span{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(size_)};
}

std::string Text::str() const {
  if (!full()) return std::string(view());
  std::size_t cut = width_;
  while (cut > 0 && (static_cast<unsigned char>(buffer_[cut]) & 0xC0U) == 0x80) --cut;
  return buffer_.substr(0, cut) + "…";
}

}  // namespace soundcheck
