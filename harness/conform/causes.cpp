#include "harness/conform/causes.hpp"

#include <algorithm>
#include <tuple>

namespace soundcheck {
namespace {

/// Past this many diagnoses, not counting missed premises and syntax, the rest are reported together by kind.
constexpr std::size_t most_diagnoses = 100;
constexpr std::size_t most_second_looks = 30;
/// A signature must have shown this often before programs that have it are passed over.
constexpr std::uint64_t proven = 3;

bool is_wrongly_accepted(const Observation& seen) { return seen.kind == DisagreementKind::accepts_ill_typed; }

/// Whether disagreements are put down to the cause by their traits.
bool goes_by_signature(const Cause& cause) {
  return !cause.model && !cause.about_syntax && !cause.is_missed_premise();
}

/// Whether the cause is that the implementation lets this breach pass.
bool excuses(const Cause& cause, const Breach& breach) {
  if (!cause.is_missed_premise()) return false;
  if (cause.about_syntax) return cause.example.specimen->verdict == Verdict::syntax_error && !breach.rule;
  return cause.model ? cause.model == breach.premise : cause.blamed == breach;
}

/// Two disagreements of one group may well have one cause, so they are not diagnosed side by side.
bool same_group(const Observation& left, const Observation& right) {
  return left.resembles(right) &&
         (!is_wrongly_accepted(left) || left.specimen->breach == right.specimen->breach);
}

bool is_simpler(const Observation& left, const Observation& right) {
  const auto rank = [](const Specimen& each) {
    return std::tuple(each.breach && !each.single_fault, each.size, each.text.size());
  };
  return rank(*left.specimen) < rank(*right.specimen);
}

bool same_result(const RunResult& left, const RunResult& right) {
  return std::tie(left.outcome, left.output, left.value, left.store) ==
         std::tie(right.outcome, right.output, right.value, right.store);
}

bool absorbs(const Cause& general, const Cause& other, const Catalogue& catalogue) {
  if (general.about_syntax != other.about_syntax || general.example.request != other.example.request)
    return false;
  if (general.model && other.model) return general.model == other.model;
  if (general.example.kind != other.example.kind) return false;
  if (general.concerns(catalogue) == other.concerns(catalogue)) return true;
  return goes_by_signature(general) && goes_by_signature(other) && general.shrunk && general.is_sharp() &&
         general.example.resembles(other.example) && has_all(other.signature, general.signature);
}

/// A fault that takes two rules together, such as assignment at a subtype, is blamed now on one rule and now
/// on another, each of which mostly works. Such causes join the one whose rule most of them suspect.
void join_kindred(std::vector<Cause>& causes, const Agreements& agreements) {
  constexpr std::size_t chief_suspects = 4;
  const auto joins = [&](const Cause& follower, const Cause& leader) {
    if (&follower == &leader || !goes_by_signature(follower) || !goes_by_signature(leader)) return false;
    if (!follower.blamed.rule || follower.blamed.premise || !follower.example.resembles(leader.example))
      return false;
    const auto chief = std::span(follower.suspects).first(std::min(chief_suspects, follower.suspects.size()));
    return agreements.with_trait(follower.example, *follower.blamed.rule) > follower.count &&
           std::find(chief.begin(), chief.end(), leader.blamed.rule) != chief.end();
  };
  const auto following = [&](const Cause& leader) {
    return std::count_if(causes.begin(), causes.end(),
                         [&](const Cause& each) { return joins(each, leader); });
  };
  while (!causes.empty()) {
    Cause& leader = *std::max_element(causes.begin(), causes.end(), [&](const Cause& a, const Cause& b) {
      return following(a) < following(b);
    });
    if (following(leader) == 0) return;
    for (Cause& each : causes) {
      if (joins(each, leader)) leader.count += std::exchange(each.count, 0);
    }
    std::erase_if(causes, [](const Cause& each) { return each.count == 0; });
  }
}

}  // namespace

void Causes::note_agreement(const Observation& agreement) {
  for (Cause& cause : causes_) {
    if (cause.example.setting() == agreement.setting() && has_all(agreement.traits(), cause.signature))
      ++cause.exceptions;
  }
}

std::size_t Causes::account_for(std::vector<Observation> pending) {
  drop_refuted_models();
  std::stable_sort(pending.begin(), pending.end(), is_simpler);
  // A smaller program that a known cause accounts for has lost the fault that is being shrunk.
  Keep apart{.after_asking = [this](const Observation& seen) { return !find(seen, Fit::sharp); }};
  std::size_t unconfirmed = 0;
  for (;;) {
    std::erase_if(pending, [this](const Observation& each) { return count_if_known(each); });
    if (pending.empty()) return unconfirmed;
    const bool is_too_late = inquiry_.deadline.passed() || diagnoses_ >= most_diagnoses;
    apart.text = std::any_of(causes_.begin(), causes_.end(), [](const Cause& each) {
      return each.about_syntax && !each.is_missed_premise();
    });
    const std::vector<Observation> chosen = take_one_of_each_kind(pending);
    std::vector<std::optional<Cause>> found(chosen.size());
    in_parallel(chosen.size(), jobs_, [&](std::size_t i) {
      found[i] = is_too_late && !is_wrongly_accepted(chosen[i])
                     ? undiagnosed(inquiry_, chosen[i], pending)
                     : diagnose(inquiry_, chosen[i], pending, apart);
    });
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      if (!found[i]) {
        ++unconfirmed;
        continue;
      }
      const Cause& cause = causes_.emplace_back(std::move(*found[i]));
      if (cause.is_missed_premise() || cause.about_syntax) continue;
      ++diagnoses_;
      // Shrinking crossed over to another fault. Now that that one is known, a second try will keep clear of
      // it.
      if (cause.shrunk && (cause.model || cause.is_sharp()) && !find(chosen[i], Fit::sharp))
        pending.push_back(chosen[i]);
    }
  }
}

