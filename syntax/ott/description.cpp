#include "syntax/ott/description.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"
#include "syntax/yaml/document.hpp"

namespace soundcheck::ott {
namespace {

constexpr std::size_t max_files = 1000;

bool ends_in(std::string_view path, std::string_view ending) {
  const auto lower = [](unsigned char c) { return std::tolower(c); };
  return path.size() >= ending.size() &&
         std::ranges::equal(path.substr(path.size() - ending.size()), ending, {}, lower);
}

bool names_description(std::string_view path) {
  return ends_in(path, ".lang.yaml") || ends_in(path, ".lang.yml");
}

/// A phrase may be empty, since a production may. A name may not.
enum class Empty : bool { refused, allowed };

Said said(const yaml::Node& node, Empty empty = Empty::refused) {
  if (node.flow) {
    node.refuse("expected text; a phrase that begins with a bracket or a brace needs quotes");
  }
  if (node.empty() && empty == Empty::refused) node.refuse("expected text, found nothing");
  return {node.text(), fmt::format("{}:{}:{}", *node.file, node.line, node.column)};
}

std::vector<Said> all_said(const yaml::Node& node, Empty empty = Empty::refused) {
  if (node.kind != yaml::Node::Kind::sequence) return {said(node, empty)};
  std::vector<Said> all;
  for (const yaml::Node& item : node.items()) all.push_back(said(item, empty));
  return all;
}

std::optional<Said> word_at(const yaml::Node& root, std::string_view key) {
  const yaml::Node* const node = root.find(key);
  if (node == nullptr) return std::nullopt;
  node->expect(yaml::Node::Kind::scalar);
  return said(*node);
}

std::vector<Said> list_at(const yaml::Node& root, std::string_view key) {
  const yaml::Node* const node = root.find(key);
  return node != nullptr ? all_said(*node) : std::vector<Said>{};
}

std::vector<Entry> entries_at(const yaml::Node& root, std::string_view key, Empty empty = Empty::refused) {
  std::vector<Entry> entries;
  const yaml::Node* const node = root.find(key);
  if (node == nullptr) return entries;
  node->expect(yaml::Node::Kind::map);
  for (std::size_t i = 0; i < node->children.size(); i += 2) {
    const yaml::Node& value = node->children[i + 1];
    entries.push_back({said(node->children[i]), all_said(value, empty)});
    if (entries.back().values.empty()) value.refuse("expected text, found an empty list");
  }
  return entries;
}

std::vector<std::string> ott_paths(const yaml::Node& listed, const std::string& description) {
  const std::vector<Said> files = all_said(listed);
  if (files.empty()) listed.refuse("expected at least one Ott file");
  if (files.size() > max_files) listed.refuse(fmt::format("this is past the limit of {} files", max_files));
  std::vector<std::string> paths;
  for (const auto& [text, place] : files) {
    const std::filesystem::path path = std::filesystem::path(description).parent_path() / text;
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error)) {
      throw InputError(fmt::format("{}: cannot read {}: {}", place, path.string(),
                                   error ? error.message() : "it is not a regular file"));
    }
    if (std::ranges::count(paths, path.string()) > 0) {
      throw InputError(fmt::format("{}: the file {} is listed twice", place, text));
    }
    paths.push_back(path.string());
  }
  return paths;
}

Description read_yaml(const std::string& path) {
  const yaml::Node root = yaml::parse(read_text(path), path);
  // A later format may have other keys, so its number is the first thing to be said.
  if (const yaml::Node* const format = root.find("format"); format != nullptr && format->number() != 1) {
    format->refuse(fmt::format("expected format 1, found {}", format->text()));
  }
  root.allow_keys({"format", "ott", "typing", "step", "value", "errors", "start", "store", "subtyping",
                   "meanings", "binders", "never-generate", "deterministic"});
  if (root.find("format") == nullptr) root.refuse("the key 'format' is missing; write 'format: 1'");
  const yaml::Node* const deterministic = root.find("deterministic");
  return {.ott = ott_paths(root.at("ott"), path),
          .typing = word_at(root, "typing"),
          .step = word_at(root, "step"),
          .value = list_at(root, "value"),
          .errors = list_at(root, "errors"),
          .start = entries_at(root, "start", Empty::allowed),
          .store = word_at(root, "store"),
          .subtyping = word_at(root, "subtyping"),
          .meanings = entries_at(root, "meanings"),
          .binders = entries_at(root, "binders"),
          .never_generate = list_at(root, "never-generate"),
          .deterministic = deterministic != nullptr && deterministic->flag(),
          .says_errors = root.find("errors") != nullptr};
}

}  // namespace

bool names_definition(std::string_view path) { return ends_in(path, ".ott") || names_description(path); }

Description read_description(std::span<const std::string> paths) {
  if (paths.empty()) throw InputError("a definition needs at least one Ott file");
  if (paths.size() == 1 && names_description(paths.front())) return read_yaml(paths.front());
  Description description;
  for (const std::string& path : paths) {
    if (names_description(path)) {
      throw InputError(
          fmt::format("{} is a description, so give it alone and list the Ott files in it", path));
    }
    if (std::ranges::count(description.ott, path) > 0) {
      throw InputError(fmt::format("the file {} is given twice", path));
    }
    description.ott.push_back(path);
  }
  return description;
}

std::vector<SourceFile> read_files(const Description& description) {
  std::vector<SourceFile> files;
  std::size_t bytes = 0;
  for (const std::string& path : description.ott) {
    files.push_back({path, read_text(path)});
    bytes += files.back().text.size();
    if (bytes > max_file_bytes) {
      throw InputError(fmt::format("with {}, the definition is past the size limit of {} MiB", path,
                                   max_file_bytes >> 20U));
    }
  }
  return files;
}

}  // namespace soundcheck::ott
