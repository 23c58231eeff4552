#pragma once

#include "properties/choices.hpp"
#include "syntax/oatlite/tree.hpp"

namespace soundcheck::oatlite {

const Prog* generate(Choices& choices, Arena& arena);

}  // namespace soundcheck::oatlite
