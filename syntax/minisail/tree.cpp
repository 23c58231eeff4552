#include "syntax/minisail/tree.hpp"

#include <algorithm>

namespace soundcheck::minisail {

Order default_order(const Specification& program) {
  for (const Definition& definition : program.definitions) {
    if (const auto* declared = as<DefaultOrder>(definition)) return declared->order;
  }
  return Order::inc;
}

bool has_main(const Specification& program) {
  return std::any_of(
      program.definitions.begin(), program.definitions.end(), [](const Definition& definition) {
        const auto* function = as<FunctionDef>(definition);
        const auto* clause = as<FunctionClause>(definition);
        return (function && function->name.text() == "main") || (clause && clause->name.text() == "main");
      });
}

std::optional<std::size_t> fixed_length(const Pattern& pattern) {
  if (const auto* literal = as<Literal>(pattern)) return literal->text.size();
  if (const auto* alias = as<Alias>(pattern)) return fixed_length(*alias->pattern);
  if (const auto* ascription = as<Ascription>(pattern)) return fixed_length(*ascription->pattern);
  const auto* whole = as<Destructure>(pattern);
  if (!whole) return std::nullopt;
  if (whole->head.op != Op::concat && whole->head.op != Op::append) return whole->parts.size();
  std::size_t total = 0;
  for (const Pattern* part : whole->parts) {
    const auto length = fixed_length(*part);
    if (!length) return std::nullopt;
    total += *length;
  }
  return total;
}

}  // namespace soundcheck::minisail
