#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "syntax/symbol.hpp"

namespace soundcheck {

/// A tree of any language in one editable form, for the shrinker. Shapes of one sort stand for the same
/// C++ type, so any of them may take the place of another.
struct Shape {
  enum class Kind : std::uint8_t { record, variant, optional, list, null, name, integer, tag, text, opaque };

  Kind kind = Kind::opaque;
  const void* sort = nullptr;
  std::int64_t number = 0;  ///< An integer, a tag (bool or enum), or a variant's index.
  Symbol name{};
  std::string_view text{};
  const void* opaque = nullptr;  ///< A leaf of another type, in the original tree.
  std::vector<Shape> parts{};

  friend bool operator==(const Shape&, const Shape&) = default;
};

}  // namespace soundcheck
