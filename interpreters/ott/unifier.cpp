#include "interpreters/ott/unifier.hpp"

#include <algorithm>
#include <utility>

namespace soundcheck::ott {
namespace {

constexpr std::ptrdiff_t stack_bytes = std::ptrdiff_t{6} << 20U;
/// New names start past those that a program is likely to have.
constexpr std::size_t first_new_name = 100;

}  // namespace

void Unifier::reset(const Signature& signature, std::uint64_t work) {
  signature_ = &signature;
  arena_.reset();
  trail_.clear();
  postponed.clear();
  stirred.clear();
  all_new_ = false;
  serial_ = 1;
  allow(work);
  stack_end_ = static_cast<const char*>(__builtin_frame_address(0)) - stack_bytes;
  next_name_.assign(signature.definition().sorts.size(), first_new_name);
}

const Term* Unifier::open_node(ProductionId head, std::span<const Element* const> parts) {
  const List<const Term*> open =
      arena_.map(parts, [&](const Element* part) { return unknown(signature_->sort_of(*part)); });
  return scratch(adopt(arena_, head, {open.begin(), open.size()}));
}

const Term* Unifier::list(Terms items) {
  const Term* list = make(nil_head, {});
  for (std::size_t i = items.size(); i-- > 0;) list = make(cons_head, {items[i], list});
  return list;
}

const Term* Unifier::wrapped(SortId sort, const Term* term) {
  if (signature_->sort_of(term) == sort) return term;
  const auto path = signature_->wrapping(sort, signature_->sort_of(term));
  if (!path) return nullptr;
  for (std::size_t i = path->size(); i-- > 0;) term = make((*path)[i], {term});
  return term;
}

bool Unifier::bind(const Term* unknown, const Term* value) {
  if (value->unknown()) {
    // The younger one points to the older, so that `older_bound` sees only what really changed. But one
    // whose sort is known is never lost for one whose sort is not.
    const auto rank = [](const Term* each) { return std::pair(each->head == any_sort, each->size); };
    if (rank(value) > rank(unknown)) std::swap(unknown, value);
  } else if (!value->ground && contains(value, unknown)) {
    return false;
  }
  unknown->value = value;
  trail_.push_back(unknown);
  if (unknown->watched) stirred.push_back(unknown);
  return true;
}

bool Unifier::unify(const Term* left, const Term* right) {
  for (;;) {
    left = actual(left);
    right = actual(right);
    if (left == right) return true;
    if (left->unknown()) return bind(left, right);
    if (right->unknown()) return bind(right, left);
    if (left->kind != Term::Kind::compound) return same_atom(left, right);
    if (!right->is(left->head) || left->arity != right->arity) return false;
    if (left->arity == 0) return true;
    spend();
    if (signature_->binds(left)) align(left, right);
    const std::size_t last = left->arity - 1U;
    for (std::size_t i = 0; i < last; ++i) {
      if (!unify(left->part[i], right->part[i])) return false;
    }
    left = left->part[last];
    right = right->part[last];
  }
}

bool Unifier::identical(const Term* left, const Term* right) {
  const std::size_t bindings = trail_.size();
  const std::size_t goals = postponed.size();
  const std::size_t news = stirred.size();
  const bool same = unify(left, right) && trail_.size() == bindings;
  undo(bindings);
  postponed.resize(goals);
  stirred.resize(news);
  return same;
}

bool Unifier::match(const Clause& clause, Terms arguments, const Term** slots) {
  const Matching matching{clause, arguments, slots};
  // What is known comes first, so that what is built from it needs no unknowns.
  std::uint64_t later = 0;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Term* const argument = actual(arguments[i]);
    if (argument->unknown() && !clause.head[i].is_slot() && i < 64) {
      later |= std::uint64_t{1} << i;
    } else if (!match(clause.head[i], argument, matching)) {
      return false;
    }
  }
  for (std::size_t i = 0; later != 0; ++i, later >>= 1U) {
    if ((later & 1U) != 0 && !match(clause.head[i], arguments[i], matching)) return false;
  }
  for (const Slot slot : clause.binders) {
    const Term* const name = actual(slots[slot]);
    if (name->unknown() && !bind(name, fresh_name(name->head, arguments))) return false;
  }
  return true;
}

