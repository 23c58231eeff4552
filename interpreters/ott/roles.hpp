#pragma once

#include "interpreters/ott/compiler.hpp"
#include "interpreters/ott/step_layout.hpp"
#include "interpreters/ott/typing_layout.hpp"

namespace soundcheck::ott {

/// What each defn is for.
struct Roles {
  SortId program = 0;
  TypingLayout typing;
  StepLayout step;
  ProgramSet values, errors;
};

/// Takes what the description says, and guesses the rest where one guess is clearly right. Otherwise it
/// throws InputError, with the candidates and a description to fill in.
Roles find_roles(const Signature& signature, Inferences& inferences, const Description& description);

}  // namespace soundcheck::ott
