#include "syntax/ott/spacing.hpp"

#include <algorithm>
#include <initializer_list>
#include <span>

#include "syntax/ott/scanner.hpp"

namespace soundcheck::ott::parsing {
namespace {

bool is(const Element& element, std::initializer_list<std::string_view> terminals) {
  return element.kind == Element::Kind::terminal &&
         std::ranges::find(terminals, element.text) != terminals.end();
}

bool has(std::span<const Element> elements, std::string_view terminal) {
  return std::ranges::any_of(elements, [&](const Element& element) { return is(element, {terminal}); });
}

bool is_mark(const Element& element) {
  return element.kind == Element::Kind::terminal && std::ranges::none_of(element.text, is_alphanumeric);
}

}  // namespace

bool is_tight(const Definition& definition, const Production& production,
              const std::vector<Element>& elements, std::size_t at) {
  const Element& left = elements[at - 1];
  const Element& right = elements[at];
  const std::span before(elements.data(), at);
  const std::span after = std::span(elements).subspan(at);
  const Sort::Kind kind = definition.sorts[production.sort].kind;
  const auto is_word = [&](const Element& element) {
    return element.kind == Element::Kind::part && !has_phrases(definition.sorts[element.sort]);
  };

  if (is(left, {"(", "[", "{", "⟨"}) || is(right, {")", "]", "}", "⟩", ",", ";", "."})) return true;
  if ((is(left, {"<"}) && has(after, ">")) || (is(right, {">"}) && has(before, "<"))) return true;
  // A projection, and not the body of a binder.
  if (is(left, {"."})) return is_word(right) || right.kind == Element::Kind::terminal;
  // A declaration, and not a typing.
  if (is(right, {":"})) return is_word(left) && kind != Sort::Kind::judgement;
  if (is(left, {":"})) return at >= 2 && is_word(elements[at - 2]) && kind != Sort::Kind::judgement;
  // A function's arguments.
  if (is(right, {"("}) && !is_mark(left))
    return left.kind != Element::Kind::terminal || kind != Sort::Kind::grammar ||
           production.flavour == Production::Flavour::meta;
  // A prefix or a postfix operator.
  if (kind != Sort::Kind::grammar || &elements != &production.elements) return false;
  return (at == 1 && is_mark(left)) || (at + 1 == elements.size() && is_mark(right));
}

}  // namespace soundcheck::ott::parsing
