#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "checkers/minisail/encoding.hpp"

namespace soundcheck::minisail {

enum class Answer : std::uint8_t { valid, refuted, undecided };

/// Asks Z3, within `effort` of its resource units. The script must have canonical names.
///
/// Each thread keeps one solver, and all share a cache of answers. What a kept solver spends on a query
/// depends on the queries before it, so it gets a small share of the effort, and a query that it leaves open
/// goes to a new solver with the whole. Non-linear queries go there at once. So `undecided` is a function of
/// the script and the effort.
Answer decide(const Script& script, std::uint64_t effort);

/// Values of the script's variables that refute it, in MiniSail's notation. Empty if none are found.
std::vector<std::string> refutation(const Script& script, std::uint64_t effort);

}  // namespace soundcheck::minisail
