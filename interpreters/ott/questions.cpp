#include "interpreters/ott/questions.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck::ott {

void ask_for(const Description& description, const std::string& message, const std::string& lines) {
  std::vector<std::string> files;
  files.reserve(description.ott.size());
  for (const std::string& path : description.ott)
    files.push_back(fmt::format("{:?}", std::filesystem::path(path).filename().string()));
  throw InputError(fmt::format(
      "{}\nSay so in a description, NAME.lang.yaml, beside the Ott file:\n\n  format: 1\n  ott: [{}]\n  {}",
      message, fmt::join(files, ", "), lines));
}

void refuse(const Said& word, const std::string& message) { throw InputError(word.place + ": " + message); }

JudgementId judgement_named(const Definition& definition, const Said& name) {
  if (const auto id = definition.find_judgement(name.text)) return *id;
  refuse(name, unknown_name("defn", name.text, names_in(definition.judgements)));
}

ProductionId production_named(const Definition& definition, const Said& name) {
  if (const auto id = definition.find_production(name.text)) return definition.productions[*id].canonical;
  refuse(name, unknown_name("production", name.text, names_in(definition.productions)));
}

std::string form_of(const Definition& definition, JudgementId judgement) {
  return text_of(definition.productions[definition.judgements[judgement].form].elements);
}

}  // namespace soundcheck::ott
