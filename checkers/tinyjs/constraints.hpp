#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "syntax/text.hpp"

namespace soundcheck::tinyjs {

/// The value types, in the order of `Value::form`, and then the variables T1, T2, …
enum class Type : std::uint32_t { number, boolean, string, undefined, null, first_variable };

constexpr bool is_variable(Type type) { return type >= Type::first_variable; }
void print(Text& out, Type type);

/// The variables X and the constraints C of a whole derivation, in the order in which they arose, with the
/// most general unifier of C. The X and C of a sub-derivation are the stretches that it added.
class Constraints {
 public:
  Type fresh();
  /// Adds `left = right`. If that does not unify, the solution stays as it was and the result is false.
  bool equate(Type left, Type right);
  /// The type under the solution.
  [[nodiscard]] Type solved(Type type);

  [[nodiscard]] std::size_t variable_count() const { return solution_.size(); }
  [[nodiscard]] std::size_t equation_count() const { return equations_.size(); }
  /// These write sets, leaving out the first `from` members.
  void print_variables(Text& out, std::size_t from = 0) const;
  void print_equations(Text& out, std::size_t from = 0) const;
  void print_solution(Text& out);

  void clear();

 private:
  struct Equation {
    Type left;
    Type right;
  };
  Type& image(Type variable);

  std::vector<Equation> equations_;
  std::vector<Type> solution_;  // By variable: itself while it is free, else a type that it equals.
};

}  // namespace soundcheck::tinyjs
