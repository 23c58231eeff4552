#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "interpreters/imperative_value.hpp"
#include "syntax/arena.hpp"

namespace soundcheck::imperative {

/// The program makes an `array`. The library and the command line make the other two kinds of array.
enum class CellKind : std::uint8_t { string, int_array, string_array, array, object };

constexpr bool is_array(CellKind kind) { return kind != CellKind::string && kind != CellKind::object; }

/// As in C, the text of a string ends at its first zero.
inline std::string_view text_of(std::span<const char> characters) {
  const std::string_view all(characters.data(), characters.size());
  return all.substr(0, all.find('\0'));
}

constexpr bool in_bounds(std::int64_t index, std::size_t length) {
  return index >= 0 && index < static_cast<std::int64_t>(length);
}

/// Nothing is ever freed, so a location is an index that only grows. A `Cell` is an aggregate that starts
/// with its `kind`, and the spans `slots` and `characters`.
template <class Cell>
class Heap {
 public:
  using Value = typename decltype(Cell::slots)::value_type;

  explicit Heap(Arena& arena) : arena_(arena) { cells_.reserve(64); }

  /// Of zeros.
  Value new_string(std::size_t size) {
    return add({.kind = CellKind::string, .characters = room<char>(size, '\0')});
  }

  Value new_string(std::string_view first, std::string_view second = {}) {
    const Value string = new_string(first.size() + second.size());
    std::copy(second.begin(), second.end(),
              std::copy(first.begin(), first.end(), at(string).characters.begin()));
    return string;
  }

  /// An array or an object, each of whose slots holds `fill`.
  Value new_cell(Cell cell, std::size_t size, Value fill = Value::integer(0)) {
    cell.slots = room(size, fill);
    return add(cell);
  }

  /// The strings come first, and then their array.
  Value new_strings(std::span<const std::string> texts) {
    const std::size_t first = cells_.size();
    for (const std::string& text : texts) new_string(text);
    const Value array = new_cell({CellKind::string_array}, texts.size());
    for (std::size_t i = 0; i < texts.size(); ++i) at(array).slots[i] = location(first + i);
    return array;
  }

  /// The string of the low byte of each element.
  Value string_of_array(Value array) {
    const std::span<const Value> codes = at(array).slots;
    const Value string = new_string(codes.size());
    std::transform(codes.begin(), codes.end(), at(string).characters.begin(),
                   [](Value code) { return static_cast<char>(code.bits); });
    return string;
  }

  /// `Byte` says whether characters are signed.
  template <class Byte>
  Value array_of_string(Value string) {
    const std::string_view characters = text(string);
    const Value array = new_cell({CellKind::int_array}, characters.size());
    std::transform(characters.begin(), characters.end(), at(array).slots.begin(),
                   [](char character) { return Value::integer(static_cast<Byte>(character)); });
    return array;
  }

  [[nodiscard]] Cell& at(Value location) { return cells_[location.bits]; }
  [[nodiscard]] const Cell& at(Value location) const { return cells_[location.bits]; }
  [[nodiscard]] std::string_view text(Value string) const { return text_of(at(string).characters); }
  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }

  // Each of these is null if the value is something else.
  [[nodiscard]] const Cell* string(Value value) const { return find(value, CellKind::string); }
  [[nodiscard]] const Cell* object(Value value) const { return find(value, CellKind::object); }
  [[nodiscard]] const Cell* array(Value value) const {
    return value.is(ValueKind::location) && is_array(at(value).kind) ? &at(value) : nullptr;
  }
  [[nodiscard]] const Cell* array_of_integers(Value value) const {
    const Cell* const cell = array(value);
    const auto is_integer = [](Value element) { return element.is(ValueKind::integer); };
    return cell != nullptr && std::all_of(cell->slots.begin(), cell->slots.end(), is_integer) ? cell
                                                                                              : nullptr;
  }

  [[nodiscard]] std::size_t bytes() const { return arena_.bytes() + cells_.capacity() * sizeof(Cell); }
  [[nodiscard]] Arena& arena() const { return arena_; }

 private:
  static Value location(std::size_t index) {
    return {ValueKind::location, static_cast<typename Value::Bits>(index)};
  }

  template <class Item>
  std::span<Item> room(std::size_t size, Item fill) {
    Item* const items = arena_.allocate<Item>(size);
    std::uninitialized_fill_n(items, size, fill);
    return {items, size};
  }

  Value add(const Cell& cell) {
    cells_.push_back(cell);
    return location(cells_.size() - 1);
  }

  [[nodiscard]] const Cell* find(Value value, CellKind kind) const {
    return value.is(ValueKind::location) && at(value).kind == kind ? &at(value) : nullptr;
  }

  Arena& arena_;
  std::vector<Cell> cells_;
};

}  // namespace soundcheck::imperative
