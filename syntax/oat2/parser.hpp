#pragma once

#include "syntax/arena.hpp"
#include "syntax/lexer.hpp"
#include "syntax/oat2/tree.hpp"
#include "syntax/source.hpp"

namespace soundcheck::oat2 {

const Lexer& lexer();

struct Parsed {
  const Program* program;
  /// False if the course's parser would refuse the text, or read it otherwise.
  bool portable;
};

/// These throw SyntaxError, or InputError past a limit.
Parsed parse_noting_dialect(const Source& source, Arena& arena);
const Program* parse(Source& source, Arena& arena);

}  // namespace soundcheck::oat2
