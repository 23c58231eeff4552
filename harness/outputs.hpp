#pragma once

#include <functional>
#include <string>
#include <vector>

#include "syntax/errors.hpp"

namespace soundcheck {

/// A write failed, and the command has printed its answer all the same, so no other answer is to follow.
class LateWriteError : public InputError {
 public:
  using InputError::InputError;
};

/// The files that a command writes when its work is done. A bad path is refused before the work. A write that
/// fails all the same stops neither the printing of the results nor the other writes, and a standard output
/// that fails stops no write.
class Outputs {
 public:
  /// Names a file that the command reads, so that `try_file` refuses it.
  void protect(const std::string& path);
  /// Throws InputError unless the file could be written now, and is neither protected nor already tried. What
  /// is at the path stays as it is.
  void try_file(const std::string& path);
  /// Makes the folder, and throws InputError unless a file could be written in it now.
  void try_folder(const std::string& path);

  /// Sends on what has been printed. If that fails and no path was tried, it throws InputError.
  void flush() const;
  /// Flushes, and then calls `writer`. If that throws InputError, it keeps the message and returns false.
  bool write(const std::function<void()>& writer);
  /// Keeps the message of a write that failed elsewhere. An empty one is no failure.
  void note(const std::string& failure);
  /// What went wrong with the writes so far; empty if nothing did.
  [[nodiscard]] std::string failure() const;
  /// Throws LateWriteError if a write has failed. Call it once the answer is printed.
  void finish() const;

 private:
  void outlive_standard_output();

  bool has_paths_ = false;
  std::vector<std::string> taken_;  ///< The files that have a use already, with links resolved.
  std::vector<std::string> failures_;
};

}  // namespace soundcheck
