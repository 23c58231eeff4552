#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "harness/checked_program.hpp"
#include "harness/report/chapter.hpp"

namespace soundcheck {

/// A program, checked and run afresh so that the report can show what happens to it.
class Exhibit {
 public:
  enum class Run : std::uint8_t { never, if_accepted, always };

  struct Options {
    Run run = Run::if_accepted;
    bool examine = false;  ///< Look for a failure of the setup's properties.
    std::string_view judgement{};
  };

  Exhibit(const Chapter& chapter, const Setup& setup, const SourceFile& program, const Options& options);

  [[nodiscard]] const std::optional<Violation>& violation() const { return violation_; }

  /// The text, with the place of a diagnostic marked.
  [[nodiscard]] Html listing() const;
  /// The verdict, and how the run ends.
  [[nodiscard]] Html fate() const;
  /// The rule that rejects the program, drawn. This and the rest are empty where they do not apply.
  [[nodiscard]] Html failed_rule() const;
  /// The configurations of the run, which the page's script shows one at a time.
  [[nodiscard]] Html trace() const;
  /// The nodes of the derivation as a flat list, which the page's script draws as a tree.
  [[nodiscard]] Html proof() const;

 private:
  void record_run();
  [[nodiscard]] Html frame(const Configuration& configuration, std::uint64_t number,
                           std::optional<std::size_t> successor) const;
  [[nodiscard]] Html rule_in_force(RuleId id) const;
  [[nodiscard]] Html verdict() const;
  [[nodiscard]] Html ending() const;

  const Chapter& chapter_;
  const SourceFile& program_;
  std::optional<CheckedProgram> checked_;  ///< Empty if the program is past a limit.
  std::string refusal_;
  std::optional<Violation> violation_;
  std::optional<RunResult> result_;
  Html frames_;
};

/// What the property says, and why it fails.
Html explanation(const Violation& violation);

}  // namespace soundcheck
