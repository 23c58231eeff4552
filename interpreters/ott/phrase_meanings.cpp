// The meta productions that make one phrase out of others.
#include <algorithm>

#include "interpreters/ott/environments.hpp"
#include "interpreters/ott/prover_text.hpp"
#include "interpreters/ott/recognisers.hpp"
#include "interpreters/ott/schemes.hpp"
#include "interpreters/ott/sort_kinds.hpp"

namespace soundcheck::ott::recognisers {
namespace {

bool has_substitution_sign(const Spelling& form) {
  return form.hints({"/", "->", "~>", ":=", "<-", "↦", "≔", "←", "→", "\\", "=", "subst", "<~", "⇝"});
}

// It is the part that is written as the scope of the name, in a hom or as `x . e`. Failing that, the names
// and their values are in brackets together, and it is outside them. The order of a hom's arguments is only a
// custom, so that counts for less than brackets with a sign in them.
std::optional<std::size_t> substituted_in(const Spelling& form) {
  Parts phrases = form.parts_where([&](SortId sort) { return sort == *form.result; });
  if (phrases.size() < 2) return phrases.empty() ? std::nullopt : std::optional(phrases.front());
  const Parts names = name_parts(form);
  for (const std::size_t part : phrases) {
    if (is_scope_in_hom(form, part) || (form.before(part) == "." && std::ranges::count(names, part - 1) > 0))
      return part;
  }
  std::optional<std::size_t> by_hom = substituted_in_hom(form);
  if (by_hom && form.sorts[*by_hom] != *form.result) by_hom.reset();
  const auto depth = [&](std::size_t part) { return form.depths[part]; };
  const int least = depth(std::ranges::min(phrases, {}, depth));
  std::erase_if(phrases, [&](std::size_t part) { return depth(part) > least; });
  return phrases.size() == 1 && (!by_hom || has_substitution_sign(form)) ? phrases.front() : by_hom;
}

}  // namespace

// `[ v / x ] e`, `e [ x ~> v ]` or `e [ sigma ]`.
Guess substitution(const Spelling& form, bool told) {
  if (!form.result) return std::nullopt;
  const std::optional<std::size_t> phrase = substituted_in(form);
  if (!phrase) return std::nullopt;
  Parts others = all_parts(form);
  std::erase(others, *phrase);
  if (others.size() == 1) {
    if (!holds_replacements(form.signature, *form.parts[others[0]])) return std::nullopt;
    return Meaning{Kind::substitute_all, {*phrase, others[0]}};
  }
  Parts names = name_parts(form);
  std::erase(names, *phrase);
  if (others.size() == 2 && names.size() == 2) names = {form.says({"/"}) ? names.back() : names.front()};
  std::erase_if(others, [&](std::size_t part) { return std::ranges::count(names, part) > 0; });
  const bool spelt = has_substitution_sign(form) || form.hom_hints({"subst", "open"});
  if (names.empty() || names.size() != others.size() || !(told || spelt)) return std::nullopt;
  Meaning meaning{Kind::substitute, {*phrase}};
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!stands_for(form.signature, *form.signature.atom_of(form.sorts[names[i]]), form.sorts[others[i]]))
      return std::nullopt;
    meaning.parts.insert(meaning.parts.end(), {names[i], others[i]});
  }
  return meaning;
}

// Brackets of another kind than parentheses.
Guess grouping(const Spelling& form, bool /*told*/) {
  const auto is_bracket = [](const std::string& word) {
    return is_one_of(word, {"[", "]", "{", "}", "begin", "end"});
  };
  if (!form.result || form.sorts != std::vector{*form.result} || form.words.size() != 2 ||
      form.depths[0] > 1 || !std::ranges::all_of(form.words, is_bracket) || !form.hom_words().empty())
    return std::nullopt;
  return Meaning{
      .kind = Kind::phrase,
      .parts = {0},
      .phrase = {.kind = Phrase::Kind::variable, .sort = form.parts[0]->sort, .text = form.parts[0]->text}};
}

Guess concatenation(const Spelling& form, bool told) {
  if (!form.result || !empty_production(form.signature, *form.result) ||
      has_variables(form.signature, *form.result))
    return std::nullopt;
  const bool of_list = form.sorts == std::vector{list_sort} && parts_of(form.parts[0]->item).size() == 1 &&
                       form.signature.sort_of(*parts_of(form.parts[0]->item).front()) == *form.result;
  if (!of_list && form.sorts != std::vector{*form.result, *form.result}) return std::nullopt;
  const auto joins = [](const std::string& word) {
    return is_one_of(word, {",", "++", "@", ";", "(", ")", "+", "∪"});
  };
  if (!told && !std::ranges::all_of(form.words, joins)) return std::nullopt;
  return Meaning{Kind::concatenate, all_parts(form)};
}

Guess plugging(const Spelling& form, bool /*told*/) {
  if (!form.result || form.sorts.size() != 2) return std::nullopt;
  for (const std::size_t context : {0U, 1U}) {
    if (form.sorts[context] != *form.result && is_context(form.signature, form.sorts[context]) &&
        !form.signature.atom_of(form.sorts[1 - context]))
      return Meaning{Kind::plug, {context, 1 - context}};
  }
  return std::nullopt;
}

Guess generalisation(const Spelling& form, bool told) {
  if (!form.result || form.sorts.size() != 2 || (!told && !form.hints({"gen", "clos"}))) return std::nullopt;
  if (is_scheme(form.signature, *form.result, form.sorts[1])) return Meaning{Kind::generalise, {0, 1}};
  if (is_scheme(form.signature, *form.result, form.sorts[0])) return Meaning{Kind::generalise, {1, 0}};
  return std::nullopt;
}

}  // namespace soundcheck::ott::recognisers
