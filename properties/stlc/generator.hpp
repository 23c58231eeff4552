#pragma once

#include "properties/choices.hpp"
#include "syntax/stlc/tree.hpp"

namespace soundcheck::stlc {

const Term* generate(Choices& choices, Arena& arena);

}  // namespace soundcheck::stlc
