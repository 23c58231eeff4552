#pragma once

#include <cstdint>

namespace soundcheck::minisail {

/// Where an expression stands. Those up to `initialiser` are checked against their goals, and the others must
/// synthesise a type that implies the goal. Those up to `statement` begin a scope or follow one.
enum class Place : std::uint8_t {
  body,
  branch,
  arm,
  handler,
  clause,
  loop_body,
  statement,
  cast,
  annotated,
  returned,
  thrown,
  assigned,
  assigned_field,
  initialiser,
  assigned_part,
  argument,
  payload,
  part,
  element,
  field,
  update,
  side_condition,
  operand,
  condition,
  guard,
  bound,
  free,  ///< Any type would do, so nothing can be missed.
};

constexpr bool is_checked(Place place) { return place <= Place::initialiser; }

/// What binds a name, establishes a fact or gives a value.
enum class Source : std::uint8_t {
  let,
  branch,
  arm,
  attempt,
  loop,
  block,
  assignment,
  function,
  operation,
  upcoming,  ///< A name whose scope has not begun.
  count,
};

/// The kinds of near miss. Each gets as many tries as any other, so the general ones have a kind for each
/// place or source.
enum class Fault : std::uint8_t {
  // Names.
  unbound_function,
  unbound_constructor,
  unbound_target,
  immutable_target,
  shadowing_let,
  stray_return,
  early_use,
  redefinition,
  // Shapes.
  operator_base,
  selector,
  fields,
  target_shape,
  foreign_pattern,
  ambiguous_split,
  ill_formed_type,
  ill_formed_constraint,
  // Annotations and signatures.
  narrow_pattern,
  wide_annotation,
  wrong_annotation,
  overlapping_overload,
  main_signature,
  no_zero,
  // Families.
  miscalculation,
  aftermath = miscalculation + 2,
  stale_name = aftermath + 2,
  denial_after = stale_name + static_cast<int>(Source::count),
  denial_at = denial_after + static_cast<int>(Source::count),
  outside = denial_at + static_cast<int>(Place::statement) + 1,
  wrong_base = outside + static_cast<int>(Place::free),
};

template <class Index>
constexpr Fault member_of(Fault family, Index index) {
  return static_cast<Fault>(static_cast<int>(family) + static_cast<int>(index));
}

}  // namespace soundcheck::minisail
