#include "interpreters/ott/stores.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "interpreters/ott/ids.hpp"
#include "interpreters/ott/rule_shapes.hpp"
#include "interpreters/ott/spelling.hpp"

namespace soundcheck::ott {
namespace {

std::vector<SortId> sorts_of(const Signature& signature, const Roles& roles,
                             const std::vector<std::size_t>& parts) {
  const Spelling typing(signature, signature.definition().judgements[roles.typing.judgement].form);
  std::vector<SortId> sorts;
  sorts.reserve(parts.size());
  for (const std::size_t part : parts) sorts.push_back(typing.sorts[part]);
  return sorts;
}

/// Whether the defn is about `times` phrases of this sort, and otherwise only about contexts.
bool is_about(const Signature& signature, const Roles& roles, JudgementId id, SortId sort,
              std::ptrdiff_t times) {
  const std::vector<SortId> contexts = sorts_of(signature, roles, roles.typing.inputs);
  const Spelling form(signature, signature.definition().judgements[id].form);
  return std::ranges::count(form.sorts, sort) == times && std::ranges::all_of(form.sorts, [&](SortId each) {
           return each == sort || std::ranges::count(contexts, each) > 0;
         });
}

// The rule `l : T in S / S |- l : ref T`; or, where the store is keyed by variables, `x : T in G / G |- x :
// T`.
std::optional<std::size_t> location_rule(const Signature& signature, Inferences& inferences,
                                         const Roles& roles, SortId key) {
  if (roles.typing.outputs.size() != 1) return std::nullopt;
  for (const std::size_t id : signature.definition().judgements[roles.typing.judgement].rules) {
    const Phrase& conclusion = inferences.exact(id).conclusion;
    const Phrase& subject = conclusion.parts[roles.typing.subject];
    const Phrase& type = conclusion.parts[roles.typing.outputs.front()];
    if (subject.kind != Phrase::Kind::node || subject.parts.size() != 1 ||
        subject.parts[0].kind != Phrase::Kind::variable || signature.atom_of(subject.parts[0].sort) != key)
      continue;
    const bool wraps = type.kind == Phrase::Kind::node && type.parts.size() == 1 &&
                       type.parts[0].kind == Phrase::Kind::variable;
    if (wraps || (type.kind == Phrase::Kind::variable && signature.bindable(key))) return id;
  }
  return std::nullopt;
}

std::optional<JudgementId> find_subtyping(const Signature& signature, Inferences& inferences,
                                          const Roles& roles, const Description& description) {
  const Definition& definition = signature.definition();
  const std::vector<SortId> types = sorts_of(signature, roles, roles.typing.outputs);
  if (description.subtyping) {
    const JudgementId id = judgement_named(definition, *description.subtyping);
    if (types.empty() || !is_about(signature, roles, id, types.front(), 2))
      refuse(*description.subtyping,
             "a subtyping has two types, and otherwise only the typing judgement's contexts");
    return id;
  }
  if (types.empty() || subsumption_of(definition, inferences, roles.typing.judgement)) return std::nullopt;
  const Defns defns{signature, inferences, description};
  std::vector<JudgementId> candidates = defns.used_by(roles.typing.judgement);
  std::erase_if(candidates, [&](JudgementId id) {
    return !is_about(signature, roles, id, types.front(), 2) ||
           !defns.spelling_of(id).says({"<:", "<=", "≤", "⊑", "<", "<::", "==", "≡", "="});
  });
  prefer(candidates, [&](JudgementId id) { return !defns.spelling_of(id).says({"==", "≡", "="}); });
  return candidates.empty() ? std::nullopt : std::optional(candidates.front());
}

// `S |- s ok`, and not the `S |- s : S'` by which that goes along the store.
std::optional<JudgementId> guess_store_typing(const Defns& defns, const Roles& roles, SortId store) {
  std::vector<JudgementId> candidates;
  for (const JudgementId id : judgement_ids(defns.definition)) {
    if (is_about(defns.signature, roles, id, store, 1) && !defns.definition.judgements[id].rules.empty() &&
        defns.spelling_of(id).parts.size() > 1)
      candidates.push_back(id);
  }
  if (candidates.empty()) return std::nullopt;
  const std::vector<JudgementId> all = candidates;
  prefer(candidates, [&](JudgementId id) { return !defns.serves_one_of(id, all); });
  prefer(candidates, [&](JudgementId id) { return defns.uses(id, roles.typing.judgement); });
  defns.require_one(candidates, "store", "the typing of a store");
  return candidates.front();
}

}  // namespace

Invariant find_invariant(const Signature& signature, Inferences& inferences, const Roles& roles,
                         const Description& description) {
  const Definition& definition = signature.definition();
  const std::vector<SortId> contexts = sorts_of(signature, roles, roles.typing.inputs);
  Invariant invariant{{}, std::nullopt, find_subtyping(signature, inferences, roles, description)};
  if (description.store) invariant.store_typing = judgement_named(definition, *description.store);
  bool fits = !description.store;

  for (std::size_t component = roles.step.from; component < roles.step.components.size(); ++component) {
    const SortId store = signature.sort_of(*roles.step.components[component]);
    if (component == roles.step.program || !signature.is_grammar(store)) continue;
    if (!invariant.store_typing)
      invariant.store_typing = guess_store_typing({signature, inferences, description}, roles, store);
    fits = fits || (is_about(signature, roles, *invariant.store_typing, store, 1) &&
                    !definition.judgements[*invariant.store_typing].rules.empty());
    for (const SortId key : sort_ids(definition)) {
      if (signature.atom_of(key) != key) continue;
      const std::vector<Extension> entries = extensions_of(signature, store, key);
      if (entries.empty()) continue;
      const Form& entry = signature.form(entries.front().entry);
      const std::vector<SortId> fields = field_sorts(signature, entry.parts, entry.sort, key);
      if (signature.is_number(key) &&
          std::ranges::any_of(fields, [&](SortId field) { return signature.is_name(field); }))
        continue;
      for (std::size_t input = contexts.size(); input-- > 0;) {
        const std::vector<Extension> extensions = extensions_of(signature, contexts[input], key);
        if (extensions.empty()) continue;
        TypedStore& typed = invariant.stores.emplace_back(
            TypedStore{component, roles.typing.inputs[input], key, extensions.front()});
        const bool holds_programs = std::ranges::any_of(
            fields, [&](SortId field) { return signature.reaches(field, roles.program); });
        if (!holds_programs ||
            (invariant.store_typing && is_about(signature, roles, *invariant.store_typing, store, 1)))
          break;
        if (fields == std::vector{roles.program})
          typed.location_rule = location_rule(signature, inferences, roles, key);
        if (typed.location_rule) break;
        ask_for(
            description,
            fmt::format(
                "{}: the store {} holds programs, and nothing says what types they must have. Write a defn "
                "that has a store and the typing judgement's contexts.",
                definition.line_of(definition.sorts[store].span), definition.sorts[store].roots.front()),
            "store: NAME");
      }
    }
  }
  if (!fits)
    refuse(*description.store,
           "the typing of a store has one store, and otherwise only the typing judgement's contexts");
  return invariant;
}

}  // namespace soundcheck::ott
