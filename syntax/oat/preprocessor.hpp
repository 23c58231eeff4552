#pragma once

#include "syntax/source.hpp"

namespace soundcheck::oat {

/// Does what `cpp` does, by splicing the source: it joins lines, drops comments, and then carries out
/// `#include "file"`, `#ifdef` and its kin, and `#define` and `#undef` of macros with no parameters. Comments
/// nest only in a source that is no program otherwise. A source that is already spliced is left as it is.
///
/// Reads no file outside the main file's folder and the source's include folders. Throws SyntaxError for a
/// faulty directive or one that it does not carry out, and InputError past a limit.
void preprocess(Source& source);

}  // namespace soundcheck::oat
