#pragma once

#include "properties/choices.hpp"
#include "syntax/tinyjs/tree.hpp"

namespace soundcheck::tinyjs {

const Script* generate(Choices& choices, Arena& arena);

}  // namespace soundcheck::tinyjs
