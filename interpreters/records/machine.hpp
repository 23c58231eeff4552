#pragma once

#include <variant>
#include <vector>

#include "interpreters/records/context.hpp"
#include "interpreters/stepper.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::records {

// What a step does besides rewriting the term.
struct NoEffect {};
struct WritesVariable {
  const Term* assignment;
};
struct WritesField {
  Label label;
  Field field;
};
struct Allocates {
  Label label;
  const Term* literal;
};
struct Closes {
  const Term* function;
};
using Effect = std::variant<NoEffect, WritesVariable, WritesField, Allocates, Closes>;

/// The frames from the focus down to a redex.
struct Path {
  Frame frame;
  const Path* inner;
};

struct Successor {
  const Term* result;  ///< What the redex becomes.
  Effect effect{};
  const Path* path = nullptr;
};

/// ⟨L, σ, Σ⟩, with L held as an evaluation context and the term in its hole.
class Machine final : public Stepper<Machine, Successor> {
 public:
  Machine(const Program& program, const RunContext& context);

  /// L or, past some frames of which the last is a block's, the list inside them. It is valid for as long as
  /// `room` is left alone.
  [[nodiscard]] Block list(std::vector<Term>& room, std::size_t past = 0) const {
    return around_.plug(focus_, room, past);
  }
  [[nodiscard]] const std::vector<Frame>& frames() const { return around_.frames(); }
  /// σ(i), or null.
  [[nodiscard]] const Term* variable(Symbol name) const;
  /// Σ(l).
  [[nodiscard]] List<Field> record(Label label) const {
    return {heap_[label.index].data(), heap_[label.index].size()};
  }
  /// The only way in which the last step changed σ and Σ.
  [[nodiscard]] const Effect& last_effect() const { return last_effect_; }

  [[nodiscard]] Status status() const override;
  void show(Text& out) const override;
  void describe(RunResult& result) const override;
  [[nodiscard]] std::optional<RuleId> run_rule(Outcome outcome) const override;

  void try_rules();
  void become(const Successor& next);
  [[nodiscard]] bool same_as(const Machine& other) const;

 private:
  void perform(const Effect& effect);
  void leave_frame();
  /// Σ(l)(i) if the term is a label l, else null.
  [[nodiscard]] Field* field_of(const Term& term, Symbol name) const;
  [[nodiscard]] Term contents(Label label) const { return {{}, Record{record(label)}}; }

  // The rules, in reduction.cpp.
  void step_list(const Term& term);
  void step(const Term& term);
  void step(const Term& term, const Block& block);
  void step(const Term& term, const Assign& assign);
  void step(const Term& term, const Update& update);
  void step(const Term& term, const While& loop);
  void step(const Term& term, const IfStmt& choice);
  void step(const Term& term, const Binary& binary);
  void step(const Term& term, const Apply& apply);
  void step(const Term& term, const Select& select);
  void step(const Term& term, const Variable& read);
  void step(const Term& term, const If& choice);
  void step(const Term& term, const Paren& paren);
  void step(const Term& term, const Record& literal);
  template <class Value>
  void step(const Term& /*term*/, const Value& /*value*/) {}
  void compute(const Term& redex, Operator op, std::int64_t left, std::int64_t right);
  void call(const Term& redex, const Function& function, const Term& argument);

  void inside(Rule rule, const Term& parent, const Term& part);
  template <class Does = NoEffect>
  void reduce(Rule rule, const Term& redex, const Term* result, const Does& effect = {}) {
    ++axioms_;
    axiom(rule, &redex, {result, effect});
  }
  [[nodiscard]] bool may_write(const Term* old_value, const Term& new_value) const;
  template <class Parts>
  const Term* make(const Parts& form) {
    return arena().make<Term>(Span{}, form);
  }

  EvaluationContext around_;
  const Term* focus_;
  Scope<const Term*> variables_;
  std::vector<std::span<Field>> heap_;
  std::vector<const Term*> closed_;  ///< The function of each `Closed`, by number.
  Effect last_effect_;

  // While the rules are tried.
  std::size_t expressions_entered_ = 0;
  std::size_t axioms_ = 0;
};

}  // namespace soundcheck::records
