#pragma once

#include <vector>

#include "properties/choices.hpp"
#include "syntax/minisail/tree.hpp"

namespace soundcheck::minisail {

/// The definitions of a well-typed program, in any order that keeps its meaning. Each of the `names` must be
/// declared by the first definition that mentions it. The near miss is a variable or a function that is used
/// before it is declared.
std::vector<Definition> arranged(const std::vector<Definition>& definitions, const std::vector<Symbol>& names,
                                 Choices& choices);

}  // namespace soundcheck::minisail
