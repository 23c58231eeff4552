#pragma once

#include "syntax/records/tree.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::records {

using NameSet = Scope<std::monostate>;

/// The variables of σ that the functions in a list read or write: every name in a body but the parameters.
NameSet variables_of_functions(const Block& list);

}  // namespace soundcheck::records
