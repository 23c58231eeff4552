#include "interpreters/ott/clause_builder.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace soundcheck::ott {

ClauseBuilder::ClauseBuilder(Compiler& compiler, const ParsedRule& rule) : compiler_(compiler), rule_(rule) {
  for_each_phrase(rule, [&](const Phrase& phrase) {
    if (phrase.kind == Phrase::Kind::range) note_range(phrase.index, extent_of(phrase), phrase.parts);
  });
  for_each_phrase(rule, [&](const Phrase& phrase) {
    const auto& productions = compiler.definition().productions;
    if (phrase.kind != Phrase::Kind::node ||
        productions[phrase.production].sort != compiler.definition().formula)
      return;
    const Meaning& meaning = compiler.meaning(phrase.production, phrase.span);
    if (meaning.kind == Meaning::Kind::for_all || meaning.kind == Meaning::Kind::exists)
      note_range(phrase.parts[0].text, extent_of(phrase, meaning), phrase.parts);
  });
}

ClauseBuilder::Extent ClauseBuilder::extent_of(const Phrase& range) {
  if (!range.bounded) return {0, "|" + range.index, {}};
  return {range.first.offset,
          fmt::format("|{}{:+}", range.last.variable, range.last.offset - range.first.offset), range.last};
}

ClauseBuilder::Extent ClauseBuilder::extent_of(const Phrase& quantifier, const Meaning& meaning) {
  const Phrase& bound = quantifier.parts[1];
  if (quantifier.parts[0].kind != Phrase::Kind::variable || bound.kind != Phrase::Kind::variable)
    compiler_.definition().refuse(quantifier.span,
                                  "a quantifier needs an index variable, and another as its bound");
  return {meaning.first, fmt::format("|{}{:+}", bound.text, -meaning.first), {bound.text, 0}};
}

void ClauseBuilder::note_range(const std::string& index, const Extent& extent, std::span<const Phrase> body) {
  if (!extent.last.variable.empty()) extents_.try_emplace(extent.last.variable, extent);
  for (const Phrase& field : body) {
    for_each_phrase(field, [&](const Phrase& each) {
      if (each.kind != Phrase::Kind::variable ||
          std::ranges::count(each.indices, index, &Index::variable) == 0)
        return;
      if (each.indices.size() > 1) compiler_.definition().refuse(each.span, "a list of lists cannot be run");
      if (each.indices[0].offset == 0) extents_.try_emplace(each.text, extent);
    });
  }
}

Slot ClauseBuilder::new_slot(SortId sort) {
  if (slots_.size() == UINT16_MAX)
    compiler_.definition().refuse(rule_.conclusion.span, "this rule is too large");
  slots_.push_back(sort < any_sort ? compiler_.definition().top(sort) : sort);
  return static_cast<Slot>(slots_.size() - 1);
}

void ClauseBuilder::add(const Predicate& predicate, std::vector<Pattern> arguments) {
  add(Builtin::none, std::move(arguments)).predicate = &predicate;
}

Call& ClauseBuilder::add(Builtin builtin, std::vector<Pattern> arguments) {
  return calls.emplace_back(Call{.builtin = builtin, .arguments = std::move(arguments)});
}

std::optional<Slot> ClauseBuilder::find(const std::string& key) const {
  const auto found = named_.find(key);
  return found == named_.end() ? std::nullopt : std::optional(found->second);
}

Clause ClauseBuilder::finish(std::vector<Pattern> head) {
  return {.head = std::move(head), .body = std::move(calls), .slots = slots_};
}

void ClauseBuilder::test_subgrammar(Slot slot, SortId sort) {
  if (sort < any_sort && compiler_.definition().top(sort) != sort)
    add(compiler_.member(sort), {Pattern::slot(slot)});
}

Pattern ClauseBuilder::shared(const std::string& key, SortId sort, bool local) {
  if (const auto slot = find(key)) return Pattern::slot(*slot);
  const Slot slot = named_[key] = new_slot(sort);
  if (outer_ == nullptr || local || locals_.contains(key)) {
    test_subgrammar(slot, sort);
  } else {
    imports_.emplace_back(slot, outer_->shared(key, sort).index);
  }
  return Pattern::slot(slot);
}

