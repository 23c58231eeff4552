#include "interpreters/ott/sort_kinds.hpp"

#include <algorithm>

#include "interpreters/ott/spelling.hpp"

namespace soundcheck::ott {

std::optional<std::array<ProductionId, 2>> truth_values(const Signature& signature, SortId sort) {
  if (!signature.is_grammar(sort)) return std::nullopt;
  std::optional<ProductionId> yes;
  std::optional<ProductionId> no;
  for (const ProductionId production : signature.constructors(sort)) {
    const Spelling form(signature, production);
    if (form.parts.empty() && form.says({"true", "tt", "#t"})) yes = production;
    if (form.parts.empty() && form.says({"false", "ff", "#f"})) no = production;
    if (form.words.empty() && form.sorts.size() == 1 && !signature.reaches(form.sorts[0], sort)) {
      if (const auto inner = truth_values(signature, form.sorts[0])) return inner;
    }
  }
  return yes && no ? std::optional(std::array{*yes, *no}) : std::nullopt;
}

bool is_enumeration(const Signature& signature, SortId sort) {
  return signature.is_grammar(sort) && signature.constructors(sort).size() > 1 &&
         std::ranges::all_of(signature.constructors(sort),
                             [&](ProductionId id) { return signature.form(id).parts.empty(); });
}

std::optional<ProductionId> synthesising_mode(const Signature& signature, SortId sort) {
  if (!is_enumeration(signature, sort) || signature.constructors(sort).size() != 2) return std::nullopt;
  for (const std::size_t i : {0U, 1U}) {
    const ProductionId one = signature.constructors(sort)[i];
    const Spelling finds(signature, one);
    const Spelling checks(signature, signature.constructors(sort)[1 - i]);
    if ((finds.says({"=>", "==>", "⇒", "⟹"}) || finds.hints({"inf", "syn"})) &&
        (checks.says({"<=", "<==", "⇐", "⟸"}) || checks.hints({"chk", "check", "ana"})))
      return one;
  }
  return std::nullopt;
}

bool is_natural(const Signature& signature, SortId sort) {
  const std::vector<Hom>& homs = signature.definition().sorts[*signature.atom_of(sort)].homs;
  const auto typed_as = [&](Words types) {
    return std::ranges::any_of(
        homs, [&](const Hom& hom) { return hom.name != "com" && is_one_of(hom.body, types); });
  };
  return typed_as({"nat", "num", "natural", "N"}) && !typed_as({"Z", "integer"});
}

bool has_variables(const Signature& signature, SortId sort) {
  return std::ranges::any_of(signature.constructors(sort), [&](ProductionId production) {
    const auto& variable = signature.form(production).variable;
    return variable && signature.bindable(*variable);
  });
}

bool stands_for(const Signature& signature, SortId name, SortId phrase) {
  if (phrase == name) return true;
  const auto sorts = static_cast<SortId>(signature.definition().sorts.size());
  for (SortId sort = 0; sort < sorts; ++sort) {
    for (const ProductionId production : signature.constructors(sort)) {
      if (signature.form(production).variable == name && signature.wrapping(sort, phrase)) return true;
    }
  }
  return false;
}

bool holds_replacements(const Signature& signature, const Element& part) {
  const auto is_replacement = [&](const std::vector<const Element*>& parts) {
    return std::ranges::any_of(parts, [&](const Element* name) {
      const auto atom = signature.atom_of(signature.sort_of(*name));
      return atom && signature.is_name(*atom) && std::ranges::any_of(parts, [&](const Element* value) {
               return value != name && stands_for(signature, *atom, signature.sort_of(*value));
             });
    });
  };
  if (part.kind == Element::Kind::list) return is_replacement(parts_of(part.item));
  const SortId sort = signature.sort_of(part);
  if (has_variables(signature, sort)) return false;
  return std::ranges::any_of(signature.constructors(sort), [&](ProductionId production) {
    const auto& parts = signature.form(production).parts;
    return is_replacement(parts) || (parts.size() == 1 && is_replacement(parts_of(parts[0]->item)));
  });
}

namespace {

bool spells_hole(std::string_view text) {
  return is_one_of(lower_case(text),
                   {"__", "_", "[]", "[_]", "[-]", "[.]", "[·]", "[__]", "hole", "□", "•", "◻"});
}

// `G , x : T` or `x : T :: G`
bool adds_an_entry(const Signature& signature, ProductionId production) {
  const Spelling form(signature, production);
  const auto joins = [&](std::size_t part, std::size_t outer, std::size_t inner) {
    const std::string& separator = form.before(inner);
    return form.sorts[part] == form.result && form.before(outer).empty() &&
           (has_one_of(separator, {",", "::"}) || separator == ";");
  };
  const std::size_t count = form.sorts.size();
  return signature.form(production).key && (joins(0, 0, 1) || joins(count - 1, count, count - 1));
}

}  // namespace

bool is_hole(const Element& element) {
  return element.kind == Element::Kind::terminal && spells_hole(element.text);
}

bool is_hole(const Production& production) {
  std::string text;
  for (const Element& element : production.elements) text += element.text;
  return parts_of(production.elements).empty() && (spells_hole(text) || text == "box");
}

bool is_context(const Signature& signature, SortId sort) {
  if (!signature.is_grammar(sort) || has_variables(signature, sort)) return false;
  const Definition& definition = signature.definition();
  const auto has_hole = [&](ProductionId id) {
    const Production& production = definition.productions[id];
    return is_hole(production) ||
           std::ranges::any_of(production.elements, [](const Element& element) { return is_hole(element); });
  };
  // An empty environment may be spelt as a hole is.
  const auto is_frame = [&](ProductionId id) {
    return !is_hole(definition.productions[id]) && !adds_an_entry(signature, id);
  };
  const std::vector<ProductionId>& forms = signature.constructors(sort);
  return std::ranges::count(definition.contexts, sort, &ContextRule::context) > 0 ||
         (std::ranges::any_of(forms, has_hole) &&
          (forms.size() == 1 || std::ranges::any_of(forms, is_frame)));
}

}  // namespace soundcheck::ott
