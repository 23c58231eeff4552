#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "interpreters/configuration.hpp"
#include "syntax/derivation.hpp"

namespace soundcheck {

struct Ending {
  Outcome outcome;
  std::optional<Limit> limit;
};

/// How the run ends here, if it does. `successors` is what `find_successors` has just returned.
inline std::optional<Ending> ending_at(const Configuration& configuration, std::size_t successors,
                                       bool has_fuel) {
  const Status status = configuration.status();
  if (status != Status::running) return Ending{status == Status::value ? Outcome::value : Outcome::error, {}};
  if (const auto limit = configuration.limit()) return Ending{Outcome::out_of_fuel, limit};
  if (successors == 0) return Ending{Outcome::stuck, {}};
  if (!has_fuel) return Ending{Outcome::out_of_fuel, Limit::fuel};
  return std::nullopt;
}

/// A configuration in print, with the place of the redex if a step is about to be taken.
struct Snapshot {
  std::string text;
  std::optional<Span> redex;
};

/// One line, abridged if it is very long.
Snapshot snapshot(const Configuration& configuration, std::optional<std::size_t> successor = std::nullopt);
Derivation step_derivation(const Configuration& configuration, std::size_t successor);
/// The rules of the step, as "A > B > C".
std::string step_rules(const Derivation& step, const Catalogue& catalogue);

/// Sees each configuration in turn. If `steps` is true, its successor 0 is about to be taken.
using RunObserver = std::function<void(const Configuration& configuration, bool steps)>;

/// Runs to the end, always by the first successor.
RunResult run(Configuration& configuration, std::uint64_t fuel, const RunObserver& observe = {});

}  // namespace soundcheck
