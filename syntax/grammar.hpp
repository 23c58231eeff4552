#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <vector>

#include "syntax/arena.hpp"

namespace soundcheck {

/// One of the types that a language's trees are made of, with the means to take a value of it apart and to
/// build another. Values are passed by address. A pointer is no sort of its own: it stands for its pointee.
struct Sort {
  enum class Kind : std::uint8_t { record, variant, optional, list, name, integer, tag, text, opaque, span };

  /// A record's field, a variant's alternative, or the one kind of item that a list or an optional holds.
  struct Part {
    std::string name;
    const Sort* sort;
    bool pointer;
  };
  /// A value of an enum, or of `bool`.
  struct Tag {
    std::int64_t number;
    std::string name;
  };

  Kind kind = Kind::opaque;
  std::size_t index = 0;  ///< In its grammar.
  std::string name;
  std::vector<Part> parts;
  std::vector<Tag> tags;

  /// A variant's index, how many items a list or an optional holds, or the value of an integer or a tag.
  std::int64_t (*number)(const void* value) = nullptr;
  /// A field, an item, or a variant's content. Null for a null pointer.
  const void* (*part)(const void* value, std::size_t slot) = nullptr;
  /// The inverse of the two above. Null for a name, a text and an opaque value, which can only be copied.
  const void* (*make)(std::int64_t number, std::span<const void* const> parts, Arena& arena) = nullptr;
  /// Equality, for those three.
  bool (*equal)(const void* left, const void* right) = nullptr;

  /// How many slots `part` has for this value.
  [[nodiscard]] std::size_t slots(const void* value) const {
    switch (kind) {
      case Kind::record: return parts.size();
      case Kind::variant: return 1;
      case Kind::optional:
      case Kind::list: return static_cast<std::size_t>(number(value));
      default: return 0;
    }
  }
};

/// All the sorts of a language's trees. The first is the whole program's.
using Grammar = std::deque<Sort>;

}  // namespace soundcheck
