#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "properties/counterexample.hpp"

namespace soundcheck {

/// For unit tests: a text that is parsed at once, which throws SyntaxError or InputError, and can then be
/// printed, checked, run or examined. Change `setup` first for other rules or limits.
class Sample {
 public:
  Sample(const Language& language, Source text)
      : setup(language), source(std::move(text)), program(language.parse(source, arena_)) {
    setup.limits = language.run_limits();
  }
  Sample(const Language& language, std::string text) : Sample(language, Source("sample", std::move(text))) {}

  [[nodiscard]] std::string printed() const { return setup.language->text(program); }

  /// The judge, after the check.
  const Judge& check(JudgeOptions options = {Explain::failure}) {
    setup.language->check(judge_.emplace(setup.rules, setup.limits, arena_, options), program);
    return *judge_;
  }

  [[nodiscard]] RunResult run() const {
    Arena arena;
    return soundcheck::run(
        *setup.language->start(program, {setup.rules, setup.limits, arena, setup.arguments}),
        setup.limits.fuel);
  }

  [[nodiscard]] Examination examine() const { return Examiner(setup, Explain::failure).examine(program); }

 private:
  Arena arena_;
  std::optional<Judge> judge_;

 public:
  Setup setup;
  Source source;
  Program program;
};

/// The text, that many times over.
inline std::string repeat(const std::string& text, std::size_t times) {
  std::string all;
  for (std::size_t i = 0; i < times; ++i) all += text;
  return all;
}

}  // namespace soundcheck
