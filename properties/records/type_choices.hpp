#pragma once

#include "checkers/records/types.hpp"
#include "properties/choices.hpp"

namespace soundcheck::records {

/// The kinds of near miss.
enum class Fault : std::uint8_t {
  // A term of the wrong type.
  left_factor,
  right_factor,
  left_comparand,
  right_comparand,
  loop_condition,
  branch_condition,
  condition,
  branch,
  argument,
  assigned_value,
  field_value,
  callee,
  selected_record,
  updated_record,
  // A type that is nearly a subtype.
  parameter,
  result,
  width,
  depth,
  // A wrong name.
  selected_field,
  updated_field,
  ended_scope,
  assigned_parameter,
  redeclaration,
  narrowed_variable
};

/// Draws types. Each has a closed expression of exactly that type: since a literal holds only values, a
/// field is a number, a boolean or a function.
class TypeChoices {
 public:
  TypeChoices(Choices& choices, Arena& arena) : choices_(choices), types_(arena) {}

  const Type* any(int depth = 2);
  const Type* function_to(const Type* result) { return types_.arrow(any(1), result); }
  const Type* arrow(const Type* parameter, const Type* result) { return types_.arrow(parameter, result); }
  const Type* record_with(Symbol field, const Type* type);
  const Type* field(int depth = 1);
  Symbol field_name();
  /// A name that the record type lacks.
  Symbol missing_field(const Type* record);

  /// A subtype, unless the choices take a fault in it.
  const Type* below(const Type* type);
  const Type* above(const Type* type);
  /// A type that is no subtype, and often a supertype. `type` must not be Top.
  const Type* not_below(const Type* type);
  /// A type of another shape.
  const Type* unlike(const Type* type);

 private:
  const Type* record(int depth);
  const Type* below_record(const Type* type);
  const Type* changed_field(const Type* type);

  Choices& choices_;
  Types types_;
};

/// The generator's own subtyping, which no switch reaches.
bool fits(const Type* lower, const Type* upper);

inline bool fits_in_a_field(const Type* type) { return type != &top_type && !is<RecordType>(*type); }

}  // namespace soundcheck::records
