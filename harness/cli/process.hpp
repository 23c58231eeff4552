#pragma once

#include <functional>
#include <string_view>

#include "harness/exit_status.hpp"

namespace soundcheck {

/// Runs the job with stacks deep enough for the nesting limit, and turns any exception into a message (with
/// `json`, into an answer too) and exit status 2.
int run_process(std::string_view name, bool json, const std::function<ExitStatus()>& job);

}  // namespace soundcheck
