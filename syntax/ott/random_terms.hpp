#pragma once

#include <algorithm>
#include <cstdint>
#include <random>
#include <vector>

#include "syntax/ott/notation.hpp"

// For tests of the printer: ground terms of a grammar's plain productions, with no regard to types.
namespace soundcheck::ott {

inline bool same_term(const Term* left, const Term* right) {
  if (left->kind != right->kind || left->head != right->head) return false;
  if (left->kind == Term::Kind::name) return left->name == right->name;
  if (left->kind == Term::Kind::number) return left->number == right->number;
  return std::ranges::equal(left->parts(), right->parts(), same_term);
}

class RandomTerms {
 public:
  RandomTerms(const Definition& definition, const Notation& notation, std::uint32_t seed)
      : definition_(&definition), notation_(&notation), random_(seed) {}

  /// Of about `size` nodes. Null if this attempt did not come to an end.
  const Term* term(SortId id, Arena& arena, int size) {
    const Sort& sort = definition_->sorts[id];
    if (sort.kind == Sort::Kind::name) return name_term(arena, id, notation_->stock_name(id, below(4)));
    if (sort.kind == Sort::Kind::number)
      return number_term(arena, id, static_cast<std::int64_t>(below(6)) - 1);
    if (sort.kind == Sort::Kind::index) return number_term(arena, id, static_cast<std::int64_t>(below(4)));
    constexpr int hopeless = -6;
    if (size < hopeless || sort.productions.empty()) return nullptr;
    const Production* chosen = nullptr;
    for (int attempt = 0; attempt < 20 && (chosen == nullptr || (size > 1) != branches(*chosen)); ++attempt) {
      const Production& next = definition_->productions[sort.productions[below(sort.productions.size())]];
      if (next.flavour == Production::Flavour::plain && !next.transparent) chosen = &next;
    }
    return chosen == nullptr ? nullptr : fill(chosen->canonical, chosen->elements, arena, size - 1);
  }

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }

  [[nodiscard]] bool branches(const Production& production) const {
    return std::ranges::any_of(parts_of(production.elements), [&](const Element* part) {
      return part->kind == Element::Kind::list ||
             definition_->top(part->sort) == definition_->top(production.sort);
    });
  }

  const Term* fill(ProductionId head, const std::vector<Element>& elements, Arena& arena, int size) {
    const std::vector<const Element*> wanted = parts_of(elements);
    std::vector<const Term*> parts;
    for (const Element* const element : wanted) {
      const int share = size > 0 ? size / static_cast<int>(wanted.size()) : size;
      parts.push_back(element->kind == Element::Kind::list ? list(*element, arena, share)
                                                           : term(element->sort, arena, share));
      if (parts.back() == nullptr) return nullptr;
    }
    return head == tuple_head && parts.size() == 1 ? parts.front() : compound(arena, head, parts);
  }

  const Term* list(const Element& element, Arena& arena, int size) {
    std::vector<const Term*> items(std::max<std::size_t>(element.least, size > 0 ? below(4) : 0));
    for (const Term*& item : items) {
      item = fill(tuple_head, element.item, arena, size > 0 ? size / static_cast<int>(items.size()) : size);
      if (item == nullptr) return nullptr;
    }
    return list_term(arena, items);
  }

  const Definition* definition_;
  const Notation* notation_;
  std::mt19937 random_;
};

}  // namespace soundcheck::ott