void Causes::add_total_failure(const Observation& example, std::uint64_t count) {
  causes_.push_back({.example = example, .count = count});
}

std::vector<Observation> Causes::take_one_of_each_kind(std::vector<Observation>& pending) {
  std::vector<Observation> chosen;
  std::erase_if(pending, [&](const Observation& each) {
    const auto in_its_group = [&](const Observation& other) { return same_group(each, other); };
    if (std::any_of(chosen.begin(), chosen.end(), in_its_group)) return false;
    chosen.push_back(each);
    if (is_wrongly_accepted(each)) return true;
    looked_at_.insert(each.traits().begin(), each.traits().end());
    if (find(each, Fit::any)) {
      ++second_looks_;
      loosely_counted_ = 0;
    }
    return true;
  });
  return chosen;
}

bool Causes::count_if_known(const Observation& disagreement) {
  std::optional<std::size_t> index = find(disagreement, Fit::sharp);
  if (!index) {
    index = find(disagreement, Fit::any);
    if (!index || deserves_second_look(disagreement)) return false;
    ++loosely_counted_;
  }
  ++causes_[*index].count;
  return true;
}

// A loose signature fits programs that fail for other reasons too. So some of them are diagnosed all the
// same: at growing intervals, and whenever one has a trait that has yet to be seen to work.
bool Causes::deserves_second_look(const Observation& disagreement) const {
  if (inquiry_.deadline.passed() || diagnoses_ >= most_diagnoses || second_looks_ >= most_second_looks)
    return false;
  const Traits& traits = disagreement.traits();
  return loosely_counted_ > second_looks_ * second_looks_ ||
         std::any_of(traits.begin(), traits.end(), [&](Trait trait) {
           return inquiry_.agreements.with_trait(disagreement, trait) == 0 && !looked_at_.contains(trait);
         });
}

std::optional<std::size_t> Causes::find(const Observation& disagreement, Fit fit) const {
  for (std::size_t i = 0; i < causes_.size(); ++i) {
    const Cause& cause = causes_[i];
    if (!cause.example.resembles(disagreement)) continue;
    if (is_wrongly_accepted(disagreement)
            ? excuses(cause, *disagreement.specimen->breach)
            : goes_by_signature(cause) && (fit == Fit::any || cause.is_sharp()) &&
                  has_all(disagreement.traits(), cause.signature))
      return i;
  }
  return fit == Fit::sharp ? find_by_model(disagreement) : std::nullopt;
}

