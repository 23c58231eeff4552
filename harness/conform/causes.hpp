#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "harness/conform/cause.hpp"

namespace soundcheck {

/// The causes found so far. Each disagreement that it is given ends up under one of them:
///
/// - A cause accounts for a program if the disagreement goes away when the cause is taken out of the program,
/// or
///   is put into the rules as a switch.
/// - Any other program is shrunk and studied. That gives a new cause, or shows an old one again.
/// - Only when the run fails anyway, or time is up, is a program that has a cause's key set down as `alike`.
class Causes {
 public:
  /// `passes` says whether the causes so far would let the run pass.
  Causes(const Inquiry& inquiry, std::function<bool()> passes)
      : inquiry_(inquiry), passes_(std::move(passes)) {}

  void account_for(std::vector<Observation> disagreements);
  /// For an implementation that fails on every program, where no rule is to blame.
  void add_total_failure(const std::vector<Observation>& failures);

  [[nodiscard]] const std::vector<Cause>& all() const { return causes_; }
  /// How many programs outlasted a shortened wait, and then were answered at once. Each may have been a hang.
  [[nodiscard]] std::uint64_t possible_hangs() const { return possible_hangs_; }

 private:
  /// The causes whose key the program has.
  std::vector<Cause*> suspected_of(const Observation& seen);
  Cause* predicting(const Observation& seen);
  /// Null if it cannot be made, or cannot be compared.
  SharedSpecimen without(const std::vector<Cause*>& causes, const Observation& seen);

  /// Returns false if it takes a second look at the program to tell whether a cause accounts for it.
  bool place(const Observation& seen);
  void look_again(const Observation& seen);
  void investigate(const Observation& seen);
  bool repeats(const Observation& seen);
  Cause diagnose(const Observation& seen);
  void add(Cause cause, const Observation& seen);
  void merge();

  Inquiry inquiry_;
  std::function<bool()> passes_;
  std::vector<Cause> causes_;
  std::uint64_t possible_hangs_ = 0;
  std::vector<Observation> strays_;  ///< Disagreements that turned up in experiments on others.
};

}  // namespace soundcheck
