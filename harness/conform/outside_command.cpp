#include "harness/conform/outside_command.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <optional>

#include "harness/terminal.hpp"
#include "syntax/errors.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view placeholder = "{}";

bool is_one_of(char c, std::string_view characters) { return characters.find(c) != std::string_view::npos; }

std::vector<std::string> split_words(std::string_view flag, std::string_view line) {
  std::vector<std::string> words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char c = line[i];
    if (quote == 0 && is_one_of(c, " \t\n")) {
      in_word = false;
      continue;
    }
    if (quote == 0 && is_one_of(c, "|&;<>")) {
      throw InputError(fmt::format(
          "{} runs without a shell, so '{}' has no meaning there; quote it, or write sh -c '…'", flag, c));
    }
    if (!std::exchange(in_word, true)) words.emplace_back();
    const bool escapes = c == '\\' && i + 1 < line.size() &&
                         (quote == 0 || (quote == '"' && is_one_of(line[i + 1], "\"\\$`")));
    if (escapes) {
      words.back() += line[++i];
    } else if (quote == 0 ? is_one_of(c, "'\"") : c == quote) {
      quote = quote == 0 ? c : '\0';
    } else {
      words.back() += c;
    }
  }
  if (quote != 0) throw InputError(fmt::format("{} has a {} that is never closed", flag, quote));
  if (words.empty()) throw InputError(fmt::format("{} is empty", flag));
  return words;
}

bool is_executable(const fs::path& path) {
  std::error_code missing;
  return fs::is_regular_file(path, missing) && access(path.c_str(), X_OK) == 0;
}

std::string find_program(std::string_view flag, const std::string& name) {
  const auto refuse = [&](std::string_view why) {
    return InputError(fmt::format("cannot start {}: '{}' {}", flag, name, why));
  };
  std::error_code missing;
  if (name.find('/') != std::string::npos) {
    if (is_executable(name)) return fs::absolute(name);
    throw refuse(fs::exists(name, missing) ? "is not an executable file" : "does not exist");
  }
  const char* const variable = std::getenv("PATH");
  const std::string_view folders = variable != nullptr ? variable : "/usr/bin:/bin";
  for (std::size_t start = 0; start <= folders.size();) {
    const std::string_view folder = folders.substr(start, folders.find(':', start) - start);
    if (is_executable(fs::path(folder) / name)) return fs::absolute(fs::path(folder) / name);
    start += folder.size() + 1;
  }
  throw refuse(is_executable(name) ? "is not on the PATH; put ./ before it" : "is not on the PATH");
}

/// A plain word such as `check` stays as it is, even if a file has that name.
std::optional<std::string> as_absolute_path(const std::string& word) {
  std::error_code missing;
  if (word.find_first_of("./") == std::string::npos || !fs::exists(word, missing)) return std::nullopt;
  return fs::absolute(word);
}

std::string anchored(const std::string& word) {
  if (auto path = as_absolute_path(word)) return *path;
  const std::size_t equals = word.find('=');
  if (equals == std::string::npos) return word;
  const std::string value = word.substr(equals + 1);
  return word.substr(0, equals + 1) + as_absolute_path(value).value_or(value);
}

std::string replaced(std::string text, std::string_view old, std::string_view replacement) {
  for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += replacement.size())
    text.replace(at, old.size(), replacement);
  return text;
}

}  // namespace

OutsideCommand::OutsideCommand(std::string_view flag, std::string_view line)
    : words_(split_words(flag, line)) {
  words_.front() = find_program(flag, words_.front());
  std::transform(words_.begin() + 1, words_.end(), words_.begin() + 1, anchored);
}

Completion OutsideCommand::run(std::string_view program, const Delivery& delivery, const Caps& caps) const {
  const ScratchFolder folder;
  const std::string name = "program" + delivery.extension;
  const std::string path = folder.write(name, program);
  // A longer word may be a script for `sh -c`, which must not be given text that needs quoting.
  const std::string& inside_word = shell_quoted(path) == path ? path : name;
  std::vector<std::string> words = words_;
  for (std::size_t i = 1; i < words.size(); ++i)
    words[i] = words[i] == placeholder ? path : replaced(words[i], placeholder, inside_word);
  if (words == words_ && !delivery.on_standard_input) words.push_back(path);

  Subprocess child(words, folder.path(), delivery.on_standard_input ? path : "/dev/null");
  const Subprocess::Event event = child.wait_for_exit(caps);
  const auto without_folder = [&](std::string text) { return replaced(std::move(text), path, name); };
  if (event == Subprocess::Event::flooded) return {event, 0, child.describe(event, caps), {}, {}};
  return {event, child.code(), child.describe(event, caps), without_folder(child.take_output()),
          without_folder(child.take_errors())};
}

std::string excerpt(std::string_view output) {
  constexpr std::size_t longest = 400;
  std::size_t length = 0;
  while (length < std::min(output.size(), longest)) length += first_character(output.substr(length)).bytes;
  return fmt::format("\"{}{}\"", replaced(printable(output.substr(0, length)), "\n", "\\n"),
                     length < output.size() ? "…" : "");
}

}  // namespace soundcheck
