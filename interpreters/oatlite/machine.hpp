#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "interpreters/stepper.hpp"
#include "syntax/oatlite/builtins.hpp"
#include "syntax/oatlite/rules.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::oatlite {

/// The run-time form `loop (condition) while (exp) block`.
struct Loop {
  const Expr* condition;
  const Statement* statement;  ///< The `while`.
};
void print(Text& out, const Loop& loop);

/// What a statement has become after a step that did not finish it.
using Started = std::variant<Statement, Loop>;

/// A variable of an open block. It owns its string.
struct Cell {
  Type declared;  ///< The store typing. No reduction rule reads it.
  std::variant<std::int32_t, std::string> content;

  [[nodiscard]] Constant value() const;
  [[nodiscard]] std::size_t string_bytes() const;
  friend bool operator==(const Cell&, const Cell&) = default;
};

/// ⟨ρ, ss⟩. Its variables run from `first_variable` up to those of the next block.
struct OpenBlock {
  std::size_t first_variable;
  List<Statement> statements;
};

// The ways in which a step changes the configuration. Unless it says otherwise, each finishes the statement.
struct Bind {
  Type type;
  Symbol name;
  Constant value;
};
struct Update {
  Symbol name;
  Constant value;
};
struct Proceed {
  std::string_view output{};
};
struct Enter {
  const Block* block;
  bool repeats;  ///< The statement stays, to run again after the block.
};
/// Closes the innermost block.
struct Leave {};
struct Finish {
  Constant value;
};
/// An `Expr` is the successor of an expression, which step_operand turns into one of the statement.
using Successor = std::variant<Expr, Started, Bind, Update, Proceed, Enter, Leave, Finish>;

class Machine final : public Stepper<Machine, Successor> {
 public:
  Machine(const Prog& prog, const RunContext& context);

  /// K, outermost first. It is empty when there is a result.
  [[nodiscard]] std::span<const OpenBlock> blocks() const { return blocks_; }
  [[nodiscard]] std::span<const Scope<Cell>::Binding> variables_of(const OpenBlock& block) const;
  /// What stands for the block's first statement, if that is under way.
  [[nodiscard]] const Started* started_in(const OpenBlock& block) const;
  [[nodiscard]] const std::optional<Constant>& result() const { return result_; }

  [[nodiscard]] Status status() const override { return result_ ? Status::value : Status::running; }
  void show(Text& out) const override;
  void show_statements(Text& out, const OpenBlock& block) const;
  void show_block(Text& out, const OpenBlock& block) const;
  void describe(RunResult& result) const override;

  void try_rules();
  void become(const Successor& next);
  [[nodiscard]] bool same_as(const Machine& other) const;

 private:
  // expressions.cpp
  void step(const Expr& expr);
  void step(const Expr& redex, const Binary& binary);
  void step(const Expr& redex, const Call& call);
  std::optional<Constant> result_of(const Call& call);
  std::optional<std::string_view> output_of(const Call& call);
  std::string_view decimal(std::int32_t number);

  // statements.cpp
  void step(const Statement& statement);
  void step(const Statement& redex, const Declare& declare);
  void step(const Statement& redex, const Assign& assign);
  void step(const Statement& redex, const Call& call);
  void step(const Statement& redex, const If& branch);
  void step(const Statement& redex, const While& loop);
  void step(const Statement& redex, const Return& exit);
  void step(const Loop& loop);

  /// The congruence `rule` on one part. `plug` makes the successor of the whole from that of the part.
  template <class Plug>
  void step_inside(Rule rule, const Expr& part, const Plug& plug) {
    congruence(
        rule, [&] { step(part); },
        [&](Successor& next) { next = plug(scratch_.make<Expr>(std::get<Expr>(next))); });
  }

  /// The same on the first argument that is not a value.
  template <class Plug>
  void step_inside(Rule rule, const Call& call, const Plug& plug) {
    for (const Expr& argument : call.arguments) {
      if (std::holds_alternative<Constant>(argument.form)) continue;
      return step_inside(rule, argument, [&](const Expr* next) {
        const auto replace = [&](const Expr& each) { return &each == &argument ? *next : each; };
        return plug(Call{call.function, scratch_.map(call.arguments, replace)});
      });
    }
  }

  // machine.cpp
  void store(Cell& cell, const Constant& value);
  void write(std::string_view text);
  void leave_block();
  void finish_statement(bool repeats = false);
  /// Whether the heap can take so many more bytes. If it cannot, the run ends.
  bool has_room_for(std::size_t bytes);

  std::vector<OpenBlock> blocks_;
  Scope<Cell> variables_;
  std::optional<Started> started_;
  std::optional<Constant> result_;
  std::string output_;
  std::size_t string_bytes_ = 0;
  /// The terms and strings of the statement under way. It is emptied when that ends, so a loop runs in
  /// constant space. Those terms may also point at strings in cells, which change only when it ends.
  Arena scratch_;
};

/// The expression's value, if it is a constant of that kind.
template <class Kind>
const Kind* constant(const Expr& expr) {
  const auto* const value = std::get_if<Constant>(&expr.form);
  return value != nullptr ? std::get_if<Kind>(&value->form) : nullptr;
}

}  // namespace soundcheck::oatlite
