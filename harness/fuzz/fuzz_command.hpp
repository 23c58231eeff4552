#pragma once

#include "harness/product.hpp"

namespace soundcheck::fuzz {

/// The whole of soundcheck-fuzz. Returns its exit status.
int run_fuzz_command(const Product& product, int argc, char** argv);

}  // namespace soundcheck::fuzz
