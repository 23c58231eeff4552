#include "harness/cli/options.hpp"

#include <fmt/core.h>
#include <sched.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <filesystem>
#include <random>

#include "harness/definitions.hpp"
#include "harness/shared_extension.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

template <class Number>
std::optional<Number> parse_number(std::string_view text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

Shard parse_shard(std::string_view text) {
  const std::size_t slash = text.find('/');
  const auto index = parse_number<std::uint32_t>(text.substr(0, slash));
  const auto count =
      slash == std::string_view::npos ? std::nullopt : parse_number<std::uint32_t>(text.substr(slash + 1));
  if (!index || !count || *index < 1 || *index > *count) {
    throw InputError(fmt::format("--shard takes K/N with K from 1 to N, not '{}'", text));
  }
  return {*index, *count};
}

/// The cores that this process may use, which under a scheduler are fewer than the machine has.
unsigned available_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? static_cast<unsigned>(CPU_COUNT(&cores)) : 1;
}

}  // namespace

void Flags::required(const std::string& name, const std::string& value, std::string& target,
                     const std::string& help) {
  option(name, value, Count::required, [&target](const std::string& given) { target = given; }, help);
}

void Flags::text(const std::string& name, const std::string& value, std::optional<std::string>& target,
                 const std::string& help) {
  option(name, value, Count::optional, [&target](const std::string& given) { target = given; }, help);
}

void Flags::list(const std::string& name, const std::string& value, std::vector<std::string>& target,
                 const std::string& help, Count count) {
  option(name, value, count, [&target](const std::string& given) { target.push_back(given); }, help);
}

void Flags::number(const std::string& name, std::optional<std::uint64_t>& target, const std::string& help,
                   std::uint64_t least, std::uint64_t most) {
  const auto set = [=, &target](const std::string& given) {
    target = parse_number<std::uint64_t>(given);
    if (!target || *target < least || *target > most) {
      throw InputError(
          fmt::format("{} takes a whole number from {} to {}, not '{}'", name, least, most, given));
    }
  };
  option(name, "N", Count::optional, set, help);
}

void Flags::seconds(const std::string& name, std::optional<double>& target, const std::string& help) {
  const auto set = [=, &target](const std::string& given) {
    target = parse_number<double>(given);
    if (!target || !std::isfinite(*target) || *target <= 0) {
      throw InputError(fmt::format("{} takes a number of seconds above 0, not '{}'", name, given));
    }
  };
  option(name, "SECONDS", Count::optional, set, help);
}

void RuleOptions::declare(Flags& flags) {
  const auto set_base = [this](const std::string& name) {
    published = name == "published";
    if (!published && name != "repaired")
      throw InputError(unknown_name("rule set", name, {"repaired", "published"}));
  };
  const auto add_switches = [this](const std::string& names) {
    for (std::size_t start = 0; start <= names.size(); start += with.back().size() + 1) {
      with.push_back(names.substr(start, names.find(',', start) - start));
    }
  };
  flags.option("--rules", "SET", Flags::Count::optional, set_base, "repaired (the default) or published");
  flags.option("--with", "SWITCH", Flags::Count::any, add_switches,
               "Turn a switch on; repeat it, or list several with commas");
}

SwitchId switch_named(const Language& language, const std::string& name) {
  if (const auto id = language.catalogue().find_switch(name)) return *id;
  throw InputError(fmt::format("{} ('rules {}' lists them)",
                               unknown_name("switch", name, names_in(language.catalogue().switches)),
                               as_arguments(language)));
}

bool RuleOptions::apply_to(const Language& language) const {
  return std::all_of(with.begin(), with.end(),
                     [&](const std::string& name) { return language.catalogue().find_switch(name); });
}

RuleSet RuleOptions::resolve(const Language& language) const {
  RuleSet rules = published ? RuleSet::published(language.catalogue()) : RuleSet(language.catalogue());
  for (const std::string& name : with) rules = rules.with(switch_named(language, name));
  return rules;
}

void PropertyOptions::declare(Flags& flags) {
  const auto add = [this](const std::string& name) {
    const std::optional<Property> property = property_named(name);
    if (!property) throw InputError(unknown_name("property", name, PropertySet::all().names()));
    named = named | PropertySet{*property};
  };
  flags.option("--property", "NAME", Flags::Count::any, add,
               "Test only this property; repeat it for several. By default, all that the language claims");
}

bool PropertyOptions::apply_to(const Language& language) const {
  return language.info().has_refinements || named != PropertySet{Property::refinement};
}

PropertySet PropertyOptions::resolve(const Language& language) const {
  if (!apply_to(language)) throw InputError(fmt::format("{} has no refinements to test", language.name()));
  if (language.from_files() && named.has(Property::acceptance))
    throw InputError(
        fmt::format("{} has no acceptance to test: its programs are built by the same rules that check them",
                    language.name()));
  return named.empty() ? language.info().properties : named;
}

