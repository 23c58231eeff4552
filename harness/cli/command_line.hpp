#pragma once

#include "harness/product.hpp"

namespace soundcheck {

/// All of `main`. Returns the exit status.
int run_command_line(const Product& product, int argc, const char* const* argv);

}  // namespace soundcheck
