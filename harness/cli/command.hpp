#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/exit_status.hpp"
#include "harness/product.hpp"

namespace soundcheck {

/// How a command declares its arguments. It keeps the option parser, which is slow to compile, in one file.
/// A name that starts with `-` is an option, and any other is positional.
class Flags {
 public:
  enum class Count : std::uint8_t { optional, required, any, at_least_one };
  /// Takes one value. It throws InputError if the value is bad.
  using Setter = std::function<void(const std::string&)>;

  virtual ~Flags() = default;
  virtual void flag(const std::string& name, bool& target, const std::string& help) = 0;
  /// `value` is the placeholder that the help shows.
  virtual void option(const std::string& name, const std::string& value, Count count, Setter set,
                      const std::string& help) = 0;

  void required(const std::string& name, const std::string& value, std::string& target,
                const std::string& help);
  void text(const std::string& name, const std::string& value, std::optional<std::string>& target,
            const std::string& help);
  void list(const std::string& name, const std::string& value, std::vector<std::string>& target,
            const std::string& help, Count count = Count::any);
  void number(const std::string& name, std::optional<std::uint64_t>& target, const std::string& help,
              std::uint64_t least = 0, std::uint64_t most = INT64_MAX);
  void seconds(const std::string& name, std::optional<double>& target, const std::string& help);
};

class Command {
 public:
  Command(std::string_view command_name, std::string_view command_summary)
      : name(command_name), summary(command_summary) {}
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  virtual void declare(Flags& flags) = 0;
  /// Throws InputError if the job cannot be done.
  virtual ExitStatus run(const Product& product) = 0;

  std::string_view name;
  std::string_view summary;
  bool json = false;  ///< Every command has `--json`.
};

/// In the order of the help.
std::vector<std::unique_ptr<Command>> all_commands();

}  // namespace soundcheck
