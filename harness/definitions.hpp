#pragma once

#include <nlohmann/json_fwd.hpp>

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "harness/product.hpp"
#include "syntax/errors.hpp"

// Languages that are read from a user's files, and how what we write leads back to them.
namespace soundcheck {

/// The same files give the same object, however their paths are spelt. It lives as long as the process.
const Language& load_once(const DefinitionFormat& format, std::span<const std::string> paths);
/// All the files that have been read as parts of definitions.
std::vector<std::string> definition_files();

/// A name that is safe in a file name and in a link. That of a built-in language is its own.
std::string short_name(const Language& language);
/// What names the language in a shell command. `flag`, such as "--lang ", goes before each word.
std::string as_arguments(const Language& language, std::string_view flag = "");
/// What names the language in a YAML file that stands in the folder.
std::vector<std::string> words_from(const std::string& folder, const Language& language);
/// A path that a file in the folder gives, as seen from the working folder.
std::string path_from(const std::string& folder, const std::string& path);

/// A report is well-formed, but what it tested is no longer to be had.
class StaleReport : public InputError {
 public:
  using InputError::InputError;
};

/// Adds "definition" to a report's object, if the language is from files: their paths, and a digest of them.
void add_definition(nlohmann::ordered_json& json, const Language& language);
/// The language of such an object in the report at `path`. Throws StaleReport if no files have the digest.
const Language& reported_language(const nlohmann::ordered_json& json, const std::string& path,
                                  const Product& product);

}  // namespace soundcheck
