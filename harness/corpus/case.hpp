#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "harness/corpus/pattern.hpp"
#include "properties/examiner.hpp"

namespace soundcheck {

inline constexpr std::uint64_t corpus_format = 1;
/// The steps that a case's run may take, unless it says otherwise.
inline constexpr std::uint64_t case_fuel = 1'000'000;

/// An expected value, with the line that states it.
template <class T>
struct Stated {
  T value;
  std::size_t line;
};

template <class T>
using Expected = std::optional<Stated<T>>;

struct RunExpectation {
  std::size_t line = 0;
  bool unchecked = false;
  Expected<std::string> outcome, value, output, error, message, limit;
  Expected<PrintedStore> store;
  Expected<RuleId> rule;
  std::optional<Pattern> steps, typings;
};

struct Case {
  explicit Case(const Language& language) : setup(language) {}

  std::string name;
  std::string corpus_file;
  std::size_t line = 0;

  Setup setup;  ///< The case's own rules, fuel and arguments.
  SourceFile program;
  std::string judgement;

  /// Stated, or implied by the other expectations. Empty only for an unchecked run.
  Expected<Verdict> verdict;
  Expected<RuleId> failed_rule;
  Expected<SwitchId> failed_premise;
  Expected<std::string> type;
  std::optional<Pattern> derivation;
  Expected<Property> violates;
  std::optional<RunExpectation> run;

  /// The rules that the expected derivations name.
  [[nodiscard]] std::set<RuleId> named_rules() const;
  /// Whether the case turns the switch on, or expects it as the failed premise.
  [[nodiscard]] bool concerns(SwitchId id) const {
    return setup.rules.on(id) || (failed_premise && failed_premise->value == id);
  }
};

/// The file name that a program written inside a case is given.
std::string inline_program_name(std::string case_name, const Language& language);

using Corpus = std::vector<Case>;

}  // namespace soundcheck
