#include "harness/conform/causes.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace soundcheck {
namespace {

using Scope = Cause::Scope;

/// Once the run fails anyway, a cause gets so many second looks, and so many programs that are put to the
/// test.
constexpr std::size_t most_second_looks = 6;
constexpr std::uint64_t most_tested = 30;
/// Experiments on strays may turn up more. After so many generations they are reported as they are.
constexpr std::size_t most_generations = 3;

/// A wrong rejection is the easiest to place, since the program has no error of its own.
bool goes_first(const Observation& left, const Observation& right) {
  const auto rank = [](const Specimen& each) {
    return std::tuple(each.breach.has_value(), each.breach && !each.single_fault, each.size,
                      each.text.size());
  };
  return rank(*left.specimen) < rank(*right.specimen);
}

}  // namespace

void Causes::account_for(std::vector<Observation> disagreements) {
  for (Cause& cause : causes_) cause.review(inquiry_.ledger);
  merge();
  for (std::size_t generation = 0; generation < most_generations; ++generation) {
    std::stable_sort(disagreements.begin(), disagreements.end(), goes_first);
    // Second looks come last, so that new faults get the time.
    std::erase_if(disagreements, [this](const Observation& each) { return place(each); });
    for (const Observation& each : disagreements) look_again(each);
    disagreements = std::exchange(strays_, {});
  }
  for (Cause& cause : causes_) cause.review(inquiry_.ledger);
  merge();
  for (const Observation& each : disagreements) {
    const std::vector<Cause*> suspected = suspected_of(each);
    const auto alike = std::find_if(suspected.begin(), suspected.end(),
                                    [&](const Cause* cause) { return cause->has_shown_as(each); });
    alike == suspected.end() ? add({Scope::undiagnosed, each}, each) : void(++(*alike)->alike);
  }
}

void Causes::add_total_failure(const std::vector<Observation>& failures) {
  causes_.push_back({Scope::everything, failures.front()});
  for (const Observation& each : failures) causes_.back().account_for(each);
}

std::vector<Cause*> Causes::suspected_of(const Observation& seen) {
  std::vector<Cause*> suspected;
  for (Cause& cause : causes_) {
    if (cause.key && has(seen.traits(), *cause.key)) suspected.push_back(&cause);
  }
  std::stable_partition(suspected.begin(), suspected.end(),
                        [&](const Cause* each) { return each->has_shown_as(seen); });
  std::stable_partition(suspected.begin(), suspected.end(),
                        [&](const Cause* each) { return each->has_said(seen); });
  return suspected;
}

Cause* Causes::predicting(const Observation& seen) {
  Reference together = inquiry_.reference;
  std::vector<Cause*> modelled;
  for (Cause& cause : causes_) {
    const bool is_total = cause.scope == Scope::everything && inquiry_.ledger.of(seen.setting()).agreed == 0;
    if (is_total && cause.example.setting() == seen.setting() && cause.has_shown_as(seen)) return &cause;
    if (!cause.model || cause.example.request != seen.request || seen.kind == DisagreementKind::crash)
      continue;
    // A skipped premise matters only to a program that breaks it.
    const bool is_premise = inquiry_.reference.catalogue().switches[*cause.model].kind == SwitchKind::premise;
    together = together.with(*cause.model);
    if (is_premise && seen.specimen->breach && seen.specimen->breach->premise != cause.model) continue;
    if (inquiry_.comparison.predicts(inquiry_.reference.with(*cause.model), seen)) return &cause;
    modelled.push_back(&cause);
  }
  return !modelled.empty() && inquiry_.comparison.predicts(together, seen) ? modelled.front() : nullptr;
}

SharedSpecimen Causes::without(const std::vector<Cause*>& causes, const Observation& seen) {
  std::optional<std::string> text = seen.specimen->text;
  for (const Cause* cause : causes) {
    const std::optional<Trait> handle = cause->handle();
    text = handle ? inquiry_.variation.without(*text, *handle) : std::nullopt;
    if (!text) return nullptr;
  }
  Specimen rest = inquiry_.reference.only_for(seen.request).examine(std::move(*text), seen.specimen->fuel);
  const auto is_left = [&](const Cause* cause) { return has(rest.traits(seen.request), *cause->key); };
  if (std::any_of(causes.begin(), causes.end(), is_left) ||
      !inquiry_.comparison.obstacle(rest, seen.request).empty())
    return nullptr;
  rest.origin = seen.specimen->origin;
  return std::make_shared<const Specimen>(std::move(rest));
}

