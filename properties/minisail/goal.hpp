#pragma once

#include <optional>

#include "syntax/minisail/tree.hpp"

namespace soundcheck::minisail {

/// anchor + least ≤ z ≤ anchor + most. With these the generator proves its programs right, without a solver.
struct Range {
  std::optional<int> least{};
  std::optional<int> most{};
  const Expr* anchor = nullptr;  ///< An integer that is immutable and never shadowed; null for 0.

  [[nodiscard]] bool bounded() const { return least || most; }
  [[nodiscard]] bool closed() const { return least && most; }
  [[nodiscard]] bool empty() const { return closed() && *least > *most; }
  [[nodiscard]] Range shifted(int by) const { return {add(least, by), add(most, by), anchor}; }
  /// The amounts by which this range can be shifted into the other, if there are any.
  [[nodiscard]] std::optional<Range> shifts_into(const Range& other) const {
    if (!other.bounded()) return Range{};
    if (anchor != other.anchor || (other.least && !least) || (other.most && !most)) return std::nullopt;
    const Range shifts{add(other.least, -least.value_or(0)), add(other.most, -most.value_or(0))};
    return shifts.empty() ? std::nullopt : std::optional(shifts);
  }
  /// Its member that is nearest to the number, leaving the anchor aside.
  [[nodiscard]] int nearest(int number) const {
    return least && number < *least ? *least : most && number > *most ? *most : number;
  }

 private:
  static std::optional<int> add(std::optional<int> bound, int by) {
    return bound ? std::optional(*bound + by) : bound;
  }
};

/// The base types of generated programs. A pair and a point are two integers, a vector has bits, a list and
/// an option have integers, and a shape is a union with refined payloads.
enum class Sort : std::uint8_t {
  integer,
  boolean,
  unit,
  vector,
  point,
  pair,
  shape,
  list,
  option,
  string,
  bit,
  real,
  undefined
};

/// A refinement type to generate for.
struct Goal {
  Sort sort = Sort::integer;
  Range range{};  ///< Of an integer, a vector's length, or the first part of a pair or a point.
  Range second{};
  bool is_set = false;  ///< A short closed range of integers, written as a finite set.

  [[nodiscard]] bool refined() const { return range.bounded() || second.bounded(); }
  [[nodiscard]] bool anchored() const { return range.anchor != nullptr || second.anchor != nullptr; }
};

inline Goal integer_in(const Range& range) { return {Sort::integer, range}; }
inline Range exactly(int number, const Expr* anchor = nullptr) { return {number, number, anchor}; }

}  // namespace soundcheck::minisail
