#pragma once

#include <cstdint>
#include <optional>

#include "properties/examiner.hpp"
#include "properties/statistics.hpp"

namespace soundcheck {

/// Names a random program: number `index` of a seed or, with a `fault`, a near miss of it.
struct ProgramId {
  std::uint64_t seed = 0;
  std::uint64_t index = 0;
  std::optional<FaultSite> fault{};
};

struct Generated {
  Program program;
  Claim claim;
  std::optional<ProgramId> near_miss;  ///< The one that goes with this program, if it offered a place.
};

Generated generate(const Setup& setup, const ProgramId& id, Arena& arena, Recipe* record = nullptr);
Generated generate(const Setup& setup, const Recipe& recipe, Arena& arena, Recipe* record = nullptr);

/// A random program that failed, before shrinking.
struct Finding {
  ProgramId id;
  Property property;
};

/// Tests numbered random programs, each with one near miss. One for each thread.
class Trials {
 public:
  explicit Trials(const Setup& setup);

  std::optional<Finding> run(std::uint64_t seed, std::uint64_t index);
  /// Tests and counts one given program.
  Examination run(Program program, Claim claim = Claim::none);
  /// What has been counted since the last call.
  Statistics take_statistics();

 private:
  void count(Program program, const Examination& examination);

  Examiner examiner_;
  Arena arena_;
  Statistics statistics_;
};

}  // namespace soundcheck
