#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

#include "interpreters/ott/clauses.hpp"

namespace soundcheck::ott {

using Terms = std::span<const Term* const>;

/// Thrown when a search has used up its work, its memory or its stack. The answer is then undecided.
struct Exhausted {};

/// A name and what replaces it.
struct Replacement {
  const Term* name;
  const Term* value;
};

/// A `substitute` or a `swap` that met an unknown, and must go on when that is known.
struct Postponed {
  Builtin builtin;
  std::array<const Term*, 4> arguments;
};

/// Makes, unifies and renames the terms of one search, up to the names of binders. Bindings are kept on a
/// trail, so that they can be undone. Everything here is charged to the search's work.
class Unifier {
 public:
  /// Forgets every scratch term.
  void reset(const Signature& signature, std::uint64_t work);
  [[nodiscard]] const Signature& signature() const { return *signature_; }
  [[nodiscard]] Arena& arena() { return arena_; }

  /// Charges one unit of work.
  void spend() {
    if (--work_ <= 0 || __builtin_frame_address(0) < stack_end_) [[unlikely]]
      throw Exhausted{};
  }
  [[nodiscard]] std::int64_t work_left() const { return work_; }
  void allow(std::uint64_t work) { work_ = static_cast<std::int64_t>(work); }

  const Term* unknown(SortId sort) { return unknown_term(arena_, sort, serial_++); }
  const Term* make(ProductionId head, Terms parts) { return scratch(compound(arena_, head, parts)); }
  const Term* make(ProductionId head, std::initializer_list<const Term*> parts) {
    return make(head, Terms(parts.begin(), parts.size()));
  }
  /// A node with a new unknown for each of these parts.
  const Term* open_node(ProductionId head, std::span<const Element* const> parts);
  const Term* list(Terms items);
  const Term* number(SortId sort, std::int64_t value) { return scratch(number_term(arena_, sort, value)); }
  /// The term as a phrase of the sort, by `Signature::wrapping`; null if it cannot be one.
  const Term* wrapped(SortId sort, const Term* term);

  // Unification.

  [[nodiscard]] bool unify(const Term* left, const Term* right);
  /// Whether the two are equal already, with no unknown given a value.
  [[nodiscard]] bool identical(const Term* left, const Term* right);
  /// Unifies a clause's head with a goal's arguments, and fills its slots, which start as null.
  [[nodiscard]] bool match(const Clause& clause, Terms arguments, const Term** slots);
  const Term* build(const Pattern& pattern, const Clause& clause, const Term** slots);

  /// The term with its unknowns replaced by their values. Those with none stay.
  const Term* resolved(const Term* term);
  /// The same in another arena, where it outlives the search. Unknowns with no value are copied.
  const Term* kept(const Term* term, Arena& arena);
  [[nodiscard]] bool contains(const Term* term, const Term* unknown);
  /// Appends the unknowns in the term that have no value, each once.
  void find_unknowns(const Term* term, std::vector<const Term*>& found);

  /// Appends the term's parts of that sort, outermost first and each once, until there are `most`.
  void find_parts(const Term* term, SortId sort, std::size_t most, std::vector<const Term*>& found);
  /// The term with `to` wherever it has `from`, whatever binds there.
  const Term* replaced(const Term* from, const Term* to, const Term* term);

  [[nodiscard]] std::size_t trail_size() const { return trail_.size(); }
  [[nodiscard]] std::uint32_t serial() const { return serial_; }
  /// An unknown older than `serial` that was given a value since the trail had this size, or null.
  [[nodiscard]] const Term* older_bound(std::size_t trail_size, std::uint32_t serial) const;
  void undo(std::size_t trail_size);

  // Binders.

  /// Whether the name is in the term at all, or is free in it.
  [[nodiscard]] bool occurs(const Term* name, const Term* term);
  [[nodiscard]] bool occurs_free(const Term* name, const Term* term);
  /// Appends the free names, each once.
  void find_free_names(const Term* term, std::vector<const Term*>& found);
  /// The names, or unknowns, that one binder of a node binds.
  List<const Term*> bound_names(const Term* node, const Binder& binder);
  /// The first name of the stock that is in none of the terms.
  const Term* fresh_name(SortId sort, Terms avoided);
  /// A name that this search has not used.
  const Term* new_name(SortId sort);
  /// From now on every fresh name is a new one, and they are drawn from the start of the stock.
  void name_everything_anew();
  /// The node with one of its bound names changed. The new one must not be free in the binder's scopes.
  const Term* renamed(const Term* node, const Binder& binder, const Term* from, const Term* to);
  const Term* swapped(const Term* first, const Term* second, const Term* term);
  /// Avoids capture. With `pass_unknowns`, an unknown is taken to have none of the names in it.
  const Term* substituted(std::span<const Replacement> replacements, const Term* term,
                          bool pass_unknowns = false);

  std::vector<Postponed> postponed;
  std::vector<const Term*> stirred;  ///< The watched unknowns that have been given values.

 private:
  struct Matching {
    const Clause& clause;
    Terms arguments;
    const Term** slots;
  };

  static const Term* scratch(const Term* term) {
    term->scratch = true;
    return term;
  }
  /// The term with `change` applied to each part, or the term itself if that changes nothing.
  template <class Change>
  const Term* with_parts(const Term* term, const Change& change);
  /// Likewise for `change(Position, term)`, which sees each field of each item of a list.
  template <class Change>
  const Term* with_cells(const Term* node, const Change& change);

  bool bind(const Term* unknown, const Term* value);
  bool match(const Pattern& pattern, const Term* term, const Matching& matching);
  const Term* opened(const Pattern& pattern, const Term* node, const Matching& matching);
  void align(const Term*& left, const Term*& right);
  void gather_names(const Term* node, const NameSource& source, ListBuilder<const Term*>& names);
  [[nodiscard]] bool binds_at(const Term* node, Position position, const Term* name,
                              std::size_t first_binder = 0);
  [[nodiscard]] bool free_in_scopes(const Term* node, const Binder& binder, const Term* name);
  const Term* substituted_under(std::span<const Replacement> replacements, const Term* node,
                                bool pass_unknowns);

  const Signature* signature_ = nullptr;
  Arena arena_;
  std::vector<const Term*> trail_;
  std::uint32_t serial_ = 0;
  std::int64_t work_ = 0;
  const void* stack_end_ = nullptr;
  std::vector<std::size_t> next_name_;  // By sort.
  bool all_new_ = false;
};

template <class Change>
const Term* Unifier::with_parts(const Term* term, const Change& change) {
  const Term** parts = nullptr;
  for (std::size_t i = 0; i < term->arity; ++i) {
    const Term* const part = change(i, term->part[i]);
    if (part != term->part[i] && parts == nullptr) {
      parts = arena_.allocate<const Term*>(term->arity);
      std::copy_n(term->part, term->arity, parts);
    }
    if (parts != nullptr) parts[i] = part;
  }
  return parts == nullptr ? term : scratch(adopt(arena_, term->head, {parts, term->arity}, term->span));
}

/// Calls `visit` on each item of a list, as far as it is known. Returns its end: `nil` or an unknown.
template <class Visit>
const Term* for_each_item(const Term* list, const Visit& visit) {
  for (list = actual(list); list->is(cons_head); list = actual(list->part[1])) visit(actual(list->part[0]));
  return list;
}

}  // namespace soundcheck::ott
