#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "interpreters/ott/compiler.hpp"
#include "syntax/ott/description.hpp"

namespace soundcheck::ott {

/// Where the program is in the typing judgement. Of the other parts, the `inputs` are contexts, and the rest
/// are what a program is found to have: its type, and perhaps more.
struct TypingLayout {
  JudgementId judgement = 0;
  std::size_t subject = 0;
  std::vector<std::size_t> inputs, outputs;
};

/// Where the configurations are in the step judgement. Each takes `width` parts; or it takes one, which is
/// the `wrapper` around them. Any parts before the first are the same throughout a run.
struct StepLayout {
  JudgementId judgement = 0;
  std::size_t from = 0, to = 0, width = 1;
  std::optional<ProductionId> wrapper;
  /// What a state consists of: the parts before the first configuration, and then those of it.
  std::vector<const Element*> components;
  std::size_t program = 0;  ///< Among the components.
};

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
