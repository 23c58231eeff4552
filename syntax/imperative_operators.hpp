#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "syntax/precedence.hpp"

// The namespace `imperative` has, in each layer, what languages in the manner of C have in common.
namespace soundcheck::imperative {

enum class UnaryOperator : std::uint8_t { negate, logical_not, complement };

enum class BinaryOperator : std::uint8_t {
  plus,
  times,
  minus,
  equal,
  not_equal,
  less,
  at_most,
  greater,
  at_least,
  bit_and,
  logical_and,
  bit_or,
  logical_or,
  shift_left,
  shift_right,
  shift_right_unsigned,
};

/// The operators of one family take the same operands, and give the same kind of result.
enum class OperatorFamily : std::uint8_t { arithmetic, shift, comparison, logic, equality };

constexpr OperatorFamily family_of(BinaryOperator op) {
  using enum BinaryOperator;
  switch (op) {
    case equal:
    case not_equal: return OperatorFamily::equality;
    case less:
    case at_most:
    case greater:
    case at_least: return OperatorFamily::comparison;
    case logical_and:
    case logical_or: return OperatorFamily::logic;
    case shift_left:
    case shift_right:
    case shift_right_unsigned: return OperatorFamily::shift;
    default: return OperatorFamily::arithmetic;
  }
}

/// In the order of the enum.
inline constexpr std::array<std::string_view, 3> unary_spellings{"-", "!", "~"};
inline constexpr int unary_precedence = 10;

constexpr std::string_view spelling(UnaryOperator op) {
  return unary_spellings[static_cast<std::size_t>(op)];
}

/// In the order of the enum. Languages differ in which shift to the right keeps the sign.
constexpr std::array<Infix<BinaryOperator>, 16> infix_table(std::string_view signed_shift,
                                                            std::string_view unsigned_shift) {
  return {{
      {"+", BinaryOperator::plus, 8},
      {"*", BinaryOperator::times, 9},
      {"-", BinaryOperator::minus, 8},
      {"==", BinaryOperator::equal, 5},
      {"!=", BinaryOperator::not_equal, 5},
      {"<", BinaryOperator::less, 6},
      {"<=", BinaryOperator::at_most, 6},
      {">", BinaryOperator::greater, 6},
      {">=", BinaryOperator::at_least, 6},
      {"[&]", BinaryOperator::bit_and, 2},
      {"&", BinaryOperator::logical_and, 4},
      {"[|]", BinaryOperator::bit_or, 1},
      {"|", BinaryOperator::logical_or, 3},
      {"<<", BinaryOperator::shift_left, 7},
      {signed_shift, BinaryOperator::shift_right, 7},
      {unsigned_shift, BinaryOperator::shift_right_unsigned, 7},
  }};
}

}  // namespace soundcheck::imperative
