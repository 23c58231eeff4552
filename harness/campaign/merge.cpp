#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "harness/campaign/campaign.hpp"
#include "harness/limit_flags.hpp"
#include "properties/triage.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

/// All that the shards of a campaign must agree on, by name.
std::vector<std::pair<std::string_view, std::string>> identity_of(const Campaign& campaign) {
  const Setup& setup = campaign.setup;
  const Plan& plan = campaign.plan;
  std::vector<std::pair<std::string_view, std::string>> identity{
      {"seed", std::to_string(plan.seed)},
      {"rules", setup.rules.repaired() ? "repaired"
                                       : fmt::format("with {}", fmt::join(setup.rules.switch_names(), ", "))},
      {"number of shards", std::to_string(plan.shard.count)},
      {"--size", std::to_string(setup.size)},
      {"--edits", std::to_string(setup.edits)},
      {"--property", fmt::to_string(fmt::join(setup.properties.names(), ", "))},
      {"--from", std::to_string(plan.from)},
      {"--count", plan.count ? std::to_string(*plan.count) : "none"}};
  for (const LimitFlag& limit : limit_flags)
    identity.emplace_back(limit.flag, std::to_string(setup.limits.*limit.field));
  return identity;
}

void require_each_shard_once(const std::vector<std::pair<std::string, Campaign>>& shards) {
  const Campaign& first = shards.front().second;
  const std::uint64_t count = first.plan.shard.count;
  std::map<std::uint64_t, std::vector<std::string_view>> reports;
  for (const auto& [report, campaign] : shards) reports[campaign.plan.shard.index].push_back(report);
  std::vector<std::string> problems;
  for (const auto& [index, names] : reports) {
    if (names.size() > 1)
      problems.push_back(
          fmt::format("shard {}/{} is repeated, in {}", index, count, fmt::join(names, " and ")));
  }
  constexpr std::size_t most_named = 20;
  for (std::uint64_t index = 1; index <= count && problems.size() <= most_named; ++index) {
    if (!reports.contains(index)) {
      problems.push_back(problems.size() < most_named ? fmt::format("shard {}/{} is missing", index, count)
                                                      : "and more");
    }
  }
  if (!problems.empty())
    throw InputError(
        fmt::format("cannot merge {}: {}", first.setup.language->name(), fmt::join(problems, "; ")));
}

/// A counterexample whose text does not read back as a program that fails cannot be compared, and is kept.
bool has_new_cause(Triage& triage, const Setup& setup, const Counterexample& counterexample) {
  Arena arena;
  Source source("counterexample", counterexample.program);
  try {
    const Program program = setup.language->parse(source, arena);
    const std::optional<Violation> again = Examiner(setup).examine(program).violation;
    return !again || again->property != counterexample.violation.property || triage.add(program);
  } catch (const SyntaxError&) {
    return true;
  } catch (const InputError&) {
    return true;
  }
}

/// Each shard told every cause that it met. The first to tell one keeps it.
void drop_repeated_causes(Campaign& campaign) {
  Triage triage(campaign.setup);
  std::vector<ReportedCounterexample> kept;
  for (ReportedCounterexample& each : campaign.counterexamples) {
    if (has_new_cause(triage, campaign.setup, each.counterexample)) kept.push_back(std::move(each));
  }
  campaign.counterexamples = std::move(kept);
}

}  // namespace

Campaign merge_shards(const std::vector<std::pair<std::string, Campaign>>& shards) {
  const auto& [first_report, first] = shards.front();
  const auto identity = identity_of(first);
  Campaign merged{first.setup, first.plan};
  merged.plan.shard = {};
  merged.reading = first.reading;
  for (const auto& [report, campaign] : shards) {
    const auto other = identity_of(campaign);
    if (const auto [ours, theirs] = std::mismatch(identity.begin(), identity.end(), other.begin());
        ours != identity.end()) {
      throw InputError(fmt::format("cannot merge {}: {} and {} differ in {} ({} and {})",
                                   first.setup.language->name(), first_report, report, ours->first,
                                   ours->second, theirs->second));
    }
    merged.statistics += campaign.statistics;
    merged.seconds += campaign.seconds;
    merged.interrupted = merged.interrupted || campaign.interrupted;
    if (merged.ambiguity.empty()) merged.ambiguity = campaign.ambiguity;
    merged.counterexamples.insert(merged.counterexamples.end(), campaign.counterexamples.begin(),
                                  campaign.counterexamples.end());
  }
  require_each_shard_once(shards);
  const auto number = [](const ReportedCounterexample& each) {
    return each.counterexample.origin.value_or(ProgramId{}).index;
  };
  std::sort(merged.counterexamples.begin(), merged.counterexamples.end(),
            [&](const auto& a, const auto& b) { return number(a) < number(b); });
  if (merged.setup.language->from_files() && shards.size() > 1) drop_repeated_causes(merged);
  return merged;
}

}  // namespace soundcheck
