#include "syntax/ott/vocabulary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "syntax/errors.hpp"

namespace soundcheck::ott::reading {
namespace {

bool is_dots(const Word& word) { return word.is("..") || word.is("...") || word.is("...."); }
bool is_mark(const Word& word) { return is_dots(word) || word.is("</") || word.is("//") || word.is("/>"); }

/// Finds the lists among the words of one production.
class ListFinder {
 public:
  ListFinder(const Vocabulary& vocabulary, std::span<const Word> words) : words_(words) {
    for (const Word& word : words) rooted_.push_back(vocabulary.split(word.text));
  }

  std::vector<Element> elements() && {
    while (at_ < words_.size()) {
      if (is_dots(words_[at_])) {
        dot_form();
      } else if (words_[at_].is("</")) {
        comprehension();
      } else {
        elements_.push_back(element(at_++));
      }
    }
    return std::move(elements_);
  }

 private:
  [[nodiscard]] Element element(std::size_t i) const {
    return {.kind = rooted_[i] ? Element::Kind::part : Element::Kind::terminal,
            .text = std::string(words_[i].text),
            .sort = rooted_[i] ? rooted_[i]->sort : SortId{0}};
  }

  [[nodiscard]] std::size_t next_mark(std::size_t from) const {
    while (from < words_.size() && !is_mark(words_[from])) ++from;
    return from;
  }

  [[nodiscard]] bool is(std::size_t i, std::string_view mark) const {
    return i < words_.size() && words_[i].is(mark);
  }

  void add_list(Element list, std::size_t next) {
    list.kind = Element::Kind::list;
    elements_.push_back(std::move(list));
    at_ = free_ = next;
  }

  // </ ITEM // BOUNDS />, or </ ITEM // SEPARATOR // BOUNDS />
  void comprehension() {
    const Span opening = words_[at_].span;
    Element list;
    std::size_t i = at_ + 1;
    for (const std::size_t end = next_mark(i); i < end; ++i) list.item.push_back(element(i));
    if (list.item.empty() || !is(i, "//")) {
      throw SyntaxError(opening, "expected '</ ELEMENTS // INDEX />', with no list among the elements");
    }
    if (is(i + 2, "//")) {
      list.text = words_[i + 1].text;
      i += 2;
    }
    const std::size_t first = ++i;
    for (; i < words_.size() && !is(i, "/>"); ++i) {
      list.last += fmt::format("{}{}", i == first ? "" : " ", words_[i].text);
    }
    const std::size_t count = i - first;
    const bool bounds = (count == 3 || (count == 5 && is_dots(words_[first + 3]))) && is(first + 1, "IN");
    if (i == words_.size() || (count != 1 && !bounds)) {
      throw SyntaxError(words_[first - 1].span,
                        "expected 'i />', 'i IN n />' or 'i IN 1 .. n />' after this, with the spaces");
    }
    add_list(std::move(list), i + 1);
  }

  /// Whether the two runs of words are the same but for one index, which does vary.
  [[nodiscard]] bool same_item(std::size_t left, std::size_t right, std::size_t length) const {
    std::optional<std::pair<std::string_view, std::string_view>> bounds;
    for (std::size_t i = 0; i < length; ++i) {
      const std::optional<Rooted>&first = rooted_[left + i], &last = rooted_[right + i];
      if (!first || !last) {
        if (words_[left + i].text != words_[right + i].text) return false;
        continue;
      }
      if (first->root != last->root || first->suffix.size() != last->suffix.size()) return false;
      if (first->suffix == last->suffix) return false;
      for (std::size_t j = 0; j < first->suffix.size(); ++j) {
        const std::pair ends(first->suffix[j], last->suffix[j]);
        if (ends.first == ends.second) continue;
        if (bounds.value_or(ends) != ends || !is_bound(ends.first) || !is_bound(ends.second)) return false;
        bounds = ends;
      }
    }
    return bounds.has_value();
  }

  static bool is_bound(std::string_view piece) { return piece != "_" && piece != "'"; }

  /// Takes the longest item that stands on both sides, `gap` words away from the dots.
  bool take_item(std::size_t gap) {
    const std::size_t left_end = at_ - gap;
    const std::size_t right = at_ + gap + 1;
    for (std::size_t length = std::min(left_end - free_, next_mark(right) - right); length > 0; --length) {
      if (!same_item(left_end - length, right, length)) continue;
      Element list;
      list.least = static_cast<std::uint8_t>(words_[at_].text.size() - 2);
      if (gap > 0) list.text = words_[left_end].text;
      for (std::size_t i = 0; i < length; ++i) {
        list.item.push_back(element(left_end - length + i));
        if (rooted_[right + i]) list.item.back().last = words_[right + i].text;
      }
      elements_.resize(elements_.size() - length - gap);
      add_list(std::move(list), right + length);
      return true;
    }
    return false;
  }

