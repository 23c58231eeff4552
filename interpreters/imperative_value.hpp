#pragma once

#include <concepts>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>

#include "syntax/imperative_operators.hpp"
#include "syntax/text.hpp"

// Values, and what the operators make of them. Integers are in two's complement, and wrap.
namespace soundcheck::imperative {

enum class ValueKind : std::uint32_t { integer, boolean, null, location, unit, function };

template <std::signed_integral Number>
struct Value {
  using Kind = ValueKind;
  using Bits = std::make_unsigned_t<Number>;

  Kind kind = Kind::unit;
  Bits bits = 0;  ///< For a location or a function, its index.

  static Value integer(std::int64_t number) { return {Kind::integer, static_cast<Bits>(number)}; }
  static Value boolean(bool truth) { return {Kind::boolean, truth ? 1U : 0U}; }
  static Value null() { return {Kind::null}; }

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  /// Null counts as one.
  [[nodiscard]] bool is_reference() const {
    return is(Kind::location) || is(Kind::null) || is(Kind::function);
  }
  [[nodiscard]] Number number() const { return static_cast<Number>(bits); }
  friend bool operator==(Value, Value) = default;
};

template <class Number>
void print(Text& out, Value<Number> value) {
  switch (value.kind) {
    case ValueKind::integer: out << value.number(); break;
    case ValueKind::boolean: out << (value.bits != 0 ? "true" : "false"); break;
    case ValueKind::null: out << "null"; break;
    case ValueKind::location: out << "ℓ" << value.bits; break;
    case ValueKind::unit: out << "unit"; break;
    case ValueKind::function: out << '&' << value.bits; break;
  }
}

/// Empty if the operand is of the wrong kind.
template <class Number>
std::optional<Value<Number>> compute(UnaryOperator op, Value<Number> operand) {
  if (!operand.is(op == UnaryOperator::logical_not ? ValueKind::boolean : ValueKind::integer))
    return std::nullopt;
  if (op == UnaryOperator::logical_not) return Value<Number>::boolean(operand.bits == 0);
  return Value<Number>{ValueKind::integer, op == UnaryOperator::negate ? 0U - operand.bits : ~operand.bits};
}

template <class Number>
bool takes(OperatorFamily family, Value<Number> left, Value<Number> right) {
  if (family == OperatorFamily::equality)
    return left.is_reference() ? right.is_reference() : left.is(right.kind) && !left.is(ValueKind::unit);
  const ValueKind kind = family == OperatorFamily::logic ? ValueKind::boolean : ValueKind::integer;
  return left.is(kind) && right.is(kind);
}

/// The operator's family must take the operands. A shift's count is taken modulo the width.
template <class Number>
Value<Number> compute(BinaryOperator op, Value<Number> left, Value<Number> right) {
  using enum BinaryOperator;
  using Result = Value<Number>;
  using Bits = typename Result::Bits;
  const auto integer = [](Bits bits) { return Result{ValueKind::integer, bits}; };
  const Bits count = right.bits % std::numeric_limits<Bits>::digits;
  switch (op) {
    case plus: return integer(left.bits + right.bits);
    case minus: return integer(left.bits - right.bits);
    case times: return integer(left.bits * right.bits);
    case bit_and: return integer(left.bits & right.bits);
    case bit_or: return integer(left.bits | right.bits);
    case shift_left: return integer(left.bits << count);
    case shift_right: return Result::integer(left.number() >> count);
    case shift_right_unsigned: return integer(left.bits >> count);
    case less: return Result::boolean(left.number() < right.number());
    case at_most: return Result::boolean(left.number() <= right.number());
    case greater: return Result::boolean(left.number() > right.number());
    case at_least: return Result::boolean(left.number() >= right.number());
    case logical_and: return Result::boolean((left.bits & right.bits) != 0);
    case logical_or: return Result::boolean((left.bits | right.bits) != 0);
    case equal: return Result::boolean(left == right);
    case not_equal: return Result::boolean(left != right);
  }
  return {};
}

}  // namespace soundcheck::imperative
