#pragma once

#include "syntax/ott/definition.hpp"

namespace soundcheck::ott::reading {

/// Decides which metavars stand for numbers, and how the concrete names of the others begin.
void classify_metavariables(Definition& definition);

}  // namespace soundcheck::ott::reading
