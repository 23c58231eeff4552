#include "syntax/unicode.hpp"

#include <fmt/core.h>

#include <array>
#include <cstdint>
#include <utility>

namespace soundcheck {
namespace {

constexpr std::array<std::pair<char32_t, std::string_view>, 16> lookalikes{{
    {0x00A0, "no-break space; write a plain space"},
    {0x00AD, "soft hyphen; remove it"},
    {0x00D7, "multiplication sign; write *"},
    {0x2009, "thin space; write a plain space"},
    {0x200B, "zero-width space; remove it"},
    {0x2013, "en dash; write -"},
    {0x2014, "em dash; write -"},
    {0x2018, "left curly single quote; write a straight quote"},
    {0x2019, "right curly single quote; write a straight quote"},
    {0x201C, "left curly double quote; write a straight quote"},
    {0x201D, "right curly double quote; write a straight quote"},
    {0x201E, "low curly double quote; write a straight quote"},
    {0x202F, "narrow no-break space; write a plain space"},
    {0x2212, "minus sign; write -"},
    {0x3000, "ideographic space; write a plain space"},
    {0xFEFF, "byte-order mark; remove it"},
}};

bool is_control(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x202A && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

}  // namespace

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return {lead, 1};
  const Character ill_formed{std::nullopt, 1};
  const std::size_t bytes = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < bytes) return ill_formed;
  char32_t code = lead & (0x7FU >> bytes);
  for (std::size_t i = 1; i < bytes; ++i) {
    const auto next = static_cast<unsigned char>(text[i]);
    if ((next & 0xC0U) != 0x80) return ill_formed;
    code = (code << 6U) | (next & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  if (code < least[bytes] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) return ill_formed;
  return {code, bytes};
}

void append_utf8(std::string& text, char32_t code) {
  const unsigned more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> lead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead[more] | (code >> (6 * more)));
  for (unsigned i = more; i-- > 0;) text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
}

std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(first_character(text).bytes);
  return count;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const Character next = first_character(text);
    if (!next.code) return false;
    text.remove_prefix(next.bytes);
  }
  return true;
}

std::string describe_character(std::string_view text) {
  const Character first = first_character(text);
  if (!first.code) {
    return fmt::format("byte 0x{:02X} (not UTF-8; save the file as UTF-8)",
                       static_cast<unsigned char>(text[0]));
  }
  const auto code = static_cast<std::uint32_t>(*first.code);
  for (const auto& [lookalike, name] : lookalikes) {
    if (lookalike == code) return fmt::format("U+{:04X} ({})", code, name);
  }
  if (is_control(code)) return fmt::format("U+{:04X} (a control character)", code);
  if (code < 0x80) return fmt::format("'{}'", text[0]);
  return fmt::format("'{}' (U+{:04X})", text.substr(0, first.bytes), code);
}

std::optional<std::string> describe_lookalike(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(first_character(text).bytes)) {
    const std::optional<char32_t> code = first_character(text).code;
    for (const auto& lookalike : lookalikes) {
      if (lookalike.first == code) return describe_character(text);
    }
  }
  return std::nullopt;
}

std::string printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const Character next = first_character(text);
    if (!next.code) {
      safe += fmt::format("\\x{:02X}", static_cast<unsigned char>(text[0]));
    } else if (is_control(*next.code) && text[0] != '\n' && text[0] != '\t') {
      const auto code = static_cast<std::uint32_t>(*next.code);
      safe += code < 0x80 ? fmt::format("\\x{:02X}", code) : fmt::format("\\u{:04X}", code);
    } else {
      safe += text.substr(0, next.bytes);
    }
    text.remove_prefix(next.bytes);
  }
  return safe;
}

}  // namespace soundcheck
