#include "syntax/ott/chart_trees.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <utility>

namespace soundcheck::ott::parsing {
namespace {

using Part = Chart::Part;
using Kind = ParseTable::Pattern::Kind;

/// Nodes and parentheses are counted apart, so that the printer's parentheses take no term past the limit.
struct Depth {
  unsigned nodes = 0;
  unsigned wrappers = 0;
};

Kind kind_of(const Chart& chart, const Part& part) { return chart.table().patterns[part.pattern].kind; }

const Part* find(const Chart& chart, Chart::Id id) { return id == Chart::none ? nullptr : &chart.part(id); }

/// Looks through the wrappers, and counts the level.
const Part& enter(const Chart& chart, const Part& outer, Depth& depth, std::uint32_t offset) {
  const Part* part = &outer;
  for (; part->pattern != Chart::none && kind_of(chart, *part) == Kind::wrapper;
       part = &chart.part(part->last))
    if (chart.text(part->span).starts_with('(') && !chart.table().patterns[part->pattern].silent)
      ++depth.wrappers;
  if (part->pattern != Chart::none && kind_of(chart, *part) == Kind::node) ++depth.nodes;
  if (std::max(depth.nodes, depth.wrappers) > max_nesting)
    throw TooDeep({offset + part->span.begin, offset + part->span.end});
  return *part;
}

/// Visits the entries of a list from the last to the first.
template <class Visit>
void for_each_entry(const Chart& chart, const Part& list, Visit visit) {
  for (const Part* entry = find(chart, list.last); entry != nullptr;) {
    visit(*entry);
    entry = entry->before == Chart::none ? nullptr : find(chart, chart.part(entry->before).last);
  }
}

std::int64_t number_of(std::string_view digits, Span span) {
  std::int64_t number = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), number).ec != std::errc{})
    throw SyntaxError(span, "this number does not fit in 64 bits");
  return number;
}

/// A numeral, `n` or `n-1`. Nothing for a numeral that is too large.
std::optional<Index> index_of(std::string_view word) {
  Index index;
  if (is_digit(word.front())) {
    if (std::from_chars(word.data(), word.data() + word.size(), index.offset).ec != std::errc{}) return {};
    return index;
  }
  index.offset = word.ends_with("-1") ? -1 : 0;
  index.variable = word.substr(0, word.size() - (index.offset == 0 ? 0 : 2));
  return index;
}

/// Anti-unifies the two ends of a dot form.
class Ends {
 public:
  /// Turns `first` into the general item, and tells whether there is one.
  bool generalise(Phrase& first, const Phrase& last) { return merge(first, last) && bounds_; }
  [[nodiscard]] std::pair<Index, Index> bounds() const { return bounds_.value_or(std::pair<Index, Index>()); }

 private:
  /// One character of a variable's text, or a run of digits, and the index that it is, if any.
  struct Piece {
    std::string text;
    std::optional<Index> index;
  };

  static std::vector<Piece> pieces_of(const Phrase& variable) {
    std::vector<Piece> pieces;
    for (const char c : variable.text) {
      if (!is_digit(c) || pieces.empty() || !is_digit(pieces.back().text.back())) pieces.emplace_back();
      pieces.back().text += c;
    }
    auto index = variable.indices.begin();
    for (Piece& piece : pieces) {
      if (piece.text == "#" && index != variable.indices.end()) piece.index = *index++;
      if (is_digit(piece.text.front())) piece.index = index_of(piece.text);
    }
    return pieces;
  }

  bool merge_variables(Phrase& first, const Phrase& last) {
    const std::vector<Piece> from = pieces_of(first);
    const std::vector<Piece> to = pieces_of(last);
    if (from.size() != to.size()) return false;
    first.text.clear();
    first.indices.clear();
    for (std::size_t i = 0; i < from.size(); ++i) {
      const std::optional<Index>& low = from[i].index;
      const std::optional<Index>& high = to[i].index;
      if (from[i].text == to[i].text && low == high) {
        first.text += from[i].text;
        if (low && from[i].text == "#") first.indices.push_back(*low);
        continue;
      }
      if (!low || !high || (bounds_ && *bounds_ != std::pair(*low, *high))) return false;
      bounds_ = {*low, *high};
      first.text += '#';
      first.indices.push_back({"."});
    }
    return true;
  }

  bool merge(Phrase& first, const Phrase& last) {
    const auto head = [](const Phrase& p) {
      return std::tie(p.kind, p.production, p.sort, p.number, p.index, p.first, p.last, p.bounded);
    };
    if (head(first) != head(last) || first.parts.size() != last.parts.size()) return false;
    if (first.kind == Phrase::Kind::variable) return merge_variables(first, last);
    for (std::size_t i = 0; i < first.parts.size(); ++i)
      if (!merge(first.parts[i], last.parts[i])) return false;
    return first.text == last.text;
  }

  std::optional<std::pair<Index, Index>> bounds_;
};

class PhraseBuilder {
 public:
  PhraseBuilder(const Chart& chart, std::uint32_t offset) : chart_(chart), offset_(offset) {}

