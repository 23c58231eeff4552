#include "harness/conform/ledger.hpp"

namespace soundcheck {

void Ledger::add(const Observation& seen) {
  constexpr std::size_t most_kept = 4000;
  const auto setting = static_cast<std::size_t>(seen.setting());
  totals_[setting].add(seen);
  for (const Trait& trait : seen.traits()) by_trait_[setting][trait].add(seen);
  if (!seen.kind && first_agreements_.size() < most_kept) first_agreements_.push_back(seen);
}

Tally Ledger::of(Setting setting, const Trait& trait) const {
  const std::map<Trait, Tally>& tallies = by_trait_[static_cast<std::size_t>(setting)];
  const auto found = tallies.find(trait);
  return found != tallies.end() ? found->second : Tally{};
}

bool Ledger::refutes(Request request, SwitchId id) const {
  Trial& trial = trials_[{request, id}];
  const Reference switched = reference_.with(id);
  const bool skips_premise = reference_.catalogue().switches[id].kind == SwitchKind::premise;
  while (!trial.refuted && trial.replies_tried < first_agreements_.size()) {
    const Observation& agreement = first_agreements_[trial.replies_tried++];
    if (agreement.request != request) continue;
    // Skipping a premise makes its difference on the programs that break it first.
    const std::optional<Breach>& breach = agreement.specimen->breach;
    if (skips_premise && request == Request::check && (!breach || breach->premise != id)) continue;
    trial.refuted = !comparison_.predicts(switched, agreement);
  }
  return trial.refuted;
}

}  // namespace soundcheck
