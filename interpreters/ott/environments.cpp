#include "interpreters/ott/environments.hpp"

#include <algorithm>

namespace soundcheck::ott {
namespace {

using Elements = std::vector<const Element*>;

bool has_sort(const Signature& signature, const Elements& parts, SortId sort) {
  return std::ranges::any_of(parts, [&](const Element* part) { return signature.sort_of(*part) == sort; });
}

bool has_key(const Signature& signature, const Elements& parts, SortId key) {
  return std::ranges::any_of(parts, [&](const Element* part) {
    return signature.atom_of(signature.sort_of(*part)) == signature.atom_of(key) ||
           has_key(signature, parts_of(part->item), key);
  });
}

/// The sort of what a production such as `G , binding` adds to its own, or of which it is a list.
std::optional<SortId> joined_sort(const Signature& signature, ProductionId production) {
  const Form& form = signature.form(production);
  std::optional<SortId> joined;
  if (form.parts.size() == 1 && parts_of(form.parts[0]->item).size() == 1)
    joined = signature.sort_of(*parts_of(form.parts[0]->item).front());
  if (form.parts.size() == 2 && has_sort(signature, form.parts, form.sort))
    joined = signature.sort_of(*form.parts[signature.sort_of(*form.parts[0]) == form.sort ? 1 : 0]);
  return joined && signature.is_grammar(*joined) ? joined : std::nullopt;
}

}  // namespace

const Term* find_entries(Unifier& unifier, const Term* environment, std::vector<const Term*>& entries) {
  const Signature& signature = unifier.signature();
  const Term* const term = actual(environment);
  unifier.spend();
  if (term->unknown()) return term;
  if (term->kind != Term::Kind::compound) {
    entries.push_back(unifier.make(tuple_head, {term}));
    return nullptr;
  }
  if (term->is(cons_head)) {
    const Term* const hidden = find_entries(unifier, term->part[1], entries);
    return hidden != nullptr ? hidden : find_entries(unifier, term->part[0], entries);
  }
  if (key_of(signature, term)) entries.push_back(term);
  if (term->head >= tuple_head) return nullptr;
  for (const std::size_t part : signature.form(term->head).rest) {
    if (const Term* const hidden = find_entries(unifier, term->part[part], entries)) return hidden;
  }
  return nullptr;
}

const Term* contents_of(Unifier& unifier, const Term* entry) {
  const Signature& signature = unifier.signature();
  const std::size_t key = key_of(signature, entry).value_or(0);
  if (entry->is(tuple_head) && key == 0) return entry;
  const SortId own = signature.sort_of(entry);
  const Term** const parts = unifier.arena().allocate<const Term*>(entry->arity);
  std::size_t count = 0;
  for (std::size_t i = 0; i < entry->arity; ++i) {
    if (signature.sort_of(actual(entry->part[i])) == own) continue;
    parts[count++] = entry->part[i];
    if (i == key) std::rotate(parts, parts + count - 1, parts + count);
  }
  return unifier.make(tuple_head, Terms(parts, count));
}

bool alike(const Signature& signature, const Term* left, const Term* right) {
  return std::ranges::equal(left->parts(), right->parts(), [&](const Term* one, const Term* other) {
    return signature.sort_of(actual(one)) == signature.sort_of(actual(other));
  });
}

std::vector<Extension> extensions_of(const Signature& signature, SortId environment, SortId key) {
  std::vector<Extension> found;
  if (!signature.is_grammar(environment) || !signature.atom_of(key)) return found;
  for (const ProductionId production : signature.constructors(environment)) {
    const Elements& parts = signature.form(production).parts;
    const bool joins = has_sort(signature, parts, environment);
    const bool is_list = parts.size() == 1 && has_sort(signature, parts, list_sort);
    if ((joins || is_list) && has_key(signature, parts, key)) {
      found.push_back({production, std::nullopt});
    } else if (const auto entries = joined_sort(signature, production)) {
      for (const ProductionId entry : signature.constructors(*entries)) {
        if (has_key(signature, signature.form(entry).parts, key)) found.push_back({entry, production});
      }
    }
  }
  return found;
}

std::vector<SortId> field_sorts(const Signature& signature, const Elements& parts, SortId own, SortId key) {
  for (const Element* part : parts) {
    const Elements item = parts_of(part->item);
    if (has_key(signature, item, key)) return field_sorts(signature, item, any_sort, key);
  }
  std::vector<SortId> fields;
  bool has_its_key = false;
  for (const Element* part : parts) {
    const SortId sort = signature.sort_of(*part);
    if (sort != own && (has_its_key || signature.atom_of(sort) != signature.atom_of(key))) {
      fields.push_back(sort);
    } else if (sort != own) {
      has_its_key = true;
    }
  }
  return fields;
}

bool is_entry_sort(const Signature& signature, SortId environment, SortId entry) {
  if (!signature.is_grammar(environment) || entry == environment || signature.atom_of(entry)) return false;
  return std::ranges::any_of(signature.constructors(environment),
                             [&](ProductionId each) { return joined_sort(signature, each) == entry; });
}

const Term* extended(Unifier& unifier, const Extension& extension, const Term* environment, const Term* key,
                     const Term*& entry) {
  const Signature& signature = unifier.signature();
  environment = actual(environment);
  const SortId own = signature.sort_of(environment);
  const auto fill = [&](const Elements& elements) {
    std::vector<const Term*> parts;
    bool has_its_key = false;
    for (const Element* element : elements) {
      const SortId sort = signature.sort_of(*element);
      const bool is_key = !has_its_key && signature.atom_of(sort) == unwrapped(key)->head;
      has_its_key = has_its_key || is_key;
      parts.push_back(is_key        ? unifier.wrapped(sort, unwrapped(key))
                      : sort == own ? environment
                                    : unifier.unknown(sort));
    }
    return parts;
  };
  const Elements& elements = signature.form(extension.entry).parts;
  std::vector<const Term*> parts = fill(elements);
  const Term* whole = nullptr;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (elements[i]->kind != Element::Kind::list) continue;
    std::vector<const Term*> items;
    if (parts.size() == 1 && environment->is(extension.entry))
      for_each_item(environment->part[0], [&](const Term* item) { items.push_back(item); });
    const std::vector<const Term*> fields = fill(parts_of(elements[i]->item));
    entry = unifier.make(tuple_head, fields);
    items.push_back(fields.size() == 1 ? fields.front() : entry);
    parts[i] = unifier.list(items);
    whole = unifier.make(extension.entry, parts);
  }
  if (whole == nullptr) whole = entry = unifier.make(extension.entry, parts);
  if (!extension.joint) return whole;
  if (signature.form(*extension.joint).parts.size() == 1) {
    std::vector<const Term*> items;
    if (environment->is(*extension.joint))
      for_each_item(environment->part[0], [&](const Term* item) { items.push_back(item); });
    items.push_back(whole);
    return unifier.make(*extension.joint, {unifier.list(items)});
  }
  const bool rest_is_first = signature.sort_of(*signature.form(*extension.joint).parts[0]) == own;
  return rest_is_first ? unifier.make(*extension.joint, {environment, whole})
                       : unifier.make(*extension.joint, {whole, environment});
}

