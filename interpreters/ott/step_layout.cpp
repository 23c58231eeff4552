#include "interpreters/ott/step_layout.hpp"

#include <algorithm>
#include <span>

#include "interpreters/ott/ids.hpp"
#include "interpreters/ott/typing_layout.hpp"

namespace soundcheck::ott {
namespace {

bool is_typed(const Defns& defns, SortId sort) { return !typing_candidates(defns, sort).empty(); }

// The program is the component that has a typing judgement and the most forms.
bool choose_program(const Defns& defns, StepLayout& layout) {
  std::optional<std::pair<bool, std::size_t>> best;
  for (std::size_t i = layout.from; i < layout.components.size(); ++i) {
    const SortId sort = defns.signature.sort_of(*layout.components[i]);
    if (!defns.signature.is_grammar(sort)) continue;
    const std::pair score(is_typed(defns, sort), defns.signature.constructors(sort).size());
    if (best && score <= *best) continue;
    best = score;
    layout.program = i;
  }
  return best.has_value();
}

// The widest run of sorts that the form has twice.
std::optional<StepLayout> step_layout(const Defns& defns, JudgementId id) {
  const Spelling form = defns.spelling_of(id);
  const std::size_t count = form.sorts.size();
  for (std::size_t width = count / 2; width > 0; --width) {
    for (std::size_t from = count - 2 * width + 1; from-- > 0;) {
      for (std::size_t to = from + width; to + width <= count; ++to) {
        const auto at = [&](std::size_t part) {
          return form.sorts.begin() + static_cast<std::ptrdiff_t>(part);
        };
        if (!std::equal(at(from), at(from + width), at(to)) ||
            (width == 1 && !defns.signature.is_grammar(form.sorts[from])))
          continue;
        StepLayout layout{
            id,    from,         to,
            width, std::nullopt, {form.parts.begin(), form.parts.begin() + (at(from + width) - at(0))}};
        const SortId first = form.sorts[from];
        if (width == 1 && defns.signature.constructors(first).size() == 1 && !is_typed(defns, first)) {
          layout.wrapper = defns.signature.constructors(first).front();
          layout.components.pop_back();
          std::ranges::copy(defns.signature.form(*layout.wrapper).parts,
                            std::back_inserter(layout.components));
        }
        if (choose_program(defns, layout)) return layout;
      }
    }
  }
  return std::nullopt;
}

// A relation that is reflexive, symmetric or transitive, or that ends in a value, takes no single step.
bool takes_one_step(const Defns& defns, const StepLayout& step) {
  const Spelling form = defns.spelling_of(step.judgement);
  for (std::size_t i = 0; i < step.width; ++i) {
    if (form.parts[step.to + i]->sort != form.parts[step.from + i]->sort) return false;
  }
  const auto side = [&](const Phrase& judgement, std::size_t start) {
    return std::span(judgement.parts).subspan(start, step.width);
  };
  const auto same = [](std::span<const Phrase> left, std::span<const Phrase> right) {
    return std::ranges::equal(left, right, same_phrase);
  };
  const std::vector<const ParsedRule*> rules = defns.rules_of(step.judgement);
  std::size_t axioms = 0;
  std::size_t reflexive = 0;
  for (const ParsedRule* rule : rules) {
    std::vector<const Phrase*> own = judgements_in(defns.definition, *rule);
    std::erase_if(own,
                  [&](const Phrase* premise) { return premise->production != rule->conclusion.production; });
    const auto from = side(rule->conclusion, step.from);
    const bool of_anything =
        std::ranges::all_of(from, [](const Phrase& each) { return each.kind == Phrase::Kind::variable; });
    const bool stays = own.empty() && same(from, side(rule->conclusion, step.to));
    if (of_anything && (stays || (own.size() == 1 && same(side(*own[0], step.to), from)) ||
                        (!own.empty() && same(side(*own.back(), step.to), side(rule->conclusion, step.to)))))
      return false;
    axioms += own.empty() ? 1 : 0;
    reflexive += stays ? 1 : 0;
  }
  return !rules.empty() && (reflexive == 0 || 2 * reflexive < axioms);
}

// Subtyping, equality, substitution and the typing `S |- s : S'` of a store have the shape of a step, but not
// its arrow.
bool is_spelt_otherwise(const Spelling& form, const StepLayout& step) {
  return form.says({"<:", "=", "==", "≡", "<=", "≤", "~"}) ||
         (form.before(step.to) == ":" &&
          is_one_of(form.before(step.from + step.width), {"|-", "⊢", "|=", "⊨"}));
}

}  // namespace

std::vector<StepLayout> step_candidates(const Defns& defns) {
  if (const auto& named = defns.description.step) {
    if (const auto layout = step_layout(defns, judgement_named(defns.definition, *named))) return {*layout};
    refuse(*named, "a step relates two configurations of the same sorts, and this defn does not");
  }
  std::vector<StepLayout> steps;
  std::vector<JudgementId> closures;
  for (const JudgementId id : judgement_ids(defns.definition)) {
    const auto layout = defns.definition.judgements[id].function ? std::nullopt : step_layout(defns, id);
    if (!layout || is_spelt_otherwise(defns.spelling_of(id), *layout)) continue;
    if (takes_one_step(defns, *layout)) {
      steps.push_back(*layout);
    } else {
      closures.push_back(id);
    }
  }
  // Evaluation, `e ==> e'` if `e -->* e'`, is a whole run: it reaches a step through that step's closure.
  prefer(steps, [&](const StepLayout& one) {
    return std::ranges::none_of(closures, [&](JudgementId closure) {
      const auto is_repeated = [&](const StepLayout& other) { return defns.uses(closure, other.judgement); };
      return defns.serves_one_of(closure, {one.judgement}) && std::ranges::any_of(steps, is_repeated);
    });
  });
  return steps;
}

}  // namespace soundcheck::ott
