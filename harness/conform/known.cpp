#include "harness/conform/known.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

DisagreementKind kind_named(const std::string& name) {
  const auto& names = disagreement_kind_names;
  const auto* const found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) throw InputError(unknown_name("kind", name, {names.begin(), names.end()}));
  return static_cast<DisagreementKind>(found - names.begin());
}

Breach breach_named(const std::string& name, const Catalogue& catalogue) {
  if (name.empty()) return {};
  if (const auto rule = catalogue.find_rule(name)) return {rule, std::nullopt};
  std::vector<std::string_view> names = names_in(catalogue.rules);
  for (const SwitchInfo& info : catalogue.switches) {
    if (info.kind != SwitchKind::premise) continue;
    if (info.name == name) return {info.rule, catalogue.find_switch(name)};
    names.push_back(info.name);
  }
  throw InputError(unknown_name("rule or premise", name, names));
}

}  // namespace

std::string cause_name(DisagreementKind kind, const Breach& concerns, const Catalogue& catalogue) {
  if (!concerns.rule) return std::string(name_of(kind));
  return fmt::format(
      "{} {}", name_of(kind),
      concerns.premise ? catalogue.switches[*concerns.premise].name : catalogue.rules[*concerns.rule].name);
}

KnownDisagreements::KnownDisagreements(const std::string& path, const Catalogue& catalogue) {
  std::istringstream lines(read_text(path));
  std::size_t number = 0;
  for (std::string line; std::getline(lines, line);) {
    ++number;
    std::string kind, rule, extra;
    std::istringstream(line.substr(0, line.find('#'))) >> kind >> rule >> extra;
    if (kind.empty()) continue;
    try {
      if (!extra.empty())
        throw InputError(fmt::format("expected KIND RULE, or # before a remark, found '{}'", extra));
      entries_.push_back({kind_named(kind), breach_named(rule, catalogue)});
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}:{}: {}", path, number, error.what()));
    }
  }
}

bool KnownDisagreements::match(DisagreementKind kind, const Breach& concerns) {
  bool matched = false;
  for (Entry& entry : entries_) {
    const auto& [rule, premise] = entry.concerns;
    if (entry.kind == kind && rule == concerns.rule && (!premise || premise == concerns.premise))
      matched = entry.seen = true;
  }
  return matched;
}

std::vector<std::string> KnownDisagreements::unseen(const Catalogue& catalogue) const {
  std::vector<std::string> names;
  for (const Entry& entry : entries_) {
    if (!entry.seen) names.push_back(cause_name(entry.kind, entry.concerns, catalogue));
  }
  return names;
}

}  // namespace soundcheck
