#include "harness/conform/study.hpp"

#include <algorithm>
#include <cmath>

namespace soundcheck {
namespace {

constexpr std::size_t most_neighbours = 600;
constexpr std::size_t most_questions = 80;
/// Each of these may take as long as the time limit.
constexpr std::size_t most_questions_on_a_hang = 12;
/// A trait stands once so many variants have done without it.
constexpr std::size_t tries_for_a_trait = 8;
constexpr std::size_t chief_suspects = 5;
constexpr std::uint64_t several = 3;

/// The share of disagreements, as if there had been `doubt` more agreements. So a few programs prove little.
double share(const Tally& tally, double doubt) {
  const double disagreed = static_cast<double>(tally.disagreed) + 0.2;
  return disagreed / (disagreed + static_cast<double>(tally.agreed) + doubt);
}

/// A rule has no place, so it cannot be taken out, and a trait of two places is often there by chance.
double prior(Trait::Kind kind) { return kind == Trait::Kind::rule || kind >= Trait::Kind::nesting ? 0.8 : 1; }

class Experimenter {
 public:
  Experimenter(const Inquiry& inquiry, const Observation& example, const Traits& foreign)
      : inquiry_(inquiry), foreign_(foreign), study_{example} {
    for (const Trait& trait : example.traits()) study_.evidence[trait].with.add(example);
  }

  void note(const Observation& seen) {
    if (seen.setting() != example().setting()) return;
    for (auto& [trait, evidence] : study_.evidence)
      (has(seen.traits(), trait) ? evidence.with : evidence.without).add(seen);
    if (seen.kind) failures_.push_back(seen);
  }

  void vary(std::vector<Observation>& strays) {
    // Where the implementation is never right, no variant can tell one trait from another.
    if (inquiry_.ledger.of(example().setting()).agreed == 0) return;
    gather_variants();
    const bool hangs = example().kind == DisagreementKind::timeout;
    for (std::size_t left = hangs ? most_questions_on_a_hang : most_questions; left > 0; --left) {
      const SharedSpecimen variant = take_next_variant();
      if (!variant || inquiry_.deadline.passed()) return;
      const Observation seen = inquiry_.comparison.observe(variant, example().request);
      if (!seen.answered()) return;
      // A second error gives the implementation a second reason to reject a program.
      if (!seen.kind && example().specimen->single_fault && !variant->single_fault) continue;
      if (!seen.kind) study_.controls.push_back(seen);
      // A message changes with the phrase that it is about, but a wrong value of another shape is another
      // matter.
      const bool has_other_shape = seen.reply.response == Response::success && seen.gist != example().gist;
      seen.kind && (!seen.resembles(example()) || has_other_shape) ? strays.push_back(seen) : note(seen);
    }
  }

  Study finish() {
    if (example().kind != DisagreementKind::crash) study_.model = find_model();
    return std::move(study_);
  }

 private:
  [[nodiscard]] const Observation& example() const { return study_.example; }

  /// Whether a variant that gains the trait might fail for a reason of its own.
  [[nodiscard]] bool is_unsafe(const Trait& trait) const {
    if (has(example().traits(), trait)) return false;
    if (has(foreign_, trait)) return true;
    const Tally tally = inquiry_.ledger.of(example().setting(), trait);
    if (trait.kind == Trait::Kind::breach) return tally.agreed == 0;
    return trait.kind <= Trait::Kind::tag && tally.disagreed > 1 + 4 * tally.agreed;
  }

  [[nodiscard]] bool has_never_worked(const Trait& trait) const {
    const Study::Evidence& evidence = study_.evidence.at(trait);
    return evidence.with.agreed + evidence.without.disagreed +
               inquiry_.ledger.of(example().setting(), trait).agreed ==
           0;
  }

  void gather_variants() {
    const Specimen& own = *example().specimen;
    const Reference reference = inquiry_.reference.only_for(example().request);
    for (std::string& text : inquiry_.variation.neighbours(own.text, most_neighbours)) {
      if (inquiry_.deadline.passed()) return;
      Specimen variant = reference.examine(std::move(text), own.fuel);
      const Traits& traits = variant.traits(example().request);
      if (variant.verdict != own.verdict ||
          !inquiry_.comparison.obstacle(variant, example().request).empty() ||
          std::any_of(traits.begin(), traits.end(), [&](const Trait& each) { return is_unsafe(each); })) {
        continue;
      }
      variant.origin = own.origin;
      variants_.push_back(std::make_shared<const Specimen>(std::move(variant)));
    }
  }

  /// One that lacks a chief suspect, and as little else as can be. Null when all of those stand.
  SharedSpecimen take_next_variant() {
    const Suspicion suspicion = study_.suspicion(inquiry_.ledger);
    std::size_t rules = 0, others = 0;
    for (const Trait& suspect : ranked(suspicion)) {
      const std::size_t rank = suspect.kind == Trait::Kind::rule ? rules++ : others++;
      const bool is_chief =
          rank < chief_suspects || suspect.kind == Trait::Kind::breach || has_never_worked(suspect);
      if (!is_chief || tries_[suspect] == tries_for_a_trait || study_.evidence[suspect].without.disagreed > 2)
        continue;
      if (SharedSpecimen variant = take_nearest_without(suspect, suspicion)) {
        ++tries_[suspect];
        return variant;
      }
      tries_[suspect] = tries_for_a_trait;
    }
    return nullptr;
  }

