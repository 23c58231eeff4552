#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "harness/conform/known.hpp"
#include "harness/conform/supply.hpp"
#include "harness/exit_status.hpp"

namespace soundcheck {

enum class RuleStatus : std::uint8_t { pass, fail, known, untested };

std::string_view name_of(RuleStatus status);

struct RuleRow {
  RuleId rule;
  RuleStatus status;
  std::uint64_t agreed = 0, disagreed = 0;
  /// Each failable premise, with how many programs that break only it were tried.
  std::vector<std::pair<SwitchId, std::uint64_t>> premises{};
};

struct ConformReport {
  const Language* language = nullptr;
  std::uint64_t seed = 0;
  std::string_view rule_set;          ///< As `--rules` names it.
  std::vector<std::string> switches;  ///< All that are on, whether by `--rules` or by `--with`.
  double seconds = 0;
  std::optional<std::string> check_command, run_command, server_command;

  std::uint64_t corpus_cases = 0, well_typed = 0, near_misses = 0;
  std::uint64_t edited = 0;  ///< Of the last two.
  std::uint64_t checks = 0, runs = 0;
  LeftOut left_out;
  bool interrupted = false;
  bool has_gap = false;  ///< Something was not compared without which it cannot pass. A warning says what.
  std::optional<std::string> stopped;
  std::vector<std::string> warnings;

  std::vector<Disagreement> disagreements;
  std::vector<RuleRow> rules;
  std::vector<std::string> unseen_known;

  [[nodiscard]] std::uint64_t programs() const { return corpus_cases + well_typed + near_misses; }
  [[nodiscard]] bool finished() const { return !interrupted && !has_gap && programs() > 0; }
  [[nodiscard]] ExitStatus status() const;
};

/// `whole_table` gives a row to every rule, and not only to those that failed.
void show_conform_report(const ConformReport& report, bool whole_table);
std::string conform_json(const ConformReport& report);
/// One test case for each rule.
std::string conform_junit(const ConformReport& report);
/// For a run that gave no report.
std::string junit_error(std::string_view language, std::string_view message);
std::string json_error(std::string_view language, std::string_view message);

}  // namespace soundcheck
