#pragma once

#include <optional>

#include "harness/corpus/case.hpp"

namespace soundcheck {

/// The first expectation of the case that does not hold. A program that the repaired rules accept must also
/// keep the properties.
std::optional<Mismatch> run_case(const Case& tested);

/// Whether the case holds as it is, and its expectations fail with this switch on too.
bool catches(const Case& tested, SwitchId id);

}  // namespace soundcheck
