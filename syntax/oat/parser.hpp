#pragma once

#include "syntax/arena.hpp"
#include "syntax/lexer.hpp"
#include "syntax/oat/tree.hpp"
#include "syntax/source.hpp"

namespace soundcheck::oat {

const Lexer& lexer();

/// Splices the source's includes into it, and parses the result. Throws SyntaxError or InputError.
const Program* parse(Source& source, Arena& arena);

}  // namespace soundcheck::oat
