#pragma once

#include <string>

#include "syntax/ott/definition.hpp"
#include "syntax/ott/description.hpp"

// Asking for a description, and finding what its words name.
namespace soundcheck::ott {

/// Throws InputError with the message, and then a description that has these lines to fill in.
[[noreturn]] void ask_for(const Description& description, const std::string& message,
                          const std::string& lines);
/// Throws InputError at a word of a description.
[[noreturn]] void refuse(const Said& word, const std::string& message);

/// The defn with that name.
JudgementId judgement_named(const Definition& definition, const Said& name);
/// The production with that name, as it is in the top sort.
ProductionId production_named(const Definition& definition, const Said& name);

/// "G |- e : T".
std::string form_of(const Definition& definition, JudgementId judgement);

}  // namespace soundcheck::ott
