#pragma once

#include <cstddef>
#include <string>

#include "syntax/source.hpp"

namespace soundcheck {

/// A numbered line of source with a caret under a part of it. Of a long line, only what is near that part.
struct Excerpt {
  std::string lead;   ///< The line, and the next one up to the caret.
  std::string caret;  ///< `^~~~`
};

/// `length` is in bytes.
Excerpt excerpt_of(const Location& at, std::size_t length);

}  // namespace soundcheck
