#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/campaign/search.hpp"
#include "properties/counterexample.hpp"

namespace soundcheck {

struct ReportedCounterexample {
  Counterexample counterexample;
  std::string replay{};  ///< A command that finds it again.
  std::string saved{};   ///< The corpus file that holds it, if one was written.
};

/// The outcome of testing one language, or one file.
struct Campaign {
  Setup setup;
  Plan plan;
  std::string file{};  ///< The program, if it was a file and not random ones.
  Statistics statistics{};
  double seconds = 0;
  bool interrupted = false;
  std::vector<ReportedCounterexample> counterexamples{};
};

struct Reporting {
  std::string command;                   ///< The program's name, for replay commands.
  std::optional<std::string> save_to{};  ///< A folder for counterexamples.
};

/// Searches, and shrinks what it finds.
Campaign run_campaign(const Setup& setup, const Plan& plan, const Reporting& reporting);
/// The properties on one program that the active rules accept.
Campaign test_program(const Setup& setup, Program program, const std::string& file,
                      const Reporting& reporting);

/// Shrinks a finding. When saving, it is on disk before the shrinking starts.
ReportedCounterexample report_finding(const Setup& setup, const Finding& finding, const Reporting& reporting);

/// Adds up the shards of one campaign. Throws InputError if they differ in what they tested, or if a shard
/// is missing or repeated. Each comes with the name of its report.
Campaign merge_shards(const std::vector<std::pair<std::string, Campaign>>& shards);

}  // namespace soundcheck
