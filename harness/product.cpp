#include "harness/product.hpp"

#include <cctype>
#include <filesystem>
#include <vector>

#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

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
  return nullptr;
}

std::string Product::unknown_language(std::string_view language) const {
  std::vector<std::string_view> names;
  for (const Language* candidate : languages) names.push_back(candidate->name());
  return unknown_name("language", language, names);
}

const Language& Product::named(std::string_view language) const {
  if (const Language* found = find(language)) return *found;
  throw InputError(unknown_language(language));
}

std::string Product::corpus_folder(const Language& language) const {
  const auto prefix = std::filesystem::read_symlink("/proc/self/exe").parent_path().parent_path();
  return std::filesystem::weakly_canonical(prefix / "share" / name / "corpus" / language.name());
}

}  // namespace soundcheck