const Term* reopened(Unifier& unifier, const Term* environment, const Term* old, const Term*& entry) {
  if (environment->kind != Term::Kind::compound) return environment;
  const Signature& signature = unifier.signature();
  unifier.spend();
  std::vector<const Term*> parts(environment->parts().begin(), environment->parts().end());
  if (environment == old) {
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const SortId sort = signature.sort_of(parts[i]);
      if (i != key_of(signature, old) && sort != signature.sort_of(old)) parts[i] = unifier.unknown(sort);
    }
    return entry = unifier.make(old->head, parts);
  }
  for (std::size_t i = parts.size(); i-- > 0;) {
    parts[i] = reopened(unifier, parts[i], old, entry);
    if (entry != nullptr) return unifier.make(environment->head, parts);
  }
  return environment;
}

std::optional<ProductionId> empty_production(const Signature& signature, SortId sort) {
  if (!signature.is_grammar(sort)) return std::nullopt;
  std::vector<ProductionId> nullary;
  std::optional<ProductionId> list;
  for (const ProductionId production : signature.constructors(sort)) {
    const Elements& parts = signature.form(production).parts;
    if (parts.empty()) nullary.push_back(production);
    if (parts.size() == 1 && parts[0]->kind == Element::Kind::list && !list) list = production;
  }
  return nullary.size() == 1 ? nullary.front() : nullary.empty() ? list : std::nullopt;
}

}  // namespace soundcheck::ott
