#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "interpreters/ott/defns.hpp"

namespace soundcheck::ott {

/// Where the program is in the typing judgement. Of the other parts, the `inputs` are its contexts and any
/// mode, and the rest are what a program is found to have: its type, and perhaps more.
struct TypingLayout {
  JudgementId judgement = 0;
  std::size_t subject = 0;
  std::vector<std::size_t> inputs, outputs;
};

/// The defns that could give types to this sort. If the description names one, it is that one or none.
std::vector<TypingLayout> typing_candidates(const Defns& defns, SortId program);

/// Whether one of its rules is for a certain form of program. A defn with none only wraps another.
bool takes_programs_apart(const Defns& defns, const TypingLayout& typing);

}  // namespace soundcheck::ott
