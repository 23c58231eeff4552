#include "interpreters/result.hpp"

#include <array>

namespace soundcheck {

std::string_view name_of(Limit limit) {
  return std::array{"fuel", "depth", "heap", "output", "search"}[static_cast<std::size_t>(limit)];
}

std::string_view name_of(Outcome outcome) {
  return std::array{"value", "error", "stuck", "out-of-fuel"}[static_cast<std::size_t>(outcome)];
}

}  // namespace soundcheck
