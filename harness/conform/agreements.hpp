#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

#include "harness/conform/comparison.hpp"

namespace soundcheck {

/// The replies that agreed with the rules. They tell which rules, and which switches, are not to blame.
class Agreements {
 public:
  Agreements(const Reference& reference, const Comparison& comparison);

  void add(const Observation& agreement);

  /// These count the agreements in the setting of `like`.
  [[nodiscard]] std::uint64_t with_trait(const Observation& like, Trait trait) const {
    return by_trait_[like.setting()][trait];
  }
  [[nodiscard]] std::uint64_t with_all(const Observation& like, const Traits& traits) const;
  /// Whether some reply shows that the implementation does not have the switch's fault. Threads may share
  /// this.
  [[nodiscard]] bool refutes(Request request, SwitchId id) const;

 private:
  struct Trial {
    std::size_t replies_tried = 0;
    bool refuted = false;
  };

  const Reference& reference_;
  const Comparison& comparison_;
  std::array<std::vector<std::uint64_t>, Observation::settings> by_trait_;
  std::vector<Observation> earliest_;
  mutable std::mutex mutex_;  // Guards `trials_`.
  mutable std::map<std::pair<Request, SwitchId>, Trial> trials_;
};

}  // namespace soundcheck
