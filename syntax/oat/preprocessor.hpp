#pragma once

#include "syntax/source.hpp"

namespace soundcheck::oat {

/// Carries out `#include "file"` and the guards `#ifndef`, `#ifdef`, `#define`, `#else` and `#endif`, by
/// splicing the source. Reads no file outside the main file's folder and the source's include folders.
/// Throws SyntaxError for a faulty directive, and InputError past a limit.
void preprocess(Source& source);

}  // namespace soundcheck::oat
