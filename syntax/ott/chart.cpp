#include "syntax/ott/chart.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "syntax/ott/chart_trees.hpp"

namespace soundcheck::ott::parsing {
namespace {

using Pattern = ParseTable::Pattern;
using Step = ParseTable::Step;

// Together these keep a parse to about a second and 400 MB.
constexpr std::size_t max_work = 60'000'000;
constexpr std::size_t max_items = std::size_t{1} << 21U;
constexpr std::size_t max_parts = std::size_t{1} << 22U;
constexpr std::size_t max_waiters = std::size_t{1} << 22U;
/// A chart that has held more items or bytes than this gives its memory back before the next text.
constexpr std::size_t kept_items = std::size_t{1} << 16U;

constexpr Chart::Id unstarted = 0;

std::uint64_t mix(std::uint64_t hash, std::uint64_t more) {
  hash = (std::rotl(hash, 23) + more + 1) * 0x9E37'79B9'7F4A'7C15U;
  return hash ^ hash >> 29U;
}

/// In a program a hint covers all that it can, and no node without a terminal is supposed inside it without
/// need. So a text that has a hint on every node has one cheapest reading.
Cost hint_cost(const Pattern& outer, const Pattern& inner, bool first) {
  if (inner.hinted) return first && outer.kind == Pattern::Kind::node ? cost::narrow_hint : 0;
  return inner.silent && inner.kind == Pattern::Kind::node ? cost::unmarked_node : 0;
}

[[noreturn]] void give_up() {
  throw InputError("the text is too long or too ambiguous to parse: add parentheses, or make it shorter");
}

}  // namespace

std::span<const Chart::Part> Chart::read(const ParseTable& table, Id goal, std::string_view text) {
  if (serial_ == table.serial && goal_ == goal && text_ == text) return readings_;
  if (text.size() > max_file_bytes) give_up();
  if (std::max(items_.size(), text_.size()) > kept_items) *this = Chart();
  table_ = &table;
  goal_ = goal;
  text_ = text;
  comments_ = table.dialect == Dialect::concrete && !table.scanner->lexicon().line_comment.empty();
  explaining_ = false;
  fill();
  serial_ = table.serial;
  return readings_;
}

void Chart::fill() {
  serial_ = 0;
  readings_.clear();
  parts_.clear();
  items_.assign(1, Item{});
  columns_.clear();
  waiters_.clear();
  buckets_.assign(std::min(std::bit_ceil(2 * text_.size() + 1), kept_items), none);
  due_.assign(text_.size() + 1, none);
  slot_predicted_.assign(table_->slots.size(), none);
  pattern_started_.assign(table_->patterns.size(), none);
  work_left_ = max_work;

  furthest_ = after_space(0);
  for (std::uint32_t position = furthest_; position <= furthest_; ++position) {
    if (due_[position] == none && !columns_.empty()) continue;
    columns_.push_back({position, static_cast<Id>(waiters_.size())});
    empty_.clear();
    if (column() == 0) start(goal_);
    while (due_[position] != none) {
      const Id id = due_[position];
      due_[position] = items_[id].next_due;
      take_up(id);
    }
    if (waiters_.size() > max_waiters) give_up();
  }
}

std::uint32_t Chart::after_space(std::uint32_t position) {
  constexpr std::uint32_t bytes_for_a_step = 32;
  for (const std::uint32_t from = position;; ++position) {
    const char c = text_[position];
    if (c == '%' && comments_) {
      position = static_cast<std::uint32_t>(std::min(text_.find('\n', position), text_.size()) - 1);
    } else if (c != ' ' && (c < '\t' || c > '\r')) {
      spend((position - from) / bytes_for_a_step);
      return position;
    }
  }
}

void Chart::spend(std::size_t work) {
  if (work > work_left_) give_up();
  work_left_ -= work;
}

void Chart::take_up(Id id) {
  Item& item = items_[id];
  item.due = false;
  const bool seen = std::exchange(item.seen, true);
  const Progress at = item.at;
  const Step& step = table_->steps[at.step];
  if (step.kind == Step::Kind::word) {
    scan(at, id);
  } else if (step.kind == Step::Kind::slot) {
    const Waiter waiter{step.operand, at.step, at.origin, id};
    if (!seen) return wait(waiter);
    for (const Id finished : empty_) advance(waiter, finished);
  } else if (step.pattern == goal_) {
    if (explaining_) expect(at);
    if (at.position < text_.size()) return;
    readings_.clear();
    for (std::size_t i = 0; i < item.count; ++i) readings_.push_back(parts_[item.readings[i].last]);
  } else {
    const bool empty = at.origin == column();
    if (empty && !seen) empty_.push_back(id);
    const std::size_t first = columns_[at.origin].first_waiter;
    const std::size_t end = empty ? waiters_.size() : columns_[at.origin + 1].first_waiter;
    const std::size_t next = byte(at.position);
    spend(end - first);
    for (std::size_t i = first; i < end; ++i)
      if (table_->steps[waiters_[i].step + 1].ahead[next] || explaining_) advance(waiters_[i], id);
  }
}

void Chart::start(Id pattern) {
  const std::uint32_t position = columns_.back().position;
  Progress at{table_->patterns[pattern].first, column(), position, position};
  const Step& step = table_->steps[at.step];
  if (step.kind == Step::Kind::slot) {
    wait({step.operand, at.step, at.origin, unstarted});
  } else if (step.kind == Step::Kind::word) {
    scan(at, unstarted);
  } else if (pass_terminals(at)) {
    offer(at, 0, 0, nullptr);
  }
}

void Chart::wait(const Waiter& waiter) {
  waiters_.push_back(waiter);
  const Id here = column();
  const std::uint32_t position = columns_.back().position;
  if (explaining_) expect({waiter.step, waiter.origin, position, position});
  for (const Id finished : empty_) advance(waiter, finished);
  if (std::exchange(slot_predicted_[waiter.slot], here) == here) return;
  const std::span<const Id> patterns =
      explaining_ ? table_->slots[waiter.slot].patterns : table_->predicted(waiter.slot, byte(position));
  spend(patterns.size());
  for (const Id pattern : patterns)
    if (std::exchange(pattern_started_[pattern], here) != here) start(pattern);
}

void Chart::scan(Progress at, Id id) {
  if (explaining_) expect(at);
  const Step& step = table_->steps[at.step];
  const bool wrapper = table_->patterns[step.pattern].kind == Pattern::Kind::wrapper;
  words_.clear();
  table_->scanner->scan(step.words, text_, at.position, words_);
  for (const Word& word : words_) {
    Progress next{at.step + 1, at.origin, after_space(word.end), word.end};
    spend(word.end - at.position);
    if (!pass_terminals(next)) continue;
    Part part{.span = {at.position, word.end}, .word = word.kind, .sort = word.sort};
    std::uint64_t hash = mix(word.sort, static_cast<std::uint64_t>(word.kind));
    for (const char c : text(part.span)) hash = mix(hash, static_cast<unsigned char>(c));
    const Item item = items_[id];
    for (std::size_t i = 0; i < item.count; ++i) {
      part.before = item.readings[i].last;
      offer(next, item.cost + word.cost, wrapper ? hash : mix(item.readings[i].hash, hash), &part);
    }
  }
}

void Chart::advance(const Waiter& waiter, Id finished) {
  const Progress done = items_[finished].at;
  const Id pattern_id = table_->steps[done.step].pattern;
  if (!table_->fills(pattern_id, waiter.slot)) return;
  const std::uint32_t begin = columns_[done.origin].position;
  const bool keeps_end = begin == done.position && waiter.item != unstarted;
  Progress at{waiter.step + 1, waiter.origin, done.position,
              keeps_end ? items_[waiter.item].at.end : done.end};
  if (!pass_terminals(at)) return;

  // Copies, since an offer may move the items, or even change these two.
  const Item parent = items_[waiter.item];
  const Item child = items_[finished];
  const Pattern& pattern = table_->patterns[pattern_id];
  const Pattern& outer = table_->patterns[table_->steps[waiter.step].pattern];
  const Pattern::Kind kind = outer.kind;
  Cost cost = parent.cost + child.cost + pattern.cost;
  if (pattern.hinted != outer.hinted && table_->dialect == Dialect::concrete)
    cost += hint_cost(outer, pattern, waiter.item == unstarted);
  for (std::size_t i = 0; i < child.count; ++i) {
    std::uint64_t hash = child.readings[i].hash;
    if (pattern.kind != Pattern::Kind::wrapper)
      hash = mix(hash, pattern.production * std::uint64_t{8} + static_cast<std::uint64_t>(pattern.kind));
    for (std::size_t j = 0; j < parent.count; ++j) {
      const Part part{pattern_id, child.readings[i].last, parent.readings[j].last, {begin, done.end}};
      offer(at, cost, kind == Pattern::Kind::wrapper ? hash : mix(parent.readings[j].hash, hash), &part);
    }
  }
}

/// Moves over the terminals that come next, and tells whether the pattern can go on from there.
bool Chart::pass_terminals(Progress& at) {
  for (;; ++at.step) {
    const Step& step = table_->steps[at.step];
    if (!step.ahead[byte(at.position)] && !explaining_) return false;
    if (step.kind != Step::Kind::terminal) return true;
    if (explaining_) expect(at);
    std::uint32_t end = at.position;
    for (const char c : table_->terminals[step.operand]) {
      if (end == text_.size() || text_[end] != c) return false;
      ++end;
    }
    if (!token_may_end(text_, end)) return false;
    at.end = end;
    at.position = after_space(end);
  }
}

/// Whether a phrase of the sort covers all of `span` among these parts, or among theirs.
/// Parentheses count for nothing here, or they would add a reading at each turn of a cycle.
bool Chart::derives(SortId sort, const Part& last, Span span) {
  for (const Part* part = &last;; part = &parts_[part->before]) {
    spend(1);
    if (part->pattern != none && part->span.begin == span.begin && part->span.end == span.end) {
      const Pattern& pattern = table_->patterns[part->pattern];
      if (pattern.sorted && pattern.sort == sort) return true;
      const bool groups = pattern.kind == Pattern::Kind::wrapper && !pattern.hinted;
      if ((pattern.silent || groups) && part->last != none &&
          derives(sort, parts_[part->last], groups ? parts_[part->last].span : span))
        return true;
    }
    if (part->before == none) return false;
  }
}

/// As in Ott, nothing derives itself without reading anything, and the ends of a dot form must match.
bool Chart::may_finish(const Progress& at, const Part* last, Cost& cost) {
  if (last == nullptr) return true;
  const Pattern& pattern = table_->patterns[table_->steps[at.step].pattern];
  const Span span{columns_[at.origin].position, at.end};
  if (pattern.sorted) return !pattern.silent || !derives(pattern.sort, *last, span);
  if (pattern.kind == Pattern::Kind::list && pattern.silent && last->span.begin == last->span.end) {
    cost += cost::lone_empty_item;
    return last->before == none;
  }
  if (pattern.kind != Pattern::Kind::dots) return true;
  constexpr std::size_t work_for_a_byte = 50;
  spend(work_for_a_byte * (span.end - span.begin));
  if (ends_match(*this, parts_[parts_[last->before].before], *last)) return true;
  if (explaining_ && (!bad_dots_ || bad_dots_->end < span.end)) bad_dots_ = span;
  return false;
}

Chart::Id& Chart::bucket(const Progress& at) {
  const std::uint32_t hash = at.step * 0x9E37'79B1U + at.origin * 0x85EB'CA6BU + at.position * 0xC2B2'AE35U;
  return buckets_[(hash ^ hash >> 15U) & (buckets_.size() - 1)];
}

void Chart::grow_buckets() {
  if (items_.size() >= max_items) give_up();
  buckets_.assign(2 * buckets_.size(), none);
  for (Id id = 1; id < items_.size(); ++id)
    items_[id].next_in_bucket = std::exchange(bucket(items_[id].at), id);
}

void Chart::offer(const Progress& at, Cost cost, std::uint64_t hash, const Part* part) {
  spend(1);
  if (table_->steps[at.step].kind == Step::Kind::end && !may_finish(at, part, cost)) return;
  if (items_.size() >= buckets_.size()) grow_buckets();
  Id& head = bucket(at);
  Id id = head;
  while (id != none && (items_[id].at.step != at.step || items_[id].at.origin != at.origin ||
                        items_[id].at.position != at.position))
    id = items_[id].next_in_bucket;
  if (id == none) {
    id = static_cast<Id>(items_.size());
    items_.push_back({.at = at, .cost = cost, .next_in_bucket = std::exchange(head, id), .count = 0});
  }
  Item& item = items_[id];
  if (cost < item.cost) {
    item.cost = cost;
    item.count = 0;
  }
  if (cost > item.cost || item.count == 2 || (item.count == 1 && item.readings[0].hash == hash)) return;
  item.readings[item.count++] = {part == nullptr ? none : static_cast<Id>(parts_.size()), hash};
  if (parts_.size() == max_parts) give_up();
  if (part != nullptr) parts_.push_back(*part);
  if (std::exchange(item.due, true)) return;
  item.next_due = std::exchange(due_[at.position], id);
  furthest_ = std::max(furthest_, at.position);
}

}  // namespace soundcheck::ott::parsing
