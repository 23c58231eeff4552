#include "syntax/suggestion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>

#include "syntax/text.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

std::size_t edit_distance(std::string_view from, std::string_view to) {
  const auto folded = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (folded(c) == folded(to[j - 1]) ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::string unknown_name(std::string_view what, std::string_view name,
                         const std::vector<std::string_view>& known) {
  const std::string shown = phrase(name);
  std::string message = fmt::format("unknown {} '{}'", what, shown);
  if (const auto lookalike = describe_lookalike(shown))
    return fmt::format("{}, which holds {}", message, *lookalike);
  std::string_view nearest;
  std::size_t least = std::min<std::size_t>(shown.size() / 3 + 2, 5);
  for (const std::string_view candidate : known) {
    if (const std::size_t distance = edit_distance(shown, candidate); distance < least) {
      least = distance;
      nearest = candidate;
    }
  }
  if (!nearest.empty()) return fmt::format("{}; did you mean '{}'?", message, nearest);
  if (!known.empty() && known.size() <= 16)
    return fmt::format("{}; choose from {}", message, fmt::join(known, ", "));
  return message;
}

}  // namespace soundcheck
