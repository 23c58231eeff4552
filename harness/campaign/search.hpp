#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "properties/trial.hpp"

namespace soundcheck {

/// Shard `index` of `count`, from 1, takes the programs whose number leaves `index` - 1 modulo `count`.
struct Shard {
  std::uint64_t index = 1;
  std::uint64_t count = 1;

  friend bool operator==(Shard, Shard) = default;
};

/// Which programs to test. The search ends at the count or the time, whichever comes first.
struct Plan {
  std::uint64_t seed = 0;
  std::uint64_t from = 0;
  std::optional<std::uint64_t> count{};  ///< Over all shards.
  std::optional<double> seconds{};
  Shard shard{};
  unsigned jobs = 1;
  /// A search that goes on past its findings ends this long after the last that was news.
  std::optional<double> quiet_seconds{};

  /// The number of this shard's program at `position`.
  [[nodiscard]] std::uint64_t program_at(std::uint64_t position) const {
    return first_of_shard() + position * shard.count;
  }
  /// How many programs this shard has; the largest number there is, without a count.
  [[nodiscard]] std::uint64_t positions() const;

 private:
  [[nodiscard]] std::uint64_t first_of_shard() const {
    return from + (shard.index - 1 + shard.count - from % shard.count) % shard.count;
  }
};

struct SearchResult {
  Statistics statistics;
  double seconds = 0;  ///< Up to the finding, if there is one.
  std::optional<Finding> finding;
  bool interrupted = false;
  std::optional<double> seconds_to_first{};  ///< Up to the first finding that was news.
};

/// Tests programs on `jobs` threads until the plan ends or one fails. The finding is the failing program with
/// the lowest number, and the statistics cover exactly the programs up to it, however many jobs there are.
/// `title` labels the progress line.
SearchResult search(const Setup& setup, const Plan& plan, std::string_view title);

/// What a finding was to a search that goes on past them.
enum class News : std::uint8_t { none, some, enough };

/// The same, but `sift` sees each finding in turn, in the order of their numbers and on one thread at a time.
/// The result's finding is the one that was `enough`.
SearchResult search(const Setup& setup, const Plan& plan, std::string_view title,
                    const std::function<News(const Finding&)>& sift);

}  // namespace soundcheck
