#include "interpreters/ott/meanings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interpreters/ott/ids.hpp"
#include "interpreters/ott/prover_text.hpp"
#include "interpreters/ott/recognisers.hpp"
#include "syntax/errors.hpp"

namespace soundcheck::ott {
namespace {

using namespace recognisers;

/// Whether the defn has the production's parts, and then its result.
bool takes_parts(const Spelling& form, const Spelling& defn) {
  std::vector<SortId> wanted = form.sorts;
  if (form.result) wanted.push_back(*form.result);
  return defn.sorts == wanted;
}

Guess by_defn(const Spelling& form, ProductionId production) {
  const std::vector<Judgement>& judgements = form.signature.definition().judgements;
  for (const JudgementId id : judgement_ids(form.signature.definition())) {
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

constexpr Recogniser in_order[] = {{"", connective},
                                   {"", quantifier},
                                   {"arithmetic", arithmetic},
                                   {"equality", equality},
                                   {"inequality", inequality},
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

std::string_view affirmed_name(const Meaning& meaning) {
  switch (meaning.kind) {
    case Kind::all_of: return meaning.parts.empty() && !meaning.negated ? "true" : "";
    case Kind::any_of:
    case Kind::implication:
    case Kind::for_all:
    case Kind::exists:
    case Kind::judgement:
    case Kind::phrase: return "";
    case Kind::equal: return "equality";
    case Kind::look_up:
    case Kind::in_domain: return "look-up";
    case Kind::free: return "occurrence";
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
  for (const Recogniser& recogniser : in_order) {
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
  for (const Recogniser& recogniser : in_order) {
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
  for (const Recogniser& recogniser : in_order) {
    if (!recogniser.name.empty()) names.push_back(recogniser.name);
  }
  return names;
}

std::string name_of(const Meaning& meaning) {
  if (meaning.negated && meaning.kind == Kind::equal) return "inequality";
  if (meaning.negated && (meaning.kind == Kind::in_domain || meaning.kind == Kind::free)) return "freshness";
  const std::string name(affirmed_name(meaning));
  return meaning.negated && !name.empty() ? "the denial of " + name : name;
}

}  // namespace soundcheck::ott
