#pragma once

#include <vector>

#include "interpreters/ott/model.hpp"
#include "interpreters/result.hpp"

namespace soundcheck::ott {

/// The step rules that came nearest to applying to a stuck state, at the part of it that is stuck.
std::vector<NearRule> near_rules(const Model& model, const Term* state, const RuleSet& rules,
                                 std::uint64_t work);

/// How many nodes of the pattern the term has too, from the root down.
std::size_t likeness(const Pattern& pattern, const Term* term);

}  // namespace soundcheck::ott
