#pragma once

#include <set>
#include <string>

#include "harness/fuzz/target.hpp"
#include "properties/trial.hpp"

namespace soundcheck::fuzz {

/// Inputs to start from: the built-in corpus, one case at a time, and some of the generator's programs.
std::set<std::string> seeds_for(const Product& product, const Target& target);

/// The inputs of the language's `choices` target that give a campaign's program and its near miss.
std::set<std::string> choices_for(const Language& language, const ProgramId& program);

/// The target's tokens, as a libFuzzer dictionary.
std::string dictionary_for(const Product& product, const Target& target);

}  // namespace soundcheck::fuzz
