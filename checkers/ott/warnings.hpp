#pragma once

#include <string>
#include <vector>

#include "interpreters/ott/model.hpp"

namespace soundcheck::ott {

struct Doubt {
  Span span;
  std::string text;
};

/// What looks like a slip in the rules that are run, by their text alone.
std::vector<Doubt> find_doubts(const Model& model, Inferences& inferences);

}  // namespace soundcheck::ott
