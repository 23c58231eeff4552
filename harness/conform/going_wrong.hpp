#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "harness/campaign/search.hpp"
#include "harness/conform/cause.hpp"

namespace soundcheck {

/// A program that the implementation accepts, and whose run gets stuck.
struct GoingWrong {
  Observation accepted;
  std::uint64_t steps;
  std::string configuration;

  [[nodiscard]] const std::string& program() const { return accepted.specimen->text; }
};

/// One entry for each cause. The smallest program that misses a premise often has no run to speak of, so this
/// looks among the plan's near misses for one that does.
std::vector<std::optional<GoingWrong>> find_going_wrong(const Inquiry& inquiry, const Plan& plan,
                                                        std::span<const Cause> causes);

}  // namespace soundcheck
