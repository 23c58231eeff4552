#pragma once

#include <functional>
#include <vector>

#include "harness/conform/comparison.hpp"
#include "harness/conform/schedule.hpp"

namespace soundcheck {

/// What a smaller program must keep, beyond the same kind of disagreement and the same message.
struct Keep {
  std::function<bool(const Specimen&)> before_asking{};
  /// Leaves a fault of concrete syntax as it is, since that takes many questions to shrink.
  bool text = false;
};

/// A disagreement, shrunk against the implementation.
struct Reduction {
  Observation smallest;
  std::vector<Observation> agreed{};  ///< The programs on the way that did not show it.
  std::vector<Observation> strays{};  ///< Those that showed another kind of disagreement, or another message.
  bool complete = true;               ///< False if time or the allowance of questions ran out.
  bool about_syntax = false;          ///< It depends on how the program is written, and not only on its tree.
};

Reduction reduce(const Reference& reference, Comparison& comparison, const Observation& disagreement,
                 const Deadline& deadline, const Keep& keep);

}  // namespace soundcheck
