#pragma once

#include <optional>
#include <string>

#include "harness/cli/command.hpp"
#include "harness/conform/outside_command.hpp"
#include "harness/terminal.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {

/// How `conform` and `shrink` hand a program to an outside command, and what it may spend.
struct OutsideOptions {
  std::optional<std::string> extension;
  bool on_standard_input = false;
  std::optional<double> seconds;
  std::optional<std::uint64_t> bytes;

  void declare(Flags& flags) {
    const auto set_extension = [this](const std::string& given) {
      if (shell_quoted(given) != given || given.find('/') != std::string::npos)
        throw InputError(
            fmt::format("--extension takes the end of a file's name, such as .js, not '{}'", given));
      extension = given.starts_with('.') ? given : "." + given;
    };
    flags.option("--extension", "EXT", Flags::Count::optional, set_extension,
                 "The extension that the program's file gets");
    flags.flag("--stdin", on_standard_input, "Give the program on standard input");
    flags.seconds("--timeout", seconds, "How long the command may take for one program; 5 s by default");
    flags.number("--output-cap", bytes, "The most bytes that it may print for one program; 4 MiB by default",
                 1);
  }

  [[nodiscard]] Delivery delivery(std::string_view usual_extension) const {
    return {extension.value_or(std::string(usual_extension)), on_standard_input};
  }
  [[nodiscard]] Caps caps() const { return {seconds.value_or(Caps().seconds), bytes.value_or(Caps().bytes)}; }
};

}  // namespace soundcheck