bool Unifier::match(const Pattern& pattern, const Term* term, const Matching& matching) {
  term = actual(term);
  if (pattern.is_slot()) {
    const Term*& slot = matching.slots[pattern.index];
    if (slot != nullptr) return unify(slot, term);
    slot = term;
    return true;
  }
  if (pattern.kind == Pattern::Kind::constant) return unify(pattern.constant, term);
  if (term->unknown()) return bind(term, build(pattern, matching.clause, matching.slots));
  if (!term->is(pattern.index) || term->arity != pattern.parts.size()) return false;
  if (signature_->binds(term)) term = opened(pattern, term, matching);
  for (std::size_t i = 0; i < term->arity; ++i) {
    if (!match(pattern.parts[i], term->part[i], matching)) return false;
  }
  return true;
}

const Term* Unifier::build(const Pattern& pattern, const Clause& clause, const Term** slots) {
  if (pattern.is_slot()) {
    const Term*& slot = slots[pattern.index];
    return slot = slot == nullptr ? unknown(clause.slots[pattern.index]) : actual(slot);
  }
  if (pattern.kind == Pattern::Kind::constant) return pattern.constant;
  const std::size_t arity = pattern.parts.size();
  const Term** const parts = arena_.allocate<const Term*>(arity);
  for (std::size_t i = 0; i < arity; ++i) parts[i] = build(pattern.parts[i], clause, slots);
  return scratch(adopt(arena_, pattern.index, {parts, arity}));
}

const Term* Unifier::resolved(const Term* term) {
  term = actual(term);
  if (term->ground || term->unknown()) return term;
  spend();
  return with_parts(term, [&](std::size_t, const Term* part) { return resolved(part); });
}

const Term* Unifier::kept(const Term* term, Arena& arena) {
  term = actual(term);
  if (!term->scratch) return term;
  spend();
  switch (term->kind) {
    case Term::Kind::name: return name_term(arena, term->head, term->name);
    case Term::Kind::number: return number_term(arena, term->head, term->number);
    case Term::Kind::unknown: {
      // The original becomes the copy, so that its other occurrences do too. To any search, that is the
      // oldest.
      const Term* const copy = unknown_term(arena, term->head, 0);
      copy->scratch = false;
      term->value = copy;
      trail_.push_back(term);
      return copy;
    }
    case Term::Kind::compound: break;
  }
  const Term** const parts = arena.allocate<const Term*>(term->arity);
  for (std::size_t i = 0; i < term->arity; ++i) parts[i] = kept(term->part[i], arena);
  return adopt(arena, term->head, {parts, term->arity}, term->span);
}

bool Unifier::contains(const Term* term, const Term* unknown) {
  term = actual(term);
  if (term->ground || term->unknown()) return term == unknown;
  spend();
  return std::ranges::any_of(term->parts(), [&](const Term* part) { return contains(part, unknown); });
}

void Unifier::find_unknowns(const Term* term, std::vector<const Term*>& found) {
  term = actual(term);
  if (term->ground) return;
  spend();
  if (!term->unknown()) {
    for (const Term* part : term->parts()) find_unknowns(part, found);
  } else if (std::ranges::find(found, term) == found.end()) {
    found.push_back(term);
  }
}

void Unifier::find_parts(const Term* term, SortId sort, std::size_t most, std::vector<const Term*>& found) {
  term = actual(term);
  spend();
  const auto is_it = [&](const Term* other) { return identical(term, other); };
  if (found.size() < most && signature_->sort_of(term) == sort && std::ranges::none_of(found, is_it))
    found.push_back(term);
  for (std::size_t i = 0; i < term->arity && found.size() < most; ++i)
    find_parts(term->part[i], sort, most, found);
}

const Term* Unifier::replaced(const Term* from, const Term* to, const Term* term) {
  term = actual(term);
  spend();
  if (signature_->sort_of(term) == signature_->sort_of(from) && identical(term, from)) return to;
  return with_parts(term, [&](std::size_t, const Term* part) { return replaced(from, to, part); });
}

const Term* Unifier::older_bound(std::size_t trail_size, std::uint32_t serial) const {
  for (std::size_t i = trail_size; i < trail_.size(); ++i) {
    if (trail_[i]->size < serial) return trail_[i];
  }
  return nullptr;
}

void Unifier::undo(std::size_t trail_size) {
  for (std::size_t i = trail_size; i < trail_.size(); ++i) trail_[i]->value = nullptr;
  trail_.resize(trail_size);
}

}  // namespace soundcheck::ott
