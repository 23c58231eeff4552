#pragma once

#include <memory>
#include <span>
#include <string>

#include "properties/language.hpp"

namespace soundcheck::ott {

/// The language of one description file, or of one or more Ott files. Throws InputError if Ott would not take
/// them. One that cannot be run still has its catalogue; all else throws what `require_runnable` does.
std::unique_ptr<Language> load(std::span<const std::string> paths);

}  // namespace soundcheck::ott
