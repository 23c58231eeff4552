#include "harness/conform/diagnosis.hpp"

#include <algorithm>

namespace soundcheck {
namespace {

template <class Items, class Holds>
std::size_t how_many(const Items& items, const Holds& holds) {
  return static_cast<std::size_t>(std::count_if(items.begin(), items.end(), holds));
}

std::size_t agreed_on_the_way(const Reduction& reduction, const Traits& traits) {
  return how_many(reduction.agreed, [&](const Observation& each) {
    return each.setting() == reduction.smallest.setting() && has_all(each.traits(), traits);
  });
}

/// The example's traits, by the share of the programs with each that showed such a disagreement.
Traits by_suspicion(const Inquiry& inquiry, const Reduction& reduction, std::span<const Observation> others) {
  const Observation& example = reduction.smallest;
  const Catalogue& catalogue = inquiry.reference.catalogue();
  std::vector<std::pair<double, Trait>> ranked;
  for (const Trait trait : example.traits()) {
    const auto has_it = [&](const Traits& traits) {
      return std::binary_search(traits.begin(), traits.end(), trait);
    };
    const std::size_t failed = 1 + how_many(others, [&](const Observation& each) {
                                 return each.resembles(example) && has_it(each.traits());
                               });
    const std::size_t agreed =
        inquiry.agreements.with_trait(example, trait) + agreed_on_the_way(reduction, {trait});
    // A trait that the disagreement did without is incidental, unless it hardly ever works: shrinking may
    // have
    // crossed over from another fault.
    if (!has_it(reduction.essential) && 2 * agreed > failed) continue;
    const double share = static_cast<double>(failed) / static_cast<double>(failed + agreed + 1);
    // A typing rule is blamed for a run only when it is much the better clue, as to one operator among many.
    const bool is_indirect =
        example.request == Request::run && catalogue.rules[trait].family->phase == Phase::typing;
    ranked.emplace_back(is_indirect ? share / 2 : share, trait);
  }
  std::sort(ranked.rbegin(), ranked.rend());
  Traits traits;
  for (const auto& [share, trait] : ranked) traits.push_back(trait);
  return traits;
}

Breach breach_of(Trait trait, const Catalogue& catalogue) {
  if (trait < catalogue.rules.size()) return {static_cast<RuleId>(trait), std::nullopt};
  const std::size_t premise = trait - catalogue.rules.size();
  if (premise >= catalogue.switches.size()) return {};
  return {catalogue.switches[premise].rule, static_cast<SwitchId>(premise)};
}

/// A typing mutant that rejects a program would explain any run of it that fails.
bool could_explain(SwitchId id, Request request, const Catalogue& catalogue) {
  const SwitchInfo& info = catalogue.switches[id];
  return request == Request::check || is_erratum(info.kind) ||
         catalogue.rules[info.rule].family->phase != Phase::typing;
}

/// The example's own broken premise if that will do, or else the switch that explains most.
std::optional<SwitchId> find_model(const Inquiry& inquiry, const Observation& example,
                                   std::span<const Observation> others) {
  constexpr std::size_t sample = 40;
  if (example.kind == DisagreementKind::crash) return std::nullopt;
  const auto explains = [&](SwitchId id, const Observation& seen) {
    return seen.request == example.request && inquiry.comparison.predicts(inquiry.reference.with(id), seen);
  };
  const auto will_do = [&](SwitchId id) {
    return explains(id, example) && !inquiry.agreements.refutes(example.request, id);
  };
  const std::optional<Breach>& breach = example.specimen->breach;
  if (breach && breach->premise && will_do(*breach->premise)) return breach->premise;

  std::optional<SwitchId> best;
  std::size_t most = 0;
  for (std::size_t i = 0; i < inquiry.reference.catalogue().switches.size() && !interrupted(); ++i) {
    const auto id = static_cast<SwitchId>(i);
    if (!could_explain(id, example.request, inquiry.reference.catalogue()) || !will_do(id)) continue;
    const std::size_t explained = how_many(others.first(std::min(sample, others.size())),
                                           [&](const Observation& each) { return explains(id, each); });
    if (!best || explained > most) best = id;
    most = std::max(most, explained);
  }
  return best;
}

/// False if the implementation does otherwise this time, when it is given all the time that it may have.
bool happens_again(Comparison& comparison, Observation& seen) {
  Observation again = comparison.observe(seen.specimen, seen.request, Comparison::Patience::full);
  if (!again.answered()) return true;
  if (!again.resembles(seen)) return false;
  seen = std::move(again);
  return true;
}

}  // namespace

Breach Cause::concerns(const Catalogue& catalogue) const {
  if (!model) return blamed;
  const SwitchInfo& info = catalogue.switches[*model];
  return {info.rule, info.kind == SwitchKind::premise ? model : std::nullopt};
}

std::optional<Cause> diagnose(const Inquiry& inquiry, const Observation& disagreement,
                              std::span<const Observation> others, const Keep& keep) {
  Reduction reduction = reduce(inquiry.reference, inquiry.comparison, disagreement, inquiry.deadline, keep);
  const bool repeatable = inquiry.deadline.passed() || happens_again(inquiry.comparison, reduction.smallest);
  if (!repeatable && disagreement.kind == DisagreementKind::timeout) {
    reduction = {.smallest = disagreement, .essential = disagreement.traits(), .complete = false};
    if (!happens_again(inquiry.comparison, reduction.smallest)) return std::nullopt;
  }
  Cause cause{.example = reduction.smallest,
              .shrunk = reduction.complete,
              .repeatable = repeatable || disagreement.kind == DisagreementKind::timeout,
              .about_syntax = reduction.about_syntax};
  if (cause.about_syntax) return cause;

  const Catalogue& catalogue = inquiry.reference.catalogue();
  const Traits ranked = by_suspicion(inquiry, reduction, others);
  for (const Trait trait : ranked) {
    if (trait < catalogue.rules.size()) cause.suspects.push_back(static_cast<RuleId>(trait));
  }
  if (cause.is_missed_premise()) {
    cause.blamed = *cause.example.specimen->breach;
  } else if (!ranked.empty()) {
    cause.blamed = breach_of(ranked.front(), catalogue);
  }
  cause.signature = reduction.essential;
  if (!ranked.empty() && !has_all(cause.signature, {ranked.front()})) {
    cause.signature.push_back(ranked.front());
    std::sort(cause.signature.begin(), cause.signature.end());
  }
  cause.exceptions = inquiry.agreements.with_all(cause.example, cause.signature) +
                     agreed_on_the_way(reduction, cause.signature);
  cause.model = find_model(inquiry, cause.example, others);
  return cause;
}

Cause undiagnosed(const Inquiry& inquiry, const Observation& disagreement,
                  std::span<const Observation> others) {
  Cause cause{.example = disagreement, .exceptions = inquiry.agreements.with_all(disagreement, {})};
  cause.model = find_model(inquiry, disagreement, others);
  return cause;
}

}  // namespace soundcheck
