#pragma once

#include <cstddef>
#include <memory>

#include "syntax/catalogue.hpp"
#include "syntax/ott/definition.hpp"

namespace soundcheck::ott {

/// A definition's rules as a catalogue. Rule i of the catalogue is rule i of the definition, and each premise
/// is a switch `RULE/N`, counted from 1, or `RULE/NAME` if the file names it.
class RuleBook {
 public:
  /// The definition must outlive this. `phases` has one entry for each judgement.
  /// So has `unreachable`, if it is not empty; its texts must outlive this too.
  RuleBook(const Definition& definition, std::span<const Phase> phases,
           std::span<const std::string_view> unreachable = {});
  RuleBook(const RuleBook&) = delete;
  RuleBook& operator=(const RuleBook&) = delete;
  ~RuleBook();

  [[nodiscard]] const Catalogue& catalogue() const;
  /// Premises count from 0 here.
  [[nodiscard]] SwitchId premise_switch(RuleId rule, std::size_t premise) const;
  /// The last part of that switch's name, as `Judge` wants it.
  [[nodiscard]] std::string_view premise_name(RuleId rule, std::size_t premise) const;

 private:
  struct Storage;
  std::unique_ptr<const Storage> storage_;
};

}  // namespace soundcheck::ott
