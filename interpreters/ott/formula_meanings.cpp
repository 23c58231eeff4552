// The formulas of logic, and the tests of names, lists and forms.
#include <algorithm>

#include "interpreters/ott/prover_text.hpp"
#include "interpreters/ott/recognisers.hpp"
#include "interpreters/ott/schemes.hpp"

namespace soundcheck::ott::recognisers {
namespace {

bool is_formula(const Spelling& form, const Element& part) {
  if (part.kind == Element::Kind::list)
    return parts_of(part.item).size() == 1 && is_formula(form, *parts_of(part.item).front());
  const Sort::Kind kind = form.signature.definition().sorts[part.sort].kind;
  return kind == Sort::Kind::formula || kind == Sort::Kind::judgement;
}

Guess sameness(const Spelling& form, bool told, bool negated) {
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

}  // namespace

Guess connective(const Spelling& form, bool /*told*/) {
  if (form.result ||
      !std::ranges::all_of(form.parts, [&](const Element* part) { return is_formula(form, *part); }))
    return std::nullopt;
  const Parts parts = all_parts(form);
  if (parts.empty()) {
    if (form.words.size() != 1 || !form.says({"true", "false"})) return std::nullopt;
    return Meaning{.kind = Kind::all_of, .negated = form.says({"false"})};
  }
  // A denial must be of the whole: first, and before the only part or a bracket that runs to the end.
  const bool negated =
      !form.before(0).empty() && is_one_of(lower_case(form.words.front()), {"not", "~", "¬", "!"});
  const auto closes = [&](std::size_t part) {
    return part > 0 && has_one_of(form.before(part), {")", "]", "}"});
  };
  if (negated && parts.size() > 1 &&
      (std::ranges::min(form.depths) == 0 || std::ranges::any_of(parts, closes)))
    return std::nullopt;
  const auto is_spelt = [&](Words joints) {
    return std::all_of(
        form.words.begin() + (negated ? 1 : 0), form.words.end(), [&](const std::string& word) {
          return is_one_of(lower_case(word), joints) || is_one_of(word, {"(", ")", "[", "]", "{", "}"});
        });
  };
  if (is_spelt({"/\\", "and", "&&", "&", "∧", ",", ";", "\\\\", "where"}) ||
      (parts.size() == 1 && is_spelt({"when", "if"})))
    return Meaning{Kind::all_of, parts, negated};
  if (is_spelt({"\\/", "or", "||", "∨", "either"})) return Meaning{Kind::any_of, parts, negated};
  const Words arrows{"implies", "=>", "==>", "->", "⇒", "→", "then"};
  if (parts.size() == 2 && form.says(arrows) && (is_spelt(arrows) || is_spelt({"if", "then"})))
    return Meaning{Kind::implication, parts, negated};
  return std::nullopt;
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

Guess equality(const Spelling& form, bool told) { return sameness(form, told, false); }

Guess inequality(const Spelling& form, bool told) { return sameness(form, told, true); }

Guess permutation(const Spelling& form, bool told) {
  if (form.result || form.sorts.size() != 2 || form.sorts[0] != form.sorts[1]) return std::nullopt;
  return told || form.hints({"permut"}) ? Guess(Meaning{Kind::permutation, {0, 1}, denies(form)})
                                        : std::nullopt;
}

// `x notin fv e`, `x in fv e`, `x # e` or `l fresh`.
Guess freshness(const Spelling& form, bool told) {
  const Parts names = name_parts(form);
  if (form.result || names.empty()) return std::nullopt;
  // Bound names are not free ones, and "not fresh" would be taken for "fresh".
  if (!told && (form.says({"bv", "btv", "bound", "binders"}) ||
                (form.says({"not", "~", "¬"}) && form.hints({"fresh"}))))
    return std::nullopt;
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
  return Meaning{bare ? Kind::distinct : Kind::unique, {0}, denies(form)};
}

Guess indexes(const Spelling& form, bool told) {
  if (form.result || form.sorts.size() != 2 || !form.signature.is_number(form.sorts[0]) ||
      form.sorts[1] != list_sort)
    return std::nullopt;
  return told || form.hints({"index"}) ? Guess(Meaning{Kind::indexes, {0, 1}, denies(form)}) : std::nullopt;
}

// With names for binders, every term is locally closed.
Guess truth(const Spelling& form, bool told) {
  const std::vector<std::string> words = form.hom_words();
  const auto is_true = [](const std::string& word) { return word == "True" || word.starts_with("lc_"); };
  const bool spelt = form.sorts.size() == 1 && !denies(form) &&
                     (form.says({"lc"}) || (words.size() == 1 && is_true(words[0])));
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
  if (is_scheme(form.signature, form.sorts[0], form.sorts[1]))
    return Meaning{Kind::instance, {0, 1}, denies(form)};
  if (is_scheme(form.signature, form.sorts[1], form.sorts[0]))
    return Meaning{Kind::instance, {1, 0}, denies(form)};
  return std::nullopt;
}

}  // namespace soundcheck::ott::recognisers
