#include "harness/campaign/test_report.hpp"
#include "harness/cli/command.hpp"
#include "harness/definitions.hpp"
#include "harness/json.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

TestReport read_report(const std::string& path, const Product& product) {
  const Json answer = read_json_answer(path);
  try {
    TestReport report = read_test_report(answer, product, path);
    const auto of_a_file = [](const Campaign& campaign) { return !campaign.file.empty(); };
    if (report.campaigns.empty() ||
        std::any_of(report.campaigns.begin(), report.campaigns.end(), of_a_file)) {
      throw InputError("it is not about random programs alone");
    }
    return report;
  } catch (const StaleReport&) {
    throw;
  } catch (const std::exception& error) {
    throw InputError(fmt::format("{} is not a shard's report from 'test --json': {}", path, error.what()));
  }
}

using Shards = std::vector<std::pair<std::string, Campaign>>;

/// Where the shards of two definitions are each incomplete, they were most likely meant to be of one.
void refuse_mixed_definitions(const std::vector<Shards>& by_language) {
  const Shards* first = nullptr;
  for (const Shards& shards : by_language) {
    const auto& [report, campaign] = shards.front();
    if (!campaign.setup.language->from_files() || shards.size() >= campaign.plan.shard.count) continue;
    if (first != nullptr && first->front().first != report) {
      throw InputError(fmt::format(
          "cannot merge: {} and {} are of different definitions ({} and {})", first->front().first, report,
          as_arguments(*first->front().second.setup.language), as_arguments(*campaign.setup.language)));
    }
    first = &shards;
  }
}

class MergeCommand final : public Command {
 public:
  MergeCommand() : Command("merge", "Combine the reports of shards") {}

  void declare(Flags& flags) override {
    flags.list("REPORT", "", paths_, "The output of 'test --shard K/N --json', for each K",
               Flags::Count::at_least_one);
  }

  ExitStatus run(const Product& product) override {
    TestReport merged;
    std::vector<Shards> by_language;
    for (const std::string& path : paths_) {
      const TestReport report = read_report(path, product);
      // Every shard runs the same corpus.
      merged.cases = std::max(merged.cases, report.cases);
      for (const CaseFailure& failure : report.failures) {
        if (std::find(merged.failures.begin(), merged.failures.end(), failure) == merged.failures.end())
          merged.failures.push_back(failure);
      }
      for (const Campaign& campaign : report.campaigns) {
        const auto same_language = [&](const auto& shards) {
          return shards.front().second.setup.language == campaign.setup.language;
        };
        const auto found = std::find_if(by_language.begin(), by_language.end(), same_language);
        (found != by_language.end() ? *found : by_language.emplace_back()).emplace_back(path, campaign);
      }
    }
    refuse_mixed_definitions(by_language);
    for (const auto& shards : by_language) merged.campaigns.push_back(merge_shards(shards));
    if (json) {
      print_json(report_json(merged));
    } else {
      for (const CaseFailure& failure : merged.failures) show_failure(failure);
      for (const Campaign& campaign : merged.campaigns) {
        show_reading(campaign.reading);
        show_campaign(campaign);
      }
      show_conclusion(merged);
    }
    return merged.status();
  }

 private:
  std::vector<std::string> paths_;
};

}  // namespace

std::unique_ptr<Command> merge_command() { return std::make_unique<MergeCommand>(); }

}  // namespace soundcheck
