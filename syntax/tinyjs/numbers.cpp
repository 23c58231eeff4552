#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <string>

#include "syntax/errors.hpp"
#include "syntax/tinyjs/literals.hpp"

namespace soundcheck::tinyjs {
namespace {

constexpr std::string_view hexadecimal_digits = "0123456789abcdef";

char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

/// Reads a literal from left to right, and keeps it in the form that `strtod` takes.
class NumberReader {
 public:
  explicit NumberReader(const Token& number) : token_(number), rest_(number.text) {}

  double value() {
    if (!accept('0')) {
      decimal(digits(10));
    } else if (accept('x')) {
      power_of_two(4);
    } else if (accept('o')) {
      power_of_two(3);
    } else if (accept('b')) {
      power_of_two(1);
    } else if (at_digit(0, 10)) {
      throw SyntaxError(token_.span, "expected a number with no leading zero; an octal one starts with 0o");
    } else {
      decimal(true);
    }
    expect(rest_.empty());
    return std::strtod(plain_.c_str(), nullptr);
  }

 private:
  void decimal(bool has_whole_part) {
    const bool has_fraction = accept('.') && digits(10);
    expect(has_whole_part || has_fraction);
    if (!accept('e')) return;
    if (!accept('+')) accept('-');
    expect(digits(10));
  }

  // The bits are regrouped in fours, so that `strtod` rounds them once and rightly.
  void power_of_two(std::size_t bits) {
    plain_.clear();
    expect(digits(std::size_t{1} << bits));
    std::string regrouped = "0x0";
    std::size_t left = plain_.size() * bits;
    std::size_t group = 0;
    for (const char digit : plain_) {
      for (std::size_t bit = bits; bit-- > 0;) {
        group = (group * 2 + ((hexadecimal_digits.find(digit) >> bit) & 1U)) % 16;
        if (--left % 4 == 0) regrouped += hexadecimal_digits[group];
      }
    }
    plain_ = regrouped;
  }

  /// Digits, with at most one `_` between two. Returns whether there were any.
  bool digits(std::size_t base) {
    if (!at_digit(0, base)) return false;
    while (at_digit(0, base)) {
      accept(lower(rest_.front()));
      if (rest_.starts_with('_') && at_digit(1, base)) rest_.remove_prefix(1);
    }
    return true;
  }

  [[nodiscard]] bool at_digit(std::size_t ahead, std::size_t base) const {
    return ahead < rest_.size() && hexadecimal_digits.find(lower(rest_[ahead])) < base;
  }

  bool accept(char c) {
    if (rest_.empty() || lower(rest_.front()) != c) return false;
    plain_ += c;
    rest_.remove_prefix(1);
    return true;
  }

  void expect(bool well_formed) const {
    if (!well_formed) throw SyntaxError(token_.span, compose("expected a number, found {}", token_.text));
  }

  const Token& token_;
  std::string_view rest_;
  std::string plain_;
};

}  // namespace

double number_value(const Token& number) { return NumberReader(number).value(); }

// ECMAScript's Number::toString: the shortest digits that read back, with the point `point` places in.
void print_number(Text& out, double number) {
  std::array<char, 32> buffer{};
  char* const end = std::to_chars(buffer.begin(), buffer.end(), number, std::chars_format::scientific).ptr;
  char* const mark = std::find(buffer.begin(), end, 'e');
  int exponent = 0;
  std::from_chars(mark + (mark[1] == '+' ? 2 : 1), end, exponent);
  if (exponent < -6 || exponent >= 21) {
    out << std::string_view(buffer.begin(), mark + 2) << std::abs(exponent);
    return;
  }
  constexpr std::string_view zeros = "00000000000000000000";
  const std::string_view digits(buffer.begin(), std::remove(buffer.begin(), mark, '.'));
  if (exponent < 0) {
    out << "0." << zeros.substr(0, static_cast<std::size_t>(-exponent) - 1) << digits;
  } else if (const std::size_t point = static_cast<std::size_t>(exponent) + 1; point < digits.size()) {
    out << digits.substr(0, point) << '.' << digits.substr(point);
  } else {
    out << digits << zeros.substr(0, point - digits.size());
  }
}

}  // namespace soundcheck::tinyjs
