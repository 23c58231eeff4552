#pragma once

#include <vector>

#include "harness/conform/comparison.hpp"

namespace soundcheck {

struct Probe {
  bool works = true;                    ///< False if it got none right.
  std::vector<Observation> failures{};  ///< What it did until then.
};

/// Tries a few small well-typed programs until the implementation gets one right. Throws InputError if it
/// refused them all, which is a fault of the set-up.
Probe probe(Comparison& comparison, Request request, std::vector<SharedSpecimen> specimens);

}  // namespace soundcheck
