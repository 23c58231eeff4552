#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "properties/examiner.hpp"
#include "properties/form_census.hpp"
#include "properties/statistics.hpp"

namespace soundcheck {

class EditWalk;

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
  std::uint32_t failed_attempts = 0;
};

Generated generate(const Setup& setup, const ProgramId& id, Arena& arena, Recipe* record = nullptr);
Generated generate(const Setup& setup, const Recipe& recipe, Arena& arena, Recipe* record = nullptr);

/// The near misses of a number beyond its program's own. Each is that of another program, which is not
/// tested.
std::vector<ProgramId> further_near_misses(const Setup& setup, const ProgramId& id, Arena& arena);

/// How a random program was made.
enum class ProgramStream : std::uint8_t { built, near_miss, edited };

inline constexpr std::array<std::string_view, 3> stream_names{"built", "near-miss", "edited"};

/// A random program that failed, before shrinking.
struct Finding {
  ProgramId id;
  Property property;
  ProgramStream stream = id.fault ? ProgramStream::near_miss : ProgramStream::built;
  Recipe recipe{};  ///< Of the program that failed, if that is one which goes with `id`, and not `id` itself.
  Symptom symptom{};
};

/// Tests numbered random programs, each with the near misses and the edited programs of its number.
/// One for each thread.
class Trials {
 public:
  explicit Trials(const Setup& setup);
  Trials(const Trials&) = delete;
  Trials& operator=(const Trials&) = delete;
  ~Trials();

  std::optional<Finding> run(std::uint64_t seed, std::uint64_t index);
  /// Tests and counts one given program.
  Examination run(Program program, Claim claim = Claim::none);
  /// What has been counted since the last call, and all the forms so far.
  Statistics take_statistics();

 private:
  std::optional<Finding> run_near_miss(const ProgramId& id);
  std::optional<Finding> run_edited(const ProgramId& id);
  [[nodiscard]] Finding finding(const ProgramId& id, const Violation& violation) const;
  void count(Program program, const Examination& examination);

  Examiner examiner_;
  Arena arena_;
  Statistics statistics_;
  FormCensus built_forms_, other_forms_;
  std::unique_ptr<EditWalk> walk_;
};

}  // namespace soundcheck
