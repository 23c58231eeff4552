#include "syntax/ott/definition.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/errors.hpp"
#include "syntax/excerpt.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck::ott {
namespace {

template <class Item, class Predicate>
std::optional<std::uint16_t> index_where(const std::vector<Item>& items, Predicate wanted) {
  const auto found = std::ranges::find_if(items, wanted);
  if (found == items.end()) return std::nullopt;
  return static_cast<std::uint16_t>(found - items.begin());
}

void add_word(std::string& text, std::string_view word) {
  if (!text.empty() && !word.empty()) text += ' ';
  text += word;
}

void add_list(std::string& text, const Element& list) {
  if (!list.last.empty()) {
    const std::string separator = list.text.empty() ? "" : list.text + " // ";
    add_word(text, fmt::format("</ {} // {}{} />", text_of(list.item), separator, list.last));
    return;
  }
  add_word(text, text_of(list.item));
  add_word(text, list.text);
  add_word(text, std::string(std::size_t{2} + list.least, '.'));
  add_word(text, list.text);
  for (const Element& field : list.item) add_word(text, field.last.empty() ? field.text : field.last);
}

}  // namespace

std::optional<SortId> Definition::find_sort(std::string_view root) const {
  return index_where(sorts, [&](const Sort& sort) { return std::ranges::count(sort.roots, root) > 0; });
}

std::optional<ProductionId> Definition::find_production(std::string_view name) const {
  return index_where(productions, [&](const Production& production) { return production.name == name; });
}

std::optional<JudgementId> Definition::find_judgement(std::string_view name) const {
  return index_where(judgements, [&](const Judgement& defn) { return defn.name == name; });
}

std::string Definition::line_of(Span span) const {
  const auto file = std::ranges::upper_bound(file_starts, span.begin) - 1;
  const auto line =
      std::ranges::upper_bound(line_starts, span.begin) - std::ranges::lower_bound(line_starts, *file);
  return fmt::format("{}:{}", source.file(static_cast<std::size_t>(file - file_starts.begin())).name, line);
}

void Definition::refuse(Span span, std::string_view message) const {
  const Location at = source.locate(span);
  const Excerpt excerpt = excerpt_of(at, span.end > span.begin ? span.end - span.begin : 0);
  throw InputError(fmt::format("{}:{}:{}: {}\n{}", at.file, at.line, at.column, printable(message),
                               excerpt.lead + excerpt.caret));
}

std::vector<const Element*> parts_of(const std::vector<Element>& elements) {
  std::vector<const Element*> parts;
  for (const Element& element : elements) {
    if (element.kind != Element::Kind::terminal) parts.push_back(&element);
  }
  return parts;
}

std::string text_of(const std::vector<Element>& elements) {
  std::string text;
  for (const Element& element : elements) {
    if (element.kind == Element::Kind::list) {
      add_list(text, element);
    } else {
      add_word(text, element.text);
    }
  }
  return text;
}

}  // namespace soundcheck::ott
