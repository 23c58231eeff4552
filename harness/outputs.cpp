#include "harness/outputs.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <system_error>

#include "harness/definitions.hpp"
#include "harness/terminal.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

namespace fs = std::filesystem;

/// Makes a draft for `target`, as `write_file` would, and removes it. Returns 0 or the error number.
int try_draft(const fs::path& target) {
  const std::string draft = fmt::format("{}.{}-p.tmp", target.native(), getpid());
  const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (file < 0) return errno;
  // An empty file fits on a full disk.
  int error = write(file, "\n", 1) == 1 ? 0 : errno;
  if (close(file) != 0 && error == 0) error = errno;
  unlink(draft.c_str());
  return error;
}

void refuse_on(int error, std::string_view what) {
  if (error != 0)
    throw InputError(fmt::format("cannot write {}: {}", what, std::generic_category().message(error)));
}

/// One name for all the ways to spell a path, whether or not the file exists.
std::string resolved(const std::string& path) {
  std::error_code error;
  const fs::path real = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path : real.native();
}

}  // namespace

void Outputs::protect(const std::string& path) { taken_.push_back(resolved(path)); }

void Outputs::try_file(const std::string& path) {
  if (path.empty()) throw InputError("cannot write a file with no name");
  for (const std::string& file : definition_files()) protect(file);
  if (std::find(taken_.begin(), taken_.end(), resolved(path)) != taken_.end())
    throw InputError(fmt::format("cannot write {}: the command has another use for that file", path));
  protect(path);
  std::error_code missing;
  const fs::path existing = fs::canonical(path, missing);
  if (!missing) {
    if (!fs::is_regular_file(existing, missing))
      throw InputError(fmt::format("cannot write {}: not a regular file", path));
    refuse_on(access(existing.c_str(), W_OK) == 0 ? 0 : errno, path);
  }
  refuse_on(try_draft(missing ? fs::path(path) : existing), path);
  outlive_standard_output();
}

void Outputs::try_folder(const std::string& path) {
  make_folder(path);
  refuse_on(try_draft(fs::path(path) / "probe"), "in " + path);
  outlive_standard_output();
}

// A handler, since a child process would inherit SIG_IGN.
void Outputs::outlive_standard_output() {
  has_paths_ = true;
  std::signal(SIGPIPE, [](int /*signal*/) {});
}

void Outputs::flush() const {
  try {
    out().flush();
  } catch (const InputError&) {
    // The stream remembers, so the failure is reported when the process ends.
    if (!has_paths_) throw;
  }
}

bool Outputs::write(const std::function<void()>& writer) {
  flush();
  try {
    writer();
    return true;
  } catch (const InputError& error) {
    note(error.what());
    return false;
  }
}

void Outputs::note(const std::string& failure) {
  if (!failure.empty() && std::find(failures_.begin(), failures_.end(), failure) == failures_.end())
    failures_.push_back(failure);
}

std::string Outputs::failure() const { return fmt::to_string(fmt::join(failures_, "; ")); }

void Outputs::finish() const {
  if (!failures_.empty()) throw LateWriteError(failure());
}

}  // namespace soundcheck
