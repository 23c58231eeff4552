#pragma once

#include <cstddef>
#include <vector>

#include "syntax/ott/definition.hpp"

namespace soundcheck::ott::parsing {

/// Whether custom puts no space before this element, which is not the first. The elements are those of the
/// production, or of an item of one of its lists.
bool is_tight(const Definition& definition, const Production& production,
              const std::vector<Element>& elements, std::size_t at);

}  // namespace soundcheck::ott::parsing
