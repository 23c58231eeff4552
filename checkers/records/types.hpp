#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "syntax/records/tree.hpp"

namespace soundcheck::records {

/// Makes each type once, with its fields in order of name, so that equal types are equal pointers. An
/// inferred type can be exponentially larger than its program, and could not be compared as a tree.
class Types {
 public:
  explicit Types(Arena& arena) : arena_(arena) {}

  const Type* arrow(const Type* parameter, const Type* result) { return intern({Arrow{parameter, result}}); }

  /// The record type with a field `item.name : type_of(item)` for each item. A null type leaves the field
  /// out.
  template <class Items, class TypeOf>
  const Type* record(const Items& items, const TypeOf& type_of) {
    const std::size_t first = pending_.size();
    for (const auto& item : items) {
      if (const Type* const type = type_of(item)) pending_.push_back({item.name, type});
    }
    return record(first);
  }

  /// A type as the program spells it.
  const Type* written(const Type& type);

 private:
  const Type* record(std::size_t first);
  const Type* intern(const Type& type);
  const Type*& slot_for(const Type& type);

  Arena& arena_;
  std::span<const Type*> slots_;  // Open addressing, at most half full.
  std::size_t count_ = 0;
  std::vector<FieldType> pending_;  // The fields of the records being made, innermost last.
};

/// TM(i), for a type from `Types`. Null if it is no record or has no such field.
const Type* field_type(const Type& type, Symbol name);

}  // namespace soundcheck::records
