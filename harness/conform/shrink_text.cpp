#include "harness/conform/shrink_text.hpp"

#include <algorithm>
#include <cctype>
#include <unordered_set>
#include <vector>

namespace soundcheck {
namespace {

/// Says whether a piece ends between two bytes.
using Boundary = bool (*)(unsigned char before, unsigned char after);

bool ends_line(unsigned char before, unsigned char /*after*/) { return before == '\n'; }

bool ends_word(unsigned char before, unsigned char after) {
  const auto in_word = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c >= 0x80; };
  return !in_word(before) || !in_word(after);
}

/// Where each piece starts, and where the last one ends.
std::vector<std::size_t> cuts_in(const std::string& text, Boundary boundary) {
  std::vector<std::size_t> cuts{0};
  for (std::size_t at = 1; at <= text.size(); ++at) {
    if (at == text.size() ||
        boundary(static_cast<unsigned char>(text[at - 1]), static_cast<unsigned char>(text[at])))
      cuts.push_back(at);
  }
  return cuts;
}

}  // namespace

std::string shrink_text(std::string text, const std::function<bool(const std::string&)>& interesting,
                        ShrinkBudget budget) {
  std::unordered_set<std::size_t> tried;
  const auto try_without = [&](std::size_t begin, std::size_t end) {
    std::string shorter = std::string(text).erase(begin, end - begin);
    if (!tried.insert(std::hash<std::string>()(shorter)).second) return;
    --budget.tests;
    if (interesting(shorter)) text = std::move(shorter);
  };
  for (std::size_t before = 0; before != text.size() && !budget.spent();) {
    before = text.size();
    for (const Boundary boundary : {ends_line, ends_word}) {
      for (std::size_t width = cuts_in(text, boundary).size() - 1; width > 0; width /= 2) {
        // From the back, so that the cuts that are still to be used stay where they are.
        const std::vector<std::size_t> cuts = cuts_in(text, boundary);
        for (std::size_t end = cuts.size() - 1; end >= width && !budget.spent(); end -= width)
          try_without(cuts[end - width], cuts[end]);
      }
    }
  }
  return text;
}

}  // namespace soundcheck
