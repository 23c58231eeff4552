#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "syntax/oat/tree.hpp"
#include "syntax/precedence.hpp"

namespace soundcheck::oat {

/// In the order of the enum.
inline constexpr std::array<std::string_view, 3> unary_spellings{"-", "!", "~"};

/// In the order of the enum.
inline constexpr std::array<Infix<BinaryOperator>, 16> binary_operators{{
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
    {">>", BinaryOperator::shift_right, 7},
    {">>>", BinaryOperator::shift_right_unsigned, 7},
}};

inline constexpr int unary_precedence = 10;

constexpr std::string_view spelling(UnaryOperator op) {
  return unary_spellings[static_cast<std::size_t>(op)];
}
constexpr std::string_view spelling(BinaryOperator op) {
  return binary_operators[static_cast<std::size_t>(op)].spelling;
}
constexpr int precedence(BinaryOperator op) {
  return binary_operators[static_cast<std::size_t>(op)].precedence;
}

}  // namespace soundcheck::oat
