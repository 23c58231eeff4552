#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <type_traits>

namespace soundcheck {

/// Indices into a catalogue. The values of a language's generated `Rule` and `Switch` enums are the same.
using RuleId = std::uint16_t;
using SwitchId = std::uint16_t;

template <class Rule>
concept RuleEnum = std::is_enum_v<Rule> && requires(Rule rule) { rule_id(rule); };
template <class Switch>
concept SwitchEnum = std::is_enum_v<Switch> && requires(Switch value) { switch_id(value); };

enum class Phase : std::uint8_t { typing, reduction, configuration };
enum class Origin : std::uint8_t { published, added };
/// A `variant` is a sound rule as another edition or an implementation has it. It is no part of the printed
/// text.
enum class SwitchKind : std::uint8_t { unsound, strict, differs, mutant, premise, variant };
/// Why an `unsound` rule goes wrong: a fault in the published text, a slip of the pen, or only together with
/// something that we added or chose.
enum class Blame : std::uint8_t { unstated, text, slip, additions };

std::string_view name_of(Phase phase);
std::string_view name_of(Origin origin);
std::string_view name_of(SwitchKind kind);
std::string_view name_of(Blame blame);

/// Whether the switch restores a rule as it was printed.
constexpr bool is_erratum(SwitchKind kind) {
  return kind == SwitchKind::unsound || kind == SwitchKind::strict || kind == SwitchKind::differs;
}

/// Premises over a bar.
struct Inference {
  std::span<const std::string_view> premises;
  std::string_view conclusion;
};

struct Family {
  std::string_view title;
  Phase phase;
  std::string_view judgement;
};

struct RuleInfo {
  std::string_view name;
  const Family* family;
  Origin origin;
  Inference text;
  std::string_view note;
  std::string_view unreachable;  ///< Why no whole program reaches the rule; empty if one does.
  std::string_view place{};      ///< "file:line", for a rule that was read from a user's file.
};

struct SwitchInfo {
  std::string_view name;
  SwitchKind kind;
  RuleId rule;
  std::string_view summary;
  std::string_view premise;   ///< The skipped premise, for that kind.
  std::string_view harmless;  ///< Why soundness does not need the premise; empty if it does.
  Inference printed;          ///< This and the next two are for errata.
  std::string_view repair;
  std::string_view witness;  ///< The name of a corpus case.
  Blame blame = Blame::unstated;
  std::string_view because{};  ///< The grounds for the blame.
  std::string_view rare{};     ///< Why a short blind search may miss a mutant; empty if it should not.
  std::string_view place{};    ///< "file:line", for a premise that was read from a user's file.
};

/// A judgement other than the whole program's at which a corpus case may start the checker.
struct EntryPoint {
  std::string_view name;
  std::string_view summary;
};

/// All that a language's `rules.yaml` says, compiled to constant data.
struct Catalogue {
  std::span<const Family> families;
  std::span<const RuleInfo> rules;
  std::span<const SwitchInfo> switches;
  std::span<const EntryPoint> judgements;

  [[nodiscard]] std::optional<RuleId> find_rule(std::string_view name) const;
  [[nodiscard]] std::optional<SwitchId> find_switch(std::string_view name) const;
  [[nodiscard]] std::optional<SwitchId> find_premise(RuleId rule, std::string_view premise) const;
};

}  // namespace soundcheck
