#pragma once

#include <optional>

#include "interpreters/stepper.hpp"
#include "syntax/scope.hpp"
#include "syntax/tinyjs/rules.hpp"
#include "syntax/tinyjs/tree.hpp"

namespace soundcheck::tinyjs {

/// The running statement `(first; var declarators); statements`, in which an empty list is left out. Only
/// VAR3 nests a sequence to the left, and never twice, so every m that a run reaches has this form.
struct Term {
  Statement first;
  List<Declarator> declarators{};
  List<Statement> statements{};
};

void print(Text& out, const Term& term);

struct Slot {
  Value value;
  /// Whether ASSIGN2 ever wrote here. No reduction rule reads it: it says when the store typing grows.
  bool assigned;
};
using Store = Scope<Slot>;

struct Put {
  Symbol name;
  Slot slot;
};

/// ⟨m′, s′⟩, where s′ is s after the `put`.
struct Successor {
  Term term;
  std::optional<Put> put{};
};

class Machine final : public Stepper<Machine, Successor> {
 public:
  Machine(const Script& script, const RunContext& context);

  [[nodiscard]] const Term& term() const { return term_; }
  [[nodiscard]] const Store& store() const { return store_; }

  [[nodiscard]] Status status() const override;
  void show(Text& out) const override;
  void describe(RunResult& result) const override;

  void try_rules();
  void become(const Successor& next);
  [[nodiscard]] bool same_as(const Machine& other) const;

 private:
  void step(const Term& term);
  void step_sequence(const Term& whole, const Term& left, const Term& right);
  void step(const Expr& expr);
  void step(const Expr& redex, const Assign& assign);
  void step(const Expr& redex, Read read);
  void step(const Var& var);
  [[nodiscard]] std::optional<Put> declare(Symbol name) const;

  Term term_;
  Store store_;
};

}  // namespace soundcheck::tinyjs
