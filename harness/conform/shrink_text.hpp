#pragma once

#include <functional>
#include <string>

#include "properties/shrink.hpp"

namespace soundcheck {

/// Deletes lines, and then words and marks, while the text stays interesting. It is for a text that has no
/// tree, or whose interest lies in what the tree forgets, such as a comment.
std::string shrink_text(std::string text, const std::function<bool(const std::string&)>& interesting,
                        ShrinkBudget budget = {});

}  // namespace soundcheck
