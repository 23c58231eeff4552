#pragma once

#include <cstddef>
#include <vector>

#include "interpreters/configuration.hpp"
#include "syntax/tree.hpp"

namespace soundcheck {

/// The step relation's bookkeeping. `Next` describes one successor: the new term and any change to the
/// store. It is a tree (see reflection.hpp), so that two can be compared. `Derived` supplies, in public:
///
///     void try_rules();                    // calls `axiom` and `congruence` for each rule that applies
///     void become(const Next&);            // makes the change
///     bool same_as(const Derived&) const;  // equal term, store and output
///
/// Fresh names must be a function of the configuration, so that equal successors are equal trees.
template <class Derived, class Next>
class Stepper : public Configuration {
 public:
  std::size_t find_successors() final {
    links_.clear();
    steps_.clear();
    successors_.clear();
    static_cast<Derived*>(this)->try_rules();
    return successors_.size();
  }

  [[nodiscard]] bool same_successor(std::size_t first, std::size_t second) const final {
    return same_tree(successors_[first], successors_[second]);
  }

  void take(std::size_t successor) final { static_cast<Derived*>(this)->become(successors_[successor]); }

  [[nodiscard]] bool same_state(const Configuration& other) const final {
    return static_cast<const Derived*>(this)->same_as(static_cast<const Derived&>(other));
  }

 protected:
  /// A rule with no step among its premises. `redex` is the node to mark in a trace, or null.
  template <RuleEnum Rule>
  void axiom(Rule rule, const void* redex, const Next& next) {
    steps_.emplace_back(link(rule_id(rule), no_link), redex);
    successors_.push_back(next);
  }

  /// A rule with one step as its premise. `premise()` tries the rules on the part, and `rebuild(Next&)`
  /// turns each successor of the part into one of the whole.
  template <RuleEnum Rule, class Premise, class Rebuild>
  void congruence(Rule rule, const Premise& premise, const Rebuild& rebuild) {
    if (context_depth_ >= max_context_depth || context_depth_ >= context().limits.depth)
      return reach(Limit::depth);
    const std::size_t first = successors_.size();
    ++context_depth_;
    premise();
    --context_depth_;
    for (std::size_t i = first; i < successors_.size(); ++i) {
      rebuild(successors_[i]);
      steps_[i].root = link(rule_id(rule), steps_[i].root);
    }
  }

 private:
  friend Derived;
  explicit Stepper(const RunContext& context) : Configuration(context) { links_.reserve(32); }

  std::vector<Next> successors_;
  unsigned context_depth_ = 0;
};

}  // namespace soundcheck
