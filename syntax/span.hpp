#pragma once

#include <cstdint>

namespace soundcheck {

/// A range of bytes in `Source::text()`. Generated and run-time terms have the empty span.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

/// From the start of `first` to the end of `last`.
constexpr Span through(Span first, Span last) { return {first.begin, last.end}; }

}  // namespace soundcheck
