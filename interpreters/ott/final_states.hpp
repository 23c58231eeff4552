#pragma once

#include <string>

#include "interpreters/ott/roles.hpp"

// The programs in which a run may end. Each search needs the roles' step and typing, takes what the
// description says, and throws InputError if there is no clear guess.
namespace soundcheck::ott {

ProgramSet find_values(const Defns& defns, const Roles& roles);
ProgramSet find_errors(const Defns& defns, const Roles& roles);

/// Whether one of its terminals is a word such as `error` or `raise`.
bool is_called_an_error(const Spelling& form);

/// A pattern as a rule would have it, such as `raise v`.
std::string pattern_text(const Definition& definition, const Phrase& pattern);

}  // namespace soundcheck::ott
