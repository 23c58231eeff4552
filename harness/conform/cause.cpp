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

/// Whether the implementation is mostly right about programs near the example that have the key. So it is
/// with a limit on length or depth, where the removal of any part is a cure.
bool has_weak_key(const Cause& cause) {
  constexpr std::uint64_t far_more = 2;
  return std::all_of(cause.studies.begin(), cause.studies.end(), [&](const Study& each) {
    const Tally& with = each.evidence.at(*cause.key).with;
    return with.agreed > far_more * with.disagreed;
  });
}

bool gave_no_answer(const Cause& cause) {
  return cause.example.kind == DisagreementKind::crash || cause.example.kind == DisagreementKind::timeout;
}

void add_once(std::vector<Breach>& breaches, const Breach& breach) {
  if (std::find(breaches.begin(), breaches.end(), breach) == breaches.end()) breaches.push_back(breach);
}

/// The rules of one phase, by how well each goes with the key and how much it is itself suspected. For a run,
/// those are the rules of its steps.
Suspicion suspected_rules(const Cause& cause, const std::vector<double>& company, const Ledger& ledger) {
  constexpr double least_suspicion = 0.15, least_company = 0.001, close_company = 0.3;
  const Request request = cause.example.request;
  std::vector<double> suspicion(company.size());
  for (const Study& study : cause.studies) {
    for (const auto& [trait, weight] : study.suspicion(ledger)) {
      if (trait.kind == Trait::Kind::rule)
        suspicion[trait.first] += weight / static_cast<double>(cause.studies.size());
    }
  }
  // A check may stop before it comes to the key's own rule, so for a form that rule need not be in the
  // example.
  const bool is_form = cause.key->kind == Trait::Kind::form || cause.key->kind == Trait::Kind::tag;
  Suspicion rules;
  for (std::size_t rule = 0; rule < company.size(); ++rule) {
    const RuleInfo& info = ledger.catalogue().rules[rule];
    if ((info.family->phase == Phase::typing) != (request == Request::check)) continue;
    // Which steps a run takes depends on its data, but a typing rule is there whenever its form is.
    if (const Trait trait{Trait::Kind::rule, rule}; request == Request::check)
      suspicion[rule] = weight_of(trait, cause.suspicion);
    if (suspicion[rule] == 0 && (!is_form || company[rule] < close_company)) continue;
    const double spread = request == Request::run || has(cause.shared, {Trait::Kind::rule, rule}) ? 1 : 0.3;
    // Of two rules that always come together, the one with more premises has more to get wrong.
    const double bulk = 1 + 0.02 * static_cast<double>(info.text.premises.size());
    rules[{Trait::Kind::rule, rule}] =
        (least_company + company[rule]) * (least_suspicion + suspicion[rule]) * spread * bulk;
  }
  return rules;
}

SharedSpecimen control_of(const Cause& cause) {
  SharedSpecimen larger;
  for (const Study& study : cause.studies) {
    if (study.example.specimen != cause.example.specimen || !cause.key) continue;
    for (const Observation& control : study.controls) {
      if (has(control.traits(), *cause.key)) continue;
      if (control.specimen->size <= cause.example.specimen->size) return control.specimen;
      if (!larger) larger = control.specimen;
    }
  }
  return larger;
}

Attribution attribute(const Cause& cause, const Ledger& ledger) {
  constexpr std::size_t most_suspects = 3;
  constexpr double rivalry = 0.8, loose_company = 0.03;
  const std::vector<Study>& studies = cause.studies;
  Attribution result{.control = control_of(cause)};
  if (cause.model) {
    const SwitchInfo& info = ledger.catalogue().switches[*cause.model];
    result.concerns = {info.rule, info.kind == SwitchKind::premise ? cause.model : std::nullopt};
    return result;
  }
  if (!cause.key) return result;
  const std::optional<Breach>& breach = cause.example.specimen->breach;
  const std::vector<double> company = ledger.company_of(cause.example.request, *cause.key);
  const Suspicion weights = suspected_rules(cause, company, ledger);
  const std::vector<Trait> rules = ranked(weights);
  if (breach && stands(studies, trait_of(*breach)) && has(cause.shared, trait_of(*breach)) &&
      (cause.is_missed_premise() || cause.key == trait_of(*breach))) {
    result.concerns = *breach;
    result.is_guess = !all_need(studies, trait_of(*breach));
  } else if (!rules.empty()) {
    result.concerns.rule = static_cast<RuleId>(rules[0].first);
    result.is_guess = !all_need(studies, rules[0]) || has_weak_key(cause) ||
                      (cause.key->kind != Trait::Kind::within && company[rules[0].first] < loose_company) ||
                      (rules.size() > 1 && weights.at(rules[1]) >= rivalry * weights.at(rules[0]));
  }
  for (const Trait& rule : ranked(cause.suspicion)) {
    if (rule.kind == Trait::Kind::rule && rule.first != result.concerns.rule && stands(studies, rule) &&
        result.suspects.size() < most_suspects) {
      result.suspects.push_back(static_cast<RuleId>(rule.first));
    }
  }
  return result;
}

