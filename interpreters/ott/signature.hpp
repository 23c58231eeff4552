#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "syntax/ott/notation.hpp"

namespace soundcheck::ott {

/// The sorts that no definition declares: that of every list, and that of a term about which nothing is
/// known.
inline constexpr SortId list_sort = 0xFFFF, any_sort = 0xFFFE;

/// One source of bound names in a production.
struct Binder {
  NameSource source;
  std::vector<Position> covers;  ///< Its own position, and then its scopes.
};

/// What a search needs to know of a production.
struct Form {
  SortId sort = 0;  ///< The top sort.
  std::vector<const Element*> parts;
  std::vector<Binder> binders;
  /// If the production is the use of a variable, the sort of its name.
  std::optional<SortId> variable;
  /// Seen as a part of an environment: its key, if it is an entry, and the parts that hold further entries,
  /// the newest first.
  std::optional<std::size_t> key{};
  std::vector<std::size_t> rest{};
};

/// A definition's grammar, seen as the constructors of terms.
class Signature {
 public:
  Signature(const Definition& definition, const Notation& notation);

  [[nodiscard]] const Definition& definition() const { return definition_; }
  [[nodiscard]] const Notation& notation() const { return notation_; }
  [[nodiscard]] const Form& form(ProductionId production) const { return forms_[production]; }
  [[nodiscard]] bool binds(const Term* term) const {
    return term->kind == Term::Kind::compound && term->head < tuple_head &&
           !forms_[term->head].binders.empty();
  }

  [[nodiscard]] SortId sort_of(const Term* term) const {
    if (term->kind != Term::Kind::compound) return term->head;
    return term->head < tuple_head    ? forms_[term->head].sort
           : term->head == tuple_head ? any_sort
                                      : list_sort;
  }
  /// The top sort of a part, or `list_sort`.
  [[nodiscard]] SortId sort_of(const Element& part) const;
  [[nodiscard]] bool is_name(SortId sort) const { return has_kind(sort, Sort::Kind::name); }
  [[nodiscard]] bool is_number(SortId sort) const {
    return has_kind(sort, Sort::Kind::number) || has_kind(sort, Sort::Kind::index);
  }
  [[nodiscard]] bool is_grammar(SortId sort) const { return has_kind(sort, Sort::Kind::grammar); }
  /// The sort of name or number that every phrase of this sort is, or merely wraps.
  [[nodiscard]] std::optional<SortId> atom_of(SortId sort) const {
    return sort < atoms_.size() ? atoms_[sort] : std::nullopt;
  }
  /// Which of these sorts is that of a key: the first name, or failing that the first number.
  template <class Sorts>
  [[nodiscard]] std::optional<std::size_t> key_among(std::size_t count, const Sorts& sort_at) const {
    std::optional<std::size_t> number;
    for (std::size_t i = 0; i < count; ++i) {
      const auto atom = atom_of(sort_at(i));
      if (atom && is_name(*atom)) return i;
      if (atom && !number) number = i;
    }
    return number;
  }
  /// Whether some production binds names of this sort.
  [[nodiscard]] bool bindable(SortId sort) const { return bindable_[sort]; }
  /// Whether a phrase of the first sort can have one of the second in it.
  [[nodiscard]] bool reaches(SortId whole, SortId part) const {
    return whole >= any_sort || reaches_[whole][part];
  }
  /// Whether a phrase of the sort can have another inside it.
  [[nodiscard]] bool is_recursive(SortId sort) const { return recursive_[sort]; }
  /// The plain productions of a sort, with those of the subgrammars that it includes.
  [[nodiscard]] const std::vector<ProductionId>& constructors(SortId sort) const {
    return constructors_[sort];
  }

  /// The productions, outermost first, that make a `part` into a `whole` and add nothing.
  [[nodiscard]] std::optional<std::vector<ProductionId>> wrapping(SortId whole, SortId part) const;
  /// `Notation::stock_name`, as a term.
  const Term* stock(SortId sort, std::size_t number, Arena& arena) const;

 private:
  [[nodiscard]] bool has_kind(SortId sort, Sort::Kind kind) const {
    return sort < any_sort && definition_.sorts[sort].kind == kind;
  }
  void list_constructors(SortId sort, SortId of, std::vector<bool>& visited);
  void find_reach();
  void find_atoms();
  void find_binders(ProductionId production);
  void find_variables(SortId sort);
  void find_entry(Form& form) const;

  const Definition& definition_;
  const Notation& notation_;
  std::vector<Form> forms_;
  std::vector<std::vector<ProductionId>> constructors_;
  std::vector<std::vector<bool>> reaches_;
  std::vector<std::optional<SortId>> atoms_;
  std::vector<bool> bindable_, recursive_;
  Arena names_;
  std::vector<std::vector<const Term*>> stock_;
};

/// The element at a position.
const Element& element_at(const Form& form, Position position);

/// The name or number inside any productions that merely wrap it; or the unknown at which that ends.
inline const Term* unwrapped(const Term* term) {
  term = actual(term);
  while (term->kind == Term::Kind::compound && term->arity == 1) term = actual(term->part[0]);
  return term;
}

inline bool same_atom(const Term* left, const Term* right) {
  if (left->kind != right->kind || left->head != right->head) return false;
  return left->kind == Term::Kind::name ? left->name == right->name
                                        : left->kind == Term::Kind::number && left->number == right->number;
}

}  // namespace soundcheck::ott
