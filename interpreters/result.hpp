#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "interpreters/limits.hpp"
#include "syntax/catalogue.hpp"

namespace soundcheck {

/// Every limit ends a run as `out_of_fuel`; the result says which limit it was.
enum class Outcome : std::uint8_t { value, error, stuck, out_of_fuel };

std::string_view name_of(Outcome outcome);

/// Variables with their printed values.
using PrintedStore = std::vector<std::pair<std::string, std::string>>;

/// A rule that nearly applied to a stuck configuration.
struct NearRule {
  RuleId rule = 0;
  std::string reason;  ///< What it lacked.
};

/// How a run ended, in words.
struct RunResult {
  Outcome outcome = Outcome::stuck;
  std::uint64_t steps = 0;
  std::optional<Limit> limit;
  std::optional<RuleId> rule;  ///< The rule that concludes the whole run, in a language that has such.
  std::string stuck_at;        ///< The configuration to which no rule applies.

  // A configuration fills in the rest.
  std::string output;
  std::optional<std::string> value;
  std::string error_kind;
  std::string error_message;
  std::optional<PrintedStore> store;
  std::vector<NearRule> near_rules{};  ///< If it is stuck. The nearest is first.
};

}  // namespace soundcheck