/// Whether the general cause's key accounts for the other cause too.
bool covers(const Cause& general, const Cause& other) {
  constexpr double near = 0.4, near_if_needed = 0.25;
  const double weight = weight_of(*general.key, other.suspicion);
  const bool has_same_rule = general.attribution.concerns.rule == other.attribution.concerns.rule;
  return weight >= near ||
         ((has_same_rule || weight >= near_if_needed) && all_need(other.studies, *general.key));
}

/// A fault with a message of its own is more than a case of a wider one, if it has a decisive trait of its
/// own. A wrong value of a shape of its own is so if it needs a form that the wider one does not.
bool stands_apart(const Cause& cause, const Cause& other) {
  if (!other.has_shown_as(cause.example) || other.has_said(cause.example)) return false;
  const auto is_its_own = [&](const Trait& trait) { return !other.suspicion.contains(trait); };
  const auto is_its_own_form = [&](const auto& entry) {
    const Trait& trait = entry.first;
    return trait.kind == Trait::Kind::form && all_need(cause.studies, trait) && is_its_own(trait);
  };
  return std::any_of(cause.decisive.begin(), cause.decisive.end(), is_its_own) ||
         (cause.example.reply.response == Response::success && !cause.example.gist.empty() &&
          std::any_of(cause.suspicion.begin(), cause.suspicion.end(), is_its_own_form));
}

/// Whether a third trait does about as well as either key, each of which is then only how the fault came to
/// show.
bool share_a_trait(const Cause& left, const Cause& right) {
  constexpr double near = 0.6;
  return std::any_of(left.suspicion.begin(), left.suspicion.end(), [&](const auto& entry) {
    const auto& [trait, weight] = entry;
    return std::min(weight, weight_of(trait, right.suspicion)) >= near && all_need(left.studies, trait) &&
           all_need(right.studies, trait);
  });
}

}  // namespace

bool Cause::has_shown_as(const Observation& seen) const {
  return std::any_of(symptoms.begin(), symptoms.end(),
                     [&](const Observation& each) { return each.resembles(seen); });
}

bool Cause::has_said(const Observation& seen) const {
  return std::any_of(symptoms.begin(), symptoms.end(),
                     [&](const Observation& each) { return each.resembles(seen) && each.gist == seen.gist; });
}

std::vector<const Observation*> Cause::faces() const {
  std::vector<const Observation*> all{&example};
  for (const Study& study : studies) {
    if (!model || study.model != model) all.push_back(&study.example);
  }
  return all;
}

std::optional<Trait> Cause::handle() const {
  const std::vector<Trait> traits = ranked(suspicion);
  const auto found =
      std::find_if(traits.begin(), traits.end(), [](const Trait& each) { return each.has_place(); });
  return found != traits.end() ? std::optional(*found) : std::nullopt;
}

void Cause::account_for(const Observation& seen) {
  if (count++ == 0) shared = seen.traits();
  std::erase_if(shared, [&](const Trait& trait) { return !has(seen.traits(), trait); });
  if (!has_said(seen)) symptoms.push_back(seen);
  if (seen.specimen->from_known) from_known.push_back(seen);
  if (seen.kind == DisagreementKind::accepts_ill_typed) add_once(overlooked, *seen.specimen->breach);
}

void Cause::review(const Ledger& ledger) {
  constexpr double least_decisive = 0.3;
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
  decisive.clear();
  for (const auto& entry : suspicion) {
    const auto is_decisive = [&](const Study& each) { return each.is_decisive(entry.first, ledger); };
    if (entry.second >= least_decisive && std::all_of(studies.begin(), studies.end(), is_decisive))
      decisive.push_back(entry.first);
  }
  attribution = attribute(*this, ledger);
}

bool Cause::is_same_fault_as(const Cause& other) const {
  if (scope != other.scope) return false;
  if (scope == Scope::syntax) return example.sounds_like(other.example);
  if (scope == Scope::unrepeated) return has_said(other.example);
  if (scope != Scope::trait) return example.resembles(other.example);
  if (model && other.model) return model == other.model;
  if (!key || !other.key) return false;
  if (example.kind != other.example.kind && (gave_no_answer(*this) || gave_no_answer(other))) return false;
  if (has_weak_key(*this) && has_weak_key(other) && !example.gist.empty() && has_said(other.example) &&
      attribution.concerns == other.attribution.concerns)
    return true;
  if (stands_apart(*this, other) || stands_apart(other, *this)) return false;
  return covers(*this, other) || covers(other, *this) || share_a_trait(*this, other);
}

void Cause::absorb(Cause other, const Ledger& ledger) {
  // A switch stands for the whole only if it predicts more of it than it leaves over.
  if (!model || !other.model) model = count >= other.count ? model : other.model;
  if (rank(other) < rank(*this)) std::tie(example, shrunk) = std::pair(other.example, other.shrunk);
  std::erase_if(shared, [&](const Trait& trait) { return !has(other.shared, trait); });
  count += other.count;
  alike += other.alike;
  second_looks += other.second_looks;
  std::move(other.studies.begin(), other.studies.end(), std::back_inserter(studies));
  symptoms.insert(symptoms.end(), other.symptoms.begin(), other.symptoms.end());
  from_known.insert(from_known.end(), other.from_known.begin(), other.from_known.end());
  for (const Breach& breach : other.overlooked) add_once(overlooked, breach);
  review(ledger);
}

}  // namespace soundcheck