  SharedSpecimen take_nearest_without(const Trait& suspect, const Suspicion& suspicion) {
    SharedSpecimen nearest;
    double least = 0;
    for (const SharedSpecimen& variant : variants_) {
      const Traits& traits = variant->traits(example().request);
      if (has(traits, suspect)) continue;
      double lost = 0;
      for (const auto& [trait, weight] : suspicion) lost += has(traits, trait) ? 0 : weight * weight;
      if (!nearest || lost < least) std::tie(nearest, least) = std::pair(variant, lost);
    }
    std::erase(variants_, nearest);
    return nearest;
  }

  /// How many of the failures the switch predicts; none, if any reply speaks against it.
  [[nodiscard]] std::size_t explained_by(SwitchId id) const {
    const Reference switched = inquiry_.reference.with(id);
    const auto predicts = [&](const Observation& seen) {
      return inquiry_.comparison.predicts(switched, seen);
    };
    if (!predicts(example()) || !std::all_of(study_.controls.begin(), study_.controls.end(), predicts))
      return 0;
    const auto explained =
        1 + static_cast<std::size_t>(std::count_if(failures_.begin(), failures_.end(), predicts));
    // A few of the failures may owe something to another fault.
    return 4 * explained >= 3 * failures_.size() && !inquiry_.ledger.refutes(example().request, id)
               ? explained
               : 0;
  }

  /// The example's own broken premise if that will do, or else the switch that explains most.
  [[nodiscard]] std::optional<SwitchId> find_model() const {
    const std::optional<Breach>& breach = example().specimen->breach;
    if (breach && breach->premise && explained_by(*breach->premise) > 0) return breach->premise;
    const Catalogue& catalogue = inquiry_.reference.catalogue();
    std::optional<SwitchId> best;
    std::size_t most = 0;
    for (SwitchId id = 0; id < catalogue.switches.size() && !interrupted(); ++id) {
      // A typing mutant that rejects a program would explain any run of it that fails.
      const SwitchInfo& info = catalogue.switches[id];
      const bool is_typing = catalogue.rules[info.rule].family->phase == Phase::typing;
      if (example().request == Request::run && is_typing && !is_erratum(info.kind)) continue;
      if (const std::size_t explained = explained_by(id); explained > most)
        std::tie(best, most) = std::pair(id, explained);
    }
    return best;
  }

  const Inquiry& inquiry_;
  const Traits& foreign_;
  Study study_;
  std::vector<Observation> failures_;
  std::vector<SharedSpecimen> variants_;
  std::map<Trait, std::size_t> tries_;
};

}  // namespace

bool Study::needs(const Trait& trait) const {
  const auto found = evidence.find(trait);
  return found != evidence.end() && found->second.without.disagreed == 0 && found->second.without.agreed > 0;
}

bool Study::is_decisive(const Trait& trait, const Ledger& ledger) const {
  return needs(trait) && evidence.at(trait).with.disagreed >= several &&
         evidence.at(trait).with.agreed == 0 && ledger.of(example.setting(), trait).agreed == 0;
}

// A disagreement without the trait all but clears it. Of the traits that are left, the likeliest is the one
// with which the implementation is wrong most often, both near the example and in the search.
Suspicion Study::suspicion(const Ledger& ledger) const {
  constexpr double doubt_of_search = 6, doubt_of_variants = 1, left_by_an_alibi = 0.25;
  Suspicion suspicion;
  double most = 0;
  for (const auto& [trait, seen] : evidence) {
    Tally in_search = ledger.of(example.setting(), trait);
    if (!example.gist.empty() && is_decisive(trait, ledger))
      in_search.disagreed = std::max(in_search.disagreed, several);
    const double weight = prior(trait.kind) * share(in_search, doubt_of_search) *
                          std::sqrt(share(seen.with, doubt_of_variants)) *
                          std::pow(left_by_an_alibi, static_cast<double>(seen.without.disagreed));
    most = std::max(most, suspicion[trait] = weight);
  }
  for (auto& [trait, weight] : suspicion) {
    // A fault that hides an error in some part may spoil a program that merely has that part.
    const auto hidden = suspicion.find({Trait::Kind::within, trait.first, trait.second});
    if (trait.kind == Trait::Kind::item && hidden != suspicion.end())
      weight = std::max(weight, 0.8 * hidden->second);
    weight /= most;
  }
  return suspicion;
}

Study study(const Inquiry& inquiry, const Observation& original, const Reduction& reduction,
            const Traits& foreign, std::vector<Observation>& strays) {
  Experimenter experimenter(inquiry, reduction.smallest, foreign);
  experimenter.note(original);
  for (const Observation& each : reduction.agreed) experimenter.note(each);
  experimenter.vary(strays);
  return experimenter.finish();
}

std::vector<Trait> ranked(const Suspicion& suspicion) {
  std::vector<Trait> traits;
  for (const auto& [trait, weight] : suspicion) traits.push_back(trait);
  std::stable_sort(traits.begin(), traits.end(),
                   [&](const Trait& a, const Trait& b) { return suspicion.at(a) > suspicion.at(b); });
  return traits;
}

}  // namespace soundcheck
