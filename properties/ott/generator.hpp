#pragma once

#include "interpreters/ott/model.hpp"
#include "properties/choices.hpp"

namespace soundcheck::ott {

/// A random closed program that has a type, unless the choices take a fault. Null if none was found.
/// It is a random search for a proof of the typing judgement, with the program unknown.
const Term* generate(const Model& model, Choices& choices, Arena& arena, unsigned attempts);

}  // namespace soundcheck::ott
