#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "syntax/arena.hpp"
#include "syntax/text.hpp"

namespace soundcheck::minisail {

enum class Kind : std::uint8_t {
  unit,
  bit,
  boolean,
  integer,
  real,
  string,
  undefined,
  tuple,
  vector,
  list,
  record,
  variant
};

struct Value;
using Values = List<const Value*>;

/// A closed value. It carries no type, so one empty list belongs to every list type.
struct Value {
  Kind kind = Kind::unit;
  bool flag = false;         ///< A bit, a truth value, or an integer's minus sign.
  std::string_view bytes{};  ///< A string, or the limbs of an integer.
  /// A list has none, or a head and a tail. A real has its numerator and denominator.
  Values parts{};
  List<Symbol> labels{};  ///< A record's fields as they were written, or a variant's constructor.
  unsigned depth = 0;     ///< Of nesting. The length of a list does not count.
};

/// From this depth on, a walk remembers the values that it has been through, in case they are shared.
inline constexpr unsigned deep_value = 4;

const Value* unit_value();
const Value* truth_value(bool truth);
const Value* integer_value(Arena& arena, std::int64_t number);

std::vector<const Value*> elements_of(const Value& list);
/// Null unless the value is a record with this field.
const Value* field_of(const Value& record, Symbol field);
/// Parts that are shared are compared once. Throws TooLarge.
bool same_value(const Value& left, const Value& right);

void print(Text& out, const Value& value);

}  // namespace soundcheck::minisail
