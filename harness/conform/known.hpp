#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/conform/going_wrong.hpp"

namespace soundcheck {

/// A finding, as it is reported.
struct Disagreement {
  Cause cause;
  std::string name{};  ///< "KIND RULE/premise", or as much as there is. Its `line`, if another has that name.
  std::string line{};  ///< For a known file: that and its program, which tell it from any other fault.
  bool known = false;
  std::optional<GoingWrong> goes_wrong{};
  std::optional<std::string> saved{};

  [[nodiscard]] const Breach& concerns() const { return cause.attribution.concerns; }
  [[nodiscard]] std::vector<std::string_view> suspects(const Catalogue& catalogue) const;
  /// All but the programs, as labelled lines.
  [[nodiscard]] std::vector<std::pair<std::string_view, std::string>> particulars(
      const Catalogue& catalogue) const;
};

/// One for each cause, with its name and its line, the gravest kind first.
std::vector<Disagreement> disagreements_of(const std::vector<Cause>& causes, const Catalogue& catalogue);

/// The disagreements that are not to fail a run. Each line excuses one fault.
class KnownDisagreements {
 public:
  struct Remarks {
    std::vector<std::string> unseen;  ///< The lines that fit no finding.
    std::vector<std::string> warnings;
  };

  KnownDisagreements() = default;
  /// Throws InputError, with the line, on an unknown kind, rule or premise.
  KnownDisagreements(const std::string& path, const Catalogue& catalogue);

  [[nodiscard]] bool empty() const { return entries_.empty(); }
  /// The programs that the lines give. They must be sent, so that it shows which cause accounts for each.
  [[nodiscard]] std::vector<std::string> programs() const;
  /// Sets `known` in those that a line excuses.
  Remarks excuse(std::vector<Disagreement>& disagreements, const Catalogue& catalogue) const;

 private:
  struct Entry {
    DisagreementKind kind;
    Breach concerns;
    std::optional<std::string> program;

    [[nodiscard]] bool fits(const Disagreement& disagreement) const;
    /// Whether it names a rule that the finding suspects, and might have named under another seed or release.
    [[nodiscard]] bool nearly_fits(const Disagreement& disagreement) const;
    friend bool operator==(const Entry&, const Entry&) = default;
  };

  static Entry read_line(const std::string& line, const Catalogue& catalogue);

  std::vector<Entry> entries_;
};

}  // namespace soundcheck
