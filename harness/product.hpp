#pragma once

#include <span>
#include <string>
#include <string_view>

#include "properties/definition_format.hpp"
#include "properties/language.hpp"

namespace soundcheck {

/// A program built on the harness: soundcheck itself, or another project's with languages of its own.
struct Product {
  std::string_view name;
  std::span<const Language* const> languages;
  const DefinitionFormat* format = nullptr;  ///< Null if it reads no language from a user's files.

  /// A language that is built in. Null if there is none.
  [[nodiscard]] const Language* find(std::string_view language) const;
  /// By extension, in any case. Null if there is none.
  [[nodiscard]] const Language* find_for_file(const std::string& path) const;
  /// By its name, or by the path of its definition. Throws InputError if there is none, or it cannot be run.
  [[nodiscard]] const Language& named(std::string_view language) const;
  /// The same, where several words are the files of one definition.
  [[nodiscard]] const Language& named_by(std::span<const std::string> words) const;
  /// The same, though its rules may only be listed.
  [[nodiscard]] const Language& listed(std::span<const std::string> words) const;
  [[nodiscard]] bool names_definition(std::string_view path) const {
    return format != nullptr && format->names_definition(path);
  }
  /// Takes the definitions out of a command's words. Its sources make one language, and any other file its
  /// own.
  [[nodiscard]] std::vector<const Language*> take_definitions(std::vector<std::string>& words) const;
  [[nodiscard]] std::string unknown_language(std::string_view language) const;

  /// The folder of the language's built-in corpus: `../share/NAME/corpus/LANGUAGE` from the executable.
  [[nodiscard]] std::string corpus_folder(const Language& language) const;
};

/// With the dot, in lower case.
std::string extension_of(const std::string& path);

}  // namespace soundcheck
