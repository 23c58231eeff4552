#pragma once

#include <vector>

#include "harness/conform/comparison.hpp"

namespace soundcheck {

/// Tries a few small well-typed programs until the implementation gets one right. If it gets none right,
/// returns what it did with them. Throws InputError if it refused them, which is a fault of the set-up.
std::vector<Observation> probe(Comparison& comparison, Request request,
                               std::vector<SharedSpecimen> specimens);

}  // namespace soundcheck
