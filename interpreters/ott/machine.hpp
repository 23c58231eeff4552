#pragma once

#include <span>
#include <vector>

#include "interpreters/ott/model.hpp"
#include "interpreters/stepper.hpp"

namespace soundcheck::ott {

/// A state, as a tuple of its components. Successors that are the same up to renaming are found only once.
class Successor {
 public:
  explicit Successor(const Term* state) : state_(state) {}
  [[nodiscard]] const Term* state() const { return state_; }
  friend bool operator==(Successor, Successor) = default;

 private:
  const Term* state_;
};

/// Runs a program by searching for every proof of the step judgement.
class Machine final : public Stepper<Machine, Successor> {
 public:
  Machine(const Model& model, const Term* program, const RunContext& context);

  [[nodiscard]] Status status() const override { return status_; }
  void show(Text& out) const override;
  void describe(RunResult& result) const override;

  void try_rules();
  void become(const Successor& next);
  [[nodiscard]] bool same_as(const Machine& other) const;

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const Term* state() const { return state_; }
  [[nodiscard]] const Term* successor(std::size_t index) const { return found_[index]; }
  [[nodiscard]] const Term* program() const { return state_->part[model_.roles.step.program]; }
  /// The rule by which the state was last found to step to itself, if it was. Such a step is not taken.
  [[nodiscard]] std::optional<RuleId> idle_rule() const { return idle_rule_; }
  /// Whether the last search for steps found some, but was given up before it had ruled out others.
  [[nodiscard]] bool may_lack_successors() const { return may_lack_successors_; }

 private:
  [[nodiscard]] std::uint64_t work() const {
    return Model::work(context().limits.solver_effort, state_->size);
  }
  Answer is_in(const Predicate& set);
  void note_step(std::span<const RuleId> chain, const void* redex, const Term* next);

  const Model& model_;
  const Term* state_ = nullptr;
  std::vector<const Term*> found_;
  std::uint64_t largest_ = 0;  // The size past which a state is cut off.
  Status status_ = Status::running;
  std::optional<RuleId> idle_rule_;
  bool may_lack_successors_ = false;
};

/// The step judgement's arguments for a state. `next` is set to the state after, whose parts are unknown.
Terms step_arguments(const Model& model, Unifier& unifier, const Term* state, const Term*& next);

}  // namespace soundcheck::ott
