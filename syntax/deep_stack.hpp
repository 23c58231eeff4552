#pragma once

#include <functional>

namespace soundcheck {

/// Runs the job on a stack that is deep enough for trees at the nesting limit, whatever `ulimit -s` says, and
/// gives every later thread such a stack. Exceptions pass through.
void on_deep_stack(const std::function<void()>& job);

}  // namespace soundcheck
