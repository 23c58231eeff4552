#pragma once

#include <string>
#include <vector>

#include "harness/corpus/case.hpp"

namespace soundcheck {

/// Which of a language's cases speak of each rule and each switch.
struct Coverage {
  Coverage(const Corpus& corpus, const Language& language);

  std::vector<std::vector<const Case*>> by_rule;
  std::vector<std::vector<const Case*>> by_switch;
};

/// A case that fails when the switch is turned on, or null.
const Case* case_that_catches(const Corpus& corpus, const Language& language, SwitchId id);

/// The reachable rules that no expected derivation names.
std::vector<std::string> rules_without_case(const Corpus& corpus, const Language& language);
/// Sentences on all that keeps the corpus from being complete: those rules, the switches that no case
/// catches, the premises that no case is rejected by alone, and the witnesses that are missing or that do not
/// bear out a charge against the published text.
std::vector<std::string> corpus_gaps(const Corpus& corpus, const Language& language);

}  // namespace soundcheck
