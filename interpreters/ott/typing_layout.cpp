#include "interpreters/ott/typing_layout.hpp"

#include <algorithm>

#include "interpreters/ott/environments.hpp"
#include "interpreters/ott/ids.hpp"
#include "interpreters/ott/sort_kinds.hpp"

namespace soundcheck::ott {
namespace {

bool is_turnstile(const std::string& terminals) { return has_one_of(terminals, {"|-", "⊢", "|=", "⊨"}); }

// `G |- e dir T`: a choice among constants that stands where a colon would, or that has a direction among
// them, or to which the description gives a value.
bool is_mode(const Defns& defns, const Spelling& form, std::size_t part) {
  if (!is_enumeration(defns.signature, form.sorts[part])) return false;
  const auto is_its = [&](const Entry& start) {
    return start.key.text == form.parts[part]->text ||
           defns.definition.find_sort(start.key.text) == form.sorts[part];
  };
  return (part + 1 < form.sorts.size() && form.before(part).empty() && form.before(part + 1).empty()) ||
         synthesising_mode(defns.signature, form.sorts[part]) ||
         std::ranges::any_of(defns.description.start, is_its);
}

// `G |- e : T @ S`: an environment that every rule takes as it comes, and hands to its premises.
bool is_handed_down(const Defns& defns, JudgementId id, std::size_t part) {
  const SortId sort = defns.spelling_of(id).sorts[part];
  if (!empty_production(defns.signature, sort)) return false;
  return std::ranges::all_of(defns.rules_of(id), [&](const ParsedRule* rule) {
    const Phrase& given = rule->conclusion.parts[part];
    const auto has_it = [&](const Phrase* premise) {
      return premise->production != rule->conclusion.production ||
             occurrences(given.text, premise->parts[part]) > 0;
    };
    return given.kind == Phrase::Kind::variable && occurrences(given.text, rule->conclusion) == 1 &&
           std::ranges::all_of(judgements_in(defns.definition, *rule), has_it);
  });
}

std::optional<TypingLayout> typing_layout(const Defns& defns, JudgementId id, SortId program) {
  const Spelling form = defns.spelling_of(id);
  const std::vector<std::size_t> programs = form.parts_where([&](SortId sort) { return sort == program; });
  if (programs.empty()) return std::nullopt;
  TypingLayout layout{id, programs.front(), {}, {}};
  const auto turnstile =
      static_cast<std::size_t>(std::ranges::find_if(form.gaps, is_turnstile) - form.gaps.begin());
  // `G |- T ∋ e`
  const bool type_first = layout.subject + 1 == form.sorts.size() && turnstile < layout.subject;
  const bool one_follows = layout.subject + 2 == form.sorts.size();
  for (std::size_t part = 0; part < form.sorts.size(); ++part) {
    if (part == layout.subject) continue;
    const bool is_input = part < layout.subject ? !type_first || part + 1 < layout.subject
                                                : !one_follows && (is_mode(defns, form, part) ||
                                                                   is_handed_down(defns, id, part));
    (is_input ? layout.inputs : layout.outputs).push_back(part);
  }
  return layout;
}

bool looks_like_typing(const Spelling& form, const TypingLayout& layout) {
  const bool turnstile = std::ranges::any_of(form.gaps, is_turnstile);
  const bool colon = has_one_of(form.before(layout.subject + 1), {":", "∈"});
  // Where types are terms, the type is a second part of the program's sort.
  const auto programs = std::ranges::count(form.sorts, form.sorts[layout.subject]);
  return form.sorts.size() > 1 && (turnstile || colon) &&
         (programs == 1 || (programs == 2 && colon && layout.outputs.size() == 1));
}

}  // namespace

std::vector<TypingLayout> typing_candidates(const Defns& defns, SortId program) {
  if (defns.description.typing) {
    const auto layout =
        typing_layout(defns, judgement_named(defns.definition, *defns.description.typing), program);
    return layout ? std::vector{*layout} : std::vector<TypingLayout>();
  }
  std::vector<TypingLayout> found;
  for (const JudgementId id : judgement_ids(defns.definition)) {
    const Judgement& judgement = defns.definition.judgements[id];
    if (judgement.rules.empty() || judgement.function) continue;
    const auto layout = typing_layout(defns, id, program);
    if (layout && looks_like_typing(defns.spelling_of(id), *layout)) found.push_back(*layout);
  }
  return found;
}

bool takes_programs_apart(const Defns& defns, const TypingLayout& typing) {
  return std::ranges::any_of(defns.rules_of(typing.judgement), [&](const ParsedRule* rule) {
    return rule->conclusion.parts[typing.subject].kind == Phrase::Kind::node;
  });
}

}  // namespace soundcheck::ott
