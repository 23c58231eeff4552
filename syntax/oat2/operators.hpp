#pragma once

#include <cstddef>
#include <string_view>

#include "syntax/oat2/tree.hpp"

namespace soundcheck::oat2 {

using imperative::spelling;
using imperative::unary_precedence;
using imperative::unary_spellings;

inline constexpr auto binary_operators = imperative::infix_table(">>>", ">>");

constexpr std::string_view spelling(BinaryOperator op) {
  return binary_operators[static_cast<std::size_t>(op)].spelling;
}
constexpr int precedence(BinaryOperator op) {
  return binary_operators[static_cast<std::size_t>(op)].precedence;
}

}  // namespace soundcheck::oat2
