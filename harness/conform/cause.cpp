#include "harness/conform/cause.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace soundcheck {
namespace {

double weight_of(const Trait& trait, const Suspicion& suspicion) {
  const auto found = suspicion.find(trait);
  return found != suspicion.end() ? found->second : 0;
}

/// The gravest kind makes the best example, and then the smallest program.
auto rank(const Cause& cause) {
  return std::tuple(cause.example.kind, !cause.shrunk, cause.example.specimen->size);
}

bool all_need(const std::vector<Study>& studies, const Trait& trait) {
  return std::all_of(studies.begin(), studies.end(), [&](const Study& each) { return each.needs(trait); });
}

/// Whether every study has the trait, and none saw the disagreement without it.
bool stands(const std::vector<Study>& studies, const Trait& trait) {
  return std::all_of(studies.begin(), studies.end(), [&](const Study& each) {
    return each.evidence.contains(trait) && each.evidence.at(trait).without.disagreed == 0;
  });
}

/// The rules under suspicion, the likeliest first. For a run, those of its steps come before those of typing.
std::vector<Trait> suspected_rules(const Cause& cause, const Catalogue& catalogue) {
  std::vector<Trait> rules = ranked(cause.suspicion);
  std::erase_if(rules, [](const Trait& each) { return each.kind != Trait::Kind::rule; });
  std::stable_partition(rules.begin(), rules.end(), [&](const Trait& rule) {
    return catalogue.rules[rule.first].family->phase == Phase::reduction && stands(cause.studies, rule);
  });
  return rules;
}

SharedSpecimen control_of(const Cause& cause) {
  for (const Study& study : cause.studies) {
    if (study.example.specimen != cause.example.specimen || !cause.key) continue;
    for (const Observation& control : study.controls) {
      if (!has(control.traits(), *cause.key)) return control.specimen;
    }
  }
  return nullptr;
}

}  // namespace

bool Cause::has_shown_as(const Observation& seen) const {
  return std::any_of(symptoms.begin(), symptoms.end(),
                     [&](const Observation& each) { return each.resembles(seen); });
}

bool Cause::has_said(const Observation& seen) const {
  return std::any_of(symptoms.begin(), symptoms.end(), [&](const Observation& each) {
    return each.resembles(seen) && (each.says_part_of(seen) || seen.says_part_of(each));
  });
}

std::optional<Trait> Cause::handle() const {
  const std::vector<Trait> traits = ranked(suspicion);
  const auto found =
      std::find_if(traits.begin(), traits.end(), [](const Trait& each) { return each.has_place(); });
  return found != traits.end() ? std::optional(*found) : std::nullopt;
}

void Cause::account_for(const Observation& seen) {
  ++count;
  if (!has_said(seen)) symptoms.push_back(seen);
  if (seen.specimen->from_known) from_known.push_back(seen);
}

void Cause::review(const Ledger& ledger) {
  if (model && ledger.refutes(example.request, *model)) model.reset();
  if (studies.empty()) return;
  suspicion = studies.front().suspicion(ledger);
  for (const Study& study : std::span(studies).subspan(1)) {
    const Suspicion own = study.suspicion(ledger);
    for (auto& [trait, weight] : suspicion) weight *= weight_of(trait, own);
  }
  std::erase_if(suspicion, [](const auto& entry) { return entry.second == 0; });
  key = suspicion.empty() ? std::nullopt : std::optional(ranked(suspicion).front());
  const double most = key ? suspicion[*key] : 1;
  for (auto& [trait, weight] : suspicion)
    weight = std::pow(weight / most, 1 / static_cast<double>(studies.size()));
}

// Two causes are one if the key of either explains the other nearly as well as its own does. Where the
// implementation has different things to say about them, it must come nearer.
bool Cause::is_same_fault_as(const Cause& other) const {
  constexpr double near = 0.4, nearer = 0.7;
  if (scope != other.scope) return false;
  if (scope != Scope::trait) return example.resembles(other.example);
  if (model && other.model) return model == other.model;
  if (!key || !other.key) return false;
  const bool differs = has_shown_as(other.example) && !has_said(other.example);
  return std::max(weight_of(*key, other.suspicion), weight_of(*other.key, suspicion)) >=
         (differs ? nearer : near);
}

void Cause::absorb(Cause other, const Ledger& ledger) {
  // A switch stands for the whole only if it predicts more of it than it leaves over.
  if (!model || !other.model) model = count >= other.count ? model : other.model;
  if (rank(other) < rank(*this)) std::tie(example, shrunk) = std::pair(other.example, other.shrunk);
  count += other.count;
  alike += other.alike;
  second_looks += other.second_looks;
  std::move(other.studies.begin(), other.studies.end(), std::back_inserter(studies));
  symptoms.insert(symptoms.end(), other.symptoms.begin(), other.symptoms.end());
  from_known.insert(from_known.end(), other.from_known.begin(), other.from_known.end());
  review(ledger);
}

Attribution Cause::attribution(const Catalogue& catalogue) const {
  constexpr std::size_t most_suspects = 3;
  constexpr double rivalry = 0.8;
  Attribution result{.control = control_of(*this)};
  if (model) {
    const SwitchInfo& info = catalogue.switches[*model];
    result.concerns = {info.rule, info.kind == SwitchKind::premise ? model : std::nullopt};
    return result;
  }
  const std::optional<Breach>& breach = example.specimen->breach;
  const std::vector<Trait> rules = suspected_rules(*this, catalogue);
  if (scope == Scope::trait && breach && stands(studies, trait_of(*breach)) &&
      (is_missed_premise() || key == trait_of(*breach))) {
    result.concerns = *breach;
    result.is_guess = !all_need(studies, trait_of(*breach));
  } else if (!rules.empty()) {
    const Trait& chief = rules.front();
    const auto is_rival = [&](const Trait& other) {
      return catalogue.rules[other.first].family->phase == catalogue.rules[chief.first].family->phase &&
             suspicion.at(other) >= rivalry * suspicion.at(chief);
    };
    result.concerns.rule = static_cast<RuleId>(chief.first);
    result.is_guess = !all_need(studies, chief) || std::any_of(rules.begin() + 1, rules.end(), is_rival);
  }
  for (const Trait& rule : rules) {
    if (rule.first != result.concerns.rule && stands(studies, rule) && result.suspects.size() < most_suspects)
      result.suspects.push_back(static_cast<RuleId>(rule.first));
  }
  return result;
}

}  // namespace soundcheck
