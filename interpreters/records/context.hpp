#pragma once

#include <cstddef>
#include <vector>

#include "syntax/records/rules.hpp"
#include "syntax/records/tree.hpp"

namespace soundcheck::records {

/// A term with a hole, at the part that a congruence rule steps. For E-Block the hole is the block's list,
/// which the same node stands for.
struct Frame {
  const Term* parent;
  Rule rule;

  friend bool operator==(const Frame&, const Frame&) = default;
  /// Makes a copy of the parent into the term with `part` in the hole.
  void plug(Term& copy, const Term* part) const;
  /// Whether the hole is an expression's, and not a list's or a statement's.
  [[nodiscard]] bool holds_expression() const { return rule != Rule::E_Seq && rule != Rule::E_Block; }
  /// Whether something is left to run here when the hole is done.
  [[nodiscard]] bool has_work() const {
    return holds_expression() || (rule == Rule::E_Seq && !as<Block>(*parent)->rest().empty());
  }
};

/// The frames around the place where the last step was taken. Each round of a loop adds a block, so a step
/// that started from the root would cost more with every round.
class EvaluationContext {
 public:
  void push(const Frame& frame);
  Frame pop();

  [[nodiscard]] bool empty() const { return frames_.empty(); }
  /// Outermost first.
  [[nodiscard]] const std::vector<Frame>& frames() const { return frames_; }
  [[nodiscard]] bool holds_list() const { return empty() || frames_.back().rule == Rule::E_Block; }
  [[nodiscard]] bool in_expression() const { return expressions_ != 0; }
  /// The frames that have work.
  [[nodiscard]] std::size_t depth() const { return depth_; }

  /// The list inside the first `past` frames, with `focus` in the hole, built in `room`. Past the innermost
  /// few, a block that holds nothing but another block is left out: {{L}} is typed, and reads, as {L} does.
  Block plug(const Term* focus, std::vector<Term>& room, std::size_t past) const;

 private:
  std::vector<Frame> frames_;
  std::size_t expressions_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace soundcheck::records
