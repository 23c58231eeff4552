#pragma once

#include <map>
#include <optional>
#include <vector>

#include "harness/conform/ledger.hpp"
#include "harness/conform/reduction.hpp"
#include "harness/conform/variation.hpp"

namespace soundcheck {

/// All that experiments make use of.
struct Inquiry {
  const Reference& reference;
  Comparison& comparison;
  const Ledger& ledger;
  Variation& variation;
  const Deadline& deadline;
};

/// A number for each of some traits. The likeliest to be the fault has 1.
using Suspicion = std::map<Trait, double>;

/// What experiments have shown of one small program on which the implementation is wrong.
struct Study {
  /// How the implementation did on programs like the example, with one of its traits and without.
  struct Evidence {
    Tally with, without;
  };

  Observation example;
  std::map<Trait, Evidence> evidence{};  ///< For each trait of the example.
  std::vector<Observation> controls{};   ///< The example's neighbours on which the implementation is right.
  std::optional<SwitchId> model{};       ///< A switch that predicts the replies.

  /// Whether the disagreement went away each time that the trait did, and that was tried.
  [[nodiscard]] bool needs(const Trait& trait) const;
  /// Whether the trait is needed, and brought the disagreement in several variants and never failed to.
  [[nodiscard]] bool is_decisive(const Trait& trait, const Ledger& ledger) const;
  [[nodiscard]] Suspicion suspicion(const Ledger& ledger) const;
};

/// Varies the smallest program, each time to clear the trait that is most under suspicion. No variant brings
/// in one of the `foreign` traits, which are those of other faults. Disagreements of another kind go to
/// `strays`.
Study study(const Inquiry& inquiry, const Observation& original, const Reduction& reduction,
            const Traits& foreign, std::vector<Observation>& strays);

/// The traits, the likeliest first.
std::vector<Trait> ranked(const Suspicion& suspicion);

}  // namespace soundcheck
