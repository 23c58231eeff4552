#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "harness/conform/agreements.hpp"
#include "harness/conform/reduction.hpp"

namespace soundcheck {

/// One way in which the implementation departs from the rules.
struct Cause {
  Observation example;
  Breach blamed{};                  ///< The missed premise, or the rule that goes most with the disagreement.
  std::optional<SwitchId> model{};  ///< A switch that predicts the example, and that no reply refutes.
  Traits signature{};               ///< What a program needs, as far as is known, to show the disagreement.
  std::vector<RuleId> suspects{};   ///< The rules of the signature, the likeliest first.
  std::uint64_t count = 1;          ///< The programs put down to it.
  std::uint64_t exceptions = 0;     ///< The programs that have the signature, and on which the two agree.
  bool shrunk = false;
  bool repeatable = true;
  bool about_syntax = false;

  [[nodiscard]] bool is_missed_premise() const { return example.kind == DisagreementKind::accepts_ill_typed; }
  /// Whether the signature nearly always brings the disagreement.
  [[nodiscard]] bool is_sharp() const { return 4 * exceptions <= count; }
  /// The model's rule and premise if there is a model, or else the blamed ones.
  [[nodiscard]] Breach concerns(const Catalogue& catalogue) const;
};

/// All that a diagnosis consults.
struct Inquiry {
  const Reference& reference;
  Comparison& comparison;
  const Agreements& agreements;
  const Deadline& deadline;  ///< For shrinking.
};

/// Shrinks a disagreement and finds what to blame. `others` are the disagreements that have no cause yet.
/// Empty for a time-out that does not happen again.
std::optional<Cause> diagnose(const Inquiry& inquiry, const Observation& disagreement,
                              std::span<const Observation> others, const Keep& keep);

/// A cause that stands for all disagreements of a kind, when there is no time left to tell them apart.
Cause undiagnosed(const Inquiry& inquiry, const Observation& disagreement,
                  std::span<const Observation> others);

}  // namespace soundcheck
