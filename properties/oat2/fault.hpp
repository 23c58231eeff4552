#pragma once

#include <cstdint>

#include "properties/choices.hpp"

namespace soundcheck::oat2 {

/// The kinds of near miss, apart from the stale names of `KnownNames`.
enum class Fault : std::uint8_t {
  // A phrase of a type that is close to the right one.
  array_element,
  default_size,
  initialised_size,
  initialised_element,
  indexed_array,
  index,
  measured_array,
  field_value,
  field_owner,
  called_value,
  argument,
  statement_callee,
  statement_argument,
  left_operand,
  right_operand,
  unary_operand,
  assigned_variable,
  assigned_part,
  if_condition,
  while_condition,
  for_condition,
  tested_value,
  returned_value,
  // A nullable reference where it must not be null, and the reverse.
  nullable_indexed,
  nullable_measured,
  nullable_owner,
  nullable_callee,
  nullable_statement_callee,
  tested_non_null,
  // The sides of == and !=.
  equal_narrower_left,
  equal_narrower_right,
  unequal_narrower_left,
  unequal_narrower_right,
  compared_unrelated,
  // Calls.
  missing_argument,
  extra_argument,
  statement_missing_argument,
  statement_extra_argument,
  void_as_value,
  value_as_statement,
  // Structs and arrays.
  missing_field,
  extra_field,
  field_given_twice,
  field_in_place_of_another,
  absent_field,
  no_default,
  // Names.
  unbound_name,
  assigned_function,
  redeclared_local,
  redeclared_in_for,
  redeclared_index,
  repeated_parameter,
  repeated_field,
  repeated_struct,
  repeated_function,
  repeated_global,
  function_named_as_builtin,
  global_named_as_function,
  // An undeclared struct.
  ghost_created,
  ghost_in_null,
  ghost_in_literal,
  ghost_in_default_array,
  ghost_in_initialised_array,
  ghost_in_parameter,
  ghost_in_result,
  ghost_in_field,
  // Returning.
  missing_return,
  return_in_one_branch,
  return_in_one_null_branch,
  return_in_while,
  return_in_for,
  code_after_return,
  code_after_inner_return,
  returning_step,
  return_without_value,
  return_with_value,
};

}  // namespace soundcheck::oat2
