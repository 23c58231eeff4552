#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "syntax/oat2/type.hpp"

namespace soundcheck::oat2 {

enum class Builtin : std::uint8_t {
  print_string,
  print_int,
  print_bool,
  length_of_string,
  string_cat,
  string_of_int,
  array_of_string,
  string_of_array,
};

struct Signature {
  Symbol name;
  Type type;
};

inline constexpr std::size_t builtin_count = 8;

/// G0, in the order of the enum.
const std::array<Signature, builtin_count>& builtins();

inline const Signature& signature_of(Builtin builtin) {
  return builtins()[static_cast<std::size_t>(builtin)];
}

/// int program(int, string[])
const Signature& entry_signature();

}  // namespace soundcheck::oat2
