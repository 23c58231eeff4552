#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/campaign/search.hpp"
#include "properties/counterexample.hpp"

namespace soundcheck {

struct ReportedCounterexample {
  Counterexample counterexample;
  std::string replay{};      ///< A command that finds it again.
  std::string saved{};       ///< The corpus file that holds it, if one was written.
  std::string save_error{};  ///< Why none was, if one was asked for.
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
  Reading reading{};
  /// For a language from files: a program that does not parse back, with advice. Empty if none was met.
  std::string ambiguity{};
  /// For such a language too: the time until the first counterexample was met, before any shrinking.
  std::optional<double> seconds_to_first{};

  /// Why the campaign is no evidence that the properties hold. Empty if it is, or if it found that they fail.
  [[nodiscard]] std::string_view untested() const;
};

/// Why finding no counterexample in these programs shows nothing. Empty if it shows something.
std::string_view why_untested(const Statistics& seen);
/// The same, and stricter for a language from files, whose generator nobody has tuned.
std::string_view why_untested(const Setup& setup, const Statistics& seen);
/// What a user is told of a program of their own language that failed its round trip.
std::string ambiguity_advice(const Counterexample& counterexample);

struct Reporting {
  std::string command;                   ///< The program's name, for replay commands.
  std::optional<std::string> save_to{};  ///< A folder for counterexamples.
  /// Is told of each counterexample to a language from files as soon as it is shrunk.
  std::function<void(const ReportedCounterexample&)> on_found{};
};

/// Searches, and shrinks what it finds. In a language from files it goes on, for one counterexample a cause.
Campaign run_campaign(const Setup& setup, const Plan& plan, const Reporting& reporting);
/// The properties on one program that the active rules accept.
Campaign test_program(const Setup& setup, Program program, const std::string& file,
                      const Reporting& reporting);

/// Shrinks a finding. When saving, it is on disk before the shrinking starts. A failure to save
/// throws nothing: it is in `save_error`.
ReportedCounterexample report_finding(const Setup& setup, const Finding& finding, const Reporting& reporting);

/// Saves a counterexample that was shrunk from a random program, and gives it its replay command.
ReportedCounterexample report_shrunk(const Setup& setup, Counterexample counterexample,
                                     const Reporting& reporting);

/// Adds up the shards of one campaign. Throws InputError if they differ in what they tested, or if a shard
/// is missing or repeated. Each comes with the name of its report.
Campaign merge_shards(const std::vector<std::pair<std::string, Campaign>>& shards);

}  // namespace soundcheck
