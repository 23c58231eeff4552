#pragma once

#include <bitset>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/conform/outside_command.hpp"
#include "interpreters/result.hpp"

namespace soundcheck {

class Language;

enum class Request : std::uint8_t { check, run };

constexpr std::string_view name_of(Request request) { return request == Request::check ? "check" : "run"; }

/// `success` is an acceptance or a value, and `failure` a rejection or a run-time error.
enum class Response : std::uint8_t { success, failure, crash, timeout, interrupted };

/// What the implementation did with one program.
struct Reply {
  Response response = Response::interrupted;
  std::string how{};            ///< Such as "exit status 3". Crashes that differ in this are kept apart.
  std::string message{};        ///< What it said on standard error, or to explain itself.
  std::optional<int> status{};  ///< Of a command that exited.
  RunResult result{};           ///< A command fills in only the output.
};

/// Someone else's checker or interpreter. Several threads may ask at once.
class Implementation {
 public:
  Implementation() = default;
  Implementation(const Implementation&) = delete;
  Implementation& operator=(const Implementation&) = delete;
  virtual ~Implementation() = default;

  [[nodiscard]] virtual bool answers(Request request) const = 0;
  /// Throws InputError if it cannot be started.
  virtual Reply ask(Request request, std::string_view program, const Caps& caps) = 0;
  /// Whether the reply tells of this run. A stuck run counts as one that ends in an error.
  [[nodiscard]] virtual bool tells_of(const Reply& reply, const RunResult& run) const = 0;
  /// Whether a reply could tell of it.
  [[nodiscard]] virtual bool can_tell_of(const RunResult& /*run*/) const { return true; }
};

/// A shell reports signal N as the status 128 + N.
inline constexpr int signal_base = 128;

constexpr bool tells_of_signal(int status) { return status > signal_base && status < signal_base + 32; }

using Statuses = std::bitset<256>;

/// Where a command shows the result of a run.
enum class ResultForm : std::uint8_t { printed, value, variables, status, none };

/// How to read what a pair of commands do.
struct Habits {
  Delivery delivery;
  std::optional<Statuses> accept;         ///< By default, 0.
  std::optional<Statuses> reject, error;  ///< By default, any ordinary status of failure.
  std::vector<std::string> reject_texts, error_texts;
  ResultForm result = ResultForm::printed;
  std::string before_value, after_value;
};

/// Starts a command for each program.
std::unique_ptr<Implementation> command_implementation(const Language& language,
                                                       std::optional<OutsideCommand> check,
                                                       std::optional<OutsideCommand> run, Habits habits);
/// Keeps a process for each thread, and speaks the line protocol with it. Throws InputError if none starts.
std::unique_ptr<Implementation> server_implementation(const Language& language, OutsideCommand command,
                                                      const Caps& caps);

}  // namespace soundcheck
