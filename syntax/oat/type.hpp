#pragma once

#include <variant>

#include "syntax/match.hpp"
#include "syntax/span.hpp"
#include "syntax/symbol.hpp"

namespace soundcheck::oat {

struct Type;

struct IntType {};
struct BoolType {};
struct StringType {};
struct ClassType {
  Symbol name;
};
struct ArrayType {
  const Type* element;
};
/// Written only as a function's result.
struct UnitType {};
/// The type of `null`. It cannot be written.
struct BotType {};

struct Type {
  Span span;
  std::variant<IntType, BoolType, StringType, ClassType, ArrayType, UnitType, BotType> form;
  bool nullable = false;
};

inline constexpr Type int_type{{}, IntType{}};
inline constexpr Type bool_type{{}, BoolType{}};
inline constexpr Type string_type{{}, StringType{}};
inline constexpr Type unit_type{{}, UnitType{}};
inline constexpr Type bot_type{{}, BotType{}};

inline Type class_type(Symbol name) { return {{}, ClassType{name}}; }
inline Type array_type(const Type* element) { return {{}, ArrayType{element}}; }
inline Type or_null(const Type& reference) { return {reference.span, reference.form, true}; }
inline Type non_null(const Type& type) { return {type.span, type.form, false}; }

/// `ref` or `ref?`.
inline bool is_reference(const Type& type) {
  return is<StringType>(type) || is<ClassType>(type) || is<ArrayType>(type);
}

/// The type's form, if it is a `Form` and cannot be null.
template <class Form>
const Form* as_non_null(const Type& type) {
  return type.nullable ? nullptr : as<Form>(type);
}

inline bool same_type(const Type& left, const Type& right) {
  if (left.form.index() != right.form.index() || left.nullable != right.nullable) return false;
  if (const auto* object = as<ClassType>(left)) return object->name == as<ClassType>(right)->name;
  const auto* array = as<ArrayType>(left);
  return array == nullptr || same_type(*array->element, *as<ArrayType>(right)->element);
}

}  // namespace soundcheck::oat
