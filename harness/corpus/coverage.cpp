#include "harness/corpus/coverage.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/checked_program.hpp"
#include "harness/corpus/runner.hpp"
#include "harness/corpus/witness.hpp"
#include "harness/errata.hpp"

namespace soundcheck {
namespace {

/// Whether the case expects the premise's rule to fail, and is accepted once that premise is skipped.
/// In a user's definition any rejection will do: where a premise types a part, a rule of that part is blamed.
bool rejects_by_premise_alone(const Case& tested, SwitchId id) {
  Setup setup = tested.setup;
  const bool expects_it =
      setup.language->from_files()
          ? tested.verdict && tested.verdict->value == Verdict::reject
          : tested.failed_rule && tested.failed_rule->value == setup.rules.catalogue().switches[id].rule;
  if (!expects_it || setup.rules.on(id)) return false;
  setup.rules = setup.rules.with(id);
  const Source source(tested.program.name, tested.program.text);
  return CheckedProgram(setup, source, {Explain::nothing, false, tested.judgement}).verdict() ==
         Verdict::accept;
}

/// The switch that leaves out a rule of a user's definition, if it has one.
std::optional<SwitchId> switch_that_drops(const Language& language, std::string_view rule) {
  const auto switches = language.catalogue().switches;
  const auto found = std::ranges::find(switches, fmt::format("{}/dropped", rule), &SwitchInfo::name);
  if (found == switches.end() || found->kind != SwitchKind::mutant) return std::nullopt;
  return static_cast<SwitchId>(found - switches.begin());
}

/// Whether the rule is in the derivation of one of the case's steps, where the case could name it.
bool steps_by(const Case& tested, RuleId rule) {
  const CheckedProgram checked(tested.setup, Source(tested.program.name, tested.program.text));
  if (!checked.program()) return false;
  bool found = false;
  static_cast<void>(checked.run([&](const Configuration& configuration, bool takes_step) {
    found = found || (takes_step && std::ranges::any_of(step_derivation(configuration, 0),
                                                        [&](const auto& node) { return node.rule == rule; }));
  }));
  return found;
}

/// What is missing for a rule that no expected derivation names. In a user's definition, the rules of values
/// and of a step's side conditions are in no derivation, so a case shows such a rule by failing without it.
/// Nothing shows those that only type a store.
std::optional<std::string> rule_gap(const Corpus& corpus, const Language& language, std::string_view name) {
  const auto rules = language.catalogue().rules;
  const auto rule = std::ranges::find(rules, name, &RuleInfo::name);
  if (language.from_files() && rule->family->phase != Phase::typing) {
    const auto dropped = switch_that_drops(language, name);
    if (!dropped) return std::nullopt;
    const Case* const needs_it = case_that_catches(corpus, language, *dropped);
    if (needs_it == nullptr) return fmt::format("no case names or needs the rule {}", name);
    if (!steps_by(*needs_it, static_cast<RuleId>(rule - rules.begin()))) return std::nullopt;
  }
  return fmt::format("no expected derivation names the rule {}", name);
}

/// What is wrong with the witness of an erratum, as a clause about it.
std::optional<std::string> witness_gap(const Corpus& corpus, const Language& language, SwitchId id) {
  const SwitchInfo& info = language.catalogue().switches[id];
  const auto witness = std::find_if(corpus.begin(), corpus.end(), [&](const Case& each) {
    return each.setup.language == &language && each.name == info.witness;
  });
  if (witness == corpus.end()) return "is not a case";
  return lies_in_the_text(info.blame) ? flaw_as_witness(*witness, id) : std::nullopt;
}

}  // namespace

Coverage::Coverage(const Corpus& corpus, const Language& language)
    : by_rule(language.catalogue().rules.size()), by_switch(language.catalogue().switches.size()) {
  for (const Case& each : corpus) {
    if (each.setup.language != &language) continue;
    for (const RuleId rule : each.named_rules()) by_rule[rule].push_back(&each);
    for (std::size_t id = 0; id < by_switch.size(); ++id) {
      const bool witness = language.catalogue().switches[id].witness == each.name;
      if (witness || each.concerns(static_cast<SwitchId>(id))) by_switch[id].push_back(&each);
    }
  }
}

const Case* case_that_catches(const Corpus& corpus, const Language& language, SwitchId id) {
  const RuleId rule = language.catalogue().switches[id].rule;
  // The cases that speak of the switch's rule are the likely ones, so they go first.
  for (const bool likely : {true, false}) {
    for (const Case& each : corpus) {
      if (each.setup.language != &language) continue;
      const bool speaks_of_rule =
          (each.failed_rule && each.failed_rule->value == rule) || each.named_rules().contains(rule);
      if (speaks_of_rule == likely && catches(each, id)) return &each;
    }
  }
  return nullptr;
}

std::vector<std::string> rules_without_case(const Corpus& corpus, const Language& language) {
  const Coverage coverage(corpus, language);
  std::vector<std::string> names;
  for (std::size_t id = 0; id < coverage.by_rule.size(); ++id) {
    const RuleInfo& rule = language.catalogue().rules[id];
    if (coverage.by_rule[id].empty() && rule.unreachable.empty()) names.emplace_back(rule.name);
  }
  return names;
}

std::vector<std::string> corpus_gaps(const Corpus& corpus, const Language& language) {
  std::vector<std::string> gaps;
  for (const std::string& name : rules_without_case(corpus, language)) {
    if (auto gap = rule_gap(corpus, language, name)) gaps.push_back(std::move(*gap));
  }
  const auto some_case = [&](const auto& holds) {
    return std::any_of(corpus.begin(), corpus.end(),
                       [&](const Case& each) { return each.setup.language == &language && holds(each); });
  };
  const auto switches = language.catalogue().switches;
  for (std::size_t index = 0; index < switches.size(); ++index) {
    const auto id = static_cast<SwitchId>(index);
    const SwitchInfo& info = switches[id];
    if (info.kind == SwitchKind::premise) {
      // In a user's definition, the premises of every rule are switches, and not only those that can reject.
      const RuleInfo& rule = language.catalogue().rules[info.rule];
      if (language.from_files() && (rule.family->phase != Phase::typing || !rule.unreachable.empty()))
        continue;
      if (!some_case([&](const Case& each) { return rejects_by_premise_alone(each, id); })) {
        gaps.push_back(fmt::format("no case is rejected by the premise {} alone", info.name));
      }
    } else if (!language.from_files() && case_that_catches(corpus, language, id) == nullptr) {
      gaps.push_back(fmt::format("no case fails when the switch {} is on", info.name));
    }
    if (info.witness.empty()) continue;
    if (const auto gap = witness_gap(corpus, language, id))
      gaps.push_back(fmt::format("the witness of {}, '{}', {}", info.name, info.witness, *gap));
  }
  return gaps;
}

}  // namespace soundcheck
