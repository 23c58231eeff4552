#pragma once

#include "interpreters/ott/model.hpp"
#include "properties/language.hpp"

namespace soundcheck::ott {

/// How the definition was understood, with the warnings that its text and a few hundred short runs give.
Reading survey(const Language& language, const Model& model, Inferences& inferences);

}  // namespace soundcheck::ott
