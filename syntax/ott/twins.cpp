#include "syntax/ott/twins.hpp"

#include <algorithm>
#include <string>

#include "syntax/ott/parse_table.hpp"

namespace soundcheck::ott::parsing {
namespace {

bool is_list(const Element& element) { return element.kind == Element::Kind::list; }

bool is_numeral(const Element& element) {
  return element.kind == Element::Kind::terminal && std::ranges::all_of(element.text, is_digit);
}

bool is_index(const Definition& definition, const Element& element) {
  return element.kind == Element::Kind::part && definition.sorts[element.sort].kind == Sort::Kind::index;
}

bool alike(const Definition& definition, const Element& own, const Element& rival) {
  if (own.kind != rival.kind)
    return (is_numeral(own) && is_index(definition, rival)) ||
           (is_index(definition, own) && is_numeral(rival));
  return own.kind == Element::Kind::part ? own.sort == rival.sort : own.text == rival.text;
}

/// A terminal, a separator or a part of a node, with its lists spread out.
struct Piece {
  const Element* element;
  const Term* term;
};

void spread(const std::vector<Element>& elements, const Term* const* parts, std::vector<Piece>& pieces) {
  for (const Element& element : elements) {
    const Term* part = element.kind == Element::Kind::terminal ? nullptr : actual(*parts++);
    if (!is_list(element)) {
      pieces.push_back({&element, part});
      continue;
    }
    for (bool first = true; part->is(cons_head); part = actual(part->part[1]), first = false) {
      if (!first && !element.text.empty()) pieces.push_back({&element, nullptr});
      const Term* const item = actual(part->part[0]);
      spread(element.item, item->is(tuple_head) ? item->part : &item, pieces);
    }
  }
}

class Matcher {
 public:
  Matcher(const Definition& definition, std::span<const Piece> pieces)
      : definition_(definition), rest_(pieces) {}

  bool take(const std::vector<Element>& elements) {
    return std::ranges::all_of(
        elements, [&](const Element& next) { return is_list(next) ? take_list(next) : take(next); });
  }
  [[nodiscard]] bool finished() const { return rest_.empty(); }

 private:
  /// A part, a terminal, or the separator of a list.
  bool take(const Element& wanted) {
    if (rest_.empty()) return false;
    const auto [element, term] = rest_.front();
    rest_ = rest_.subspan(1);
    if (term == nullptr && wanted.kind != Element::Kind::part) return element->text == wanted.text;
    if (!alike(definition_, *element, wanted)) return false;
    return !is_numeral(wanted) ||
           (term->kind == Term::Kind::number && std::to_string(term->number) == wanted.text);
  }

  bool take_list(const Element& list) {
    for (std::size_t count = 0;; ++count) {
      const std::span<const Piece> before = rest_;
      if ((count == 0 || list.text.empty() || take(list)) && take(list.item)) continue;
      rest_ = before;
      return count >= list.least;
    }
  }

  const Definition& definition_;
  std::span<const Piece> rest_;
};

}  // namespace

bool may_be_twins(const Definition& definition, const Production& own, const Production& rival) {
  if (!is_concrete(rival) || rival.flavour == Production::Flavour::sugar || rival.transparent) return false;
  const auto same = [&](const Element& left, const Element& right) { return alike(definition, left, right); };
  if (std::ranges::none_of(own.elements, is_list) && std::ranges::none_of(rival.elements, is_list))
    return std::ranges::equal(own.elements, rival.elements, same);
  return !own.elements.empty() && !rival.elements.empty() &&
         same(own.elements.front(), rival.elements.front()) &&
         same(own.elements.back(), rival.elements.back());
}

bool reads_node(const Definition& definition, const Production& rival, const Term* node) {
  if (!node->ground && std::ranges::any_of(definition.productions[node->head].elements, is_list))
    return false;
  thread_local std::vector<Piece> pieces;
  pieces.clear();
  spread(definition.productions[node->head].elements, node->part, pieces);
  Matcher matcher(definition, pieces);
  return matcher.take(rival.elements) && matcher.finished();
}

}  // namespace soundcheck::ott::parsing
