#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "interpreters/ott/model.hpp"

namespace soundcheck::ott {

/// A small change to one rule, such as its author might have made by mistake.
struct RuleEdit {
  Mutant mutant;
  /// The rule after the change; empty if it is dropped.
  std::optional<ParsedRule> edited;
};

/// For each rule that runs: dropping it, if it is only for steps or values; reversing each subtyping in it;
/// and swapping two metavariables of one sort, in a premise or in the result of its conclusion.
std::vector<RuleEdit> edits_of(const Model& model, Inferences& inferences);

}  // namespace soundcheck::ott