void LimitOptions::declare(Flags& flags) {
  for (std::size_t i = 0; i < given.size(); ++i) {
    flags.number(std::string(limit_flags[i].flag), given[i], std::string(limit_flags[i].help),
                 limit_flags[i].least);
  }
}

Limits LimitOptions::resolve(Limits defaults) const {
  for (std::size_t i = 0; i < given.size(); ++i) {
    if (given[i]) defaults.*limit_flags[i].field = *given[i];
  }
  return defaults;
}

void SourceOptions::declare(Flags& flags) {
  const auto add = [this](const std::string& word) {
    language_words.push_back(word);
    language = language_words.front();
  };
  flags.option("--lang", "LANG", Flags::Count::any, add,
               "The program's language, or each file of its definition; by default, from its extension");
  flags.list("-I,--include", "DIR", include_folders, "Another folder that includes may come from");
}

const Language& SourceOptions::language_of(const std::string& path, const Product& product) const {
  if (language_words.size() > 1) return product.named_by(language_words);
  if (language) return product.named(*language);
  if (const Language* found = product.find_for_file(path)) return *found;
  if (path != "-") read_bytes(path);  // A missing file is the more useful thing to report.
  if (product.names_definition(path))
    throw InputError(path + " is a definition, and not a program; name it with --lang");
  throw InputError(fmt::format("cannot tell the language of {}; name it with --lang",
                               path == "-" ? "standard input" : path));
}

const Language& SourceOptions::language_of(const std::string& path, const Product& product,
                                           const RuleOptions& rules) const {
  const Language& owner = language_of(path, product);
  if (language) return owner;
  for (const Language* sharer : product.languages) {
    if (sharer == &owner || sharer->info().shared_extension != extension_of(path)) continue;
    if (rules.apply_to(*sharer) && !rules.apply_to(owner)) return *sharer;
    // A pipe can be read only once.
    if (std::error_code missing;
        std::filesystem::is_regular_file(path, missing) && belongs_to_sharer(owner, *sharer, read(path)))
      return *sharer;
  }
  return owner;
}

Source SourceOptions::read(const std::string& path) const {
  for (const std::string& folder : include_folders) {
    std::error_code missing;
    if (!std::filesystem::is_directory(folder, missing))
      throw InputError(fmt::format("-I {}: no such folder", folder));
  }
  return {path == "-" ? "<stdin>" : path, read_text(path), include_folders};
}

void FileOptions::declare(Flags& flags) {
  flags.required("FILE", "", path, "The program, or - for standard input");
  source.declare(flags);
  rules.declare(flags);
  limits.declare(flags);
}

Setup FileOptions::setup(const Product& product) const {
  const Language& language = source.language_of(path, product, rules);
  Setup made(language, rules.resolve(language));
  made.limits = limits.resolve(language.run_limits());
  made.arguments = {path};
  made.arguments.insert(made.arguments.end(), arguments.begin(), arguments.end());
  return made;
}

void SearchOptions::declare_programs(Flags& flags) {
  constexpr std::uint64_t largest_size = 100'000;
  flags.number("--seed", seed, "Makes the programs repeatable; by default a new one, which is printed", 0,
               UINT64_MAX);
  flags.number("--count", count, "How many programs, over all shards", 1);
  flags.number("--from", from, "The number of the first program; 0 by default");
  flags.number("--size", size, "The largest budget for a program, roughly in nodes", 1, largest_size);
  flags.option(
      "--shard", "K/N", Flags::Count::optional,
      [this](const std::string& text) { shard = parse_shard(text); },
      "Take only the Kth of every N programs; needs --seed");
}

void SearchOptions::declare(Flags& flags, const std::string& time_help) {
  constexpr std::uint64_t most_jobs = 1024;
  declare_programs(flags);
  flags.seconds("--time", seconds, time_help);
  flags.number("-j,--jobs", jobs, "Threads; by default, one for each core", 1, most_jobs);
}

void SearchOptions::declare_edits(Flags& flags) {
  constexpr std::uint64_t most_edits = 100'000;
  flags.number("--edits", edits, "How many edited programs to try for each 100 built ones; 0 for none", 0,
               most_edits);
}

Plan SearchOptions::plan(double usual_seconds) const {
  if (shard && shard->count > 1 && !seed)
    throw InputError("--shard needs --seed, so that all shards divide the same programs");
  return {.seed = seed ? *seed : std::random_device()(),
          .from = from.value_or(0),
          .count = count,
          .seconds = count ? seconds : seconds.value_or(usual_seconds),
          .shard = shard.value_or(Shard{}),
          .jobs = static_cast<unsigned>(jobs.value_or(available_cores()))};
}

Setup SearchOptions::setup(const Language& language, const RuleSet& rules, const LimitOptions& limits) const {
  Setup made(language, rules);
  made.limits = limits.resolve(made.limits);
  made.size = static_cast<std::uint32_t>(size.value_or(made.size));
  made.edits = static_cast<std::uint32_t>(edits.value_or(made.edits));
  return made;
}

}  // namespace soundcheck
