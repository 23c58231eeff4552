#pragma once

#include "interpreters/ott/model.hpp"

namespace soundcheck::ott {

/// The program with each piece of sugar replaced by the phrase that it stands for, as in a rule.
const Term* without_sugar(const Model& model, const Term* program, Arena& arena);

}  // namespace soundcheck::ott
