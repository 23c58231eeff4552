#pragma once

#include "interpreters/configuration.hpp"
#include "syntax/stlc/tree.hpp"

namespace soundcheck::stlc {

/// `body` with `value` for the free occurrences of `name`. Every other binder on the way is renamed.
/// Null if the body nests too deeply. If the heap limit is reached on the way, the result is of no use.
const Term* substitute(const Term& body, Symbol name, const Term& value, const RunContext& context);

}  // namespace soundcheck::stlc
