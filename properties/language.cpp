#include "properties/language.hpp"

namespace soundcheck {

std::string Language::text(Program program) const {
  Text out;
  print(out, program);
  if (!out.view().ends_with('\n')) out << '\n';
  return out.str();
}

bool Language::same_value(std::string_view left, std::string_view right) const {
  return left == right || (info_.equivalent_values != nullptr && info_.equivalent_values(left, right));
}

Limits Language::run_limits() const { return {.fuel = info_.run_fuel, .solver_effort = info_.solver_effort}; }

Limits Language::file_test_limits() const {
  return {.fuel = 100 * info_.test_fuel, .solver_effort = info_.solver_effort};
}

Limits Language::test_limits() const {
  return {.fuel = info_.test_fuel,
          .heap = std::uint64_t{16} << 20U,
          .output = std::uint64_t{1} << 20U,
          .solver_effort = info_.solver_effort};
}

}  // namespace soundcheck
