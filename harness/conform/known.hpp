#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/conform/going_wrong.hpp"

namespace soundcheck {

/// A finding, as it is reported.
struct Disagreement {
  Cause cause;
  std::string
      name{};  ///< "KIND RULE/premise", or as much as there is. Its first line, if another has that name.
  /// For a known file: one for each kind and message, with a program that tells it from any other fault.
  std::vector<std::string> lines{};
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

    /// Whether it has no program, and the breach is of its rule and premise.
    [[nodiscard]] bool stands_for(const Breach& breach) const;
    [[nodiscard]] bool names(const Breach& breach) const;
    /// The wrong reply to its program, if that is of its kind and the cause accounts for it.
    [[nodiscard]] const Observation* reply_under(const Cause& cause) const;
    [[nodiscard]] bool fits(const Disagreement& disagreement) const;
    /// Whether it has no program, and names a rule that the finding only suspects.
    [[nodiscard]] bool nearly_fits(const Disagreement& disagreement) const;
    /// For a cause that it fits: whether it speaks for this one of its faces.
    [[nodiscard]] bool covers(const Cause& cause, const Observation& face) const;
    friend bool operator==(const Entry&, const Entry&) = default;
  };

  class Matching;

  static Entry read_line(const std::string& line, const Catalogue& catalogue);

  std::vector<Entry> entries_;
};

}  // namespace soundcheck