// An index is a number. It is tied to the length of a list if it is a bound, and to a counter in its range.
Pattern ClauseBuilder::index_number(const std::string& index, SortId sort) {
  if (const auto slot = find(index)) return Pattern::slot(*slot);
  const auto first = [&](int value) { return Pattern::of(number_term(compiler_.constants(), sort, value)); };
  if (index == index_) {
    if (!counter_) counter_ = new_slot(list_sort);
    const Pattern number = shared(index, sort, true);
    add(Builtin::position, {Pattern::slot(*counter_), first(first_), number});
    return number;
  }
  if (outer_ != nullptr && !locals_.contains(index)) {
    const Slot slot = named_[index] = new_slot(sort);
    imports_.emplace_back(slot, outer_->index_number(index, sort).index);
    return Pattern::slot(slot);
  }
  const Pattern number = shared(index, sort, true);
  if (const auto bound = root_->extents_.find(index); bound != root_->extents_.end()) {
    const Extent& extent = bound->second;
    add(Builtin::position,
        {shared(extent.length, list_sort), first(extent.first - 1 - extent.last.offset), number});
  }
  return number;
}

// All lists that are indexed alike share one list of marks, so that they agree before the index is known.
Pattern ClauseBuilder::items_before(const Index& index, int first, SortId sort) {
  const std::string key = fmt::format("{}@{}", index.variable, first - index.offset);
  if (const auto slot = find(key)) return Pattern::slot(*slot);
  const Pattern marks = shared(key, list_sort, true);
  const Pattern least = Pattern::of(number_term(compiler_.constants(), sort, first - index.offset));
  const Pattern number = index_number(index.variable, sort);
  add(Builtin::position, {marks, least, number});
  return marks;
}

Pattern ClauseBuilder::variable(const Phrase& phrase) {
  const Definition& definition = compiler_.definition();
  if (definition.sorts[phrase.sort].kind == Sort::Kind::index)
    return index_number(key_of(phrase), phrase.sort);
  const auto extent = root_->extents_.find(phrase.text);
  if (extent == root_->extents_.end() || phrase.indices.size() != 1)
    return shared(key_of(phrase), phrase.sort);

  const std::string key = key_of(phrase);
  if (const auto slot = find(key)) return Pattern::slot(*slot);
  const Index& index = phrase.indices.front();
  if (outer_ != nullptr && index.variable != index_ && !locals_.contains(index.variable)) {
    const Slot slot = named_[key] = new_slot(phrase.sort);
    imports_.emplace_back(slot, outer_->variable(phrase).index);
    return Pattern::slot(slot);
  }
  const Pattern one = shared(key, phrase.sort, true);
  if (index == Index{index_, 0}) {
    tracks_.push_back({one.index, outer_->shared(phrase.text, list_sort)});
  } else {
    const Pattern all = shared(phrase.text, list_sort);
    const SortId number = definition.find_sort(index.variable).value_or(0);
    add(compiler_.item(), {all, items_before(index, extent->second.first, number), one});
  }
  return one;
}

Pattern ClauseBuilder::term(const Phrase& phrase) {
  Arena& constants = compiler_.constants();
  switch (phrase.kind) {
    case Phrase::Kind::variable: return variable(phrase);
    case Phrase::Kind::name: return Pattern::of(name_term(constants, phrase.sort, Symbol(phrase.text)));
    case Phrase::Kind::number: return Pattern::of(number_term(constants, phrase.sort, phrase.number));
    case Phrase::Kind::list: return list(phrase);
    default: break;
  }
  if (compiler_.definition().productions[phrase.production].flavour != Production::Flavour::plain)
    return result_of(phrase);
  if (phrase.parts.empty()) return Pattern::of(adopt(constants, phrase.production, {}));
  std::vector<Pattern> parts;
  parts.reserve(phrase.parts.size());
  for (const Phrase& part : phrase.parts) parts.push_back(term(part));
  return Pattern::of(phrase.production, std::move(parts));
}

