#include "interpreters/ott/roles.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interpreters/ott/final_states.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck::ott {
namespace {

bool has_arrow(const Spelling& form) {
  return std::ranges::any_of(form.gaps, [](const std::string& gap) {
    return has_one_of(gap, {"->", "~>", "=>", "→", "⟶", "↦", "⇝", "↝"});
  });
}

SortId program_of(const Defns& defns, const StepLayout& step) {
  return defns.signature.sort_of(*step.components[step.program]);
}

std::string listed(const Defns& defns) {
  if (defns.definition.judgements.empty()) return "There is no defn at all.";
  return fmt::format("If one of these is meant, name it: {}.",
                     fmt::join(names_in(defns.definition.judgements), ", "));
}

template <class Layout>
std::vector<JudgementId> judgements_of(const std::vector<Layout>& candidates) {
  std::vector<JudgementId> judgements;
  judgements.reserve(candidates.size());
  for (const Layout& each : candidates) judgements.push_back(each.judgement);
  return judgements;
}

/// As a step is preferred to the head step inside it.
template <class Layout>
void prefer_outermost(const Defns& defns, std::vector<Layout>& candidates) {
  const std::vector<JudgementId> all = judgements_of(candidates);
  prefer(candidates, [&](const Layout& each) { return !defns.serves_one_of(each.judgement, all); });
}

StepLayout choose_step(const Defns& defns) {
  std::vector<StepLayout> steps = step_candidates(defns);
  if (steps.empty()) {
    ask_for(
        defns.description,
        fmt::format(
            "{}: no defn is a step relation. Write one that relates a program, or a configuration, to the "
            "next, such as `e --> e'`. {}",
            defns.definition.source.file().name, listed(defns)),
        "step: NAME");
  }
  prefer(steps,
         [&](const StepLayout& step) { return !typing_candidates(defns, program_of(defns, step)).empty(); });
  prefer(steps, [&](const StepLayout& step) { return has_arrow(defns.spelling_of(step.judgement)); });
  prefer_outermost(defns, steps);
  defns.require_one(judgements_of(steps), "step", "the step relation");
  return steps.front();
}

TypingLayout choose_typing(const Defns& defns, JudgementId step, SortId program) {
  const Description& description = defns.description;
  const std::string& root = defns.definition.sorts[program].roots.front();
  std::vector<TypingLayout> typings = typing_candidates(defns, program);
  if (typings.empty() && description.typing && description.step)
    refuse(*description.typing, fmt::format("this defn is not about {}, the programs that take steps", root));
  if (typings.empty()) {
    ask_for(
        description,
        fmt::format(
            "{}: no defn gives types to the programs of {}, which are {}. Write one such as `G |- e : T`. {}",
            defns.place_of(step), defns.name_of(step), root, listed(defns)),
        "typing: NAME");
  }
  prefer(typings, [](const TypingLayout& typing) { return !typing.outputs.empty(); });
  prefer(typings, [&](const TypingLayout& typing) {
    return defns.spelling_of(typing.judgement).parts[typing.subject]->sort == program;
  });
  prefer(typings, [&](const TypingLayout& typing) { return takes_programs_apart(defns, typing); });
  prefer_outermost(defns, typings);
  prefer(typings, [&](const TypingLayout& typing) {
    return has_one_of(defns.spelling_of(typing.judgement).before(typing.subject + 1), {":"});
  });
  defns.require_one(judgements_of(typings), "typing", "the typing judgement");
  return typings.front();
}

}  // namespace

Roles find_roles(const Signature& signature, Inferences& inferences, const Description& description) {
  const Defns defns{signature, inferences, description};
  Roles roles;
  roles.step = choose_step(defns);
  roles.program = program_of(defns, roles.step);
  roles.typing = choose_typing(defns, roles.step.judgement, roles.program);
  roles.values = find_values(defns, roles);
  roles.errors = find_errors(defns, roles);
  return roles;
}

}  // namespace soundcheck::ott
