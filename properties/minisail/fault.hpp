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
  exited,
  assigned,
  assigned_field,
  initialiser,
  assigned_part,
  assigned_inner_field,
  argument,
  payload,
  part,
  element,
  field,
  update,
  divisor,
  exponent,
  stride,
  operand,
  condition,
  guard,
  bound,
  message,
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

/// How many kinds stand for a study, which is how many more tries studies get than one other kind.
constexpr int studies = 12;

/// The kinds of near miss. Each gets as many tries as any other, so the general ones have a kind for each
/// place or source.
enum class Fault : std::uint8_t {
  // Of the program as a whole.
  early_use,
  redefinition,
  main_signature,
  study,
  // Of any statement.
  unbound_function = study + studies,
  ill_formed_type,
  ill_formed_constraint,
  empty_type,
  stray_return,
  // Of one form.
  jump_to_goal,
  early_target,
  unbound_target,
  immutable_target,
  shadowing_let,
  selector,
  fields,
  target_shape,
  foreign_pattern,
  ambiguous_split,
  narrow_pattern,
  wide_annotation,
  wrong_annotation,
  overlapping_overload,
  no_zero,
  // Families.
  stale_name,
  denial_after = stale_name + static_cast<int>(Source::count),
  denial_at = denial_after + static_cast<int>(Source::count),
  outside = denial_at + static_cast<int>(Place::cast) + 1,
  wrong_base = outside + static_cast<int>(Place::free),
  count = wrong_base + static_cast<int>(Place::free),
};

template <class Index>
constexpr Fault member_of(Fault family, Index index) {
  return static_cast<Fault>(static_cast<int>(family) + static_cast<int>(index));
}

}  // namespace soundcheck::minisail
