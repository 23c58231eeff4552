#pragma once

#include "interpreters/stepper.hpp"
#include "syntax/stlc/rules.hpp"
#include "syntax/stlc/tree.hpp"

namespace soundcheck::stlc {

/// A configuration is a term, or null for the error `empty-list`.
class Machine final : public Stepper<Machine, const Term*> {
 public:
  Machine(const Term& program, const RunContext& context) : Stepper(context), term_(&program) {}

  [[nodiscard]] const Term* term() const { return term_; }

  [[nodiscard]] Status status() const override;
  void show(Text& out) const override;
  void describe(RunResult& result) const override;

  void try_rules();
  void become(const Term* next);
  [[nodiscard]] bool same_as(const Machine& other) const { return same_tree(term_, other.term_); }

 private:
  [[nodiscard]] bool is_value(const Term& term) const;
  void step(const Term& term);
  void step_inside(const Apply& apply, bool function_is_value);
  void step_constant(const Term& redex, const Apply& apply);

  const Term* term_;
};

}  // namespace soundcheck::stlc
