#pragma once

#include <optional>
#include <vector>

#include "properties/counterexample.hpp"

namespace soundcheck {

/// Sorts the failures of rules that may have several faults, so that each cause is told once.
///
/// A failure is known by what it needs once it is shrunk: its *forms*, which are the typing rules of its
/// compound terms, and the rule at which its run goes wrong. Leaves are no part of it, since any constant
/// would do. Two failures of a property have one cause if the forms of one include those of the other, if
/// they go wrong at the same rule, or if the same form rejects them.
///
/// The answers depend only on the failures given and on their order.
class Triage {
 public:
  explicit Triage(const Setup& setup) : examiner_(setup) {}

  /// Whether a failure goes wrong where one that was shrunk before did, and has all its forms.
  [[nodiscard]] bool repeats(const Symptom& symptom) const;
  /// Shrinks a finding that does not repeat, in such a way that it does not come to.
  Program shrink(const Finding& finding, Arena& arena, ShrinkBudget budget = {});
  /// Shrinks it and takes it. Empty unless its cause is new.
  std::optional<Counterexample> add(const Finding& finding, ShrinkBudget budget = {});
  /// Takes a program that is shrunk already. False if it fails by a cause that is known.
  bool add(Program program);

 private:
  void learn_forms(Program program);
  void learn_forms();
  [[nodiscard]] std::vector<RuleId> forms_among(const std::vector<RuleId>& rules) const;
  [[nodiscard]] bool same_cause(const Symptom& left, const Symptom& right) const;

  Examiner examiner_;
  /// By rule: whether it has been seen over a premise of its own judgement, and whether every program uses
  /// it.
  std::vector<bool> compound_, everywhere_;
  /// In these, `rules` holds only the forms. A cause keeps those that all its failures have.
  std::vector<Symptom> shrunk_, causes_;
};

}  // namespace soundcheck
