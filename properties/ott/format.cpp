#include "properties/ott/format.hpp"

#include <algorithm>
#include <utility>

#include "properties/ott/language.hpp"
#include "syntax/errors.hpp"
#include "syntax/ott/description.hpp"
#include "syntax/ott/notation.hpp"

namespace soundcheck::ott {
namespace {

std::vector<std::string> files_read(std::span<const std::string> paths) {
  std::vector<std::string> files = read_description(paths).ott;
  if (!std::ranges::equal(files, paths)) files.insert(files.begin(), paths.begin(), paths.end());
  return files;
}

void read_source(SourceFile source) {
  const Definition definition = read_definition({std::move(source)});
  const Notation notation(definition);
  const auto read = [&](const Line& line, SortId sort) {
    if (line.embedded) return;
    try {
      for (const Phrase& reading : notation.readings(line.text, sort, line.span.begin))
        static_cast<void>(notation.bracketed(reading));
    } catch (const SyntaxError& error) {
      static_cast<void>(definition.line_of(error.span()));
    }
  };
  for (const Rule& rule : definition.rules) {
    for (const Line& premise : rule.premises) read(premise, definition.formula);
    read(rule.conclusion, definition.judgement);
  }
}

}  // namespace

const DefinitionFormat& format() {
  static constexpr DefinitionFormat ott{
      .name = "ott",
      .extension = ".ott",
      .summary =
          "A language may also be your own: the path of an Ott file, or of a description NAME.lang.yaml.",
      .names_definition = names_definition,
      .load = load,
      .files_read = files_read,
      .read_source = read_source};
  return ott;
}

}  // namespace soundcheck::ott
