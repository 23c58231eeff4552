#pragma once

#include <string_view>

#include "interpreters/configuration.hpp"
#include "syntax/oat2/tree.hpp"

namespace soundcheck::oat2 {

/// Runs the program, which must end, and says why a correct implementation might give another result. The
/// reason is empty if none could. It errs towards giving one.
std::string_view why_run_is_open(const Program& program, const RunContext& context);

}  // namespace soundcheck::oat2
