#pragma once

#include "harness/checked_program.hpp"

namespace soundcheck {

/// Prints what `check` prints: the verdict or the diagnostic, and all that the judge recorded.
void print_check(const CheckedProgram& checked, bool json);

}  // namespace soundcheck
