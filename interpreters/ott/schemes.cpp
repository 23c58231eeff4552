#include "interpreters/ott/schemes.hpp"

#include <algorithm>
#include <tuple>
#include <vector>

namespace soundcheck::ott {

std::optional<ProductionId> quantifier_of(const Signature& signature, SortId scheme) {
  if (!signature.is_grammar(scheme)) return std::nullopt;
  for (const ProductionId production : signature.constructors(scheme)) {
    const Form& form = signature.form(production);
    if (form.parts.size() == 2 && form.binders.size() == 1 && form.binders[0].covers.size() == 2 &&
        signature.atom_of(signature.sort_of(element_at(form, form.binders[0].source.at))))
      return production;
  }
  return std::nullopt;
}

bool is_scheme(const Signature& signature, SortId scheme, SortId type) {
  const auto quantifier = quantifier_of(signature, scheme);
  if (!quantifier || scheme == type) return false;
  const Form& form = signature.form(*quantifier);
  const auto is_simple = [&](ProductionId other) {
    const auto& parts = signature.form(other).parts;
    return other == *quantifier || (parts.size() == 1 && signature.sort_of(*parts[0]) == type);
  };
  return std::ranges::all_of(signature.constructors(scheme), is_simple) &&
         signature.wrapping(signature.sort_of(*form.parts[1 - form.binders[0].source.at.part]), type);
}

const Term* generalised(Unifier& unifier, SortId scheme, const Term* environment, const Term* type) {
  const Signature& signature = unifier.signature();
  const ProductionId quantifier = *quantifier_of(signature, scheme);
  const Form& form = signature.form(quantifier);
  const Position bound = form.binders[0].source.at;
  const SortId variable = signature.sort_of(element_at(form, bound));
  const SortId name_sort = *signature.atom_of(variable);

  std::vector<const Term*> found;
  unifier.find_unknowns(type, found);
  for (const Term* unknown : found) {
    if (unifier.contains(environment, unknown)) continue;
    if (const Term* const value = unifier.wrapped(unknown->head, unifier.new_name(name_sort)))
      std::ignore = unifier.unify(unknown, value);
  }
  found.clear();
  unifier.find_free_names(type, found);
  std::erase_if(found, [&](const Term* name) {
    return name->head != name_sort || unifier.occurs_free(name, environment);
  });
  for (const Term*& name : found) name = unifier.wrapped(variable, name);

  const auto quantified = [&](const Term* names, const Term* body) {
    return bound.part == 0 ? unifier.make(quantifier, {names, body})
                           : unifier.make(quantifier, {body, names});
  };
  const Term* body = unifier.wrapped(signature.sort_of(*form.parts[1 - bound.part]), actual(type));
  if (form.parts[bound.part]->kind == Element::Kind::list) return quantified(unifier.list(found), body);
  for (std::size_t i = found.size(); i-- > 0;) body = quantified(found[i], body);
  return body;
}

const Term* instantiated(Unifier& unifier, const Term* scheme, SortId type, const Term*& blocker) {
  const Signature& signature = unifier.signature();
  std::vector<Replacement> replacements;
  for (scheme = actual(scheme); signature.sort_of(scheme) != type;) {
    blocker = scheme;
    if (scheme->unknown()) return nullptr;
    std::size_t body = 0;
    if (signature.binds(scheme)) {
      const Binder& binder = signature.form(scheme->head).binders[0];
      body = 1 - binder.source.at.part;
      blocker = for_each_item(scheme->part[binder.source.at.part], [](const Term*) {});
      if (blocker->unknown()) return nullptr;
      for (const Term* name : unifier.bound_names(scheme, binder)) {
        blocker = name;
        if (name->unknown()) return nullptr;
        replacements.insert(replacements.begin(), {name, unifier.unknown(type)});
      }
    }
    scheme = actual(scheme->part[body]);
  }
  // What is unknown in a scheme belongs to the environment, and so has none of its variables.
  return replacements.empty() ? scheme : unifier.substituted(replacements, scheme, true);
}

}  // namespace soundcheck::ott
