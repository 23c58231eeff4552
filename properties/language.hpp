#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/monitor.hpp"
#include "interpreters/configuration.hpp"
#include "properties/choices.hpp"
#include "properties/forms.hpp"
#include "properties/property.hpp"
#include "syntax/lexer.hpp"
#include "syntax/shape.hpp"
#include "syntax/source.hpp"

namespace soundcheck {

/// A program's tree, in an arena. Only its language can look inside.
struct Program {
  const void* root = nullptr;
};

struct LanguageInfo {
  std::string_view name;
  std::string_view extension;  ///< With the dot.
  std::string_view summary;
  std::uint32_t size;       ///< The default `--size`.
  std::uint64_t test_fuel;  ///< Steps for a random program.
  std::uint64_t run_fuel;   ///< Steps for `run`: a few seconds' worth.
  std::uint64_t solver_effort = 0;
  bool has_refinements = false;
  /// For values that can be printed in more than one way, such as functions. Either text may be malformed.
  bool (*equivalent_values)(std::string_view, std::string_view) = nullptr;
  /// The default `--edits`. Above 0 only if the printer copes with any tree that edits can make.
  std::uint32_t edits = 0;
  std::span<const Impossible> impossible_forms{};
  /// For each built program. More than one pays where a check costs much less than a tested run.
  std::uint32_t near_misses = 1;
  /// Those that the language claims, and so those that are tested unless others are asked for.
  PropertySet properties = PropertySet::all();
  /// The files that the language was read from, as they were named; none for one that is built in. Such rules
  /// may have any number of faults, so a search goes on past the first.
  std::span<const std::string> files{};
  /// The extension that its users give their files, if that is another language's own. With the dot.
  std::string_view shared_extension{};
  /// Where the definition leaves something to an implementation: why one may judge this text otherwise than
  /// the rules do, or why it may run this program otherwise. The text parses, and the run ends within the
  /// fuel. A reason is a plural, such as "runs that shift by 64 or more", and is empty if there is none.
  std::string_view (*open_verdict)(const Source&, const RuleSet&, const Limits&) = nullptr;
  std::string_view (*open_run)(Program, const RunContext&) = nullptr;
};

/// Something doubtful in a definition.
struct Warning {
  std::string place;  ///< "file:line".
  std::string text;
};

/// How a definition was understood, in a few lines, and what is doubtful in it.
struct Reading {
  std::vector<std::string> lines;
  std::vector<Warning> warnings;
};

/// All that the properties and the harness know of a language. `LanguageOf` implements it.
class Language {
 public:
  explicit Language(const LanguageInfo& info) : info_(info) {}
  Language(const Language&) = delete;
  Language& operator=(const Language&) = delete;
  virtual ~Language() = default;

  [[nodiscard]] const LanguageInfo& info() const { return info_; }
  [[nodiscard]] std::string_view name() const { return info_.name; }
  [[nodiscard]] bool from_files() const { return !info_.files.empty(); }
  [[nodiscard]] virtual const Catalogue& catalogue() const = 0;
  [[nodiscard]] virtual const Lexicon& lexicon() const = 0;

  /// Throws SyntaxError, or InputError past a limit.
  virtual Program parse(Source& source, Arena& arena) const = 0;
  virtual void print(Text& out, Program program) const = 0;
  virtual void check(Judge& judge, Program program) const = 0;
  /// Throws InputError if there is nothing to run, as when a program has no entry point.
  [[nodiscard]] virtual std::unique_ptr<Configuration> start(Program program,
                                                             const RunContext& context) const = 0;
  /// `configuration` came from `start` on the same program.
  [[nodiscard]] virtual std::unique_ptr<Monitor> monitor(Program program,
                                                         const Configuration& configuration) const = 0;
  /// Whether `start` would find an entry point.
  [[nodiscard]] virtual bool runnable(Program program) const = 0;
  /// Well-typed under the repaired rules, unless the choices take a fault.
  virtual Program generate(Choices& choices, Arena& arena) const = 0;

  [[nodiscard]] virtual std::size_t size(Program program) const = 0;
  [[nodiscard]] virtual bool same(Program left, Program right) const = 0;
  [[nodiscard]] virtual Shape shape(Program program) const = 0;
  virtual Program rebuild(const Shape& shape, Arena& arena) const = 0;
  /// Null if the tree is not described. The language then has no edited programs and no count of forms.
  [[nodiscard]] virtual const Forms* forms() const { return nullptr; }

  /// Throws InputError, saying what to write, if the rules can be listed but not run.
  virtual void require_runnable() const {}
  /// Empty for a language that is built in. It may run a few hundred programs to find its warnings.
  [[nodiscard]] virtual Reading reading() const { return {}; }

  /// The extension that an outside implementation expects.
  [[nodiscard]] std::string_view outside_extension() const {
    return info_.shared_extension.empty() ? info_.extension : info_.shared_extension;
  }
  /// The program as the text of a file.
  [[nodiscard]] std::string text(Program program) const;
  /// Whether two printed values are equal as text, or by the language's own equivalence.
  [[nodiscard]] bool same_value(std::string_view left, std::string_view right) const;
  [[nodiscard]] Limits run_limits() const;
  /// Tighter limits, for random programs.
  [[nodiscard]] Limits test_limits() const;
  /// For the properties on a user's own program, which may run much longer than a random one.
  [[nodiscard]] Limits file_test_limits() const;

 private:
  LanguageInfo info_;
};

}  // namespace soundcheck
