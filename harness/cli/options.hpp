#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "harness/campaign/search.hpp"
#include "harness/cli/command.hpp"
#include "harness/limit_flags.hpp"

// The groups of options that several commands share.
namespace soundcheck {

/// `--rules` and `--with`.
struct RuleOptions {
  bool published = false;
  std::vector<std::string> with;

  void declare(Flags& flags);
  [[nodiscard]] bool apply_to(const Language& language) const;
  [[nodiscard]] RuleSet resolve(const Language& language) const;
};

/// Throws InputError if the language has no such switch.
SwitchId switch_named(const Language& language, const std::string& name);

/// `--property`.
struct PropertyOptions {
  PropertySet named{};

  void declare(Flags& flags);
  [[nodiscard]] bool apply_to(const Language& language) const;
  /// Those that were named, or else those that the language claims. Throws InputError if none applies.
  [[nodiscard]] PropertySet resolve(const Language& language) const;
};

/// `--fuel` and the other limits.
struct LimitOptions {
  std::array<std::optional<std::uint64_t>, limit_flags.size()> given;

  void declare(Flags& flags);
  [[nodiscard]] Limits resolve(Limits defaults) const;
};

/// `--lang` and `-I`.
struct SourceOptions {
  std::optional<std::string> language;
  std::vector<std::string> include_folders;
  std::vector<std::string> language_words{};  ///< Each `--lang`: several are the files of one definition.

  void declare(Flags& flags);
  [[nodiscard]] const Language& language_of(const std::string& path, const Product& product) const;
  /// The same, where the switches or the file's text decide between two languages that share its extension.
  [[nodiscard]] const Language& language_of(const std::string& path, const Product& product,
                                            const RuleOptions& rules) const;
  [[nodiscard]] Source read(const std::string& path) const;
};

/// All that a command on one program file takes.
struct FileOptions {
  std::string path;
  SourceOptions source;
  RuleOptions rules;
  LimitOptions limits;
  std::vector<std::string> arguments;  ///< For the program; a command that runs it declares them.

  void declare(Flags& flags);
  /// With the limits of `run`.
  [[nodiscard]] Setup setup(const Product& product) const;
  [[nodiscard]] Source read() const { return source.read(path); }
};

/// `--seed`, `--from`, `--count`, `--size` and `--shard`, and for a search `--time` and `--jobs`.
struct SearchOptions {
  std::optional<std::uint64_t> seed, from, count, size, jobs;
  std::optional<double> seconds;
  std::optional<Shard> shard;
  std::optional<std::uint64_t> edits;

  void declare_programs(Flags& flags);
  void declare(Flags& flags, const std::string& time_help);
  /// `--edits`, for a search that tries edited programs.
  void declare_edits(Flags& flags);
  /// A new seed if none was given. `usual_seconds` applies when neither a count nor a time was.
  [[nodiscard]] Plan plan(double usual_seconds) const;
  /// With the limits for random programs.
  [[nodiscard]] Setup setup(const Language& language, const RuleSet& rules, const LimitOptions& limits) const;
};

}  // namespace soundcheck
