#pragma once

#include <nlohmann/json_fwd.hpp>

#include <cstddef>
#include <string>
#include <vector>

#include "harness/campaign/campaign.hpp"
#include "harness/corpus/case.hpp"
#include "harness/exit_status.hpp"
#include "harness/product.hpp"

namespace soundcheck {

/// A corpus case that did not hold, or a named file that was not accepted (its `name` is then empty).
struct CaseFailure {
  std::string file;
  std::size_t line = 0;
  std::string name;
  std::string message;

  friend bool operator==(const CaseFailure&, const CaseFailure&) = default;
};

/// What `test`, `corpus` and `merge` report.
struct TestReport {
  std::size_t cases = 0;
  std::vector<CaseFailure> failures;
  std::vector<Campaign> campaigns;

  /// Runs the cases and adds their results. Returns how many failed.
  std::size_t run(const Corpus& corpus);
  /// Success only if nothing failed, and every campaign ran to its end and tested something.
  [[nodiscard]] ExitStatus status() const;
};

void show_failure(const CaseFailure& failure);
/// How a definition was understood, and its warnings.
void show_reading(const Reading& reading);
/// What was looked at.
void show_summary(const Campaign& campaign);
/// The summary, and then the counterexamples.
void show_campaign(const Campaign& campaign);
void show_reported(const ReportedCounterexample& reported);
/// The last line: what held, and what was not looked at.
void show_conclusion(const TestReport& report);

nlohmann::ordered_json report_json(const TestReport& report);
nlohmann::ordered_json counterexample_json(const ReportedCounterexample& reported);
/// These read the above back, and throw InputError or a JSON exception on anything else.
/// `path` is the report's own, from which the files of a definition may be found.
TestReport read_test_report(const nlohmann::ordered_json& answer, const Product& product,
                            const std::string& path = "");
ReportedCounterexample read_counterexample(const nlohmann::ordered_json& json);

}  // namespace soundcheck
