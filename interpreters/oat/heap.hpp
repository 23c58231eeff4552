#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "interpreters/oat/definitions.hpp"
#include "syntax/arena.hpp"

namespace soundcheck::oat {

struct Value {
  enum class Kind : std::uint32_t { integer, boolean, null, location, unit };

  Kind kind = Kind::unit;
  std::uint32_t bits = 0;

  static Value integer(std::int64_t number) { return {Kind::integer, static_cast<std::uint32_t>(number)}; }
  static Value boolean(bool truth) { return {Kind::boolean, truth ? 1U : 0U}; }
  static Value null() { return {Kind::null}; }

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] std::int32_t number() const { return static_cast<std::int32_t>(bits); }
  friend bool operator==(Value, Value) = default;
};

/// What a location holds. Its size is fixed.
struct Cell {
  enum class Kind : std::uint8_t { string, int_array, string_array, array, object };

  Kind kind;
  std::span<Value> slots{};
  std::span<char> characters{};
  /// The phrase that made an `array`. The library and the command line make the other two kinds of array.
  const Expr* origin = nullptr;
  /// The class after `new`, which fixes an object's layout.
  const Class* allocated = nullptr;
  /// The class that an object behaves as. Each constructor moves it down, towards `allocated`.
  const Class* current = nullptr;

  [[nodiscard]] bool is_array() const { return kind != Kind::string && kind != Kind::object; }
  /// As in C, the text of a string ends at its first zero.
  [[nodiscard]] std::string_view text() const {
    const std::string_view all(characters.data(), characters.size());
    return all.substr(0, all.find('\0'));
  }
};

/// Nothing is ever freed, so a location is an index that only grows.
class Heap {
 public:
  explicit Heap(Arena& arena) : arena_(arena) { cells_.reserve(64); }

  /// Of zeros.
  Value new_string(std::size_t size) {
    return add({.kind = Cell::Kind::string, .characters = room<char>(size, '\0')});
  }

  Value new_string(std::string_view first, std::string_view second = {}) {
    const Value string = new_string(first.size() + second.size());
    std::copy(second.begin(), second.end(),
              std::copy(first.begin(), first.end(), at(string).characters.begin()));
    return string;
  }

  /// An array or an object, whose slots hold the integer 0.
  Value new_cell(Cell cell, std::size_t size) {
    cell.slots = room(size, Value::integer(0));
    return add(cell);
  }

  [[nodiscard]] Cell& at(Value location) { return cells_[location.bits]; }
  [[nodiscard]] const Cell& at(Value location) const { return cells_[location.bits]; }
  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }

  // Each of these is null if the value is something else.
  [[nodiscard]] const Cell* string(Value value) const { return find(value, Cell::Kind::string); }
  [[nodiscard]] const Cell* object(Value value) const { return find(value, Cell::Kind::object); }
  [[nodiscard]] const Cell* array(Value value) const {
    return value.is(Value::Kind::location) && at(value).is_array() ? &at(value) : nullptr;
  }

  [[nodiscard]] std::size_t bytes() const { return arena_.bytes() + cells_.capacity() * sizeof(Cell); }
  [[nodiscard]] Arena& arena() const { return arena_; }

 private:
  template <class Item>
  std::span<Item> room(std::size_t size, Item fill) {
    Item* const items = arena_.allocate<Item>(size);
    std::uninitialized_fill_n(items, size, fill);
    return {items, size};
  }

  Value add(const Cell& cell) {
    cells_.push_back(cell);
    return {Value::Kind::location, static_cast<std::uint32_t>(cells_.size() - 1)};
  }

  [[nodiscard]] const Cell* find(Value value, Cell::Kind kind) const {
    return value.is(Value::Kind::location) && at(value).kind == kind ? &at(value) : nullptr;
  }

  Arena& arena_;
  std::vector<Cell> cells_;
};

}  // namespace soundcheck::oat
