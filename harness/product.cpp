#include "harness/product.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <vector>

#include "harness/definitions.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/text.hpp"

namespace soundcheck {

std::string extension_of(const std::string& path) {
  std::string extension = std::filesystem::path(path).extension();
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return extension;
}

const Language* Product::find(std::string_view language) const {
  for (const Language* candidate : languages) {
    if (candidate->name() == language) return candidate;
  }
  return nullptr;
}

const Language* Product::find_for_file(const std::string& path) const {
  for (const Language* candidate : languages) {
    if (candidate->info().extension == extension_of(path)) return candidate;
  }
  for (const Language* candidate : languages) {
    if (!extension_of(path).empty() && candidate->info().shared_extension == extension_of(path))
      return candidate;
  }
  return nullptr;
}

std::string Product::unknown_language(std::string_view language) const {
  std::vector<std::string_view> names;
  for (const Language* candidate : languages) names.push_back(candidate->name());
  return unknown_name("language", language, names);
}

const Language& Product::named(std::string_view language) const {
  const std::string word(language);
  return named_by({&word, 1});
}

const Language& Product::named_by(std::span<const std::string> words) const {
  const Language& language = listed(words);
  language.require_runnable();
  return language;
}

const Language& Product::listed(std::span<const std::string> words) const {
  if (words.empty()) throw InputError("no language is named");
  const auto other = std::ranges::find_if(words, [&](const auto& word) { return !names_definition(word); });
  if (other == words.end()) return load_once(*format, words);
  if (words.size() > 1)
    throw InputError(compose("only the files of a definition can be merged, and '{}' is not one", *other));
  if (const Language* found = find(*other)) return *found;
  throw InputError(unknown_language(*other));
}

std::vector<const Language*> Product::take_definitions(std::vector<std::string>& words) const {
  std::vector<const Language*> found;
  std::vector<std::string> sources, rest;
  for (std::string& word : words) {
    if (!names_definition(word)) {
      rest.push_back(std::move(word));
    } else if (extension_of(word) == format->extension) {
      sources.push_back(std::move(word));
    } else if (const Language* language = &named(word); std::ranges::count(found, language) == 0) {
      found.push_back(language);
    }
  }
  if (!sources.empty()) found.insert(found.begin(), &named_by(sources));
  words = std::move(rest);
  return found;
}

std::string Product::corpus_folder(const Language& language) const {
  const auto prefix = std::filesystem::read_symlink("/proc/self/exe").parent_path().parent_path();
  return std::filesystem::weakly_canonical(prefix / "share" / name / "corpus" / language.name());
}

}  // namespace soundcheck
