#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace soundcheck::ott {

/// The heads at a few fixed places in a goal or in the head of a clause. Most clauses that cannot match a
/// goal are ruled out by comparing two of these.
class Glance {
 public:
  static constexpr std::size_t places = 8;

  void note(std::size_t place, std::uint16_t head) {
    const std::size_t shift = place % 4 * 16;
    heads_[place / 4] |= std::uint64_t{head} << shift;
    known_[place / 4] |= std::uint64_t{0xFFFF} << shift;
  }
  [[nodiscard]] bool agrees(const Glance& other) const {
    const auto clash = [&](std::size_t i) {
      return (heads_[i] ^ other.heads_[i]) & known_[i] & other.known_[i];
    };
    return (clash(0) | clash(1)) == 0;
  }

 private:
  std::array<std::uint64_t, 2> heads_{}, known_{};
};

/// A place to glance at: an argument, or a part of what is at an earlier place.
struct Probe {
  static constexpr std::uint8_t of_goal = UINT8_MAX;

  std::uint8_t within = of_goal;
  std::uint8_t part = 0;
};

}  // namespace soundcheck::ott
