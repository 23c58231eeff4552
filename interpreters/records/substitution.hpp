#pragma once

#include "interpreters/configuration.hpp"
#include "syntax/records/tree.hpp"

namespace soundcheck::records {

/// {v/i}L, for the function's parameter i and body L. A `value` that is a function must be `Closed`, or
/// binders will capture its variables.
const Block* substitute(const Function& function, const Term& value, const RunContext& context);

/// The function as a `Closed` term with the given number.
const Term* close(const Term& function, std::size_t number, Arena& arena);

}  // namespace soundcheck::records
