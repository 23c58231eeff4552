// Each recogniser looks at the sorts of a production's parts, and then at its words. Where a description
// names the meaning, the production is `told`, and the sorts are enough.
#include "interpreters/ott/meanings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "interpreters/ott/environments.hpp"
#include "interpreters/ott/prover_text.hpp"
#include "interpreters/ott/schemes.hpp"
#include "interpreters/ott/sort_kinds.hpp"
#include "interpreters/ott/spelling.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::ott {
namespace {

using Kind = Meaning::Kind;
using Guess = std::optional<Meaning>;
using Parts = std::vector<std::size_t>;

Parts all_parts(const Spelling& form) {
  Parts parts(form.sorts.size());
  std::iota(parts.begin(), parts.end(), 0);
  return parts;
}

Parts names_in(const Spelling& form) {
  return form.parts_where([&](SortId sort) {
    const auto atom = form.signature.atom_of(sort);
    return atom && form.signature.is_name(*atom);
  });
}

bool says_in(const Spelling& form) {
  return form.says(
      {"in", "isin", "is_in", "elem", "∈", "\\in", "`in`", "binds", "mem", "member", "contains", "∋"});
}

bool denies(const Spelling& form) {
  return form.says({"not", "~", "¬", "!", "nin", "∉", "!in", "~in", "/in", "\\not"}) ||
         (form.says({"#"}) && form.sorts.size() > 1 && form.before(1) == "#" && !says_in(form)) ||
         form.hints({"notin", "not_in", "not-in", "notelem", "not_elem", "notfree", "fresh"});
}

bool is_formula(const Spelling& form, const Element& part) {
  if (part.kind == Element::Kind::list)
    return parts_of(part.item).size() == 1 && is_formula(form, *parts_of(part.item).front());
  const Sort::Kind kind = form.signature.definition().sorts[part.sort].kind;
  return kind == Sort::Kind::formula || kind == Sort::Kind::judgement;
}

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

Guess connective(const Spelling& form, bool /*told*/) {
  if (form.result ||
      !std::ranges::all_of(form.parts, [&](const Element* part) { return is_formula(form, *part); }))
    return std::nullopt;
  const Parts parts = all_parts(form);
  if (parts.empty()) {
    if (form.words.size() != 1 || !form.says({"true", "false"})) return std::nullopt;
    return Meaning{.kind = Kind::all_of, .negated = form.says({"false"})};
  }
  if (form.says({"\\/", "or", "||", "∨"})) return Meaning{Kind::any_of, parts};
  if (parts.size() == 2 && form.says({"implies", "=>", "==>", "->", "⇒", "→", "then"}))
    return Meaning{Kind::implication, parts};
  const auto joins = [](const std::string& word) {
    return is_one_of(word, {"/\\", "and", "&&",  "&", "∧", ",", ";",    "(",     ")",    "[", "]",
                            "{",   "}",   "not", "~", "¬", "!", "\\\\", "where", "when", "if"});
  };
  if (!std::ranges::all_of(form.words, joins)) return std::nullopt;
  return Meaning{Kind::all_of, parts, denies(form)};
}

// `forall i isin 1 -- m . formula`
Guess quantifier(const Spelling& form, bool /*told*/) {
  const Parts indices = form.parts_where([&](SortId sort) { return form.signature.is_number(sort); });
  if (form.result || form.parts.size() != 3 || indices != Parts{0, 1} || !is_formula(form, *form.parts[2]))
    return std::nullopt;
  const bool all = form.hints({"all", "∀"});
  if (!form.says({"0", "1"}) || (!all && !form.hints({"exist", "some", "∃"})) || form.says({"<"}))
    return std::nullopt;
  return Meaning{
      .kind = all ? Kind::for_all : Kind::exists, .parts = {0, 1, 2}, .first = form.says({"0"}) ? 0 : 1};
}

bool is_unequal(std::string_view sign) {
  return is_one_of(sign, {"<>", "!=", "/=", "=/=", "~=", "≠", "neq", "\\neq", "=!=", "!==", "<=/=>", "=\\="});
}

bool is_equal(std::string_view sign) {
  return is_one_of(sign, {"=", "==", "===", "≡", "eq", "is", "=def", "≜"});
}

// `n1 + n2 = n3`, `b = n1 < n2`, `n1 < n2`, or the meta production `n1 + n2`.
Guess arithmetic(const Spelling& form, bool /*told*/) {
  struct Sign {
    std::string_view text;
    Operator operation;
    bool reversed = false;
  };
  static constexpr Sign signs[] = {
      {"+", Operator::plus},           {"-", Operator::minus},         {"*", Operator::times},
      {"×", Operator::times},          {"/", Operator::divide},        {"div", Operator::divide},
      {"%", Operator::modulo},         {"mod", Operator::modulo},      {"plus", Operator::plus},
      {"minus", Operator::minus},      {"times", Operator::times},     {"<", Operator::less},
      {"<=", Operator::at_most},       {"≤", Operator::at_most},       {">", Operator::less, true},
      {">=", Operator::at_most, true}, {"≥", Operator::at_most, true}, {"==", Operator::equal},
      {"=", Operator::equal},          {"<>", Operator::unequal},      {"!=", Operator::unequal}};
  const std::size_t count = form.sorts.size();
  if (count != 2 && (count != 3 || form.result)) return std::nullopt;
  const auto bare = [&](std::size_t part) {
    std::string gap = form.before(part);
    std::erase_if(gap, [](char c) { return c == '(' || c == ')'; });
    return gap;
  };
  const auto is_numeral = [&](std::size_t part) {
    const auto atom = form.signature.atom_of(form.sorts[part]);
    return atom && form.signature.is_number(*atom);
  };
  for (std::size_t left = 0; left + 1 < count; ++left) {
    const Sign* const sign = std::ranges::find(signs, bare(left + 1), &Sign::text);
    if (sign == std::end(signs) || !is_numeral(left) || !is_numeral(left + 1)) continue;
    if (count == 3 && !is_equal(bare(left == 0 ? 2 : 1))) continue;
    const bool compares = sign->operation >= Operator::less;
    const std::size_t other = left == 0 ? 2 : 0;
    const std::optional<SortId> result = count == 3 ? form.sorts[other] : form.result;
    if (result ? (compares ? !truth_values(form.signature, *result)
                           : !form.signature.wrapping(*result, *form.signature.atom_of(form.sorts[left])))
               : !compares || sign->operation >= Operator::equal)
      continue;
    Meaning meaning{compares ? Kind::comparison : Kind::arithmetic, {left, left + 1}, false, sign->operation};
    if (sign->reversed) std::swap(meaning.parts[0], meaning.parts[1]);
    if (count == 3) meaning.parts.push_back(other);
    if (sign->operation == Operator::minus && is_natural(form.signature, form.sorts[left]))
      meaning.operation = Operator::monus;
    return meaning;
  }
  return std::nullopt;
}

template <bool negated>
Guess equality(const Spelling& form, bool told) {
  if (form.result || form.sorts.size() != 2 || form.sorts[0] != form.sorts[1]) return std::nullopt;
  // A hom that calls a function of its own means some other equivalence.
  const auto is_plain = [](const std::string& word) {
    return is_one_of(lower_case(word), {"not", "eq", "logic", "true", "false"}) ||
           has_one_of(word, {"eq_", "_eq", "eqb"});
  };
  const bool spelt = form.words.size() == 1 && (negated ? is_unequal : is_equal)(form.before(1)) &&
                     std::ranges::all_of(form.hom_words(), is_plain);
  return told || spelt ? Guess(Meaning{Kind::equal, {0, 1}, negated}) : std::nullopt;
}

Guess permutation(const Spelling& form, bool told) {
  if (form.result || form.sorts.size() != 2 || form.sorts[0] != form.sorts[1]) return std::nullopt;
  return told || form.hints({"permut"}) ? Guess(Meaning{Kind::permutation, {0, 1}}) : std::nullopt;
}

// `x : T in G`, `G ( x ) = T`, `binding in G`, `x notin dom G`, or the meta production `G ( x )`.
Guess look_up(const Spelling& form, bool told) {
  if (form.hints({"fv", "ftv", "free"})) return std::nullopt;
  for (std::size_t environment = form.sorts.size(); environment-- > 0;) {
    for (std::size_t key = 0; key < form.sorts.size(); ++key) {
      if (key == environment) continue;
      Meaning meaning{Kind::look_up, {environment, key}, denies(form)};
      if (form.sorts.size() == 2 && !form.result && (told || says_in(form) || denies(form)) &&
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
      const bool spelt = says_in(form) || denies(form) || applies ||
                         form.hints({"lookup", "look_up", "find", "get", "dom"}) ||
                         form.hom_hints({"binds", "lookup", "bound"}) ||
                         (form.result && form.sorts.size() == 2) ||
                         (key == environment + 1 && form.says({"="}));
      if (entries.empty() || !(told || spelt)) continue;
      if (fields.empty()) {
        // `X notin G` may be about the types in G, as well as its keys.
        if (meaning.negated && !form.hints({"dom"}) && !form.hom_hints({"dom"}) &&
            form.signature.is_name(form.sorts[key]) && form.signature.bindable(form.sorts[key]))
          return std::nullopt;
        meaning.kind = Kind::in_domain;
        return meaning;
      }
      if (std::ranges::count(entries, fields) > 0) return meaning;
    }
  }
  return std::nullopt;
}

// `x notin fv e`, `x in fv e`, `x # e` or `l fresh`.
Guess freshness(const Spelling& form, bool told) {
  const Parts names = names_in(form);
  if (form.result || names.empty()) return std::nullopt;
  if (form.sorts.size() == 1)
    return told || form.hints({"fresh", "new"}) ? Guess(Meaning{Kind::fresh, {0}}) : std::nullopt;
  if (!told && !denies(form) && !form.hints({"fv", "ftv", "free"})) return std::nullopt;
  Meaning meaning{Kind::free, {names.front()}, told || denies(form)};
  for (std::size_t part = 0; part < form.sorts.size(); ++part) {
    if (part == names.front()) continue;
    if (!form.signature.reaches(form.sorts[part], *form.signature.atom_of(form.sorts[names.front()])))
      return std::nullopt;
    meaning.parts.push_back(part);
  }
  return meaning;
}

Guess uniqueness(const Spelling& form, bool told) {
  if (form.result || form.sorts.size() != 1) return std::nullopt;
  const Words words{"uniq", "distinct", "nodup", "no_dup"};
  if (!told && !form.hints(words) && !form.hom_hints(words)) return std::nullopt;
  const bool bare = form.sorts[0] == list_sort && parts_of(form.parts[0]->item).size() == 1;
  return Meaning{bare ? Kind::distinct : Kind::unique, {0}};
}

Guess indexes(const Spelling& form, bool told) {
  if (form.result || form.sorts.size() != 2 || !form.signature.is_number(form.sorts[0]) ||
      form.sorts[1] != list_sort)
    return std::nullopt;
  return told || form.hints({"index"}) ? Guess(Meaning{Kind::indexes, {0, 1}}) : std::nullopt;
}

// With names for binders, every term is locally closed.
Guess truth(const Spelling& form, bool told) {
  const std::vector<std::string> words = form.hom_words();
  const auto is_true = [](const std::string& word) { return word == "True" || word.starts_with("lc_"); };
  const bool spelt =
      form.sorts.size() == 1 && (form.says({"lc"}) || (words.size() == 1 && is_true(words[0])));
  return !form.result && (told || spelt) ? Guess(Meaning{Kind::all_of}) : std::nullopt;
}

Guess value(const Spelling& form, bool told) {
  if (form.result || form.sorts.size() != 1 || !form.signature.is_grammar(form.sorts[0])) return std::nullopt;
  for (const std::string& word : form.hom_words()) {
    Meaning meaning{Kind::member, {0}, denies(form)};
    if (const auto subgrammar = subgrammar_tested_by(form.signature.definition(), word)) {
      meaning.sort = *subgrammar;
      return meaning;
    }
    meaning.kind = Kind::made_by;
    meaning.roots = roots_accepted_by(form.signature, word, form.sorts[0]);
    if (!meaning.roots.empty()) return meaning;
  }
  if (!told && !form.says({"value", "val", "is_value", "isvalue", "is_val", "isval"})) return std::nullopt;
  return Meaning{Kind::value, {0}, denies(form)};
}

Guess instance(const Spelling& form, bool told) {
  if (form.result || form.sorts.size() != 2) return std::nullopt;
  if (!told && !form.hints({"inst", ">", "<", "⊑", "⊒", "≥", "≤", "≻", "≺"})) return std::nullopt;
  if (is_scheme(form.signature, form.sorts[0], form.sorts[1])) return Meaning{Kind::instance, {0, 1}};
  if (is_scheme(form.signature, form.sorts[1], form.sorts[0])) return Meaning{Kind::instance, {1, 0}};
  return std::nullopt;
}

Guess generalisation(const Spelling& form, bool told) {
  if (!form.result || form.sorts.size() != 2 || (!told && !form.hints({"gen", "clos"}))) return std::nullopt;
  if (is_scheme(form.signature, *form.result, form.sorts[1])) return Meaning{Kind::generalise, {0, 1}};
  if (is_scheme(form.signature, *form.result, form.sorts[0])) return Meaning{Kind::generalise, {1, 0}};
  return std::nullopt;
}

// `s [ l |-> v ]`, or the formula `s' = s [ l |-> v ]`.
Guess update(const Spelling& form, bool told) {
  if (form.sorts.size() != (form.result ? 3 : 4) || (!told && form.says({"/"}))) return std::nullopt;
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

// The names and their values are in brackets together, and the phrase is outside them.
Guess substitution(const Spelling& form, bool told) {
  if (!form.result) return std::nullopt;
  Parts phrases = form.parts_where([&](SortId sort) { return sort == *form.result; });
  const auto depth = [&](std::size_t part) { return form.depths[part]; };
  if (phrases.empty()) return std::nullopt;
  std::erase_if(phrases, [&, least = depth(std::ranges::min(phrases, {}, depth))](std::size_t part) {
    return depth(part) > least;
  });
  const std::optional<std::size_t> phrase = phrases.size() == 1 ? phrases.front() : substituted_in_hom(form);
  if (!phrase) return std::nullopt;
  Parts others = all_parts(form);
  std::erase(others, *phrase);
  if (others.size() == 1) {
    if (!holds_replacements(form.signature, *form.parts[others[0]])) return std::nullopt;
    return Meaning{Kind::substitute_all, {*phrase, others[0]}};
  }
  Parts names = names_in(form);
  std::erase(names, *phrase);
  if (others.size() == 2 && names.size() == 2) names = {form.says({"/"}) ? names.back() : names.front()};
  std::erase_if(others, [&](std::size_t part) { return std::ranges::count(names, part) > 0; });
  const bool spelt =
      form.hints({"/", "->", "~>", ":=", "<-", "↦", "≔", "←", "→", "\\", "=", "subst", "<~", "⇝"}) ||
      form.hom_hints({"subst", "open"});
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
    if (form.sorts[context] != *form.result && is_context(form.signature, form.sorts[context]))
      return Meaning{Kind::plug, {context, 1 - context}};
  }
  return std::nullopt;
}

/// Whether the defn has the production's parts, and then its result.
bool takes_parts(const Spelling& form, const Spelling& defn) {
  std::vector<SortId> wanted = form.sorts;
  if (form.result) wanted.push_back(*form.result);
  return defn.sorts == wanted;
}

Guess by_defn(const Spelling& form, ProductionId production) {
  const std::vector<Judgement>& judgements = form.signature.definition().judgements;
  for (JudgementId id = 0; id < judgements.size(); ++id) {
    Spelling defn(form.signature, judgements[id].form);
    if (!takes_parts(form, defn)) continue;
    if (form.result && !defn.words.empty() && is_equal(defn.words.back())) defn.words.pop_back();
    if (defn.words == form.words || judgements[id].function == production)
      return Meaning{.kind = Kind::judgement, .parts = all_parts(form), .judgement = id};
  }
  return std::nullopt;
}

Guess by_phrase(const Spelling& form, std::string_view text, std::uint32_t offset) {
  const Definition& definition = form.signature.definition();
  try {
    std::vector<Phrase> readings =
        form.signature.notation().readings(text, form.result.value_or(definition.formula), offset);
    if (readings.size() == 1 && std::ranges::count(form.sorts, list_sort) == 0)
      return Meaning{.kind = Kind::phrase, .parts = all_parts(form), .phrase = std::move(readings.front())};
  } catch (const SyntaxError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

struct Recogniser {
  std::string_view name;  ///< In a description; empty if the shape always tells.
  Guess (*recognise)(const Spelling&, bool told);
};

constexpr Recogniser recognisers[] = {{"", connective},
                                      {"", quantifier},
                                      {"", arithmetic},
                                      {"equality", equality<false>},
                                      {"inequality", equality<true>},
                                      {"permutation", permutation},
                                      {"index", indexes},
                                      {"uniqueness", uniqueness},
                                      {"", plugging},
                                      {"update", update},
                                      {"substitution", substitution},
                                      {"look-up", look_up},
                                      {"freshness", freshness},
                                      {"value", value},
                                      {"instance", instance},
                                      {"generalisation", generalisation},
                                      {"concatenation", concatenation},
                                      {"true", truth},
                                      {"", grouping}};

}  // namespace

std::optional<Meaning> guess_meaning(const Signature& signature, ProductionId production) {
  const Spelling form(signature, production);
  if (Guess meaning = by_defn(form, production)) return meaning;
  for (const Hom* hom : form.homs) {
    const std::optional<Span> quoted = sole_quotation(hom->body);
    if (!quoted) continue;
    const std::string_view text =
        std::string_view(hom->body).substr(quoted->begin, quoted->end - quoted->begin);
    if (Guess meaning = by_phrase(form, text, hom->span.begin + quoted->begin)) return meaning;
  }
  for (const Recogniser& recogniser : recognisers) {
    if (Guess meaning = recogniser.recognise(form, false)) return meaning;
  }
  return std::nullopt;
}

Meaning named_meaning(const Signature& signature, ProductionId production, std::string_view name) {
  const Spelling form(signature, production);
  const std::string shown = text_of(form.production.elements);
  if (const auto id = signature.definition().find_judgement(name)) {
    if (!takes_parts(form, Spelling(signature, signature.definition().judgements[*id].form))) {
      throw InputError(fmt::format("the defn {} must have the parts of `{}` in their order{}", name, shown,
                                   form.result ? ", and then the result" : ""));
    }
    return {.kind = Kind::judgement, .parts = all_parts(form), .judgement = *id};
  }
  for (const Recogniser& recogniser : recognisers) {
    if (recogniser.name != name || name.empty()) continue;
    if (Guess meaning = recogniser.recognise(form, true)) return std::move(*meaning);
    if (name != "true") throw InputError(fmt::format("the parts of `{}` are not those of {}", shown, name));
  }
  if (Guess meaning = by_phrase(form, name, form.production.span.begin)) return std::move(*meaning);
  throw InputError(
      fmt::format("'{}' is not a defn, a phrase with one reading that can stand for `{}`, or one of: {}",
                  name, shown, fmt::join(builtin_meaning_names(), ", ")));
}

std::vector<std::string_view> builtin_meaning_names() {
  std::vector<std::string_view> names;
  for (const Recogniser& recogniser : recognisers) {
    if (!recogniser.name.empty()) names.push_back(recogniser.name);
  }
  return names;
}

std::string_view name_of(const Meaning& meaning) {
  switch (meaning.kind) {
    case Kind::all_of: return meaning.parts.empty() && !meaning.negated ? "true" : "";
    case Kind::any_of:
    case Kind::implication:
    case Kind::for_all:
    case Kind::exists:
    case Kind::judgement:
    case Kind::phrase: return "";
    case Kind::equal: return meaning.negated ? "inequality" : "equality";
    case Kind::look_up: return "look-up";
    case Kind::in_domain: return meaning.negated ? "freshness" : "look-up";
    case Kind::free: return meaning.negated ? "freshness" : "occurrence";
    case Kind::fresh: return "freshness";
    case Kind::unique:
    case Kind::distinct: return "uniqueness";
    case Kind::indexes: return "index";
    case Kind::permutation: return "permutation";
    case Kind::member:
    case Kind::made_by:
    case Kind::value: return "a test of form";
    case Kind::instance: return "instance";
    case Kind::arithmetic:
    case Kind::comparison:
      return meaning.operation == Operator::monus ? "arithmetic that stops at 0" : "arithmetic";
    case Kind::substitute:
    case Kind::substitute_all: return "substitution";
    case Kind::update: return "update";
    case Kind::concatenate: return "concatenation";
    case Kind::plug: return "filling a context";
    case Kind::generalise: return "generalisation";
  }
  return "";
}

}  // namespace soundcheck::ott
