#pragma once

#include <algorithm>
#include <variant>

#include "syntax/list.hpp"
#include "syntax/match.hpp"
#include "syntax/span.hpp"
#include "syntax/symbol.hpp"

namespace soundcheck::oat2 {

struct Type;

struct IntType {};
struct BoolType {};
struct StringType {};
struct StructType {
  Symbol name;
};
struct ArrayType {
  const Type* element;
};
struct FunctionType {
  List<const Type*> parameters;
  const Type* result;
};
/// Written only as a result.
struct VoidType {};

/// One node serves the grammar's `t`, `ref` and `rt`. The parser keeps each to its place.
struct Type {
  Span span;
  std::variant<IntType, BoolType, StringType, StructType, ArrayType, FunctionType, VoidType> form;
  bool nullable = false;
};

inline constexpr Type int_type{{}, IntType{}};
inline constexpr Type bool_type{{}, BoolType{}};
inline constexpr Type string_type{{}, StringType{}};
inline constexpr Type void_type{{}, VoidType{}};
inline constexpr Type int_array_type{{}, ArrayType{&int_type}};
inline constexpr Type string_array_type{{}, ArrayType{&string_type}};

inline Type or_null(const Type& reference) { return {reference.span, reference.form, true}; }
inline Type non_null(const Type& type) { return {type.span, type.form, false}; }

/// `ref` or `ref?`.
inline bool is_reference(const Type& type) {
  return !is<IntType>(type) && !is<BoolType>(type) && !is<VoidType>(type);
}

/// The type's form, if it is a `Form` and cannot be null.
template <class Form>
const Form* as_non_null(const Type& type) {
  return type.nullable ? nullptr : as<Form>(type);
}

inline bool same_type(const Type& left, const Type& right) {
  if (&left == &right) return true;
  if (left.form.index() != right.form.index() || left.nullable != right.nullable) return false;
  if (const auto* named = as<StructType>(left)) return named->name == as<StructType>(right)->name;
  if (const auto* array = as<ArrayType>(left))
    return same_type(*array->element, *as<ArrayType>(right)->element);
  const auto* function = as<FunctionType>(left);
  if (function == nullptr) return true;
  const FunctionType& other = *as<FunctionType>(right);
  return same_type(*function->result, *other.result) &&
         std::equal(function->parameters.begin(), function->parameters.end(), other.parameters.begin(),
                    other.parameters.end(), [](const Type* a, const Type* b) { return same_type(*a, *b); });
}

}  // namespace soundcheck::oat2
