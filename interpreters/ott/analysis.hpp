#pragma once

#include <cstddef>
#include <span>

#include "interpreters/ott/clauses.hpp"

namespace soundcheck::ott {

/// Works out from the clauses how each is to be searched: when a goal is ready, which calls may never end,
/// which binders need fresh names, and which calls generate the program. Programs are of the sort `program`,
/// and are the argument `subject` of `typing`.
void analyse(Theory& theory, SortId program, const Predicate& typing, std::size_t subject,
             std::span<const ProductionId> never_generated);

}  // namespace soundcheck::ott
