#pragma once

#include "interpreters/stepper.hpp"
#include "syntax/arith/rules.hpp"
#include "syntax/arith/tree.hpp"
#include "syntax/match.hpp"

namespace soundcheck::arith {

/// A configuration is a term, and the values are the constants.
class Machine final : public Stepper<Machine, const Term*> {
 public:
  Machine(const Term& program, const RunContext& context) : Stepper(context), term_(&program) {}

  [[nodiscard]] const Term& term() const { return *term_; }
  [[nodiscard]] Status status() const override {
    return is<Constant>(*term_) ? Status::value : Status::running;
  }
  void show(Text& out) const override { out << term_; }
  void describe(RunResult& result) const override;

  void try_rules() { step(*term_); }
  void become(const Term* next) { term_ = next; }
  [[nodiscard]] bool same_as(const Machine& other) const { return same_tree(term_, other.term_); }

 private:
  void step(const Term& term);

  const Term* term_;
};

}  // namespace soundcheck::arith
