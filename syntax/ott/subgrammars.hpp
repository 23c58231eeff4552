#pragma once

#include <span>

#include "syntax/ott/definition.hpp"

namespace soundcheck::ott::reading {

/// `lower <:: upper`.
struct Subrule {
  SortId lower = 0;
  SortId upper = 0;
  Span span;
};

/// Gives each sort its `top` and `above`, and each production its `canonical` and `transparent`. A canonical
/// production gains the bindspecs of its cases. Throws SyntaxError.
void relate_subgrammars(Definition& definition, std::span<const Subrule> subrules);

}  // namespace soundcheck::ott::reading
