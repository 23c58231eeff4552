#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "interpreters/run.hpp"
#include "properties/language.hpp"
#include "properties/property.hpp"

namespace soundcheck {

/// What is tested, and under which rules.
struct Setup {
  Setup(const Language& tested, const RuleSet& active)
      : language(&tested), rules(active), limits(tested.test_limits()) {}
  explicit Setup(const Language& tested) : Setup(tested, RuleSet(tested.catalogue())) {}

  /// The `properties`, without one that has no meaning in the language.
  [[nodiscard]] PropertySet tested() const {
    return language->info().has_refinements ? properties : properties - PropertySet{Property::refinement};
  }

  const Language* language;
  RuleSet rules;
  Limits limits;
  PropertySet properties = language->info().properties;
  std::uint32_t size = language->info().size;
  std::vector<std::string> arguments{"program"};
  bool afresh = false;  ///< See `JudgeOptions`.
  /// Asked before each step. Once it says so, the run ends as if its fuel were spent.
  bool (*cut_off)() = nullptr;
  /// How many edits a search tries for each 100 programs that it builds.
  std::uint32_t edits = language->forms() != nullptr ? language->info().edits : 0;
};

/// Whether the generator vouches for the program, which is what `acceptance` tests. An `edited` program is
/// not even known to end or to be within the checker's limits. So it gets fuel in proportion to its size,
/// and past a limit its verdict is `unknown`.
enum class Claim : std::uint8_t { none, well_typed, edited };

struct Examination {
  Verdict verdict = Verdict::accept;
  std::optional<Violation> violation{};
  std::optional<Ending> ending{};  ///< Empty if the program was not run to its end.
  std::uint64_t steps = 0;
  std::uint64_t undecided_steps = 0;  ///< Configurations whose typing was left undecided.
};

/// All that is known of a failure before it is shrunk.
struct Symptom {
  Property property = Property::progress;
  std::optional<RuleId> pivot{};  ///< See `Violation`.
  /// In order: all that the program and its run used up to the failure.
  std::vector<RuleId> rules{};
};

/// Puts programs through the properties, one at a time, reusing its memory. One for each thread.
class Examiner {
 public:
  explicit Examiner(Setup setup, Explain explain = Explain::nothing);
  Examiner(const Examiner&) = delete;
  Examiner& operator=(const Examiner&) = delete;

  /// Checks the program and, if the active rules accept it, tests the properties on every step of its run.
  Examination examine(Program program, Claim claim = Claim::none);

  [[nodiscard]] const Setup& setup() const { return setup_; }
  /// The last program's check.
  [[nodiscard]] const Judge& judge() const { return judge_; }
  /// For each rule, 1 if the last accepted program used it. A typing rule counts only in the program's own
  /// check.
  [[nodiscard]] std::span<const std::uint8_t> rules_used() const { return used_; }
  /// Of the last program, which had this violation.
  [[nodiscard]] Symptom symptom(const Violation& violation) const;

 private:
  [[nodiscard]] bool wants(Property property) const { return setup_.properties.has(property); }
  [[nodiscard]] std::unique_ptr<Configuration> start(Program program, Arena& arena) const;

  Examination examine(Program program, Claim claim, std::uint64_t fuel);
  std::optional<Violation> acceptance(Program program);
  std::optional<Violation> round_trip(Program program);
  std::optional<Violation> same_check(Program program);
  void follow_run(Program program, std::uint64_t fuel, Examination& result);
  std::optional<Violation> well_typed(Monitor& monitor, Examination& result);
  std::optional<Violation> typing_failure(std::uint64_t step, Examination& result);
  std::optional<Violation> one_successor(const Configuration& configuration, std::size_t successors,
                                         std::uint64_t step);
  std::optional<Violation> others_well_typed(Program program, const Configuration& configuration,
                                             Monitor& monitor, std::size_t successors, Examination& result);
  std::optional<Violation> well_typed_in_new_run(Program program, std::size_t successor, Examination& result);
  void cite(Violation& violation, Citation::Role role, RuleId rule, std::string reason = {}) const;
  void explain_run(Program program, Violation& violation);
  [[nodiscard]] std::string reason_of(const Judge& judge) const;

  Setup setup_;
  RuleSet repaired_;
  bool explaining_;
  Arena typing_arena_, run_arena_, twin_arena_;
  Judge judge_, second_judge_;
  Text printed_;
  Source reprinted_{"printed", ""};
  std::vector<std::uint8_t> used_, used_at_run_time_, is_run_time_rule_;
};

}  // namespace soundcheck
