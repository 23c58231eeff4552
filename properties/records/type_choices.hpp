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
  // A value that is probed at its own type and at one close to it.
  passed_alias,
  assigned_alias,
  stored_alias,
  joined_alias,
  opaque_alias,  ///< One of its fields is seen as Top.
  // A wrong name, besides the stale ones that `KnownNames` offers.
  selected_field,
  updated_field,
  outdated_fact,
  use_of_several_types,
  assigned_parameter,
  redeclaration,
  narrowed_variable
};

/// Draws types. Each has a closed expression of exactly that type: since a literal holds only values, a
/// field is a number, a boolean or a function.
class TypeChoices {
 public:
  TypeChoices(Choices& choices, Arena& arena);

  const Type* any(int depth = 2);
  /// A function or a record.
  const Type* compound(int depth);
  const Type* function_to(const Type* result) { return types_.arrow(any(1), result); }
  const Type* arrow(const Type* parameter, const Type* result) { return types_.arrow(parameter, result); }
  const Type* record_with(Symbol field, const Type* type);
  /// The record type with that one field changed, or left out if `type` is null.
  const Type* with_field(const Type* record, Symbol field, const Type* type);
  const Type* field(int depth = 1);
  Symbol field_name();
  /// A name that the record type lacks.
  Symbol missing_field(const Type* record);

  List<FieldType> in_any_order(List<FieldType> fields);
  /// The type as a program may write it, with fields in any order.
  const Type* spelled(const Type* type);

  /// The type with one change, at any depth. It may come out the same.
  const Type* edited(const Type* type);
  /// A subtype, unless the choices take a fault in it.
  const Type* below(const Type* type);
  const Type* above(const Type* type);
  /// A type that is close, and no subtype. `type` must not be Top.
  const Type* not_below(const Type* type);
  /// A type of another shape.
  const Type* unlike(const Type* type);

 private:
  struct FieldName {
    Symbol name;
  };

  static List<FieldName> stock(std::size_t count);
  const Type* function(int depth);
  const Type* record(int depth);
  const Type* below_record(const Type* type);
  const Type* changed_field(const Type* type);

  Choices& choices_;
  Arena& arena_;
  Types types_;
  List<FieldName> field_names_;  // Those that this program uses.
};

/// The generator's own subtyping, which no switch reaches.
bool fits(const Type* lower, const Type* upper);

inline bool fits_in_a_field(const Type* type) { return type != &top_type && !is<RecordType>(*type); }

}  // namespace soundcheck::records
