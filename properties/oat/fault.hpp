#pragma once

#include <cstdint>

namespace soundcheck::oat {

/// The kinds of near miss, besides the uses of stale names that `KnownNames` offers. Every failable premise
/// has at least one.
enum class Fault : std::uint8_t {
  // A variable that starts with a value of a close type, and is then used in every way.
  alias,
  object_alias,
  array_alias,
  object_array_alias,
  nested_array_alias,
  nested_object_array_alias,
  mixed_literal,
  mixed_object_literal,

  first_common,
  // A phrase of a type that is close to the right one.
  function_argument = first_common,
  builtin_argument,
  super_argument,
  method_argument,
  constructor_argument,
  parent_argument,
  measured_array,
  left_operand,
  right_operand,
  unary_operand,
  equal_operand,
  not_equal_operand,
  element,
  object_element,
  local_initialiser,
  loop_initialiser,
  global_initialiser,
  field_initialiser,
  assigned_variable,
  assigned_field,
  assigned_element,
  returned_value,
  returned_by_method,
  fail_message,
  ifnull_subject,
  cast_subject,
  field_receiver,
  method_receiver,
  indexed_array,
  // Too many or too few arguments.
  super_arity,
  parent_arity,
  // A member of some other class.
  foreign_field,
  foreign_method,
  foreign_own_field,
  foreign_own_method,
  foreign_super_method,
  // An override that does not fit.
  function_override_parameter,
  function_override_result,
  procedure_override_parameter,
  narrowed_parameter,
  widened_result,
  // An inherited name that is declared again.
  field_hides_field,
  field_hides_method,
  method_hides_field,
  // Well-typed, but not vouched for.
  unportable_calls,

  // The rest are plain.
  first_plain,
  unary_operator = first_plain,
  shown_value,
  both_operands,
  array_size,
  array_index,
  if_condition,
  while_condition,
  for_condition,
  function_arity,
  builtin_arity,
  method_arity,
  constructor_arity,
  function_override_arity,
  procedure_override_arity,
  procedure_override_result,
  cast_target,
  base_arity,
  unit_as_value,
  dropped_result,
  mistyped_extern,
  // A name that is not there, or not yet.
  unbound_variable,
  unknown_function,
  unknown_class,
  unknown_type,
  unknown_parent,
  foreign_initialised_field,
  function_in_global,
  early_definition,
  // `this` and `super` where there is no object.
  stray_this,
  stray_this_field,
  stray_this_method,
  stray_super,
  // A name that is taken.
  repeated_local,
  repeated_parameter,
  repeated_global,
  repeated_function,
  repeated_procedure,
  repeated_extern,
  repeated_class,
  repeated_base_field,
  repeated_field,
  repeated_method,
  repeated_unit_method,
  local_named_as_function,
  parameter_named_as_function,
  global_named_as_function,
  field_hides_object_member,
  last = field_hides_object_member,
};

/// Which kinds a program offers. The harness draws evenly from those, so this gives the most tries to the
/// kinds with the most variations: subtyping has many, and a plain kind has few.
enum class Offered : std::uint8_t { all, all_but_plain, aliases };

}  // namespace soundcheck::oat
