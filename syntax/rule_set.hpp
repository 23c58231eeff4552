#pragma once

#include <bitset>
#include <cstddef>
#include <string>
#include <vector>

#include "syntax/catalogue.hpp"

namespace soundcheck {

inline constexpr std::size_t max_switches = 2048;

/// The repaired rules, plus the switches that are on.
class RuleSet {
 public:
  explicit RuleSet(const Catalogue& catalogue) : catalogue_(&catalogue) {}
  /// The rules as printed: every erratum is on.
  static RuleSet published(const Catalogue& catalogue);

  template <SwitchEnum Switch>
  [[nodiscard]] bool on(Switch value) const {
    return on_[switch_id(value)];
  }
  [[nodiscard]] bool on(SwitchId id) const { return on_[id]; }

  [[nodiscard]] RuleSet with(SwitchId id) const {
    RuleSet more = *this;
    more.on_.set(id);
    return more;
  }
  template <SwitchEnum Switch>
  [[nodiscard]] RuleSet with(Switch value) const {
    return with(switch_id(value));
  }

  [[nodiscard]] bool repaired() const { return on_.none(); }
  /// The names of the switches that are on, in the catalogue's order.
  [[nodiscard]] std::vector<std::string> switch_names() const;
  [[nodiscard]] const Catalogue& catalogue() const { return *catalogue_; }
  friend bool operator==(const RuleSet&, const RuleSet&) = default;

 private:
  const Catalogue* catalogue_;
  std::bitset<max_switches> on_;
};

}  // namespace soundcheck
