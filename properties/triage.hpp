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
/// they go wrong at the same rule, or if the same form is at fault.
///
/// The answers depend only on the failures given and on their order.
class Triage {
 public:
  explicit Triage(const Setup& setup) : examiner_(setup), explainer_(setup, Explain::failure) {}

  /// Whether a failure goes wrong where one that was shrunk before did, and has all its forms.
  [[nodiscard]] bool repeats(const Symptom& symptom) const;
  /// Shrinks a finding that does not repeat, in such a way that it does not come to.
  Program shrink(const Finding& finding, Arena& arena, ShrinkBudget budget = {});
  /// Shrinks it and takes it. Empty unless its cause is new.
  std::optional<Counterexample> add(const Finding& finding, ShrinkBudget budget = {});
  /// Takes a program that is shrunk already. False if it fails by a cause that is known.
  bool add(Program program);

 private:
  struct Cause {
    Symptom symptom;  ///< Its `rules` are the forms that all its failures have.
    /// The form that rejects the step's result, or that is stuck with no rule near. Only a check that
    /// explains can tell, so this has no part in `repeats`.
    std::optional<RuleId> form_at_fault{};
  };

  void learn_forms(Program program);
  void learn_forms();
  [[nodiscard]] std::vector<RuleId> forms_among(const std::vector<RuleId>& rules) const;
  [[nodiscard]] std::optional<RuleId> form_at_fault(const Violation& violation) const;
  static bool same_cause(const Cause& first, const Cause& second);

  Examiner examiner_, explainer_;
  /// By rule: whether it has been seen over a premise of its own judgement, and whether every program uses
  /// it.
  std::vector<bool> compound_, everywhere_;
  std::vector<Symptom> shrunk_;  // In these, `rules` holds only the forms.
  std::vector<Cause> causes_;
};

}  // namespace soundcheck