Pattern ClauseBuilder::item(std::span<const Phrase> fields) {
  std::vector<Pattern> parts;
  for (const Phrase& field : fields) parts.push_back(term(field));
  return parts.size() == 1 ? std::move(parts.front()) : Pattern::of(tuple_head, std::move(parts));
}

Pattern ClauseBuilder::list(const Phrase& phrase) {
  const std::size_t start = calls.size();
  std::vector<Pattern> segments;
  for (const Phrase& segment : phrase.parts) {
    const auto one = [&](ClauseBuilder& inner) { return std::optional(inner.item(segment.parts)); };
    segments.push_back(segment.kind == Phrase::Kind::range ? each(segment.index, extent_of(segment), one)
                                                           : item(segment.parts));
  }
  Pattern rest = Pattern::of(nil_head);
  for (std::size_t i = segments.size(); i-- > 0;) {
    if (phrase.parts[i].kind != Phrase::Kind::range) {
      rest = Pattern::cons(segments[i], rest);
    } else if (i + 1 == segments.size()) {
      rest = segments[i];
    } else {
      // A list that is being taken apart is split before its pieces are looked at.
      const Pattern whole = Pattern::slot(new_slot(list_sort));
      add(compiler_.append(), {segments[i], rest, whole});
      std::rotate(calls.begin() + static_cast<std::ptrdiff_t>(start), calls.end() - 1, calls.end());
      rest = whole;
    }
  }
  return rest;
}

// each([], .., shared).
// each([item | rest], .., shared) :- the item's calls, each(rest, .., shared).
Pattern ClauseBuilder::close_range(ClauseBuilder& inner, const Extent& extent, std::optional<Pattern> made) {
  const Pattern mark = Pattern::of(nil_head);
  const Pattern result = made ? Pattern::slot(new_slot(list_sort)) : mark;
  std::vector<std::pair<Pattern, Pattern>> lists{{mark, shared(extent.length, list_sort)}};
  for (const Track& track : inner.tracks_) lists.emplace_back(Pattern::slot(track.item), track.list);
  if (made) lists.emplace_back(std::move(*made), result);

  Predicate& predicate = compiler_.auxiliary({0, lists.size() - 1});
  std::vector<Pattern> arguments, end, head, again;
  for (const auto& [one, all] : lists) {
    const Pattern rest = Pattern::slot(inner.new_slot(list_sort));
    arguments.push_back(all);
    end.push_back(Pattern::of(nil_head));
    head.push_back(Pattern::cons(one, rest));
    again.push_back(rest);
  }
  const auto pass = [&](Slot own, Pattern given, Pattern next) {
    arguments.push_back(std::move(given));
    end.push_back(Pattern::slot(own));
    head.push_back(Pattern::slot(own));
    again.push_back(std::move(next));
  };
  for (const auto& [own, outer] : inner.imports_) pass(own, Pattern::slot(outer), Pattern::slot(own));
  if (inner.counter_) pass(*inner.counter_, mark, Pattern::cons(mark, Pattern::slot(*inner.counter_)));
  predicate.clauses.push_back({.head = std::move(end), .slots = inner.slots_});
  inner.add(predicate, std::move(again));
  predicate.clauses.push_back(inner.finish(std::move(head)));
  add(predicate, std::move(arguments));
  return result;
}

const Predicate& ClauseBuilder::close_cases(std::span<ClauseBuilder> cases, std::vector<Pattern>& arguments) {
  for (const ClauseBuilder& each : cases) {
    for (const auto& [own, outer] : each.imports_) {
      if (std::ranges::count(arguments, Pattern::slot(outer)) == 0) arguments.push_back(Pattern::slot(outer));
    }
  }
  Predicate& predicate = compiler_.auxiliary({});
  for (ClauseBuilder& each : cases) {
    std::vector<Pattern> head;
    for (const Pattern& argument : arguments) {
      const auto import = std::ranges::find(each.imports_, argument.index, &std::pair<Slot, Slot>::second);
      head.push_back(Pattern::slot(import != each.imports_.end() ? import->first : each.new_slot(any_sort)));
    }
    predicate.clauses.push_back(each.finish(std::move(head)));
  }
  return predicate;
}

}  // namespace soundcheck::ott
