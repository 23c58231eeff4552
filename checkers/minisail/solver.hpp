#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "checkers/minisail/encoding.hpp"

namespace soundcheck::minisail {

enum class Answer : std::uint8_t { valid, refuted, undecided };

struct Decision {
  Answer answer;
  /// Why it is undecided, to follow "the solver cannot decide …": a limit, or an error that Z3 gave.
  std::string obstacle{};
};

/// Asks Z3, within `effort` of its resource units. The script must have canonical names.
///
/// Each thread keeps one solver, and all share a cache of answers. What a kept solver spends on a query
/// depends on the queries before it, so it gets a small share of the effort, and a query that it leaves open
/// goes to a new solver with the whole. Non-linear queries go there at once. So `undecided` is a function of
/// the script and the effort. A script that `measures` has only a hundredth of the effort, since the time
/// that a long sequence takes grows much faster than the units that Z3 counts for it.
Decision decide(const Script& script, std::uint64_t effort);

/// Values of the script's variables that refute it, in MiniSail's notation. Empty if none are found.
std::vector<std::string> refutation(const Script& script, std::uint64_t effort);

}  // namespace soundcheck::minisail
