#pragma once

#include <optional>
#include <string>

#include "harness/corpus/case.hpp"

namespace soundcheck {

/// Why the case does not show that the published text goes wrong by the rule that this switch restores, as a
/// clause about the case. It is empty if the case does show that: it violates its property at the same step
/// under all the published rules as with the switch alone, and does not once that one rule is repaired;
/// and it uses no rule that we added to a published judgement.
std::optional<std::string> flaw_as_witness(const Case& witness, SwitchId id);

}  // namespace soundcheck
