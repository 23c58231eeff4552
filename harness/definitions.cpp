#include "harness/definitions.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <list>

#include "harness/corpus/writer.hpp"
#include "harness/json.hpp"
#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

namespace fs = std::filesystem;

struct Loaded {
  std::vector<std::string> paths;  ///< As they were first named.
  std::vector<std::string> files_read;
  std::string digest;
  std::unique_ptr<Language> language;
};

/// Commands name their languages before they start any thread.
std::list<Loaded>& loaded() {
  static auto* const all = new std::list<Loaded>;
  return *all;
}

const Loaded& record_of(const Language& language) {
  const auto found =
      std::ranges::find(loaded(), &language, [](const Loaded& each) { return each.language.get(); });
  if (found == loaded().end()) throw std::logic_error("a language from files was not loaded by the product");
  return *found;
}

fs::path real_folder(const fs::path& folder) {
  std::error_code error;
  const fs::path whole = fs::absolute(folder.empty() ? "." : folder, error);
  const fs::path real = fs::weakly_canonical(whole, error);
  return error ? whole : real;
}

/// A link to the file itself is kept, since its name says what it is and its folder where its paths start.
fs::path real_path(const fs::path& file) { return real_folder(file.parent_path()) / file.filename(); }

/// Of the text, so that a copy with other line endings is the same definition.
std::string digest_of(const std::vector<std::string>& files) {
  std::string all;
  for (const std::string& file : files) all += name_by_content("", read_text(file));
  return name_by_content("", all).substr(1);
}

bool has_digest(const DefinitionFormat& format, const std::vector<std::string>& paths,
                const std::string& digest) {
  std::error_code missing;
  if (!std::ranges::all_of(paths,
                           [&](const std::string& path) { return fs::is_regular_file(path, missing); }))
    return false;
  try {
    return digest_of(format.files_read(paths)) == digest;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

const Language& load_once(const DefinitionFormat& format, std::span<const std::string> paths) {
  for (const Loaded& each : loaded()) {
    if (std::ranges::equal(each.paths, paths, {}, real_path, real_path)) return *each.language;
  }
  Loaded fresh{{paths.begin(), paths.end()}, {}, {}, nullptr};
  fresh.language = format.load(fresh.paths);
  fresh.files_read = format.files_read(paths);
  fresh.digest = digest_of(fresh.files_read);
  return *loaded().emplace_back(std::move(fresh)).language;
}

std::vector<std::string> definition_files() {
  std::vector<std::string> files;
  for (const Loaded& each : loaded())
    files.insert(files.end(), each.files_read.begin(), each.files_read.end());
  return files;
}

std::string short_name(const Language& language) {
  if (!language.from_files()) return std::string(language.name());
  constexpr std::size_t longest = 60;
  std::string name = fs::path(language.name()).filename();
  name.resize(std::min({name.size(), name.find('.'), longest}));
  std::ranges::replace_if(name, [](unsigned char c) { return std::isalnum(c) == 0 && c != '_'; }, '-');
  name.erase(0, name.find_first_not_of('-'));
  return name.empty() ? "definition" : name;
}

std::string as_arguments(const Language& language, std::string_view flag) {
  if (!language.from_files()) return fmt::format("{}{}", flag, language.name());
  std::vector<std::string> words;
  for (const std::string& path : record_of(language).paths)
    words.push_back(fmt::format("{}{}", flag, shell_quoted(path.starts_with('-') ? "./" + path : path)));
  return fmt::to_string(fmt::join(words, " "));
}

std::vector<std::string> words_from(const std::string& folder, const Language& language) {
  if (!language.from_files()) return {std::string(language.name())};
  std::vector<std::string> words;
  for (const std::string& path : record_of(language).paths)
    words.push_back(real_path(path).lexically_relative(real_folder(folder)));
  return words;
}

std::string path_from(const std::string& folder, const std::string& path) {
  // After a link, `..` does not undo a step, so the tidy spelling may be another file.
  const fs::path whole = fs::path(folder) / path;
  const fs::path tidy = whole.lexically_normal();
  if (real_path(tidy) == real_path(whole)) return tidy;
  return whole.is_absolute() ? real_path(whole) : real_path(whole).lexically_relative(real_folder(""));
}

void add_definition(Json& json, const Language& language) {
  if (!language.from_files()) return;
  const Loaded& record = record_of(language);
  json["definition"] = {
      {"files", record.paths}, {"folder", real_folder("").native()}, {"digest", record.digest}};
}

const Language& reported_language(const Json& json, const std::string& path, const Product& product) {
  if (!json.contains("definition") || product.format == nullptr)
    return product.named(json.at("language").get<std::string>());
  const Json& definition = json.at("definition");
  const std::string digest = definition.at("digest");
  if (const auto known = std::ranges::find(loaded(), digest, &Loaded::digest); known != loaded().end())
    return product.named_by(known->paths);
  // The report may have been moved, alone or with its project. The digest makes any guess a safe one.
  std::vector<std::string> folders{""};
  for (fs::path above = real_path(path); above.has_relative_path();)
    folders.push_back(above = above.parent_path());
  folders.push_back(definition.at("folder"));
  const std::vector<std::string> files = definition.at("files");
  for (const std::string& folder : folders) {
    std::vector<std::string> paths;
    paths.reserve(files.size());
    for (const std::string& file : files) paths.push_back(path_from(folder, file));
    if (!paths.empty() && has_digest(*product.format, paths, digest)) return product.named_by(paths);
  }
  throw StaleReport(
      fmt::format("{} is about another definition: {} has changed since, or cannot be found from here", path,
                  fmt::join(files, " with ")));
}

}  // namespace soundcheck
