#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "syntax/catalogue.hpp"
#include "syntax/ott/definition.hpp"

namespace soundcheck::ott {

/// A switch that changes one rule.
struct Mutant {
  RuleId rule;
  std::optional<std::size_t> premise;  ///< The one that it changes, if any.
  std::string label, summary;
};

/// A definition's rules as a catalogue. Rule i of the catalogue is rule i of the definition, and each premise
/// is a switch `RULE/N`, counted from 1, or `RULE/NAME` if the file names it. A mutant is `RULE/LABEL`, or
/// `RULE/N-LABEL`. Those come last, as far as a rule set has room for them.
class RuleBook {
 public:
  /// The definition must outlive this. `phases` has one entry for each judgement.
  /// So has `unreachable`, if it is not empty; its texts must outlive this too.
  RuleBook(const Definition& definition, std::span<const Phase> phases,
           std::span<const std::string_view> unreachable = {}, std::span<const Mutant> mutants = {});
  RuleBook(const RuleBook&) = delete;
  RuleBook& operator=(const RuleBook&) = delete;
  ~RuleBook();

  [[nodiscard]] const Catalogue& catalogue() const;
  /// Premises count from 0 here.
  [[nodiscard]] SwitchId premise_switch(RuleId rule, std::size_t premise) const;
  /// The last part of that switch's name, as `Judge` wants it.
  [[nodiscard]] std::string_view premise_name(RuleId rule, std::size_t premise) const;

  [[nodiscard]] std::size_t first_mutant() const;

 private:
  struct Storage;
  std::unique_ptr<const Storage> storage_;
};

}  // namespace soundcheck::ott
