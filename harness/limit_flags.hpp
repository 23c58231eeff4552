#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "interpreters/limits.hpp"

namespace soundcheck {

struct LimitFlag {
  std::string_view name;
  std::string_view flag;
  std::uint64_t Limits::* field;
  std::uint64_t least;
  std::string_view help;
};

/// The first four are in the order of `Limit`.
inline constexpr std::array<LimitFlag, 5> limit_flags{{
    {"fuel", "--fuel", &Limits::fuel, 0, "The most steps in a run"},
    {"depth", "--max-depth", &Limits::depth, 1, "The most calls in progress"},
    {"heap", "--max-heap", &Limits::heap, 1, "The most bytes for a run's data and terms"},
    {"output", "--max-output", &Limits::output, 0, "The most bytes that a run may print"},
    {"solver_effort", "--solver-effort", &Limits::solver_effort, 1,
     "The solver's resource units for one query"},
}};

}  // namespace soundcheck
