#pragma once

#include "properties/choices.hpp"
#include "syntax/arena.hpp"
#include "syntax/oat2/tree.hpp"

namespace soundcheck::oat2 {

/// A whole program that prints what it computes. It is well-typed unless the choices take a fault.
const Program* generate(Choices& choices, Arena& arena);

}  // namespace soundcheck::oat2
