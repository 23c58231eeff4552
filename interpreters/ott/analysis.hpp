#pragma once

#include <cstddef>
#include <span>

#include "interpreters/ott/roles.hpp"

namespace soundcheck::ott {

/// Works out from the clauses how each is to be searched: when a goal is ready, which calls may never end,
/// which binders need fresh names, and which calls generate the program. The last two
/// arguments are as in `Model`.
void analyse(Theory& theory, const Roles& roles, const std::vector<bool>& typing_needs,
             std::span<const ProductionId> never_generated);

}  // namespace soundcheck::ott
