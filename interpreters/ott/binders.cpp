// The part of `Unifier` that knows about binders. Terms keep their names, and a bound one is changed only
// when it would be confused with another. A change of name is a swap, which cannot capture.
#include <algorithm>

#include "interpreters/ott/unifier.hpp"

namespace soundcheck::ott {
namespace {

bool lacks(const Term* term, std::uint32_t names) { return term->ground && (term->names & names) == 0; }

bool among(const Term* name, List<const Term*> names) {
  return std::any_of(names.begin(), names.end(), [&](const Term* other) { return same_atom(name, other); });
}

bool covers(const Binder& binder, Position position) {
  return std::ranges::find(binder.covers, position) != binder.covers.end();
}

/// Calls `visit(Position, term)` on each part that is no list, and on each field of each item of the others.
template <class Visit>
void for_each_cell(const Form& form, const Term* node, const Visit& visit) {
  for (std::size_t part = 0; part < node->arity; ++part) {
    if (form.parts[part]->kind != Element::Kind::list) {
      visit(Position{part, 0}, actual(node->part[part]));
      continue;
    }
    for_each_item(node->part[part], [&](const Term* item) {
      if (!item->is(tuple_head)) return visit(Position{part, 0}, item);
      for (std::size_t field = 0; field < item->arity; ++field)
        visit(Position{part, field}, actual(item->part[field]));
    });
  }
}

}  // namespace

template <class Change>
const Term* Unifier::with_cells(const Term* node, const Change& change) {
  const Form& form = signature_->form(node->head);
  const auto change_list = [&](const auto& self, std::size_t part, const Term* list) -> const Term* {
    list = actual(list);
    if (!list->is(cons_head)) return change(Position{part, 0}, list);
    spend();
    return with_parts(list, [&](std::size_t side, const Term* item) {
      if (side == 1) return self(self, part, item);
      if (!actual(item)->is(tuple_head)) return change(Position{part, 0}, item);
      return with_parts(actual(item), [&](std::size_t field, const Term* cell) {
        return change(Position{part, field}, cell);
      });
    });
  };
  return with_parts(node, [&](std::size_t part, const Term* cell) {
    return form.parts[part]->kind == Element::Kind::list ? change_list(change_list, part, cell)
                                                         : change(Position{part, 0}, cell);
  });
}

void Unifier::gather_names(const Term* node, const NameSource& source, ListBuilder<const Term*>& names) {
  spend();
  for_each_cell(signature_->form(node->head), node, [&](Position position, const Term* cell) {
    if (position != source.at) return;
    if (source.function.empty()) return names.push(unwrapped(cell));
    if (cell->kind != Term::Kind::compound) return;
    for (const Auxiliary& auxiliary : signature_->definition().productions[cell->head].auxiliaries) {
      if (auxiliary.function != source.function) continue;
      for (const NameSource& inner : auxiliary.names) gather_names(cell, inner, names);
    }
  });
}

List<const Term*> Unifier::bound_names(const Term* node, const Binder& binder) {
  const Term* const* const only = &node->part[binder.source.at.part];
  if ((*only)->kind == Term::Kind::name) return {only, 1};
  ListBuilder<const Term*> names(arena_);
  gather_names(node, binder.source, names);
  return names.list();
}

bool Unifier::binds_at(const Term* node, Position position, const Term* name, std::size_t first_binder) {
  const std::vector<Binder>& binders = signature_->form(node->head).binders;
  for (std::size_t i = first_binder; i < binders.size(); ++i) {
    if (covers(binders[i], position) && among(name, bound_names(node, binders[i]))) return true;
  }
  return false;
}

bool Unifier::occurs(const Term* name, const Term* term) {
  term = actual(term);
  if (term->kind != Term::Kind::compound) return same_atom(name, term);
  if (name->kind == Term::Kind::name && lacks(term, name->names)) return false;
  spend();
  return std::ranges::any_of(term->parts(), [&](const Term* part) { return occurs(name, part); });
}

bool Unifier::occurs_free(const Term* name, const Term* term) {
  term = actual(term);
  if (term->kind != Term::Kind::compound) return same_atom(name, term);
  if (name->kind == Term::Kind::name && lacks(term, name->names)) return false;
  spend();
  if (!signature_->binds(term))
    return std::ranges::any_of(term->parts(), [&](const Term* part) { return occurs_free(name, part); });
  bool found = false;
  for_each_cell(signature_->form(term->head), term, [&](Position position, const Term* cell) {
    found = found || (!binds_at(term, position, name) && occurs_free(name, cell));
  });
  return found;
}

void Unifier::find_free_names(const Term* term, std::vector<const Term*>& found) {
  const auto visit = [&](const auto& self, const Term* part) -> void {
    part = actual(part);
    spend();
    if (part->kind == Term::Kind::compound) {
      for (const Term* inner : part->parts()) self(self, inner);
    } else if (part->kind == Term::Kind::name && !among(part, {found.data(), found.size()}) &&
               occurs_free(part, term)) {
      found.push_back(part);
    }
  };
  visit(visit, term);
}

bool Unifier::free_in_scopes(const Term* node, const Binder& binder, const Term* name) {
  bool found = false;
  for_each_cell(signature_->form(node->head), node, [&](Position position, const Term* cell) {
    found = found || (covers(binder, position) && occurs_free(name, cell));
  });
  return found;
}

const Term* Unifier::new_name(SortId sort) { return signature_->stock(sort, next_name_[sort]++, arena_); }

void Unifier::name_everything_anew() {
  all_new_ = true;
  std::ranges::fill(next_name_, 0);
}

const Term* Unifier::fresh_name(SortId sort, Terms avoided) {
  for (std::size_t number = 0;; ++number) {
    spend();
    const Term* const name = all_new_ ? new_name(sort) : signature_->stock(sort, number, arena_);
    const auto has_it = [&](const Term* term) { return term != nullptr && occurs(name, term); };
    if (std::ranges::none_of(avoided, has_it)) return name;
  }
}

const Term* Unifier::swapped(const Term* first, const Term* second, const Term* term) {
  term = actual(term);
  if (lacks(term, first->names | second->names)) return term;
  if (term->unknown()) {
    if (!signature_->reaches(term->head, first->head)) return term;
    const Term* const result = unknown(term->head);
    postponed.push_back({Builtin::swap, {first, second, term, result}});
    return result;
  }
  if (term->kind != Term::Kind::compound)
    return same_atom(term, first) ? second : same_atom(term, second) ? first : term;
  spend();
  return with_parts(term, [&](std::size_t, const Term* part) { return swapped(first, second, part); });
}

const Term* Unifier::renamed(const Term* node, const Binder& binder, const Term* from, const Term* to) {
  // Where two binders of one node have the same name and scope, the later one hides the earlier.
  const auto later = static_cast<std::size_t>(&binder - signature_->form(node->head).binders.data()) + 1;
  return with_cells(node, [&](Position position, const Term* cell) {
    const bool own = covers(binder, position) && !binds_at(node, position, from, later);
    return own || position == binder.source.at ? swapped(from, to, cell) : cell;
  });
}

// Gives two nodes of one production the same bound names, so that their parts can be unified.
void Unifier::align(const Term*& left, const Term*& right) {
  // Renaming postpones a goal for each unknown, so the side with none is the one to rename.
  if (!right->ground) right = resolved(right);
  if (!right->ground) std::swap(left, right);
  if (!right->ground) right = resolved(right);
  for (const Binder& binder : signature_->form(left->head).binders) {
    const std::size_t count = std::min(bound_names(left, binder).size(), bound_names(right, binder).size());
    for (std::size_t i = 0; i < count; ++i) {
      const Term* wanted = bound_names(left, binder)[i];
      const Term* const found = bound_names(right, binder)[i];
      if (wanted->kind != Term::Kind::name || found->kind != Term::Kind::name) continue;
      if (same_atom(wanted, found) || wanted->head != found->head) continue;
      if (free_in_scopes(right, binder, wanted)) {
        const Term* const neither = new_name(wanted->head);
        left = renamed(left, binder, wanted, neither);
        wanted = neither;
      }
      right = renamed(right, binder, found, wanted);
    }
  }
}

// A rule sees a binder under the name that it has already chosen, or else under one that means nothing else.
const Term* Unifier::opened(const Pattern& pattern, const Term* node, const Matching& matching) {
  const Terms slots(matching.slots, matching.clause.slots.size());
  const auto in_use = [&](const Term* name) {
    const auto is_it = [&](const Term* slot) { return slot != nullptr && same_atom(actual(slot), name); };
    const auto has_it = [&](const Term* argument) { return occurs_free(name, argument); };
    return std::ranges::any_of(matching.arguments, has_it) ||
           (pattern.opening == Pattern::Opening::nested && std::ranges::any_of(slots, is_it));
  };
  for (const Binder& binder : signature_->form(node->head).binders) {
    const auto later = static_cast<std::size_t>(&binder - signature_->form(node->head).binders.data()) + 1;
    const Pattern& written = pattern.parts[binder.source.at.part];
    const Term* const chosen =
        written.is_slot() && slots[written.index] != nullptr ? actual(slots[written.index]) : nullptr;
    const bool has_chosen = chosen != nullptr && chosen->kind == Term::Kind::name;
    if (!has_chosen && pattern.opening == Pattern::Opening::as_written) continue;
    for (const Term* name : bound_names(node, binder)) {
      if (name->kind != Term::Kind::name) continue;
      if (has_chosen) {
        if (!same_atom(name, chosen) && !free_in_scopes(node, binder, chosen))
          node = renamed(node, binder, name, chosen);
      } else if (in_use(name) || binds_at(node, binder.covers.back(), name, later)) {
        const Term* const known[] = {node, make(tuple_head, matching.arguments)};
        node = renamed(node, binder, name, fresh_name(name->head, known));
      }
    }
  }
  return node;
}

const Term* Unifier::substituted(std::span<const Replacement> replacements, const Term* term,
                                 bool pass_unknowns) {
  term = actual(term);
  std::uint32_t names = 0;
  for (const Replacement& replacement : replacements) names |= replacement.name->names;
  if (lacks(term, names)) return term;
  spend();
  const SortId sort = signature_->sort_of(term);
  const bool is_variable =
      term->kind == Term::Kind::name || (term->kind == Term::Kind::compound && term->head < tuple_head &&
                                         signature_->form(term->head).variable);
  const Term* const name = is_variable ? unwrapped(term) : term;
  if (name->unknown()) {
    const auto may_be_there = [&](const Replacement& each) {
      return signature_->reaches(sort, each.name->head);
    };
    if (pass_unknowns || std::ranges::none_of(replacements, may_be_there)) return term;
    std::vector<const Term*> entries;
    for (const Replacement& each : replacements) entries.push_back(make(tuple_head, {each.name, each.value}));
    std::ranges::reverse(entries);
    const Term* const result = unknown(sort);
    postponed.push_back({Builtin::substitute, {list(entries), term, result}});
    return result;
  }
  for (const Replacement& replacement : replacements) {
    if (!is_variable || !same_atom(name, replacement.name)) continue;
    // A value may be of a sort that the variable's own merely includes, as a numeral is.
    if (const Term* const value = wrapped(sort, actual(replacement.value))) return value;
  }
  if (term->kind != Term::Kind::compound) return term;
  if (signature_->binds(term)) return substituted_under(replacements, term, pass_unknowns);
  return with_parts(
      term, [&](std::size_t, const Term* part) { return substituted(replacements, part, pass_unknowns); });
}

const Term* Unifier::substituted_under(std::span<const Replacement> replacements, const Term* node,
                                       bool pass_unknowns) {
  for (const Binder& binder : signature_->form(node->head).binders) {
    for (const Term* name : bound_names(node, binder)) {
      // Left open, it might later become a name that hides a replacement or captures one.
      if (name->unknown() && signature_->is_name(name->head)) bind(name, new_name(name->head));
      if (name->kind != Term::Kind::name) continue;
      for (const Replacement& replacement : replacements) {
        // An unknown in the value may yet come to have the name in it, unless all names are distinct.
        const bool unsure = !all_new_ && !pass_unknowns && !resolved(replacement.value)->ground;
        if (!unsure && !occurs_free(name, replacement.value)) continue;
        if (node->ground && !occurs_free(replacement.name, node)) continue;
        std::vector<const Term*> known{node};
        for (const Replacement& each : replacements) known.insert(known.end(), {each.name, each.value});
        node = renamed(node, binder, name, unsure ? new_name(name->head) : fresh_name(name->head, known));
        break;
      }
    }
  }
  return with_cells(node, [&](Position position, const Term* cell) {
    const auto hidden = [&](const Replacement& each) { return binds_at(node, position, each.name); };
    if (std::ranges::none_of(replacements, hidden)) return substituted(replacements, cell, pass_unknowns);
    if (replacements.size() == 1) return cell;
    std::vector<Replacement> visible(replacements.begin(), replacements.end());
    std::erase_if(visible, hidden);
    return substituted(visible, cell, pass_unknowns);
  });
}

}  // namespace soundcheck::ott
