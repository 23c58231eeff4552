#include "harness/conform/going_wrong.hpp"

#include <algorithm>

#include "harness/conform/supply.hpp"

namespace soundcheck {
namespace {

constexpr std::size_t near_misses_at_once = 500;
constexpr std::size_t most_near_misses = 20'000;
constexpr double most_seconds = 5;
constexpr std::size_t most_tries = 20;

/// The search for one cause.
struct Quest {
  const Cause* cause;
  std::optional<GoingWrong>* found;
  std::size_t questions = 0;
};

std::optional<GoingWrong> going_wrong(const Reference& reference, const Observation& accepted) {
  std::optional<RunResult> run = reference.stuck_run(accepted.specimen->text);
  if (!run) return std::nullopt;
  return GoingWrong{accepted, run->steps, std::move(run->stuck_at)};
}

void try_near_misses(const Inquiry& inquiry, Quest& quest, const std::vector<NearMiss>& near_misses) {
  const Cause& cause = *quest.cause;
  const Breach& breach = *cause.example.specimen->breach;
  const Reference checker = inquiry.reference.only_for(Request::check);
  const auto gets_stuck = [&](const Specimen& each) {
    const bool is_excused = cause.model
                                ? checker.with(*cause.model).examine(each.text).verdict == Verdict::accept
                                : each.single_fault || !breach.premise;
    return is_excused && checker.stuck_run(each.text);
  };
  for (const NearMiss& near_miss : near_misses) {
    if (quest.questions == most_tries || inquiry.deadline.passed()) return;
    if (near_miss.breach != breach) continue;
    const auto specimen = std::make_shared<Specimen>(checker.examine(near_miss.text));
    specimen->origin = near_miss.origin;
    if (specimen->verdict != Verdict::reject || !gets_stuck(*specimen)) continue;
    ++quest.questions;
    const Observation seen = inquiry.comparison.observe(specimen, Request::check);
    if (!seen.resembles(cause.example)) continue;
    const Reduction reduction = reduce(checker, inquiry.comparison, seen, inquiry.deadline, {gets_stuck});
    *quest.found = going_wrong(checker, reduction.smallest);
    return;
  }
}

}  // namespace

std::vector<std::optional<GoingWrong>> find_going_wrong(const Inquiry& inquiry, const Plan& plan,
                                                        std::span<const Cause> causes) {
  const Catalogue& catalogue = inquiry.reference.catalogue();
  std::vector<std::optional<GoingWrong>> found(causes.size());
  std::vector<Quest> quests;
  for (std::size_t i = 0; i < causes.size(); ++i) {
    const Cause& cause = causes[i];
    if (!cause.is_missed_premise() || cause.scope != Cause::Scope::trait) continue;
    found[i] = going_wrong(inquiry.reference, cause.example);
    // Near misses are sorted by their premises, so they are of no use where the fault lies elsewhere.
    const Breach concerns = cause.attribution.concerns;
    if (!cause.model && concerns != cause.example.specimen->breach) continue;
    if (!concerns.premise || catalogue.switches[*concerns.premise].harmless.empty())
      quests.push_back({&cause, &found[i]});
  }
  const Deadline own(most_seconds);
  for (std::size_t first = 0; first < most_near_misses; first += near_misses_at_once) {
    std::erase_if(quests, [](const Quest& each) { return *each.found || each.questions == most_tries; });
    if (quests.empty() || own.passed() || inquiry.deadline.passed()) break;
    std::vector<NearMiss> near_misses = near_misses_at(inquiry.reference, plan, first, near_misses_at_once);
    std::stable_sort(near_misses.begin(), near_misses.end(),
                     [](const NearMiss& a, const NearMiss& b) { return a.text.size() < b.text.size(); });
    in_parallel(quests.size(), plan.jobs,
                [&](std::size_t i) { try_near_misses(inquiry, quests[i], near_misses); });
  }
  return found;
}

}  // namespace soundcheck
