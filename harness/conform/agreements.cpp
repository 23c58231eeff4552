#include "harness/conform/agreements.hpp"

#include <algorithm>

namespace soundcheck {

Agreements::Agreements(const Reference& reference, const Comparison& comparison)
    : reference_(reference), comparison_(comparison) {
  for (std::vector<std::uint64_t>& counts : by_trait_) counts.resize(reference.trait_count());
}

void Agreements::add(const Observation& agreement) {
  constexpr std::size_t most_kept = 4000;
  for (const Trait trait : agreement.traits()) ++by_trait_[agreement.setting()][trait];
  if (earliest_.size() < most_kept) earliest_.push_back(agreement);
}

std::uint64_t Agreements::with_all(const Observation& like, const Traits& traits) const {
  return static_cast<std::uint64_t>(
      std::count_if(earliest_.begin(), earliest_.end(), [&](const Observation& each) {
        return each.setting() == like.setting() && has_all(each.traits(), traits);
      }));
}

bool Agreements::refutes(Request request, SwitchId id) const {
  const std::scoped_lock lock(mutex_);
  Trial& trial = trials_[{request, id}];
  const Reference switched = reference_.with(id);
  const bool skips_premise = reference_.catalogue().switches[id].kind == SwitchKind::premise;
  while (!trial.refuted && trial.replies_tried < earliest_.size()) {
    const Observation& agreement = earliest_[trial.replies_tried++];
    if (agreement.request != request) continue;
    // Skipping a premise makes its difference on the programs that break it first.
    const std::optional<Breach>& breach = agreement.specimen->breach;
    if (skips_premise && request == Request::check && (!breach || breach->premise != id)) continue;
    trial.refuted = !comparison_.predicts(switched, agreement);
  }
  return trial.refuted;
}

}  // namespace soundcheck
