#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "interpreters/run.hpp"
#include "properties/examiner.hpp"

namespace soundcheck {

/// Why a program was not accepted.
struct Diagnostic {
  Span span;
  std::string message;
  std::string_view rule{};  ///< Empty for a syntax error.
  const SwitchInfo* premise = nullptr;
  std::string_view place{};  ///< Where the premise is written, or else the rule; empty if it is built in.

  /// "RULE/premise", or what there is of it.
  [[nodiscard]] std::string_view label() const { return premise != nullptr ? premise->name : rule; }
};

/// A text that has been parsed and checked. Construction throws InputError past a limit.
class CheckedProgram {
 public:
  CheckedProgram(Setup setup, Source source, JudgeOptions options = {Explain::failure});
  CheckedProgram(const CheckedProgram&) = delete;
  CheckedProgram& operator=(const CheckedProgram&) = delete;

  [[nodiscard]] Verdict verdict() const { return program_ ? judge_.verdict() : Verdict::syntax_error; }
  /// Empty if the program was accepted.
  [[nodiscard]] const std::optional<Diagnostic>& diagnostic() const { return diagnostic_; }
  /// Empty after a syntax error.
  [[nodiscard]] const std::optional<Program>& program() const { return program_; }
  [[nodiscard]] std::optional<std::string> type() const;
  /// Whether the search in a user's rules gave up. That is no finding about the program.
  [[nodiscard]] bool given_up() const {
    return verdict() == Verdict::unknown && setup_.language->from_files();
  }

  [[nodiscard]] const Setup& setup() const { return setup_; }
  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] const Judge& judge() const { return judge_; }

  /// Runs the program, whatever the verdict. It must have parsed.
  [[nodiscard]] RunResult run(const RunObserver& observe = {}) const;

 private:
  Setup setup_;
  Source source_;
  Arena arena_;
  Judge judge_;
  std::optional<Program> program_;
  std::optional<Diagnostic> diagnostic_;
};

}  // namespace soundcheck
