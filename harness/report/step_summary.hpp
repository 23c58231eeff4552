#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "syntax/derivation.hpp"

namespace soundcheck {

/// A rule used so many times in a row. With no rule, it stands for those left out.
struct RuleRun {
  std::optional<RuleId> rule;
  std::size_t times = 1;
};

/// The rules of a step from the root to the axiom, short enough to print however deep the redex lies.
inline std::vector<RuleRun> summarise_step(const Derivation& step) {
  constexpr std::ptrdiff_t outermost = 3;
  constexpr std::ptrdiff_t innermost = 8;
  std::vector<RuleRun> runs;
  for (const DerivationNode& node : step) {
    if (!runs.empty() && runs.back().rule == node.rule) {
      ++runs.back().times;
    } else {
      runs.push_back({node.rule});
    }
  }
  if (std::ssize(runs) > outermost + 1 + innermost) {
    runs.erase(runs.begin() + outermost + 1, runs.end() - innermost);
    runs[outermost] = {};
  }
  return runs;
}

}  // namespace soundcheck
