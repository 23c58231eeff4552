#include "harness/corpus/witness.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/checked_program.hpp"

namespace soundcheck {
namespace {

RuleSet published_but_for(const Catalogue& catalogue, SwitchId repaired) {
  RuleSet rules(catalogue);
  for (std::size_t id = 0; id < catalogue.switches.size(); ++id) {
    if (id != repaired && is_erratum(catalogue.switches[id].kind))
      rules = rules.with(static_cast<SwitchId>(id));
  }
  return rules;
}

/// Whether we added the rule to a judgement that the text defines. A judgement that the text leaves out
/// altogether, such as a dynamic semantics, is needed to run anything.
bool extends_the_text(const Catalogue& catalogue, const RuleInfo& rule) {
  return rule.origin == Origin::added &&
         std::any_of(catalogue.rules.begin(), catalogue.rules.end(), [&](const RuleInfo& other) {
           return other.family == rule.family && other.origin == Origin::published;
         });
}

struct Failure {
  std::uint64_t step;
  const RuleInfo* extension = nullptr;  ///< A rule that extends the text, if one was used on the way.
};

/// Empty if these rules reject the program, or if the property holds.
std::optional<Failure> failure_under(const RuleSet& rules, const Case& witness, Property property) {
  Setup setup = witness.setup;
  setup.rules = rules;
  setup.properties = {property};
  const CheckedProgram checked(setup, Source(witness.program.name, witness.program.text));
  if (!checked.program()) return std::nullopt;
  Examiner examiner(setup);
  const std::optional<Violation> violation = examiner.examine(*checked.program()).violation;
  if (!violation) return std::nullopt;
  const Catalogue& catalogue = rules.catalogue();
  for (std::size_t id = 0; id < catalogue.rules.size(); ++id) {
    if (examiner.rules_used()[id] != 0 && extends_the_text(catalogue, catalogue.rules[id]))
      return Failure{violation->step, &catalogue.rules[id]};
  }
  return Failure{violation->step};
}

}  // namespace

std::optional<std::string> flaw_as_witness(const Case& witness, SwitchId id) {
  if (!witness.violates) return "does not say which property it violates";
  const Property property = witness.violates->value;
  const Catalogue& catalogue = witness.setup.rules.catalogue();

  const auto alone = failure_under(RuleSet(catalogue).with(id), witness, property);
  if (!alone) return fmt::format("does not violate {} with that switch alone", name_of(property));
  const auto published = failure_under(RuleSet::published(catalogue), witness, property);
  if (!published) return fmt::format("does not violate {} under the published rules", name_of(property));
  // Another fault may stop the run first, in a program that only this one lets through the checker.
  if (published->step != alone->step) {
    return fmt::format(
        "violates {} at step {} under the published rules, but at step {} with that switch alone",
        name_of(property), published->step, alone->step);
  }
  if (failure_under(published_but_for(catalogue, id), witness, property))
    return fmt::format("still violates {} under the published rules without that switch", name_of(property));
  if (published->extension != nullptr)
    return fmt::format("uses {}, a rule that we added", published->extension->name);
  return std::nullopt;
}

}  // namespace soundcheck
