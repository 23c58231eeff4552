#include "syntax/yaml/scalar.hpp"

#include <fmt/core.h>
#include <yaml-cpp/binary.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdint>

#include "syntax/unicode.hpp"

namespace soundcheck::yaml {
namespace {

bool needs_escape(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) || code == 0x2028 || code == 0x2029 ||
         code == 0xFEFF || code == 0xFFFE || code == 0xFFFF;
}

/// A word that every YAML reader takes as a string.
bool is_plain(std::string_view text) {
  constexpr std::array<std::string_view, 9> typed{"null", "true", "false", "yes", "no",
                                                  "on",   "off",  "y",     "n"};
  std::string lower;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (std::isalpha(byte) == 0 &&
        (lower.empty() || (std::isdigit(byte) == 0 && c != '-' && c != '_' && c != '/' && c != '.')))
      return false;
    lower += static_cast<char>(std::tolower(byte));
  }
  return !lower.empty() && std::find(typed.begin(), typed.end(), lower) == typed.end();
}

bool fits_block(std::string_view text) {
  if (!text.ends_with('\n') || text.ends_with("\n\n") ||
      std::isspace(static_cast<unsigned char>(text[0])) != 0)
    return false;
  while (!text.empty()) {
    const Character next = first_character(text);
    if (!next.code || (needs_escape(*next.code) && text[0] != '\n' && text[0] != '\t')) return false;
    text.remove_prefix(next.bytes);
  }
  return true;
}

}  // namespace

std::string inline_scalar(std::string_view text) {
  if (is_plain(text)) return std::string(text);
  if (!is_utf8(text)) {
    return fmt::format("!!binary \"{}\"",
                       YAML::EncodeBase64(reinterpret_cast<const unsigned char*>(text.data()), text.size()));
  }
  std::string quoted = "\"";
  while (!text.empty()) {
    const Character next = first_character(text);
    if (text[0] == '\n' || text[0] == '"' || text[0] == '\\') {
      quoted += {'\\', text[0] == '\n' ? 'n' : text[0]};
    } else if (needs_escape(*next.code)) {
      quoted += fmt::format("\\u{:04X}", static_cast<std::uint32_t>(*next.code));
    } else {
      quoted += text.substr(0, next.bytes);
    }
    text.remove_prefix(next.bytes);
  }
  return quoted + '"';
}

std::string block_scalar(std::string_view text, std::size_t margin) {
  return fits_block(text) ? "|\n" + indented(text, margin) : inline_scalar(text) + "\n";
}

std::string indented(std::string_view text, std::size_t margin) {
  std::string shifted;
  for (const char c : text) {
    if (c != '\n' && (shifted.empty() || shifted.back() == '\n')) shifted.append(margin, ' ');
    shifted += c;
  }
  return shifted;
}

}  // namespace soundcheck::yaml
