#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "harness/conform/subprocess.hpp"

namespace soundcheck {

/// How a program reaches a command.
struct Delivery {
  std::string extension;  ///< With its dot.
  bool on_standard_input = false;
};

/// What one run of a command did.
struct Completion {
  Subprocess::Event event;
  int code;
  std::string ending;  ///< The event in words.
  std::string output;
  std::string errors;
};

/// A command line from the user. Quotes and backslashes work as in a shell, but no shell is run. It will run
/// in a scratch folder, so the paths in it are made absolute.
class OutsideCommand {
 public:
  /// `flag` is for messages. Throws InputError if the line is malformed or its program cannot be found.
  OutsideCommand(std::string_view flag, std::string_view line);

  [[nodiscard]] const std::vector<std::string>& words() const { return words_; }
  /// Runs it on the program, in a new scratch folder. `{}` stands for the program's file.
  [[nodiscard]] Completion run(std::string_view program, const Delivery& delivery, const Caps& caps) const;

 private:
  std::vector<std::string> words_;
};

/// The start of a command's output, in quotes and on one line.
std::string excerpt(std::string_view output);

}  // namespace soundcheck
