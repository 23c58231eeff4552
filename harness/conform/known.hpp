#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/conform/comparison.hpp"

namespace soundcheck {

/// "KIND RULE/premise", or as much of it as there is. It is a line of a file of known disagreements.
std::string cause_name(DisagreementKind kind, const Breach& concerns, const Catalogue& catalogue);

/// The disagreements that are not to fail a run.
class KnownDisagreements {
 public:
  KnownDisagreements() = default;
  /// Throws InputError, with the line, on an unknown kind, rule or premise.
  KnownDisagreements(const std::string& path, const Catalogue& catalogue);

  /// Marks the lines that match as seen.
  bool match(DisagreementKind kind, const Breach& concerns);
  [[nodiscard]] std::vector<std::string> unseen(const Catalogue& catalogue) const;

 private:
  struct Entry {
    DisagreementKind kind;
    Breach concerns;
    bool seen = false;
  };

  std::vector<Entry> entries_;
};

}  // namespace soundcheck
