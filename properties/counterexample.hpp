#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "properties/shrink.hpp"

namespace soundcheck {

/// A small program that fails a property, explained.
struct Counterexample {
  std::string program;
  std::size_t size = 0;
  Violation violation;
  std::optional<ProgramId> origin{};      ///< The random program that it was shrunk from.
  std::optional<ProgramStream> stream{};  ///< How that one was made.
};

/// These shrink to a program that fails the same property. The program given must fail it.
Counterexample minimise(const Setup& setup, const Finding& finding, const ShrinkBudget& budget = {});
Counterexample minimise(const Setup& setup, Recipe recipe, Property property,
                        const ShrinkBudget& budget = {});
Counterexample minimise(const Setup& setup, Program program, Property property,
                        const ShrinkBudget& budget = {});

/// The program's failure in words, without shrinking. Empty if it does not fail.
std::optional<Counterexample> explain(const Setup& setup, Program program, Claim claim = Claim::none);
/// The same for a program that has failed. A failure of determinism may not show twice, and is one all the
/// same.
Counterexample explained(const Setup& setup, Program program, Claim claim, Property property);
/// The same for the program that a finding was shrunk to.
Counterexample explained(const Setup& setup, Program program, const Finding& finding);

}  // namespace soundcheck
