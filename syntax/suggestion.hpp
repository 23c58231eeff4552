#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace soundcheck {

/// "unknown WHAT 'name'", with the nearest of the known names, or with all of them if they are few.
std::string unknown_name(std::string_view what, std::string_view name,
                         const std::vector<std::string_view>& known);

/// The `name` of each item.
template <class Range>
std::vector<std::string_view> names_in(const Range& items) {
  std::vector<std::string_view> names;
  names.reserve(items.size());
  for (const auto& item : items) names.emplace_back(item.name);
  return names;
}

}  // namespace soundcheck
