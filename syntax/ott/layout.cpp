#include "syntax/ott/layout.hpp"

#include <algorithm>

#include "syntax/ott/parse_table.hpp"
#include "syntax/ott/spacing.hpp"
#include "syntax/ott/twins.hpp"

namespace soundcheck::ott::parsing {
namespace {

bool is_terminal(const Element& element) { return element.kind == Element::Kind::terminal; }

bool is_phrase(const Definition& definition, const Element& element) {
  return element.kind == Element::Kind::part && has_phrases(definition.sorts[element.sort]);
}

/// Fills in what each of a run of elements has beside it. `around` is the place of the whole run.
std::vector<Layout::Place> places_of(const Definition& definition, const Production& production,
                                     const std::vector<Element>& elements, const Layout::Place& around) {
  std::vector<Layout::Place> places;
  for (std::size_t i = 0; i < elements.size(); ++i) {
    const bool first = i == 0;
    const bool last = i + 1 == elements.size();
    const bool operand = elements.size() == 2 && last && is_terminal(elements.front()) &&
                         is_alphanumeric(elements.front().text.back());
    Layout::Place place{.tight = !first && is_tight(definition, production, elements, i),
                        .parent = around.parent,
                        .first = first && around.first,
                        .last = last && around.last,
                        .juxtaposed = (first || last ? around.juxtaposed : false) ||
                                      (!first && !is_terminal(elements[i - 1])) ||
                                      (!last && !is_terminal(elements[i + 1])) || operand,
                        .next = last                           ? around.next
                                : is_terminal(elements[i + 1]) ? std::string_view(elements[i + 1].text)
                                                               : "",
                        .forbidden = &elements == &production.elements
                                         ? forbidden_children(definition, production, i)
                                         : around.forbidden};
    if (elements[i].kind == Element::Kind::list) {
      const std::string& separator = elements[i].text;
      Layout::Place item = place;
      item.juxtaposed = separator.empty();
      item.next = {};
      place.fields = places_of(definition, production, elements[i].item, item);
      place.tight_after_separator = separator == ".";
      place.tight_before_separator = separator == "." || separator == "," || separator == ";";
    }
    places.push_back(std::move(place));
  }
  return places;
}

void close_transitively(std::vector<std::vector<bool>>& reaches) {
  for (std::size_t via = 0; via < reaches.size(); ++via)
    for (std::vector<bool>& from : reaches)
      for (std::size_t to = 0; from[via] && to < reaches.size(); ++to)
        from[to] = from[to] || reaches[via][to];
}

}  // namespace

Layout::Layout(const Definition& definition)
    : definition_(&definition), forms_(definition.productions.size()), parentheses_(definition.sorts.size()) {
  note_neighbours({{.text = ".."}, {.text = "</"}, {.text = "//"}, {.text = "/>"}});
  for (std::size_t id = 0; id < forms_.size(); ++id) describe(static_cast<ProductionId>(id));
  close_edges();
}

void Layout::note_neighbours(const std::vector<Element>& elements) {
  for (const Element& element : elements) {
    note_neighbours(element.item);
    const std::string& text = element.text;
    for (std::size_t i = 1; element.kind != Element::Kind::part && i < text.size(); ++i)
      neighbours_[static_cast<unsigned char>(text[i - 1])].set(static_cast<unsigned char>(text[i]));
  }
}

void Layout::describe(ProductionId id) {
  const Definition& definition = *definition_;
  const Production& production = definition.productions[id];
  const std::vector<Element>& elements = production.elements;
  Form& form = forms_[id];
  note_neighbours(elements);
  if (is_parentheses(production)) parentheses_[production.sort] = id;
  form.places = places_of(definition, production, elements,
                          {.parent = definition.top(production.sort), .first = true, .last = true});
  if (elements.empty()) return;

  const Element& front = elements.front();
  const Element& back = elements.back();
  const bool has_list = front.kind == Element::Kind::list || back.kind == Element::Kind::list;
  const Element& leading = front.item.empty() ? front : front.item.front();
  const Element& trailing = back.item.empty() ? back : back.item.back();
  form.chain = elements.size() == 1 && front.kind == Element::Kind::part;
  form.closed =
      is_terminal(front) && is_terminal(back) &&
      (elements.size() == 1 || (!is_alphanumeric(front.text.front()) && !is_alphanumeric(back.text.back())));
  form.list_at_edge = has_list;
  if (is_phrase(definition, leading)) form.leading = definition.top(leading.sort);
  if (is_phrase(definition, trailing)) form.trailing = definition.top(trailing.sort);
  if (production.canonical != id) return;
  for (const ProductionId other : definition.sorts[production.sort].productions)
    if (other != id && may_be_twins(definition, production, definition.productions[other]))
      form.rivals.push_back(other);
}

void Layout::close_edges() {
  const std::size_t sorts = definition_->sorts.size();
  may_begin_.assign(sorts, std::vector<bool>(sorts));
  for (std::size_t sort = 0; sort < sorts; ++sort) may_begin_[sort][sort] = true;
  may_end_ = may_begin_;
  for (std::size_t id = 0; id < forms_.size(); ++id) {
    const Form& form = forms_[id];
    const SortId sort = definition_->top(definition_->productions[id].sort);
    if (form.leading) may_begin_[sort][*form.leading] = true;
    if (form.trailing) may_end_[sort][*form.trailing] = true;
  }
  close_transitively(may_begin_);
  close_transitively(may_end_);
}

const Term* Layout::through_chains(const Term* term) const {
  while (term->kind == Term::Kind::compound && forms_[term->head].chain) term = actual(term->part[0]);
  return term;
}

bool Layout::closed(const Term* term) const {
  term = through_chains(term);
  if (term->kind == Term::Kind::number) return term->number >= 0;
  return term->kind != Term::Kind::compound || forms_[term->head].closed;
}

bool Layout::barred(const Place& place, const Term* term) const {
  for (; !place.forbidden.empty() && term->kind == Term::Kind::compound; term = actual(term->part[0])) {
    if (std::ranges::binary_search(place.forbidden, term->head)) return true;
    if (!forms_[term->head].chain) break;
  }
  return false;
}

// A child at the end of its parent can trade places with it if the child begins with a phrase that the parent
// could end, as in `\x. x y`. The same goes for the other end.
bool Layout::entangled(const Place& place, const Term* term) const {
  term = through_chains(term);
  if (term->kind != Term::Kind::compound) return false;
  const Form& form = forms_[term->head];
  return (place.last && form.leading && may_end_[*form.leading][place.parent]) ||
         (place.first && form.trailing && may_begin_[*form.trailing][place.parent]);
}

bool Layout::crowded(const Place& place, const Term* term) const {
  if (closed(term)) return false;
  term = through_chains(term);
  if (term->kind != Term::Kind::compound) return place.juxtaposed || place.first || place.last;
  const Form& form = forms_[term->head];
  if (form.places.empty()) return false;
  if (place.juxtaposed || (form.list_at_edge && (place.first || place.last)) || entangled(place, term))
    return true;
  // A reader would take the child's own terminal for the one that ends it, as in `if if a then b else c
  // then`.
  const std::vector<Element>& elements = definition_->productions[term->head].elements;
  return !place.first && !place.next.empty() && is_in_name(place.next.front()) &&
         std::ranges::any_of(elements,
                             [&](const Element& own) { return is_terminal(own) && own.text == place.next; });
}

bool Layout::has_twin(const Term* node) const {
  return std::ranges::any_of(forms_[node->head].rivals, [&](ProductionId rival) {
    return reads_node(*definition_, definition_->productions[rival], node);
  });
}

}  // namespace soundcheck::ott::parsing
