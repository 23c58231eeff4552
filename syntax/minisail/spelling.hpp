#pragma once

#include <array>

#include "syntax/minisail/tree.hpp"
#include "syntax/precedence.hpp"

namespace soundcheck::minisail {

inline constexpr std::array<Infix<Op>, 15> infix_operators{{
    {"==>", Op::implication, 1, Associativity::right},
    {"|", Op::disjunction, 2},
    {"&", Op::conjunction, 3},
    {"=", Op::equal, 4},
    {"!=", Op::not_equal, 4},
    {"<=", Op::less_equal, 4},
    {"<", Op::less, 4},
    {">=", Op::greater_equal, 4},
    {">", Op::greater, 4},
    {"::", Op::cons, 5, Associativity::right},
    {"+", Op::add, 6},
    {"-", Op::subtract, 6},
    {"*", Op::multiply, 7},
    {"div", Op::divide, 7},
    {"mod", Op::modulo, 7},
}};

/// The operand of `not` is a comparison, or anything tighter.
inline constexpr int comparison_precedence = 4;

struct PrimitiveName {
  std::string_view name;
  Kind kind;
};

inline constexpr std::array<PrimitiveName, 7> primitive_names{{
    {"unit", Kind::unit},
    {"bit", Kind::bit},
    {"bool", Kind::boolean},
    {"int", Kind::integer},
    {"real", Kind::real},
    {"string", Kind::string},
    {"undef", Kind::undefined},
}};

constexpr std::string_view name_of(Kind primitive) {
  for (const auto& [name, kind] : primitive_names) {
    if (kind == primitive) return name;
  }
  return "?";
}

constexpr std::string_view name_of(Order order) {
  return order == Order::inc ? "inc" : order == Order::dec ? "dec" : "def_order";
}

}  // namespace soundcheck::minisail
