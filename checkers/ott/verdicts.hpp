#pragma once

#include <functional>
#include <vector>

#include "checkers/judge.hpp"
#include "interpreters/ott/model.hpp"

namespace soundcheck::ott {

/// Makes the goals of a check, with new unknowns. It is called again if a failure has to be explained.
using Question = std::function<std::vector<Query>(Unifier&)>;

/// Searches for a proof and tells the judge: the rules used, or the premise that came closest, or that it is
/// undecided. After a proof, the search still has the unknowns' values. `size` is that of what is checked.
Answer decide(const Model& model, Judge& judge, Solver& solver, const Question& question, std::size_t size);

}  // namespace soundcheck::ott
