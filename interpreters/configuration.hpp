#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "interpreters/limits.hpp"
#include "interpreters/result.hpp"
#include "syntax/arena.hpp"
#include "syntax/rule_set.hpp"
#include "syntax/text.hpp"

namespace soundcheck {

/// What a run is given. All of it outlives the configuration.
struct RunContext {
  const RuleSet& rules;
  const Limits& limits;
  Arena& arena;
  std::span<const std::string> arguments;  ///< The program's name, then its arguments.
};

/// Whether a configuration is final, a declared error, or neither. A stuck one is `running`.
enum class Status : std::uint8_t { running, value, error };

/// A running program. Languages derive from `Stepper`, which supplies the bookkeeping of successors.
class Configuration {
 public:
  explicit Configuration(const RunContext& context) : context_(context) {}
  Configuration(const Configuration&) = delete;
  Configuration& operator=(const Configuration&) = delete;
  virtual ~Configuration() = default;

  [[nodiscard]] virtual Status status() const = 0;
  /// Tries every rule and holds all the successors, without changing the configuration. Returns how many.
  virtual std::size_t find_successors() = 0;
  [[nodiscard]] virtual bool same_successor(std::size_t first, std::size_t second) const = 0;
  /// Becomes one of the successors.
  virtual void take(std::size_t successor) = 0;

  /// Whether another run of the same program has come to the same state.
  [[nodiscard]] virtual bool same_state(const Configuration& other) const = 0;
  /// Prints the configuration for a trace. Big heaps and stacks may be abridged.
  virtual void show(Text& out) const = 0;
  /// Fills in the output and, as they apply, the value, the error, the store and the near rules.
  virtual void describe(RunResult& result) const = 0;
  /// For definitions that have rules about whole runs.
  [[nodiscard]] virtual std::optional<RuleId> run_rule(Outcome /*outcome*/) const { return std::nullopt; }

  /// The limit that ended the run, if one did.
  [[nodiscard]] std::optional<Limit> limit() const {
    return context_.arena.bytes() > context_.limits.heap ? Limit::heap : limit_;
  }

  /// Calls `visit` with each rule of a successor's derivation, from the root down to the axiom.
  template <class Visit>
  void for_each_rule(std::size_t successor, Visit visit) const {
    for (const RuleId rule : enclosing_rules_) visit(rule);
    for (std::uint32_t link = steps_[successor].root; link != no_link; link = links_[link].premise) {
      visit(links_[link].rule);
    }
  }
  /// Other rules that this configuration has needed: those of side conditions, and those that say it is
  /// final.
  [[nodiscard]] std::span<const RuleId> side_rules() const { return side_rules_; }
  /// Whether that successor has the same derivation in another run of the same program.
  [[nodiscard]] bool same_derivation(std::size_t successor, const Configuration& other) const {
    std::uint32_t mine = steps_[successor].root;
    std::uint32_t theirs = other.steps_[successor].root;
    while (mine != no_link && theirs != no_link && links_[mine].rule == other.links_[theirs].rule) {
      mine = links_[mine].premise;
      theirs = other.links_[theirs].premise;
    }
    return mine == no_link && theirs == no_link && enclosing_rules_ == other.enclosing_rules_;
  }
  /// The node that a successor's axiom rewrote, for `Text::focus_on`.
  [[nodiscard]] const void* redex(std::size_t successor) const { return steps_[successor].redex; }

 protected:
  template <SwitchEnum Switch>
  [[nodiscard]] bool on(Switch value) const {
    return context_.rules.on(value);
  }
  [[nodiscard]] const RunContext& context() const { return context_; }
  [[nodiscard]] Arena& arena() const { return context_.arena; }
  /// Ends the run, from within `try_rules` or `become`.
  void reach(Limit limit) { limit_ = limit; }

  /// For a machine that keeps its evaluation context as a stack and steps only at the focus: the congruence
  /// rules from the root down to the focus, with which every step's derivation starts.
  std::vector<RuleId> enclosing_rules_;
  std::vector<RuleId> side_rules_;

 private:
  template <class Derived, class Next>
  friend class Stepper;

  static constexpr std::uint32_t no_link = UINT32_MAX;
  struct Link {
    RuleId rule;
    std::uint32_t premise;
  };
  struct Step {
    std::uint32_t root;
    const void* redex;
  };

  std::uint32_t link(RuleId rule, std::uint32_t premise) {
    links_.emplace_back(rule, premise);
    return static_cast<std::uint32_t>(links_.size() - 1);
  }

  RunContext context_;
  std::optional<Limit> limit_;
  std::vector<Link> links_;
  std::vector<Step> steps_;
};

}  // namespace soundcheck
