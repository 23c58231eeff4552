#pragma once

#include "syntax/minisail/limits.hpp"
#include "syntax/minisail/tree.hpp"

namespace soundcheck::minisail {

/// The meaning of an operation, or null if the operands are of the wrong kinds. It is total on the right
/// kinds, as constraints need: n div 0 = 0, n mod 0 = n, and exp n = 0 for n < 0. Otherwise div and mod are
/// SMT-LIB's. The result may point into `operands`. Throws TooLarge.
const Value* operate(Arena& arena, const Operator& head, Values operands);

/// The parts from which an operation would make the value, for a pattern with these parts.
struct Split {
  enum class Outcome : std::uint8_t { fits, differs, undefined } outcome;
  Values parts{};
};
Split split(Arena& arena, const Destructure& pattern, const Value& value);

/// -1, 0 or 1.
inline int sign_of(const Value& integer) { return integer.flag ? -1 : integer.bytes.empty() ? 0 : 1; }

}  // namespace soundcheck::minisail
