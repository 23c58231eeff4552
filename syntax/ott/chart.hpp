#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/errors.hpp"
#include "syntax/ott/parse_table.hpp"

namespace soundcheck::ott::parsing {

/// Earley's parser, on bytes and with one byte of lookahead. It keeps no forest: each item holds its two
/// cheapest distinct readings, and is taken up again whenever they change. That is enough to tell one reading
/// from several, and it comes to an end on cycles and empty productions with no special case.
class Chart {
 public:
  using Id = ParseTable::Id;
  static constexpr Id none = 0xFFFF'FFFF;

  /// A word or a finished pattern in some reading. The parts of a pattern are linked from the last to the
  /// first.
  struct Part {
    Id pattern = none;  ///< None for a word.
    Id last = none;     ///< The last of its own parts.
    Id before = none;
    Span span{};
    Phrase::Kind word = Phrase::Kind::variable;
    SortId sort = 0;  ///< Of a word.
  };

  /// The readings of the whole text as the goal: none, one or two. They last until the next call, and that is
  /// free if it asks the same. Throws InputError past the limits on time and memory.
  std::span<const Part> read(const ParseTable& table, Id goal, std::string_view text);
  /// Why the last text had no reading.
  [[nodiscard]] SyntaxError error(std::uint32_t offset);

  [[nodiscard]] const ParseTable& table() const { return *table_; }
  [[nodiscard]] const Part& part(Id id) const { return parts_[id]; }
  [[nodiscard]] std::string_view text(Span span) const {
    return std::string_view(text_).substr(span.begin, span.end - span.begin);
  }

 private:
  /// The parts so far, and a hash of the trees that they are. Wrappers leave no trace in it.
  struct Reading {
    Id last = none;
    std::uint64_t hash = 0;
  };

  /// A pattern that has got as far as `step`.
  struct Progress {
    Id step;
    Id origin;               ///< The column in which it began.
    std::uint32_t position;  ///< Of the next token.
    std::uint32_t end;       ///< Of the last token.
  };

  struct Item {
    Progress at{};
    Cost cost = 0;
    std::array<Reading, 2> readings{};
    Id next_due = none;
    Id next_in_bucket = none;
    std::uint8_t count = 1;
    bool due = false;
    bool seen = false;
  };

  struct Waiter {
    Id slot;
    Id step;
    Id origin;
    Id item;
  };

  /// A position at which some item stands.
  struct Column {
    std::uint32_t position;
    Id first_waiter;
  };

  void fill();
  void take_up(Id id);
  void start(Id pattern);
  void wait(const Waiter& waiter);
  void scan(Progress at, Id id);
  void advance(const Waiter& waiter, Id finished);
  bool pass_terminals(Progress& at);
  void offer(const Progress& at, Cost cost, std::uint64_t hash, const Part* part);
  [[nodiscard]] bool may_finish(const Progress& at, const Part* last, Cost& cost);
  [[nodiscard]] bool derives(SortId sort, const Part& last, Span span);
  [[nodiscard]] Id& bucket(const Progress& at);
  void grow_buckets();
  void spend(std::size_t work);
  void expect(const Progress& at);
  [[nodiscard]] std::uint32_t after_space(std::uint32_t position);
  [[nodiscard]] std::size_t byte(std::uint32_t position) const {
    return static_cast<unsigned char>(text_[position]);
  }
  [[nodiscard]] Id column() const { return static_cast<Id>(columns_.size() - 1); }

  const ParseTable* table_ = nullptr;
  std::uint64_t serial_ = 0;  ///< Of the table, once the readings are complete.
  Id goal_ = 0;
  std::string text_;
  bool comments_ = false;
  std::vector<Part> readings_;

  std::vector<Part> parts_;
  std::vector<Item> items_;  ///< The first stands for any pattern that has no part yet.
  std::vector<Id> buckets_;
  std::vector<Id> due_;  ///< By position, the first item to take up.
  std::vector<Column> columns_;
  std::vector<Waiter> waiters_;
  std::vector<Id> empty_;  ///< The items that both began and finished in this column.
  std::vector<Id> slot_predicted_, pattern_started_;  ///< The last column in which each was.
  std::vector<Word> words_;
  std::uint32_t furthest_ = 0;
  std::size_t work_left_ = 0;

  /// For `error`, the text is read again with no lookahead, and the steps tried at `stuck_at_` are noted.
  bool explaining_ = false;
  std::uint32_t stuck_at_ = 0;
  std::vector<Id> expected_;
  std::optional<Span> bad_dots_;
};

}  // namespace soundcheck::ott::parsing
