#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <vector>

#include "harness/conform/diagnosis.hpp"

namespace soundcheck {

/// The causes found so far. A disagreement that one of them accounts for is only counted, and the others are
/// diagnosed, so that a common fault neither costs time nor hides a rare one.
class Causes {
 public:
  Causes(const Inquiry& inquiry, unsigned jobs) : inquiry_(inquiry), jobs_(jobs) {}

  void note_agreement(const Observation& agreement);
  /// Returns how many of them were time-outs that did not happen again.
  std::size_t account_for(std::vector<Observation> pending);
  /// For an implementation that fails on every program, where no rule is to blame.
  void add_total_failure(const Observation& example, std::uint64_t count);

  /// Whether to pass over a program, as one that would only show a cause again.
  [[nodiscard]] bool foresee(const Specimen& specimen, Request request) const;
  /// Whether the implementation is known to accept programs with this breach.
  [[nodiscard]] bool include(const Breach& breach) const;
  /// With those that have the same kind and blame made one, the gravest kind first.
  [[nodiscard]] std::vector<Cause> merged() const;

 private:
  enum class Fit : std::uint8_t { sharp, any };

  [[nodiscard]] std::optional<std::size_t> find(const Observation& disagreement, Fit fit) const;
  [[nodiscard]] std::optional<std::size_t> find_by_model(const Observation& disagreement) const;
  /// The reference with every model on; empty if there is none.
  [[nodiscard]] std::optional<Reference> imitation(Request request) const;
  [[nodiscard]] bool deserves_second_look(const Observation& disagreement) const;
  bool count_if_known(const Observation& disagreement);
  std::vector<Observation> take_one_of_each_kind(std::vector<Observation>& pending);
  void drop_refuted_models();

  Inquiry inquiry_;
  unsigned jobs_;
  std::vector<Cause> causes_;
  std::size_t diagnoses_ = 0, second_looks_ = 0;
  std::uint64_t loosely_counted_ = 0;  ///< Since the last second look.
  std::set<Trait> looked_at_;
};

}  // namespace soundcheck
