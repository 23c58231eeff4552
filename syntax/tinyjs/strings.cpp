#include <charconv>
#include <cstdint>
#include <string>

#include "syntax/errors.hpp"
#include "syntax/tinyjs/literals.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck::tinyjs {
namespace {

// After a backslash, each letter stands for the character at the same place. JSON has all but the last.
constexpr std::string_view letters = "\"\\bfnrtv";
constexpr std::string_view meanings = "\"\\\b\f\n\r\t\v";

constexpr char32_t first_high = 0xD800;
constexpr char32_t first_low = 0xDC00;
constexpr char32_t last_low = 0xDFFF;
constexpr std::size_t surrogate_bytes = 3;

/// The surrogate that the text starts with, or 0.
char32_t leading_surrogate(std::string_view text) {
  const auto byte = [&](std::size_t at) -> char32_t { return static_cast<unsigned char>(text[at]); };
  if (text.size() < surrogate_bytes || byte(0) != 0xED || byte(1) < 0xA0) return 0;
  return 0xD000U | (byte(1) & 0x3FU) << 6U | (byte(2) & 0x3FU);
}

class StringReader {
 public:
  explicit StringReader(const Token& string)
      : rest_(string.text.substr(1, string.text.size() - 2)), end_(string.span.end - 1) {}

  const std::string& value() {
    while (!rest_.empty()) {
      start_ = end_ - static_cast<std::uint32_t>(rest_.size());
      const char32_t next = character();
      if (next == '\r') refuse("a string cannot hold a line break; write \\r");
      next == '\\' ? escape(character()) : append(next);
    }
    return value_;
  }

 private:
  void escape(char32_t letter) {
    const bool digit_follows = !rest_.empty() && rest_.front() >= '0' && rest_.front() <= '9';
    if (letter == '\n' || letter == '\r' || letter == U'\u2028' || letter == U'\u2029') return;
    if (letter == '0' && !digit_follows) return append(0);
    if (letter >= '0' && letter <= '9') refuse("tinyjs has no octal escapes; write \\xHH");
    if (letter == 'x') return append(code(2));
    if (letter == 'u') return append(rest_.starts_with('{') ? braced_code() : code(4));
    const std::size_t known = letter < 0x80 ? letters.find(static_cast<char>(letter)) : letters.size();
    append(known < letters.size() ? static_cast<char32_t>(meanings[known]) : letter);
  }

  char32_t braced_code() {
    rest_.remove_prefix(1);
    const char32_t braced = code(rest_.find('}'));
    rest_.remove_prefix(1);
    return braced;
  }

  char32_t code(std::size_t count) {
    const std::string_view digits = rest_.substr(0, count);
    std::uint32_t number = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), number, 16);
    if (digits.size() != count || error != std::errc() || end != digits.end() || number > 0x10FFFF) {
      refuse("expected \\xHH, \\uHHHH or \\u{H…} in hexadecimal, up to 10FFFF");
    }
    rest_.remove_prefix(count);
    return number;
  }

  char32_t character() {
    const Character next = first_character(rest_);
    if (!next.code) refuse("expected UTF-8, found " + describe_character(rest_));
    rest_.remove_prefix(next.bytes);
    return *next.code;
  }

  // A low surrogate after a high one completes a character.
  void append(char32_t next) {
    if (next >= first_low && next <= last_low && value_.size() >= surrogate_bytes) {
      const std::size_t last = value_.size() - surrogate_bytes;
      const char32_t high = leading_surrogate(std::string_view(value_).substr(last));
      if (high >= first_high && high < first_low) {
        value_.resize(last);
        next = 0x10000 + ((high - first_high) << 10U) + (next - first_low);
      }
    }
    append_utf8(value_, next);
  }

  [[noreturn]] void refuse(const std::string& message) const {
    throw SyntaxError({start_, start_ + 1}, message);
  }

  std::string_view rest_;
  std::uint32_t end_;
  std::uint32_t start_ = 0;  // Of the character or escape in hand.
  std::string value_;
};

void print_code_unit(Text& out, char32_t unit) {
  out << "\\u";
  for (const unsigned shift : {12U, 8U, 4U, 0U}) out << "0123456789abcdef"[(unit >> shift) & 0xFU];
}

}  // namespace

std::string_view string_value(const Token& string, Arena& arena) {
  return arena.text(StringReader(string).value());
}

void print_string(Text& out, std::string_view string) {
  out << '"';
  for (; !string.empty() && !out.full(); string.remove_prefix(1)) {
    const auto byte = static_cast<unsigned char>(string.front());
    if (const char32_t surrogate = leading_surrogate(string); surrogate != 0) {
      print_code_unit(out, surrogate);
      string.remove_prefix(surrogate_bytes - 1);
    } else if (byte >= ' ' && byte != '"' && byte != '\\') {
      out << string.front();
    } else if (const std::size_t known = meanings.find(string.front()); known < meanings.size() - 1) {
      out << '\\' << letters[known];
    } else {
      print_code_unit(out, byte);
    }
  }
  out << '"';
}

}  // namespace soundcheck::tinyjs
