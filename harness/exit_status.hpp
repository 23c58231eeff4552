#pragma once

#include <cstdint>

namespace soundcheck {

enum class ExitStatus : std::uint8_t { held = 0, finding = 1, not_done = 2 };

}  // namespace soundcheck
