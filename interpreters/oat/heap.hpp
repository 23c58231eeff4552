#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "interpreters/imperative_heap.hpp"
#include "interpreters/oat/definitions.hpp"

namespace soundcheck::oat {

using Value = imperative::Value<std::int32_t>;

/// What a location holds. Its size is fixed.
struct Cell {
  using Kind = imperative::CellKind;

  Kind kind;
  std::span<Value> slots{};
  std::span<char> characters{};
  /// The phrase that made an `array`.
  const Expr* origin = nullptr;
  /// The class after `new`, which fixes an object's layout.
  const Class* allocated = nullptr;
  /// The class that an object behaves as. Each constructor moves it down, towards `allocated`.
  const Class* current = nullptr;

  [[nodiscard]] bool is_array() const { return imperative::is_array(kind); }
  [[nodiscard]] std::string_view text() const { return imperative::text_of(characters); }
};

using Heap = imperative::Heap<Cell>;

}  // namespace soundcheck::oat
