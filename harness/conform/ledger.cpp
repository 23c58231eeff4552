#include "harness/conform/ledger.hpp"

namespace soundcheck {

void Ledger::add(const Observation& seen) {
  constexpr std::size_t most_kept = 4000;
  const auto setting = static_cast<std::size_t>(seen.setting());
  totals_[setting].add(seen);
  for (const Trait& trait : seen.traits()) by_trait_[setting][trait].add(seen);
  if (earliest_.size() < most_kept) earliest_.push_back(seen);
}

Tally Ledger::of(Setting setting, const Trait& trait) const {
  const std::map<Trait, Tally>& tallies = by_trait_[static_cast<std::size_t>(setting)];
  const auto found = tallies.find(trait);
  return found != tallies.end() ? found->second : Tally{};
}

// The square of the correlation, where that is positive.
std::vector<double> Ledger::company_of(Request request, const Trait& trait) const {
  const std::size_t rules = catalogue().rules.size();
  std::vector<double> with_rule(rules), with_both(rules), company(rules);
  double all = 0, with_trait = 0;
  for (const Observation& seen : earliest_) {
    if (seen.request != request) continue;
    const Traits& traits = seen.traits();
    const double has_trait = has(traits, trait) ? 1 : 0;
    ++all;
    with_trait += has_trait;
    for (auto each = traits.begin(); each != traits.end() && !each->has_place(); ++each) {
      if (each->kind != Trait::Kind::rule) continue;
      ++with_rule[each->first];
      with_both[each->first] += has_trait;
    }
  }
  for (std::size_t rule = 0; rule < rules; ++rule) {
    const double excess = all * with_both[rule] - with_trait * with_rule[rule];
    if (excess > 0)
      company[rule] =
          excess * excess / (with_trait * (all - with_trait) * with_rule[rule] * (all - with_rule[rule]));
  }
  return company;
}

bool Ledger::refutes(Request request, SwitchId id) const {
  Trial& trial = trials_[{request, id}];
  const Reference switched = reference_.with(id);
  const bool skips_premise = reference_.catalogue().switches[id].kind == SwitchKind::premise;
  while (!trial.refuted && trial.replies_tried < earliest_.size()) {
    const Observation& agreement = earliest_[trial.replies_tried++];
    if (agreement.kind || agreement.request != request) continue;
    // Skipping a premise makes its difference on the programs that break it first.
    const std::optional<Breach>& breach = agreement.specimen->breach;
    if (skips_premise && request == Request::check && (!breach || breach->premise != id)) continue;
    trial.refuted = !comparison_.predicts(switched, agreement);
  }
  return trial.refuted;
}

}  // namespace soundcheck
