#pragma once

#include <cstdint>
#include <string_view>

namespace soundcheck {

/// A `search` for the next step, in rules that are run as they are written, may be given up undecided.
enum class Limit : std::uint8_t { fuel, depth, heap, output, search };

std::string_view name_of(Limit limit);

struct Limits {
  std::uint64_t fuel = 10'000'000;                  ///< Steps.
  std::uint64_t depth = 200'000;                    ///< Calls in progress.
  std::uint64_t heap = std::uint64_t{512} << 20U;   ///< Bytes that the program's data and terms take.
  std::uint64_t output = std::uint64_t{16} << 20U;  ///< Bytes printed.
  std::uint64_t solver_effort = 0;  ///< The solver's resource units for one query; 0 without a solver.
};

/// The deepest evaluation context that a term-rewriting interpreter enters. Past it the run ends at the
/// depth limit, before the host's stack does.
inline constexpr unsigned max_context_depth = 10'000;

}  // namespace soundcheck
