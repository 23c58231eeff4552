#include "properties/choices.hpp"

#include <algorithm>
#include <stdexcept>

namespace soundcheck {

Choices::Choices(std::uint64_t seed, std::uint64_t index, std::uint32_t max_size,
                 std::optional<FaultSite> fault, Recipe* record)
    : replaying_(false), state_(seed), record_(record), fault_(fault) {
  state_ = random() + index;
  state_ = random();
  swarm_ = random_below(2) == 0 ? 0 : random();
  // Small programs are cheap and catch shallow faults, so one in five comes from the lowest third.
  const std::uint32_t third = max_size / 3;
  size_ = 1 + noted(random_below(5) == 0 ? random_below(third + 1) : third + random_below(max_size - third));
}

Choices::Choices(std::span<const std::uint32_t> recipe, std::uint32_t max_size, Recipe* record)
    : replaying_(true), recipe_(recipe), record_(record) {
  size_ = 1 + below(max_size);
}

void Choices::note(std::uint32_t choice) { record_->push_back(choice); }

std::size_t Choices::choose(std::span<const unsigned> weights) {
  const std::size_t count = weights.size();
  if (replaying_) {
    const std::size_t first = replayed();
    for (std::size_t i = first; i < first + count; ++i) {
      if (weights[i % count] != 0) return noted(static_cast<std::uint32_t>(i % count));
    }
  } else {
    // Two bits of the swarm make an alternative rare, usual or common throughout this program.
    const auto skewed = [&](std::size_t i) {
      static constexpr std::array<unsigned, 4> factors{8, 8, 1, 32};
      return weights[i] * factors[(swarm_ >> ((count * 5 + i) * 2 % 64)) & 3U];
    };
    std::uint32_t total = 0;
    for (std::size_t i = 0; i < count; ++i) total += skewed(i);
    // Counting has no branch to mispredict, as stopping at the chosen one would.
    const std::uint32_t point = random_below(total);
    std::uint32_t passed = 0;
    for (std::uint32_t i = 0, sum = 0; i < count; ++i) passed += (sum += skewed(i)) <= point ? 1U : 0U;
    if (passed < count) return noted(passed);
  }
  throw std::logic_error("a generator ruled out every alternative");
}

std::optional<FaultSite> Choices::draw_fault_site() {
  const auto kinds =
      std::count_if(offered_.begin(), offered_.end(), [](std::uint32_t places) { return places != 0; });
  if (kinds == 0) return std::nullopt;
  // The near miss draws on from the same stream, and its choices must not be the ones that placed it.
  state_ = random();
  std::uint32_t skip = random_below(static_cast<std::uint32_t>(kinds));
  std::uint8_t kind = 0;
  while (offered_[kind] == 0 || skip-- > 0) ++kind;
  return FaultSite{kind, random_below(offered_[kind])};
}

}  // namespace soundcheck
