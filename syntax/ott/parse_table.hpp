#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "syntax/ott/scanner.hpp"

namespace soundcheck::ott::parsing {

/// A definition's grammar in one dialect, as plain patterns. Lists, hints, variables, added parentheses and
/// priorities are all spelled out here, so that the chart knows of none of them.
struct ParseTable {
  using Id = std::uint32_t;

  /// One way to write a phrase: a run of steps, of which the last is an `end`.
  struct Pattern {
    enum class Kind : std::uint8_t {
      node,           ///< Of the canonical `production`.
      wrapper,        ///< It stands for its one part.
      list,           ///< Nothing, one entry, or a list and an entry.
      item,           ///< The fields of one entry.
      dots,           ///< An item, the dots, and an item.
      comprehension,  ///< An item and its bounds.
      bounds          ///< An index, and then no bound, the upper one, or both.
    };

    Kind kind = Kind::node;
    /// Whether it is a case of `sort`. The others are pieces of lists, and goals.
    bool sorted = false;
    bool hinted = false;
    bool silent = false;  ///< It has no terminal, so one of its parts may cover all its text.
    SortId sort = 0;
    ProductionId production = 0;
    Id first = 0;  ///< Its first step.
    Cost cost = 0;
  };

  struct Step {
    enum class Kind : std::uint8_t { terminal, word, slot, end };

    Kind kind = Kind::end;
    /// Ott's own notation, which a syntax error does not suggest.
    bool unadvertised = false;
    WordClass words{};
    Id operand = 0;  ///< The terminal or the slot.
    Id pattern = 0;
    /// The bytes that can come next, from this step on. The end of the text counts as 0.
    ByteSet ahead{};
  };

  /// A place for a phrase, and the patterns that may fill it. Priorities and subgrammars differ only in that.
  struct Slot {
    std::vector<Id> patterns{};
    bool sorted = false;
    SortId sort = 0;
  };

  const Definition* definition = nullptr;
  const Scanner* scanner = nullptr;
  Dialect dialect = Dialect::symbolic;
  /// No two tables of a process have the same.
  std::uint64_t serial = 0;
  std::vector<Pattern> patterns{};
  std::vector<Step> steps{};
  std::vector<Slot> slots{};
  std::vector<std::string> terminals{};
  /// The patterns for a whole text, by sort and by defn.
  std::vector<Id> sort_goals{}, judgement_goals{};

  // What `add_lookahead` works out.
  std::vector<Id> predictions{}, prediction_starts{};
  std::vector<std::uint64_t> membership{};
  std::size_t membership_row = 0;

  /// Those of the slot's patterns that can begin at this byte.
  [[nodiscard]] std::span<const Id> predicted(Id slot, std::size_t byte) const {
    const Id* const start = &prediction_starts[slot * std::size_t{256} + byte];
    return {predictions.data() + start[0], predictions.data() + start[1]};
  }
  [[nodiscard]] bool fills(Id pattern, Id slot) const {
    return (membership[pattern * membership_row + slot / 64] >> (slot % 64) & 1U) != 0;
  }
};

/// Throws InputError if the grammar is too large.
ParseTable compile_table(const Definition& definition, const Scanner& scanner, Dialect dialect);

/// Fills in each step's `ahead`, and what `predicted` and `fills` read.
void add_lookahead(ParseTable& table);

/// The canonical productions that `parsing` forbids as a child at this element of a production, in order.
std::vector<ProductionId> forbidden_children(const Definition& definition, const Production& parent,
                                             std::size_t element);

/// Whether it is the grammar's own `( e )`.
bool is_parentheses(const Production& production);

/// Whether a program may use it.
bool is_concrete(const Production& production);

}  // namespace soundcheck::ott::parsing
