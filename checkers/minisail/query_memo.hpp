#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

#include "checkers/minisail/solver.hpp"

namespace soundcheck::minisail {

struct Question {
  Terms hypotheses;
  const Term* goal;
  const RuleSet& rules;
  std::uint64_t effort;
};

/// Remembers the answers to small queries, which each step of a run asks again, so that they are encoded
/// once.
///
/// Two queries are the same if all that `encode` can see of them is, down to which base types are shared. A
/// remembered answer takes as much from the Allowance as it did at first, so no verdict depends on history.
class QueryMemo {
 public:
  /// What `solve` gives. That must depend on the query alone, and may be called twice. Throws TooLarge.
  Decision answer(const Question& query, const std::function<Decision()>& solve);

 private:
  struct Entry {
    Decision decision;
    std::size_t work;
  };

  std::vector<RuleSet> rule_sets_;  // A key names one by its place.
  std::unordered_map<std::string, Entry> known_;
  std::size_t bytes_ = 0;
  std::string key_;
};

}  // namespace soundcheck::minisail
