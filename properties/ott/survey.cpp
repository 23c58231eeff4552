#include "properties/ott/survey.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "checkers/ott/warnings.hpp"
#include "interpreters/ott/final_states.hpp"
#include "interpreters/ott/ids.hpp"
#include "interpreters/ott/machine.hpp"
#include "interpreters/run.hpp"

namespace soundcheck::ott {
namespace {

constexpr std::uint64_t sampled_programs = 150, sampled_steps = 30, sampled_effort = 5'000;
constexpr std::uint32_t sampled_size = 14;
/// A definition on which this many searches are given up is too slow to sample.
constexpr unsigned most_setbacks = 40;

std::string words_for(const Model& model, const ProgramSet& set) {
  const Definition& definition = model.definition;
  std::vector<std::string> words;
  words.reserve(set.subgrammars.size());
  for (const SortId sort : set.subgrammars) words.push_back(definition.sorts[sort].roots.back());
  for (const JudgementId judgement : set.judgements) words.push_back(form_of(definition, judgement));
  for (const ProductionId root : set.roots) words.push_back(text_of(definition.productions[root].elements));
  for (const Phrase& pattern : set.patterns) words.push_back(pattern_text(definition, pattern));
  return fmt::format("{}", fmt::join(words, " and "));
}

std::vector<std::string> lines_for(const Model& model, std::string_view name) {
  const Definition& definition = model.definition;
  const Roles& roles = model.roles;
  std::vector<std::string> lines{fmt::format(
      "{}: typing is {}; a step is {}; values are {}", name, form_of(definition, roles.typing.judgement),
      form_of(definition, roles.step.judgement), words_for(model, roles.values))};
  if (!roles.errors.empty()) lines.back() += "; errors are " + words_for(model, roles.errors);
  const auto add = [&](std::string_view title, const std::vector<std::string>& items) {
    if (!items.empty()) lines.push_back(fmt::format("  {}: {}", title, fmt::join(items, "; ")));
  };

  std::vector<std::string> items;
  const auto& parts = model.signature.form(definition.judgements[roles.typing.judgement].form).parts;
  const auto add_start = [&](const Element& part, const Term* first) {
    const std::string text = first != nullptr ? model.text(first) : "";
    if (first != nullptr) items.push_back(fmt::format("{} is {}", part.text, text.empty() ? "empty" : text));
  };
  for (std::size_t i = 0; i < parts.size(); ++i) add_start(*parts[i], model.first_contexts[i]);
  for (std::size_t i = 0; i < model.first_state.size(); ++i)
    add_start(*roles.step.components[i], model.first_state[i]);
  add("at the start", std::exchange(items, {}));

  std::map<std::string_view, std::vector<std::string>> by_meaning;
  for (const auto& [production, meaning] : model.builtins)
    by_meaning[meaning].push_back("`" + text_of(definition.productions[production].elements) + "`");
  for (const auto& [meaning, forms] : by_meaning)
    items.push_back(fmt::format("{} for {}", meaning, fmt::join(forms, ", ")));
  add("built in", std::exchange(items, {}));
  add("taken to bind", model.guessed_binders);

  const Invariant& invariant = model.invariant;
  if (invariant.store_typing)
    items.push_back("the store keeps " + form_of(definition, *invariant.store_typing));
  for (const TypedStore& store : invariant.stores) {
    if (store.location_rule)
      items.push_back("each location holds a program of the type that " +
                      definition.rules[*store.location_rule].name + " gives it");
  }
  if (invariant.subtyping)
    items.push_back("a step may change the type by " + form_of(definition, *invariant.subtyping));
  add("preservation", std::exchange(items, {}));

  for (const JudgementId id : judgement_ids(definition)) {
    if (model.theory.of_judgement[id] == nullptr) items.push_back(definition.judgements[id].name);
  }
  if (!items.empty())
    lines.push_back(fmt::format("  not run, since none of those needs them: {}", fmt::join(items, ", ")));
  return lines;
}

/// Looks for values that step, and for states that step to themselves.
void add_doubts_of_runs(const Language& language, const Model& model, std::vector<Doubt>& doubts) {
  struct Witness {
    std::uint32_t size = UINT32_MAX;
    std::string text;
  };
  std::map<std::pair<RuleId, bool>, Witness> witnesses;
  const RuleSet rules(language.catalogue());
  Limits limits = language.test_limits();
  limits.solver_effort = sampled_effort;
  Arena arena;
  unsigned setbacks = 0;
  for (std::uint64_t index = 0; index < sampled_programs && setbacks < most_setbacks; ++index) {
    arena.reset();
    Choices choices(0, index, sampled_size);
    Machine machine(model, static_cast<const Term*>(language.generate(choices, arena).root),
                    {rules, limits, arena, {}});
    const auto note = [&](RuleId rule, bool idle) {
      Witness& witness = witnesses[{rule, idle}];
      if (machine.program()->size < witness.size)
        witness = {machine.program()->size, model.text(machine.program())};
    };
    for (std::uint64_t step = 0; step < sampled_steps; ++step) {
      const std::size_t successors = machine.find_successors();
      if (machine.idle_rule()) note(*machine.idle_rule(), true);
      if (successors > 0 && machine.status() == Status::value)
        note(step_derivation(machine, 0).back().rule, false);
      if (ending_at(machine, successors, true)) break;
      machine.take(0);
    }
    if (choices.failed_attempts() > 3 || machine.limit() == Limit::search) ++setbacks;
  }
  for (const auto& [key, witness] : witnesses) {
    const Rule& rule = model.definition.rules[key.first];
    doubts.push_back(
        {rule.span, key.second
                        ? fmt::format("`{}` steps to itself, by {}", witness.text, rule.name)
                        : fmt::format("`{}` is a value, and yet steps by {}", witness.text, rule.name)});
  }
}

}  // namespace

Reading survey(const Language& language, const Model& model, Inferences& inferences) {
  std::vector<Doubt> doubts = find_doubts(model, inferences);
  add_doubts_of_runs(language, model, doubts);
  Reading reading{lines_for(model, language.name()), {}};
  for (Doubt& doubt : doubts)
    reading.warnings.push_back({model.definition.line_of(doubt.span), std::move(doubt.text)});
  return reading;
}

}  // namespace soundcheck::ott