  [[nodiscard]] Phrase build(const Part& outer, Depth depth) const {
    const Part& part = enter(chart_, outer, depth, offset_);
    Phrase phrase{.span = {offset_ + part.span.begin, offset_ + part.span.end}};
    if (part.pattern == Chart::none) {
      spell(part, phrase);
      return phrase;
    }
    const ParseTable::Pattern& pattern = chart_.table().patterns[part.pattern];
    const auto add = [&](const Part& inner) { phrase.parts.push_back(build(inner, depth)); };
    if (pattern.kind == Kind::dots || pattern.kind == Kind::comprehension) {
      range(part, phrase, depth);
      return phrase;
    }
    if (pattern.kind == Kind::list) {
      phrase.kind = Phrase::Kind::list;
      for_each_entry(chart_, part, add);
    } else {
      for (const Part* inner = find(chart_, part.last); inner != nullptr; inner = find(chart_, inner->before))
        add(*inner);
      phrase.kind = pattern.kind == Kind::node ? Phrase::Kind::node : Phrase::Kind::item;
      phrase.production = pattern.production;
      if (pattern.kind == Kind::node)
        phrase.sort = chart_.table().definition->productions[pattern.production].sort;
    }
    std::ranges::reverse(phrase.parts);
    return phrase;
  }

 private:
  void spell(const Part& word, Phrase& phrase) const {
    const std::string_view text = chart_.text(word.span);
    phrase.kind = word.word;
    phrase.sort = word.sort;
    if (word.word == Phrase::Kind::variable) chart_.table().scanner->spell_variable(text, phrase);
    if (word.word == Phrase::Kind::name) phrase.text = text;
    if (word.word == Phrase::Kind::number) phrase.number = number_of(text, phrase.span);
  }

  void range(const Part& part, Phrase& range, Depth depth) const {
    const Part& last = chart_.part(part.last);
    const Part& before = chart_.part(last.before);
    range.kind = Phrase::Kind::range;
    if (kind_of(chart_, part) == Kind::dots) {
      Phrase item = build(chart_.part(before.before), depth);
      Ends ends;
      ends.generalise(item, build(last, depth));
      range.parts = std::move(item.parts);
      range.index = ".";
      std::tie(range.first, range.last) = ends.bounds();
      return;
    }
    range.parts = build(before, depth).parts;
    // From the right: `i`, or `n i`, or `n .. 1 i`.
    std::vector<std::string_view> words;
    for (const Part* word = find(chart_, last.last); word != nullptr; word = find(chart_, word->before))
      words.push_back(chart_.text(word->span));
    range.index = words.back();
    range.bounded = words.size() > 1;
    if (range.bounded) range.last = index_of(words.front()).value_or(Index{});
    if (words.size() == 2) --range.last.offset;
    if (words.size() > 2) range.first = index_of(words[2]).value_or(Index{});
  }

  const Chart& chart_;
  std::uint32_t offset_;
};

const Term* build_term(const Chart& chart, const Part& outer, Arena& arena, Depth depth) {
  const Part& part = enter(chart, outer, depth, 0);
  if (part.pattern == Chart::none) {
    const std::string_view text = chart.text(part.span);
    return part.word == Phrase::Kind::name
               ? name_term(arena, part.sort, Symbol(text), part.span)
               : number_term(arena, part.sort, number_of(text, part.span), part.span);
  }
  const ParseTable::Pattern& pattern = chart.table().patterns[part.pattern];
  if (pattern.kind == Kind::list) {
    const Term* list = adopt(arena, nil_head, {}, {part.span.end, part.span.end});
    for_each_entry(chart, part, [&](const Part& entry) {
      const std::array pair{build_term(chart, entry, arena, depth), list};
      list = compound(arena, cons_head, pair, {entry.span.begin, part.span.end});
    });
    return list;
  }
  std::size_t count = 0;
  for (const Part* inner = find(chart, part.last); inner != nullptr; inner = find(chart, inner->before))
    ++count;
  if (pattern.kind == Kind::item && count == 1) return build_term(chart, chart.part(part.last), arena, depth);
  const Term** const parts = arena.allocate<const Term*>(count);
  std::size_t next = count;
  for (const Part* inner = find(chart, part.last); inner != nullptr; inner = find(chart, inner->before))
    parts[--next] = build_term(chart, *inner, arena, depth);
  return adopt(arena, pattern.kind == Kind::item ? tuple_head : pattern.production, {parts, count},
               part.span);
}

}  // namespace

Phrase phrase_of(const Chart& chart, const Part& reading, std::uint32_t offset) {
  return PhraseBuilder(chart, offset).build(reading, {});
}

const Term* term_of(const Chart& chart, const Part& reading, Arena& arena) {
  return build_term(chart, reading, arena, {});
}

bool ends_match(const Chart& chart, const Part& first, const Part& last) {
  try {
    Phrase item = phrase_of(chart, first, 0);
    return Ends().generalise(item, phrase_of(chart, last, 0));
  } catch (const SyntaxError&) {
    return false;
  }
}

}  // namespace soundcheck::ott::parsing
