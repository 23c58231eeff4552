#pragma once

#include <utility>
#include <vector>

#include "checkers/judge.hpp"
#include "checkers/minisail/solver.hpp"

namespace soundcheck::minisail {

/// The constraints of Γ, and what follows from them.
class Assumptions {
 public:
  /// Adds the constraint of a new variable.
  void describe(const Term* atom, const Term* constraint);
  /// Adds what a branch, a pattern or an assertion has shown.
  void assume(const Term* constraint);

  [[nodiscard]] std::size_t size() const { return facts_.size(); }
  void truncate(std::size_t size);
  /// Those that were added after the first `size`.
  [[nodiscard]] Terms since(std::size_t size) const { return {facts_.data() + size, facts_.size() - size}; }
  /// Whether one of them is `false`.
  [[nodiscard]] bool absurd() const { return first_absurd_ < facts_.size(); }

  /// Γ ⊨ goal. The solver is first given only the constraints near the goal, so that the cost of a proof does
  /// not grow with the program.
  [[nodiscard]] Decision prove(Judge& judge, const Term* goal) const;
  /// True only if Γ ⊨ goal, but false also if that takes constraints from afar.
  [[nodiscard]] bool readily_proves(Judge& judge, const Term* goal) const;

  void print_implication(Text& out, const Term* goal) const;
  void print_refutation(Text& out, const Judge& judge, const Term* goal) const;

 private:
  /// The latest guards, and the constraints of the variables that they and the goal lead to.
  [[nodiscard]] std::vector<const Term*> near(const Term* goal) const;
  bool add(const Term* constraint);

  std::vector<const Term*> facts_;
  std::vector<std::size_t> guards_;
  std::vector<std::pair<std::size_t, const Atom*>> described_;  // Each with the place of its fact.
  std::size_t first_absurd_ = SIZE_MAX;
};

}  // namespace soundcheck::minisail