bool Causes::place(const Observation& seen) {
  if (Cause* cause = predicting(seen)) {
    cause->account_for(seen);
    return true;
  }
  const std::vector<Cause*> suspected = suspected_of(seen);
  if (suspected.empty()) {
    investigate(seen);
    return true;
  }
  Cause& cause = *suspected.front();
  if (!cause.has_said(seen) || inquiry_.deadline.passed() || seen.specimen->from_known) return false;
  // To take out a program's only error is to mend it, and then it is right to accept it.
  if (cause.key->is_error()) {
    if (seen.specimen->single_fault) cause.account_for(seen);
    return seen.specimen->single_fault;
  }
  // Some are tested all the same, for another fault may show only in programs that have this one too.
  if (cause.count >= most_tested && std::hash<std::string>()(seen.specimen->text) % 4 != 0 && !passes_()) {
    ++cause.alike;
    return true;
  }
  const SharedSpecimen rest = without(suspected, seen);
  if (!rest) return false;
  const Observation after = inquiry_.comparison.observe(rest, seen.request);
  if (!after.answered()) return false;
  after.kind ? investigate(after) : cause.account_for(seen);
  return true;
}

void Causes::look_again(const Observation& seen) {
  const std::vector<Cause*> suspected = suspected_of(seen);
  if (suspected.empty() || !suspected.front()->has_shown_as(seen)) return investigate(seen);
  Cause& cause = *suspected.front();
  const bool is_due = seen.specimen->from_known ||
                      cause.second_looks < (cause.has_said(seen) ? most_second_looks / 3 : most_second_looks);
  if (inquiry_.deadline.passed() || (!is_due && !passes_())) {
    ++cause.alike;
  } else {
    ++cause.second_looks;
    investigate(seen);
  }
}

void Causes::investigate(const Observation& seen) {
  // A missed premise needs no questions, so it is told apart even when time is up.
  const bool is_late = inquiry_.deadline.passed();
  if (is_late && seen.kind != DisagreementKind::accepts_ill_typed)
    return add({Scope::undiagnosed, seen}, seen);
  if (!is_late && !repeats(seen)) return;
  Cause cause = diagnose(seen);
  add(is_late && !cause.model ? Cause{Scope::undiagnosed, seen} : std::move(cause), seen);
}

bool Causes::repeats(const Observation& seen) {
  const Observation again =
      inquiry_.comparison.observe(seen.specimen, seen.request, Comparison::Patience::full);
  if (!again.answered() || again.resembles(seen)) return true;
  // The implementation is not to blame if it was given less than its time.
  if (!seen.was_hurried) add({Scope::unrepeated, seen}, seen);
  if (seen.was_hurried && 2 * again.seconds < seen.seconds) ++possible_hangs_;
  if (again.kind) strays_.push_back(again);
  return false;
}

Cause Causes::diagnose(const Observation& seen) {
  // Neither shrinking nor varying may cross over to a fault that is known.
  Traits foreign;
  Keep keep;
  for (const Cause& cause : causes_) {
    if (cause.key && !has(seen.traits(), *cause.key)) foreign.push_back(*cause.key);
    keep.text = keep.text || (cause.scope == Scope::syntax && cause.example.sounds_like(seen));
  }
  std::sort(foreign.begin(), foreign.end());
  keep.before_asking = [&](const Specimen& each) {
    return std::none_of(foreign.begin(), foreign.end(),
                        [&](const Trait& key) { return has(each.traits(seen.request), key); });
  };
  Reduction reduction = reduce(inquiry_.reference, inquiry_.comparison, seen, inquiry_.deadline, keep);
  if (reduction.smallest.specimen != seen.specimen && !inquiry_.deadline.passed() &&
      !repeats(reduction.smallest))
    std::tie(reduction.smallest, reduction.complete) = std::pair(seen, false);

  Cause cause{reduction.about_syntax ? Scope::syntax : Scope::trait, reduction.smallest, reduction.complete};
  const Setting setting = cause.example.setting();
  const bool is_never_right =
      inquiry_.ledger.of(setting).agreed == 0 &&
      std::none_of(reduction.agreed.begin(), reduction.agreed.end(),
                   [&](const Observation& each) { return each.setting() == setting; });
  if (cause.scope == Scope::trait && is_never_right && !cause.is_missed_premise())
    cause.scope = Scope::everything;
  if (cause.scope == Scope::trait) {
    cause.model =
        cause.studies.emplace_back(study(inquiry_, seen, reduction, foreign, reduction.strays)).model;
  }
  for (const Observation& stray : reduction.strays) {
    const auto is_like = [&](const Observation& other) { return other.sounds_like(stray); };
    if (std::none_of(strays_.begin(), strays_.end(), is_like)) strays_.push_back(stray);
  }
  return cause;
}

void Causes::add(Cause cause, const Observation& seen) {
  cause.symptoms.push_back(cause.example);
  cause.account_for(seen);
  cause.review(inquiry_.ledger);
  causes_.push_back(std::move(cause));
  merge();
}

void Causes::merge() {
  for (auto later = causes_.begin(); later != causes_.end();) {
    const auto same = std::find_if(causes_.begin(), later,
                                   [&](const Cause& each) { return each.is_same_fault_as(*later); });
    if (same == later) {
      ++later;
      continue;
    }
    same->absorb(std::move(*later), inquiry_.ledger);
    causes_.erase(later);
    later = causes_.begin();
  }
}

}  // namespace soundcheck
