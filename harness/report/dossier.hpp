#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "harness/campaign/hunt.hpp"
#include "harness/campaign/test_report.hpp"

namespace soundcheck {

/// One run of `conform`, as its JSON tells it.
struct ConformanceRun {
  struct Departure {
    std::string kind, rule, program, expected, observed;
    std::string like_switch;    ///< Under which the rules behave as the implementation does.
    std::string stuck_program;  ///< One that it wrongly accepts, and that gets stuck.
    std::uint64_t count = 1;
    bool known = false;
    bool is_guess = false;
    std::string control{};  ///< A program like it, on which the implementation is right.
  };
  struct RuleStatus {
    std::string rule, status;
  };

  std::string source;
  std::uint64_t programs = 0;
  std::string stopped{};  ///< Why it ended early, if it did.
  std::vector<std::pair<std::string, std::string>> facts{};
  std::vector<std::string> warnings{};
  std::vector<SwitchId> switches{};  ///< Of the rules that it was held to.
  std::vector<RuleStatus> rules{};
  std::vector<Departure> departures{};
};

/// All that the report knows of one language.
struct Dossier {
  explicit Dossier(const Language& described)
      : language(&described), hunts(described.catalogue().switches.size()) {}

  const Language* language;
  std::string folder{language->name()};  ///< Of its pages.
  Reading reading{};
  Corpus corpus;
  std::vector<std::optional<Mismatch>> mismatches;  ///< By case.
  std::vector<Campaign> campaigns;
  std::vector<std::optional<Hunt>> hunts;  ///< By switch.
  std::vector<ConformanceRun> conformance;

  /// Runs the case.
  void add(const Case& tested);
  /// Of several hunts for one switch, it keeps the smallest kill, or else the longest search. A hunt that
  /// tested nothing is as none.
  void add(const Hunt& hunt);

  /// The sum over the random campaigns, under the repaired rules or under others. Where two campaigns tested
  /// the same programs, as a shard and the merged report do, only the larger counts. One that tested nothing
  /// does not count.
  [[nodiscard]] Statistics statistics(bool repaired) const;
};

/// The dossiers, and where their results came from.
struct Evidence {
  std::vector<Dossier> dossiers;
  std::vector<std::string> sources;
  std::vector<CaseFailure> failures;  ///< Those that the saved reports list.
  bool open = false;                  ///< Whether it takes in any definition that a result is about.

  /// Gives the language a dossier, if it has none.
  void include(const Language& language);
  /// The language's dossier, which is new if the evidence is open to it. Null if the report leaves it out.
  Dossier* admit(const Language& language);
  /// Null if the report leaves the language out.
  Dossier* dossier_of(const Language& language);
  /// Adds the saved JSON of `test`, `merge`, `corpus`, `mutate` or `conform`. Throws InputError on anything
  /// else.
  void read(const std::string& path, const Product& product);
  /// Tests each language and hunts its switches, all in about `plan.seconds`.
  void gather(const Plan& plan, const Product& product);
};

}  // namespace soundcheck
