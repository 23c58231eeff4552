#pragma once

#include <optional>
#include <vector>

#include "interpreters/ott/unifier.hpp"

// Contexts, stores and substitutions have grammars of their authors' own, but all are sequences of entries.
// An entry is a node or an item of a list that has a key among its parts: a name, or failing that a number.
// Its fields are its other parts, apart from those of its own sort, which hold the rest of the sequence.
namespace soundcheck::ott {

/// Which part of the term is its key, if it is an entry.
inline std::optional<std::size_t> key_of(const Signature& signature, const Term* term) {
  if (term->head < tuple_head) return signature.form(term->head).key;
  return signature.key_among(term->arity,
                             [&](std::size_t part) { return signature.sort_of(actual(term->part[part])); });
}

/// Appends the entries, newest first. Returns null, or the unknown that hides the rest of them.
const Term* find_entries(Unifier& unifier, const Term* environment, std::vector<const Term*>& entries);

/// The entry's key and fields, as a tuple. The key comes first.
const Term* contents_of(Unifier& unifier, const Term* entry);

/// Whether the entries have the same sorts of key and of fields. Both are `contents_of` something.
bool alike(const Signature& signature, const Term* left, const Term* right);

/// How to add an entry with a certain sort of key to an environment.
struct Extension {
  ProductionId entry;                 ///< It has the key, or a list whose items have.
  std::optional<ProductionId> joint;  ///< What joins the entry to the rest, unless it does so itself.
};
std::vector<Extension> extensions_of(const Signature& signature, SortId environment, SortId key);

/// The sorts of the fields among an entry's parts. `own` is the sort of the entry itself.
std::vector<SortId> field_sorts(const Signature& signature, const std::vector<const Element*>& parts,
                                SortId own, SortId key);

/// Whether the environment is a sequence of phrases of another sort, each of which is an entry.
bool is_entry_sort(const Signature& signature, SortId environment, SortId entry);

/// The environment with one more entry, whose fields are unknown. `entry` is set to that entry.
const Term* extended(Unifier& unifier, const Extension& extension, const Term* environment, const Term* key,
                     const Term*& entry);

/// The environment with the fields of one of its entries made unknown. `entry` is set to what that becomes.
const Term* reopened(Unifier& unifier, const Term* environment, const Term* old, const Term*& entry);

/// The production of an environment with nothing in it: one with no parts, or with only a list.
std::optional<ProductionId> empty_production(const Signature& signature, SortId sort);

}  // namespace soundcheck::ott
