#pragma once

#include <array>
#include <optional>
#include <vector>

#include "syntax/ott/scanner.hpp"
#include "syntax/ott/term.hpp"

namespace soundcheck::ott::parsing {

/// Where a definition's terms usually want spaces, parentheses and hints. These are rules of thumb, which the
/// printer checks by parsing.
class Layout {
 public:
  /// What stands around one element of a production, or one field of an item.
  struct Place {
    bool tight = false;  ///< No space goes before it.
    SortId parent = 0;   ///< The top sort of the production.
    /// It may be the first of the production's text, or the last.
    bool first = false, last = false;
    /// No terminal sets it off from a neighbouring part, or it is the operand of a keyword such as `succ`.
    bool juxtaposed = false;
    std::string_view next{};  ///< The terminal that follows.
    std::vector<ProductionId> forbidden{};
    std::vector<Place> fields{};
    /// Of a list: no space goes before its separator, or after it.
    bool tight_before_separator = false, tight_after_separator = false;
  };

  explicit Layout(const Definition& definition);

  /// One for each element.
  [[nodiscard]] const std::vector<Place>& places(ProductionId production) const {
    return forms_[production].places;
  }
  /// The grammar's own parentheses for the sort.
  [[nodiscard]] std::optional<ProductionId> parentheses(SortId sort) const { return parentheses_[sort]; }
  /// Whether the production is only a phrase of another sort.
  [[nodiscard]] bool is_chain(ProductionId production) const { return forms_[production].chain; }
  /// Whether the term, if it stood bare in the place, could be read as the parent of its parent.
  [[nodiscard]] bool entangled(const Place& place, const Term* term) const;
  /// Whether it would be entangled, or else hard to read.
  [[nodiscard]] bool crowded(const Place& place, const Term* term) const;
  /// Whether the priorities keep the term from the place.
  [[nodiscard]] bool barred(const Place& place, const Term* term) const;
  /// Whether the term is one word, or has a bracket or another mark at each end.
  [[nodiscard]] bool closed(const Term* term) const;
  /// Whether another production of the sort has the very text that this node has.
  [[nodiscard]] bool has_twin(const Term* node) const;
  /// Whether the two bytes stand side by side in some terminal.
  [[nodiscard]] bool may_fuse(char left, char right) const {
    return neighbours_[static_cast<unsigned char>(left)][static_cast<unsigned char>(right)];
  }

 private:
  struct Form {
    std::vector<Place> places;
    bool chain = false;
    bool closed = false;
    bool list_at_edge = false;
    std::optional<SortId> leading, trailing;  ///< The top sort of a phrase at that end.
    std::vector<ProductionId> rivals;         ///< Those that may be twins.
  };

  void note_neighbours(const std::vector<Element>& elements);
  void describe(ProductionId id);
  void close_edges();
  [[nodiscard]] const Term* through_chains(const Term* term) const;

  const Definition* definition_;
  std::vector<Form> forms_;
  std::vector<std::optional<ProductionId>> parentheses_;
  /// By top sort, the top sorts whose phrases can begin one of its own, and those that can end one.
  std::vector<std::vector<bool>> may_begin_, may_end_;
  std::array<ByteSet, 256> neighbours_{};
};

}  // namespace soundcheck::ott::parsing
