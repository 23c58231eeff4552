#pragma once

#include "harness/conform/conform_report.hpp"

namespace soundcheck {

struct ConformJob {
  Setup setup;
  Plan plan;  ///< Its count is of well-typed programs, and as many near misses.
  Caps caps{};
  Corpus corpus{};
  KnownDisagreements known{};
  bool with_syntax_errors = false;
  bool fail_fast = false;
  bool corpus_is_timed = true;  ///< If not, the plan's time starts after the corpus.
};

/// Puts the corpus, random programs and near misses to the implementation. Throws InputError on a fault of
/// the set-up.
ConformReport test_conformance(Implementation& implementation, ConformJob job);

}  // namespace soundcheck
