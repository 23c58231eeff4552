#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "harness/conform/study.hpp"

namespace soundcheck {

/// The rule that a finding names.
struct Attribution {
  Breach concerns{};
  bool is_guess = false;           ///< No experiment sets the rule apart from the `suspects`.
  std::vector<RuleId> suspects{};  ///< Other rules that no experiment has cleared, the likeliest first.
  SharedSpecimen control{};        ///< Like the example but for the fault, and handled rightly.
};

/// One way in which the implementation departs from the rules.
struct Cause {
  enum class Scope : std::uint8_t {
    trait,        ///< It shows on programs that have the `key`.
    syntax,       ///< It depends on how a program is written, and not on its tree.
    everything,   ///< It shows on every program of its setting.
    unrepeated,   ///< It did not show again on the same program.
    undiagnosed,  ///< All disagreements of one kind for which no time was left.
  };

  Scope scope;
  Observation example;
  bool shrunk = false;
  std::vector<Study> studies{};
  std::optional<SwitchId> model{};  ///< A switch that predicts it, and that no reply refutes.
  Suspicion suspicion{};            ///< Over the traits that all the studies share.
  std::optional<Trait> key{};       ///< The likeliest of those.
  Traits decisive{};                ///< Those that are so in every study, and are under some suspicion.
  Attribution attribution{};

  std::uint64_t count = 0;                ///< The programs that it was shown to account for.
  std::uint64_t alike = 0;                ///< Those that have the key, and were put to no experiment.
  std::vector<Observation> symptoms{};    ///< One of the former for each kind and message.
  std::vector<Observation> from_known{};  ///< Those of the former that the known file gave.
  std::vector<Breach> overlooked{};       ///< What the wrongly accepted among them break.
  Traits shared{};                        ///< What all of the former have.
  std::size_t second_looks = 0;

  [[nodiscard]] bool is_missed_premise() const { return example.kind == DisagreementKind::accepts_ill_typed; }
  /// Whether it has shown as this kind of disagreement; and with such a message too.
  [[nodiscard]] bool has_shown_as(const Observation& seen) const;
  [[nodiscard]] bool has_said(const Observation& seen) const;
  /// The example, and the small programs of the causes that it absorbed, unless its switch predicts those.
  /// Each might be a fault of its own.
  [[nodiscard]] std::vector<const Observation*> faces() const;
  /// The likeliest trait that has a place in a tree, and so can be taken out of one.
  [[nodiscard]] std::optional<Trait> handle() const;

  void account_for(const Observation& seen);
  /// Brings the model, the key and the attribution up to date with the ledger.
  void review(const Ledger& ledger);
  [[nodiscard]] bool is_same_fault_as(const Cause& other) const;
  void absorb(Cause other, const Ledger& ledger);
};

}  // namespace soundcheck
