#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "harness/conform/comparison.hpp"

namespace soundcheck {

/// How the implementation did on some programs.
struct Tally {
  std::uint64_t agreed = 0, disagreed = 0;

  void add(const Observation& seen) { ++(seen.kind ? disagreed : agreed); }
};

/// The replies of the search, by the traits of their programs.
class Ledger {
 public:
  Ledger(const Reference& reference, const Comparison& comparison)
      : reference_(reference), comparison_(comparison) {}

  void add(const Observation& seen);

  [[nodiscard]] const Catalogue& catalogue() const { return reference_.catalogue(); }
  [[nodiscard]] Tally of(Setting setting) const { return totals_[static_cast<std::size_t>(setting)]; }
  [[nodiscard]] Tally of(Setting setting, const Trait& trait) const;
  /// For each rule, how well its use goes with the trait in the programs that were sent: from 0 up to 1.
  [[nodiscard]] std::vector<double> company_of(Request request, const Trait& trait) const;
  /// Whether some reply shows that the implementation does not have the switch's fault.
  [[nodiscard]] bool refutes(Request request, SwitchId id) const;

 private:
  struct Trial {
    std::size_t replies_tried = 0;
    bool refuted = false;
  };

  const Reference& reference_;
  const Comparison& comparison_;
  std::array<Tally, setting_count> totals_{};
  std::array<std::map<Trait, Tally>, setting_count> by_trait_;
  std::vector<Observation> earliest_;
  mutable std::map<std::pair<Request, SwitchId>, Trial> trials_;
};

}  // namespace soundcheck
