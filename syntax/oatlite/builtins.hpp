#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "syntax/oatlite/tree.hpp"

namespace soundcheck::oatlite {

enum class Builtin : std::uint8_t { print_int, print_string, string_of_int, string_cat, length_of_string };

/// f : (t1, …, ti) → rt
struct Function {
  Builtin builtin;
  Symbol name;
  std::vector<Type> parameters;
  std::optional<Type> result;  ///< Empty for void.
};

/// G0, in the order of `Builtin`.
const std::array<Function, 5>& functions();
/// Null if G0 has no such function.
const Function* find_function(Symbol name);

}  // namespace soundcheck::oatlite
