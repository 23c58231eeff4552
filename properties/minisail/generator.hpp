#pragma once

#include "properties/choices.hpp"
#include "syntax/minisail/tree.hpp"

namespace soundcheck::minisail {

const Specification* generate(Choices& choices, Arena& arena);

}  // namespace soundcheck::minisail
