#include "syntax/catalogue.hpp"

#include <array>

namespace soundcheck {
namespace {

template <class Info, class Predicate>
std::optional<std::uint16_t> index_where(std::span<const Info> infos, Predicate wanted) {
  for (std::size_t i = 0; i < infos.size(); ++i) {
    if (wanted(infos[i])) return static_cast<std::uint16_t>(i);
  }
  return std::nullopt;
}

}  // namespace

std::string_view name_of(Phase phase) {
  return std::array{"typing", "reduction", "configuration"}[static_cast<std::size_t>(phase)];
}

std::string_view name_of(Origin origin) { return origin == Origin::published ? "published" : "added"; }

std::string_view name_of(SwitchKind kind) {
  return std::array{
      "unsound", "strict", "differs", "mutant", "premise", "variant"}[static_cast<std::size_t>(kind)];
}

std::string_view name_of(Blame blame) {
  return std::array{"unstated", "text", "slip", "additions"}[static_cast<std::size_t>(blame)];
}

std::optional<RuleId> Catalogue::find_rule(std::string_view name) const {
  return index_where(rules, [&](const RuleInfo& rule) { return rule.name == name; });
}

std::optional<SwitchId> Catalogue::find_switch(std::string_view name) const {
  return index_where(switches, [&](const SwitchInfo& info) { return info.name == name; });
}

std::optional<SwitchId> Catalogue::find_premise(RuleId rule, std::string_view premise) const {
  return index_where(switches, [&](const SwitchInfo& info) {
    return info.rule == rule && info.kind == SwitchKind::premise && info.premise == premise;
  });
}

}  // namespace soundcheck
