#pragma once

#include <span>

#include "properties/language.hpp"

namespace soundcheck {

/// The languages of this program. `soundcheck_add_registry` in CMake generates the definition.
std::span<const Language* const> registered_languages();

}  // namespace soundcheck
