#pragma once

#include <cstdint>

// Arithmetic on 32-bit integers in two's complement, which wraps where C++'s would overflow.
namespace soundcheck::wrapping {

/// The low 32 bits.
constexpr std::int32_t wrap(std::int64_t exact) { return static_cast<std::int32_t>(exact); }

constexpr std::int32_t add(std::int32_t left, std::int32_t right) { return wrap(std::int64_t{left} + right); }
constexpr std::int32_t subtract(std::int32_t left, std::int32_t right) {
  return wrap(std::int64_t{left} - right);
}
constexpr std::int32_t multiply(std::int32_t left, std::int32_t right) {
  return wrap(std::int64_t{left} * right);
}

}  // namespace soundcheck::wrapping
