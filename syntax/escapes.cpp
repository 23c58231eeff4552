#include "syntax/escapes.hpp"

#include <charconv>

#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

// After a backslash, each letter stands for the byte at the same place.
constexpr std::string_view letters = "nt\\\"'";
constexpr std::string_view meanings = "\n\t\\\"'";

}  // namespace

std::string_view unescape(const Token& string, Arena& arena) {
  const std::string_view raw = string.text.substr(0, string.text.size() - 1);
  char* const bytes = arena.allocate<char>(raw.size());
  std::size_t size = 0;
  for (std::uint32_t at = 1; at < raw.size(); ++at) {
    if (raw[at] != '\\') {
      bytes[size++] = raw[at];
    } else if (const std::size_t letter = letters.find(raw[++at]); letter != std::string_view::npos) {
      bytes[size++] = meanings[letter];
    } else {
      const std::string_view digits = raw.substr(at, 3);
      std::uint8_t code = 0;
      const auto [end, error] = std::from_chars(digits.begin(), digits.end(), code);
      if (error != std::errc() || end - digits.begin() != 3) {
        throw SyntaxError({string.span.begin + at - 1, string.span.begin + at + 1},
                          R"(expected an escape: \n, \t, \\, \", \' or three digits from \000 to \255)");
      }
      bytes[size++] = static_cast<char>(code);
      at += 2;
    }
  }
  return {bytes, size};
}

void print_escaped(Text& out, std::string_view bytes) {
  out << '"';
  for (const char byte : bytes) {
    if (out.full()) break;
    const unsigned code = static_cast<unsigned char>(byte);
    if (code >= ' ' && code <= '~' && byte != '"' && byte != '\\') {
      out << byte;
    } else if (const std::size_t meaning = meanings.find(byte); meaning != std::string_view::npos) {
      out << '\\' << letters[meaning];
    } else {
      out << '\\' << code / 100 << code / 10 % 10 << code % 10;
    }
  }
  out << '"';
}

std::uint32_t integer_value(const Token& number, std::uint32_t most) {
  return static_cast<std::uint32_t>(wide_integer_value(number, most));
}

std::uint64_t wide_integer_value(const Token& number, std::uint64_t most) {
  const bool hexadecimal = number.text.starts_with("0x") || number.text.starts_with("0X");
  const std::string_view digits = number.text.substr(hexadecimal ? 2 : 0);
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value, hexadecimal ? 16 : 10);
  if (error == std::errc::invalid_argument || end != digits.end()) {
    throw SyntaxError(number.span,
                      compose("expected a decimal or hexadecimal integer, found {}", number.text));
  }
  if (error != std::errc() || value > most) {
    throw SyntaxError(number.span, compose("expected an integer up to {}, found {}", most, number.text));
  }
  return value;
}

}  // namespace soundcheck
