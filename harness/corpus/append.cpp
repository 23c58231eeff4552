#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "harness/corpus/reader.hpp"
#include "harness/corpus/writer.hpp"
#include "harness/definitions.hpp"
#include "syntax/errors.hpp"
#include "syntax/text_file.hpp"
#include "syntax/yaml/scalar.hpp"

namespace soundcheck {
namespace {

/// Makes appends from several processes take turns. The folder is locked, since the file gets replaced.
class FolderLock {
 public:
  explicit FolderLock(const std::string& file) {
    std::error_code missing;
    const auto path = std::filesystem::weakly_canonical(std::filesystem::absolute(file), missing);
    folder_ = open(path.parent_path().c_str(), O_RDONLY | O_CLOEXEC);
    if (folder_ >= 0) flock(folder_, LOCK_EX);
  }
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock() {
    if (folder_ >= 0) close(folder_);
  }

 private:
  int folder_;
};

/// The lines, each with its own ending.
std::vector<std::string> lines_of(std::string_view bytes) {
  std::vector<std::string> lines;
  while (!bytes.empty()) {
    std::size_t end = std::min(bytes.find_first_of("\r\n"), bytes.size() - 1) + 1;
    if (bytes.substr(end - 1, 2) == "\r\n") ++end;
    lines.emplace_back(bytes.substr(0, end));
    bytes.remove_prefix(end);
  }
  return lines;
}

bool same_value(const yaml::Node& left, const yaml::Node& right) {
  return left.kind == right.kind && left.scalar == right.scalar &&
         std::equal(left.children.begin(), left.children.end(), right.children.begin(), right.children.end(),
                    same_value);
}

/// The file's bytes with the case at the end of `cases`, in the file's own indentation and line endings.
std::string with_case(std::string_view bytes, const yaml::Node& document, std::string_view new_case) {
  std::vector<std::string> lines = lines_of(bytes);
  const std::string ending = lines.front().ends_with("\r\n") ? "\r\n"
                             : lines.front().ends_with('\r') ? "\r"
                                                             : "\n";
  if (!lines.back().ends_with('\n') && !lines.back().ends_with('\r')) lines.back() += ending;

  const yaml::Node& cases = document.at("cases");
  if (document.flow || (cases.flow && !cases.children.empty()))
    cases.refuse("cannot append to cases that are written in brackets");
  if (std::string& line = lines[std::min(cases.line, lines.size()) - 1];
      cases.flow && line.find("[]") != std::string::npos) {
    line.erase(line.find("[]"), 2);
  }
  const bool is_last_key = &cases == &document.children.back();
  std::size_t end = is_last_key ? lines.size() : (&cases + 1)->line - 1;
  for (std::size_t i = cases.line; i < end; ++i) {
    if (lines[i].starts_with("...")) end = i;
  }
  const std::size_t margin = cases.children.empty() ? document.column + 1 : cases.column - 1;

  std::string added;
  for (const char c : yaml::indented(new_case, margin)) added += c == '\n' ? ending : std::string(1, c);
  lines.insert(lines.begin() + static_cast<std::ptrdiff_t>(end), added);
  std::string text;
  for (const std::string& line : lines) text += line;
  return text;
}

}  // namespace

void append_case(const std::string& path, const Language& language, std::string_view new_case,
                 const Product& product) {
  const FolderLock lock(path);
  std::error_code missing;
  std::string bytes = std::filesystem::exists(path, missing) ? read_bytes(path) : "";
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
    throw InputError(fmt::format("cannot append to {}: it is UTF-16; save it as UTF-8", path));
  if (yaml::parse(decode_text(bytes, path), path).empty()) {
    bytes += (bytes.empty() || bytes.ends_with('\n') ? "" : "\n") +
             corpus_document(language, "", std::filesystem::path(path).parent_path());
  }
  const yaml::Node old = yaml::parse(decode_text(bytes, path), path);
  const Corpus old_cases = read_cases(old, product);
  if (const Language& stated = corpus_language(old, product); &stated != &language) {
    old.at("language")
        .refuse(fmt::format("this file is for {}, and the program is in {}", as_arguments(stated),
                            as_arguments(language)));
  }
  yaml::Node expected = yaml::parse(std::string(new_case), "the new case");
  for (const Case& each : old_cases) {
    if (each.name == expected.items().front().at("name").text()) {
      throw InputError(fmt::format("{}:{}: there is already a case named '{}'", path, each.line, each.name));
    }
  }
  const std::vector<yaml::Node>& kept = old.at("cases").children;
  expected.children.insert(expected.children.begin(), kept.begin(), kept.end());

  const std::string text = with_case(bytes, old, new_case);
  try {
    if (text.size() > max_file_bytes) throw InputError("it would be past the file size limit of 16 MiB");
    const yaml::Node updated = yaml::parse(decode_text(text, path), path);
    read_cases(updated, product);
    if (!same_value(updated.at("cases"), expected)) throw InputError("another case would change");
  } catch (const InputError& error) {
    throw InputError(fmt::format("cannot append to {}, which is left as it was: {}", path, error.what()));
  }
  write_file(path, text);
}

}  // namespace soundcheck
