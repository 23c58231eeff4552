#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "properties/trial.hpp"

namespace soundcheck {

/// Bounds shrinking by tests and not by the clock, so that the result is repeatable.
struct ShrinkBudget {
  std::size_t tests = 30'000;
  std::function<bool()> cancelled{};

  [[nodiscard]] bool spent() const { return tests == 0 || (cancelled && cancelled()); }
};

/// A shorter, smaller recipe whose program is still interesting.
Recipe shrink_recipe(const Setup& setup, Recipe recipe,
                     const std::function<bool(const Generated&)>& interesting, ShrinkBudget budget = {});

/// Edits the tree while it stays interesting, and returns its text. Each candidate is printed and parsed
/// again before it is tested, so the result is a program that a user could have written.
std::string shrink_tree(const Language& language, Program program,
                        const std::function<bool(Program)>& interesting, ShrinkBudget budget = {});

/// The same for a language whose printed programs may be ambiguous, and in which any tree can be tested. The
/// result parses back if the program did, or if any step on the way did. It lives in the arena.
Program shrink_in_place(const Language& language, Program program,
                        const std::function<bool(Program)>& interesting, Arena& arena,
                        ShrinkBudget budget = {});

/// Whether parsing the program's text gives the same tree.
bool parses_back(const Language& language, Program program);

}  // namespace soundcheck