  // ITEM .. ITEM, or ITEM SEPARATOR .. SEPARATOR ITEM
  void dot_form() {
    const bool separated = at_ > free_ && at_ + 1 < words_.size() && !rooted_[at_ - 1] &&
                           words_[at_ - 1].text == words_[at_ + 1].text;
    if ((separated && take_item(1)) || take_item(0)) return;
    throw SyntaxError(words_[at_].span,
                      "expected the same elements on both sides of the dots but for an index, as in "
                      "'e1 , .. , en' where n is an indexvar; dots that are a terminal need quotes");
  }

  std::span<const Word> words_;
  std::vector<std::optional<Rooted>> rooted_;
  std::vector<Element> elements_;
  std::size_t at_ = 0;
  std::size_t free_ = 0;  ///< The first word after the last list. From here to `at_`, each is one element.
};

Position position_of(const Production& production, const Word& word) {
  const std::vector<const Element*> parts = parts_of(production.elements);
  for (std::size_t part = 0; part < parts.size(); ++part) {
    if (parts[part]->kind == Element::Kind::part && parts[part]->text == word.text) return {part, 0};
  }
  for (std::size_t part = 0; part < parts.size(); ++part) {
    const std::vector<const Element*> fields = parts_of(parts[part]->item);
    for (std::size_t field = 0; field < fields.size(); ++field) {
      if (fields[field]->text == word.text) return {part, field};
    }
  }
  throw SyntaxError(word.span, fmt::format("expected a metavariable or a nonterminal of '{}', found '{}'",
                                           text_of(production.elements), word.text));
}

}  // namespace

void Vocabulary::add_root(std::string_view root, SortId sort, bool index) {
  if (!roots_.emplace(root, sort).second || !index) return;
  indices_.insert(root);
  longest_index_ = std::max(longest_index_, root.size());
}

std::optional<SortId> Vocabulary::find_root(std::string_view root) const {
  const auto found = roots_.find(root);
  return found == roots_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Rooted> Vocabulary::split(std::string_view word) const {
  if (const auto sort = find_root(word)) return Rooted{*sort, word, {}};
  if (terminals_.contains(word)) return std::nullopt;
  // Where a suffix can run from i to the end, piece[i] is the length of its first piece.
  std::vector<std::size_t> piece(word.size(), 0);
  for (std::size_t i = word.size(); i-- > 1;) {
    const std::string_view rest = word.substr(i);
    const auto offer = [&](std::size_t length) {
      if (length == rest.size() || piece[i + length] > 0) piece[i] = length;
    };
    if (rest.front() == '_' || rest.front() == '\'') offer(1);
    const std::size_t digits = std::min(rest.size(), rest.find_first_not_of("0123456789"));
    if (digits > 0) offer(digits);
    for (std::size_t length = 1; length <= std::min(longest_index_, rest.size()); ++length) {
      if (!indices_.contains(rest.substr(0, length))) continue;
      offer(rest.substr(length).starts_with("-1") ? length + 2 : length);
    }
    const std::string_view root = word.substr(0, i);
    const auto sort = piece[i] > 0 && !indices_.contains(root) ? find_root(root) : std::nullopt;
    if (!sort) continue;
    Rooted rooted{*sort, root, {}};
    for (std::size_t j = i; j < word.size(); j += piece[j]) rooted.suffix.push_back(word.substr(j, piece[j]));
    return rooted;
  }
  return std::nullopt;
}

std::vector<Element> Vocabulary::elements(const std::vector<Word>& words) const {
  return ListFinder(*this, words).elements();
}

void annotate(Production& production, const Annotations& annotations) {
  for (const Bindspec& bindspec : annotations.bindspecs) {
    check_room(production.bindings.size() + production.auxiliaries.size(), max_elements,
               "bindspecs on a production", production.span);
    std::vector<NameSource> names;
    names.reserve(bindspec.names.size());
    for (const auto& [part, function] : bindspec.names) {
      names.push_back({position_of(production, part), std::string(function)});
    }
    if (bindspec.scope) {
      production.bindings.push_back({std::move(names), position_of(production, *bindspec.scope)});
    } else {
      production.auxiliaries.push_back({std::string(bindspec.function), std::move(names)});
    }
  }
  production.homs.insert(production.homs.end(), annotations.homs.begin(), annotations.homs.end());
}

}  // namespace soundcheck::ott::reading
