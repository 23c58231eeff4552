#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <type_traits>
#include <vector>

namespace soundcheck {

/// A recorded choice sequence. Every sequence gives a program, and shorter and smaller ones give simpler
/// ones.
using Recipe = std::vector<std::uint32_t>;

/// One of the places that a generator offered for a near miss: the `occurrence`th of its kind.
struct FaultSite {
  std::uint8_t kind = 0;
  std::uint32_t occurrence = 0;
};

/// All that a generator knows. Choices come from a seeded PRNG or from a recipe. A recipe that has run out
/// gives 0 for ever, so 0 must be the simplest answer and must let the generator finish.
class Choices {
 public:
  static constexpr std::size_t max_fault_kinds = 128;
  /// In a recipe, the value that takes a fault.
  static constexpr std::uint32_t take_fault = 255;

  /// Program number `index` of a seed. With a `fault`, it is the same program up to that site.
  Choices(std::uint64_t seed, std::uint64_t index, std::uint32_t max_size,
          std::optional<FaultSite> fault = {}, Recipe* record = nullptr);
  /// Replays a recipe. `record` gets the part of it that was used, in canonical form.
  Choices(std::span<const std::uint32_t> recipe, std::uint32_t max_size, Recipe* record = nullptr);

  /// The budget for this program, roughly in nodes: from 1 to the `--size` in force.
  [[nodiscard]] std::uint32_t size() const { return size_; }

  /// From 0 to `bound` - 1. The bound must be at least 1.
  std::uint32_t below(std::size_t bound) {
    const auto limit = static_cast<std::uint32_t>(bound);
    return noted(replaying_ ? replayed() % limit : random_below(limit));
  }

  /// From `least` to `most`, both included.
  int between(int least, int most) {
    return least + static_cast<int>(below(static_cast<std::size_t>(most - least) + 1));
  }

  /// True `times` in `out_of`; false is the simpler answer.
  bool chance(std::uint32_t times, std::uint32_t out_of) {
    return noted(replaying_ ? replayed() % 2 : random_below(out_of) < times ? 1 : 0) != 0;
  }

  template <class Range>
  decltype(auto) pick(const Range& items) {
    return items[below(items.size())];
  }

  /// The index of one weight. A weight of 0 rules its alternative out, and one must be above 0. Half of all
  /// programs skew the weights in a way of their own (swarm testing), so let the size budget end recursion.
  std::size_t choose(std::span<const unsigned> weights);
  std::size_t choose(std::initializer_list<unsigned> weights) {
    return choose({weights.begin(), weights.size()});
  }

  /// Offers this place for a near miss, and says whether to make it here. True at most once in a program,
  /// and never in one that must be well-typed.
  template <class Fault>
    requires std::is_enum_v<Fault>
  bool fault(Fault kind) {
    return offer(static_cast<std::uint8_t>(kind));
  }

  /// Whether the program so far has its fault. A generator may use this to favour what the fault bound.
  [[nodiscard]] bool faulted() const { return faulted_; }

  /// A generator that searches says so each time that it comes to a dead end and starts again.
  void start_again() { ++failed_attempts_; }
  [[nodiscard]] std::uint32_t failed_attempts() const { return failed_attempts_; }

  /// After generation: a kind drawn evenly from those offered, and then one of its places.
  std::optional<FaultSite> draw_fault_site();

 private:
  // SplitMix64.
  std::uint64_t random() {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
  }
  std::uint32_t random_below(std::uint32_t bound) {
    return static_cast<std::uint32_t>(((random() >> 32U) * bound) >> 32U);
  }
  std::uint32_t replayed() { return position_ < recipe_.size() ? recipe_[position_++] : 0; }
  std::uint32_t noted(std::uint32_t choice) {
    if (record_ != nullptr) [[unlikely]]
      note(choice);
    return choice;
  }
  void note(std::uint32_t choice);  // Out of line, so that a draw is small enough to inline.
  bool offer(std::uint8_t kind) {
    const std::uint32_t occurrence = offered_.at(kind)++;
    const bool wanted = replaying_ ? replayed() == take_fault
                                   : fault_ && fault_->kind == kind && fault_->occurrence == occurrence;
    const bool taken = wanted && !faulted_;
    faulted_ = faulted_ || taken;
    noted(taken ? take_fault : 0);
    return taken;
  }

  bool replaying_;
  bool faulted_ = false;
  std::uint32_t size_ = 1;
  std::uint32_t failed_attempts_ = 0;
  std::uint64_t state_ = 0;
  std::uint64_t swarm_ = 0;
  std::span<const std::uint32_t> recipe_;
  std::size_t position_ = 0;
  Recipe* record_;
  std::optional<FaultSite> fault_;
  std::array<std::uint32_t, max_fault_kinds> offered_{};
};

}  // namespace soundcheck
