#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "interpreters/ott/defns.hpp"

namespace soundcheck::ott {

/// Where the configurations are in the step judgement. Each takes `width` parts; or it takes one, which is
/// the `wrapper` around them. Any parts before the first are the same throughout a run.
struct StepLayout {
  JudgementId judgement = 0;
  std::size_t from = 0, to = 0, width = 1;
  std::optional<ProductionId> wrapper;
  /// What a state consists of: the parts before the first configuration, and then those of it.
  std::vector<const Element*> components;
  std::size_t program = 0;  ///< Among the components.
};

/// The defns that could take one step of a run. If the description names one, it is that one.
std::vector<StepLayout> step_candidates(const Defns& defns);

}  // namespace soundcheck::ott
