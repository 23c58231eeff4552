#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>

#include "syntax/errors.hpp"

namespace soundcheck::minisail {

// Values, types and constraints share their parts, so a short program can describe a huge one. Each has a
// bound on its size, and whatever walks through one pays for that from an allowance of work.

/// A limit has been reached. `what()` names it, as in "the limit on the size of a number".
class TooLarge : public std::length_error {
 public:
  using std::length_error::length_error;
};

struct Bound {
  std::size_t most;
  const char* name;

  void enforce(std::size_t amount) const {
    if (amount > most) throw TooLarge(name);
  }
};

inline constexpr Bound number_bits{std::size_t{1} << 20U, "the limit on the size of a number (2^20 bits)"};
inline constexpr Bound vector_length{std::size_t{1} << 22U, "the limit on the length of a vector (2^22)"};
inline constexpr Bound type_parts{4'000, "the limit on the size of a type (4,000 parts)"};
inline constexpr Bound constraint_parts{std::size_t{1} << 22U,
                                        "the limit on the size of a constraint (2^22 parts)"};
inline constexpr Bound query_bytes{std::size_t{16} << 20U, "the limit on the size of a solver query (16 MB)"};
inline constexpr Bound nesting_depth{std::size_t{4} * max_nesting, "the limit on nesting (4,000 levels)"};

/// The units of work that this thread may spend while the allowance lives. A unit is about one part visited
/// or made. With no allowance, work is free.
class Allowance {
 public:
  explicit Allowance(std::int64_t units) : outer_(current) { current = {units, units}; }
  /// Takes at most `units` out of the reserve, and puts back what is left at the end.
  Allowance(std::int64_t units, std::int64_t& reserve) : Allowance(std::min(units, reserve)) {
    reserve_ = &reserve;
    reserve -= current.granted;
  }
  Allowance(const Allowance&) = delete;
  Allowance& operator=(const Allowance&) = delete;
  ~Allowance() {
    if (reserve_ != nullptr) *reserve_ += std::max<std::int64_t>(current.left, 0);
    current = outer_;
  }

  /// Throws TooLarge.
  static void spend(std::size_t units = 1) {
    current.left -= static_cast<std::int64_t>(units);
    if (current.left < 0) [[unlikely]]
      throw TooLarge("the limit on work");
  }
  /// Gives back units that were spent, so that work in proportion to the program's text never runs out.
  static void refund(std::int64_t units) { current.left += std::min(units, current.granted - current.left); }

 private:
  struct Account {
    std::int64_t granted;
    std::int64_t left;
  };
  static constinit inline thread_local Account current{INT64_MAX, INT64_MAX};

  Account outer_;
  std::int64_t* reserve_ = nullptr;
};

}  // namespace soundcheck::minisail