std::optional<std::size_t> Causes::find_by_model(const Observation& disagreement) const {
  const std::optional<Reference> together = imitation(disagreement.request);
  if (!together) return std::nullopt;
  const bool explained_together = inquiry_.comparison.predicts(*together, disagreement);
  std::optional<std::size_t> first;
  for (std::size_t i = 0; i < causes_.size(); ++i) {
    const Cause& cause = causes_[i];
    if (!cause.model || cause.example.request != disagreement.request) continue;
    // Skipped premises only add up, so one alone explains nothing that all of them do not.
    const bool is_premise = inquiry_.reference.catalogue().switches[*cause.model].kind == SwitchKind::premise;
    if (!explained_together && is_premise) continue;
    if (inquiry_.comparison.predicts(inquiry_.reference.with(*cause.model), disagreement)) return i;
    if (!first) first = i;
  }
  return explained_together ? first : std::nullopt;
}

std::optional<Reference> Causes::imitation(Request request) const {
  std::optional<Reference> rules;
  for (const Cause& cause : causes_) {
    if (cause.model && cause.example.request == request)
      rules = (rules ? *rules : inquiry_.reference).with(*cause.model);
  }
  return rules;
}

void Causes::drop_refuted_models() {
  for (Cause& cause : causes_) {
    if (cause.model && inquiry_.agreements.refutes(cause.example.request, *cause.model)) cause.model.reset();
  }
}

bool Causes::foresee(const Specimen& specimen, Request request) const {
  // Some are asked all the same, or a cause that was drawn too wide could never be found out.
  if (std::hash<std::string>()(specimen.text) % 4 == 0) return false;
  const auto is_marked = [&](const Cause& cause) {
    return cause.example.request == request && cause.example.specimen->verdict == specimen.verdict &&
           goes_by_signature(cause) && cause.shrunk && cause.count >= proven && cause.is_sharp() &&
           has_all(specimen.traits(request), cause.signature);
  };
  if (std::any_of(causes_.begin(), causes_.end(), is_marked)) return true;
  const std::optional<Reference> rules = imitation(request);
  if (!rules) return false;
  const Specimen imitated = rules->only_for(request).examine(specimen.text, specimen.fuel);
  return imitated.verdict != specimen.verdict || (imitated.run && !same_result(*imitated.run, *specimen.run));
}

bool Causes::include(const Breach& breach) const {
  return std::any_of(causes_.begin(), causes_.end(),
                     [&](const Cause& cause) { return excuses(cause, breach); });
}

std::vector<Cause> Causes::merged() const {
  const Catalogue& catalogue = inquiry_.reference.catalogue();
  // The best example of a cause comes first, and absorbs the others.
  const auto rank = [&](const Cause& cause) {
    const std::optional<Breach>& breach = cause.example.specimen->breach;
    return std::tuple(cause.example.kind, breach && *breach != cause.concerns(catalogue), !cause.shrunk,
                      cause.signature.size(), cause.example.specimen->size);
  };
  std::vector<Cause> sorted = causes_;
  std::stable_sort(sorted.begin(), sorted.end(),
                   [&](const Cause& a, const Cause& b) { return rank(a) < rank(b); });
  std::vector<Cause> distinct;
  for (Cause& cause : sorted) {
    const auto general = std::find_if(distinct.begin(), distinct.end(),
                                      [&](const Cause& each) { return absorbs(each, cause, catalogue); });
    if (general != distinct.end()) {
      general->count += cause.count;
    } else {
      distinct.push_back(std::move(cause));
    }
  }
  join_kindred(distinct, inquiry_.agreements);
  std::stable_sort(distinct.begin(), distinct.end(), [&](const Cause& a, const Cause& b) {
    return std::pair(a.example.kind, a.concerns(catalogue)) <
           std::pair(b.example.kind, b.concerns(catalogue));
  });
  return distinct;
}

}  // namespace soundcheck
