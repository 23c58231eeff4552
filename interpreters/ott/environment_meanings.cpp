// The productions that read a context or a store, or change one.
#include <algorithm>
#include <cctype>

#include "interpreters/ott/environments.hpp"
#include "interpreters/ott/ids.hpp"
#include "interpreters/ott/recognisers.hpp"
#include "interpreters/ott/sort_kinds.hpp"

namespace soundcheck::ott::recognisers {
namespace {

/// The sorts of the fields of each kind of entry that an environment has for the key.
std::vector<std::vector<SortId>> fields_for(const Spelling& form, std::size_t environment, SortId key) {
  const Signature& signature = form.signature;
  std::vector<const Element*> elements = parts_of(form.parts[environment]->item);
  std::vector<std::vector<SortId>> found;
  for (const Extension& extension : extensions_of(signature, form.sorts[environment], key))
    found.push_back(field_sorts(signature, signature.form(extension.entry).parts,
                                signature.form(extension.entry).sort, key));
  if (std::ranges::any_of(elements, [&](const Element* each) { return signature.sort_of(*each) == key; }))
    found.push_back(field_sorts(signature, elements, any_sort, key));
  return found;
}

/// Whether the environment's own productions have the terminal, or those of the entries that it is made of.
bool is_word_of(const Signature& signature, SortId environment, const std::string& word) {
  const auto is_it = [&](const Element& element) {
    return element.kind == Element::Kind::terminal && lower_case(element.text) == word;
  };
  const auto has_it = [&](ProductionId id) {
    return std::ranges::any_of(signature.definition().productions[id].elements, [&](const Element& element) {
      return is_it(element) || std::ranges::any_of(element.item, is_it);
    });
  };
  if (!signature.is_grammar(environment)) return false;
  for (const SortId sort : sort_ids(signature.definition())) {
    if ((sort == environment || is_entry_sort(signature, environment, sort)) &&
        std::ranges::any_of(signature.constructors(sort), has_it))
      return true;
  }
  return false;
}

/// What the words of a production say, if it is a look-up.
struct Wording {
  bool membership = false;  ///< `in`
  bool denial = false;      ///< `notin`, `<>`
  bool absence = false;     ///< `undefined`
  bool understood = true;   ///< No word could change the sense in some other way.
};

Wording wording_of(const Spelling& form, SortId environment) {
  const auto is_absence = [](const std::string& word) {
    return is_one_of(word, {"undefined", "undef", "unbound", "none", "nothing", "⊥"});
  };
  // `! x : T in G` denies nothing if the entries are written `! x : T`.
  const bool tagged = !form.before(0).empty() && is_one_of(form.words.front(), {"~", "!"}) &&
                      is_word_of(form.signature, environment, form.words.front()) &&
                      !form.before(0).ends_with("(") && std::ranges::none_of(form.words, is_denial) &&
                      std::ranges::count(form.words, form.words.front()) == 1;
  Wording wording{.membership = std::ranges::any_of(form.words, is_membership),
                  .denial = (denies(form) && !tagged) || std::ranges::any_of(form.words, is_unequal),
                  .absence = std::ranges::any_of(form.words, is_absence)};
  const auto is_known = [&](const std::string& word) {
    const bool is_sign = std::ranges::none_of(word, [](unsigned char c) { return std::isalnum(c) != 0; });
    return is_membership(word) || is_denial(word) || is_absence(word) || is_equal(word) || is_unequal(word) ||
           (is_sign && (wording.membership || wording.denial)) ||
           is_one_of(word, {"(",    ")",     "[",    "]",    "{",       "}",     ",",   ";",   ".",
                            ":",    "::",    "|-",   "⊢",    "|->",     "↦",     "->",  "→",   "=>",
                            "~>",   "of",    "for",  "at",   "to",      "as",    "the", "has", "type",
                            "maps", "gives", "some", "just", "defined", "bound", "keys"}) ||
           has_one_of(word, {"lookup", "look_up", "find", "get", "dom"}) ||
           is_word_of(form.signature, environment, word);
  };
  // A hom that is plainly a look-up vouches for any other words.
  const auto negates = [](const Hom* hom) {
    return has_one_of(hom->body, {"~", "not", "<>", "¬", "None", "NONE", "false", "False"});
  };
  wording.understood = std::ranges::all_of(form.words, is_known) ||
                       (form.hom_hints({"binds", "lookup", "bound"}) &&
                        std::ranges::any_of(form.homs, negates) == (wording.denial != wording.absence));
  return wording;
}

}  // namespace

// `x : T in G`, `G ( x ) = T`, `binding in G`, `x notin dom G`, or the meta production `G ( x )`.
Guess look_up(const Spelling& form, bool told) {
  if (form.hints({"fv", "ftv", "free"})) return std::nullopt;
  for (std::size_t environment = form.sorts.size(); environment-- > 0;) {
    const Wording wording = wording_of(form, form.sorts[environment]);
    if (!told && !wording.understood) continue;
    const bool asks = wording.membership || wording.denial || wording.absence;
    for (std::size_t key = 0; key < form.sorts.size(); ++key) {
      if (key == environment) continue;
      Meaning meaning{Kind::look_up, {environment, key}, wording.denial != wording.absence};
      if (form.sorts.size() == 2 && !form.result && (told || asks) &&
          is_entry_sort(form.signature, form.sorts[environment], form.sorts[key]))
        return meaning;
      if (!form.signature.atom_of(form.sorts[key])) continue;
      std::vector<SortId> fields;
      for (std::size_t field = 0; field < form.sorts.size(); ++field) {
        if (field == key || field == environment) continue;
        meaning.parts.push_back(field);
        fields.push_back(form.sorts[field]);
      }
      if (form.result) fields.push_back(*form.result);
      const auto entries = fields_for(form, environment, form.sorts[key]);
      const bool applies = form.before(key) == "(" && key == environment + 1;
      const bool spelt = asks || applies || form.hints({"lookup", "look_up", "find", "get", "dom"}) ||
                         form.hom_hints({"binds", "lookup", "bound"}) ||
                         (form.result && form.sorts.size() == 2) ||
                         (key == environment + 1 && form.says({"="}));
      if (entries.empty() || !(told || spelt)) continue;
      if (fields.empty()) {
        // `X notin G` may be about the types in G, as well as its keys.
        if (meaning.negated && !applies && !wording.absence && !form.hints({"dom"}) &&
            !form.hom_hints({"dom"}) && form.signature.is_name(form.sorts[key]) &&
            form.signature.bindable(form.sorts[key]))
          return std::nullopt;
        meaning.kind = Kind::in_domain;
        return meaning;
      }
      if (std::ranges::count(entries, fields) > 0) return meaning;
    }
  }
  return std::nullopt;
}

// `s [ l |-> v ]`, or the formula `s' = s [ l |-> v ]`.
Guess update(const Spelling& form, bool told) {
  if (form.sorts.size() != (form.result ? 3 : 4) || (!told && form.says({"/"}))) return std::nullopt;
  if (!form.result && (denies(form) || std::ranges::any_of(form.words, is_unequal))) return std::nullopt;
  const bool result_first = !form.result && form.sorts[0] == form.sorts[1];
  const SortId sort = form.result ? *form.result : form.sorts[result_first ? 0 : 3];
  for (const std::size_t environment : form.parts_where([&](SortId each) { return each == sort; })) {
    if (!form.result && environment == (result_first ? 0 : 3)) continue;
    const std::size_t key = environment >= 2 && form.result ? 0 : environment + 1;
    if (key + 1 >= form.sorts.size() || !form.signature.atom_of(form.sorts[key]) ||
        !empty_production(form.signature, sort) || has_variables(form.signature, sort))
      continue;
    if (std::ranges::count(fields_for(form, environment, form.sorts[key]),
                           std::vector{form.sorts[key + 1]}) == 0)
      continue;
    Meaning meaning{Kind::update, {environment, key, key + 1}};
    if (!form.result) meaning.parts.push_back(result_first ? 0 : 3);
    return meaning;
  }
  return std::nullopt;
}

}  // namespace soundcheck::ott::recognisers
