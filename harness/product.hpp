#pragma once

#include <span>
#include <string>
#include <string_view>

#include "properties/language.hpp"

namespace soundcheck {

/// A program built on the harness: soundcheck itself, or another project's with languages of its own.
struct Product {
  std::string_view name;
  std::span<const Language* const> languages;

  /// Null if there is none.
  [[nodiscard]] const Language* find(std::string_view language) const;
  /// By extension, in any case. Null if there is none.
  [[nodiscard]] const Language* find_for_file(const std::string& path) const;
  /// Throws InputError if there is none.
  [[nodiscard]] const Language& named(std::string_view language) const;
  [[nodiscard]] std::string unknown_language(std::string_view language) const;

  /// The folder of the language's built-in corpus: `../share/NAME/corpus/LANGUAGE` from the executable.
  [[nodiscard]] std::string corpus_folder(const Language& language) const;
};

/// With the dot, in lower case.
std::string extension_of(const std::string& path);

}  // namespace soundcheck
