#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "syntax/catalogue.hpp"

namespace soundcheck {

struct DerivationNode {
  RuleId rule = 0;
  std::uint32_t depth = 0;
  std::string judgement{};
};

/// A proof tree, flat and in pre-order. Rules for lists make it as deep as the program is long, so code
/// that walks it must not recurse on its depth.
using Derivation = std::vector<DerivationNode>;

/// The index just past the subtree at `node`.
inline std::size_t subtree_end(const Derivation& derivation, std::size_t node) {
  std::size_t end = node + 1;
  while (end < derivation.size() && derivation[end].depth > derivation[node].depth) ++end;
  return end;
}

/// The indices of the premises of `node`.
inline std::vector<std::size_t> premises_of(const Derivation& derivation, std::size_t node) {
  std::vector<std::size_t> premises;
  for (std::size_t i = node + 1; i < derivation.size() && derivation[i].depth > derivation[node].depth; ++i) {
    if (derivation[i].depth == derivation[node].depth + 1) premises.push_back(i);
  }
  return premises;
}

}  // namespace soundcheck
