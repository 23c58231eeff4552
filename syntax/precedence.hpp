#pragma once

#include <cstdint>
#include <string_view>

#include "syntax/tokens.hpp"

namespace soundcheck {

enum class Associativity : std::uint8_t { left, right };

template <class Operator>
struct Infix {
  std::string_view spelling;
  Operator op;
  int precedence;  ///< Higher binds tighter.
  Associativity associativity = Associativity::left;
};

/// Precedence climbing over a table of `Infix`. `operand()` parses what stands between operators, and
/// `combine(op, left, right, span)` makes a node. Each operator in a chain counts as a level of nesting.
template <class Table, class Operand, class Combine>
auto parse_infix(Tokens& in, const Table& table, const Operand& operand, const Combine& combine,
                 int loosest = 0) -> decltype(operand()) {
  const Span start = in.here();
  auto left = operand();
  Tokens::Nesting chain(in);
  while (true) {
    auto infix = table.begin();
    while (infix != table.end() && !(infix->precedence >= loosest && in.at(infix->spelling))) ++infix;
    if (infix == table.end()) return left;
    chain.deepen();
    in.advance();
    const int tighter = infix->precedence + (infix->associativity == Associativity::left ? 1 : 0);
    auto right = parse_infix(in, table, operand, combine, tighter);
    left = combine(infix->op, left, right, in.since(start));
  }
}

}  // namespace soundcheck
