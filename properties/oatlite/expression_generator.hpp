#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "properties/choices.hpp"
#include "syntax/oatlite/builtins.hpp"

namespace soundcheck::oatlite {

/// The kinds of near miss. Each failable premise has at least one.
enum class Fault : std::uint8_t {
  unknown_variable,
  ended_variable,
  own_initialiser,
  left_operand,
  right_operand,
  both_operands,
  function_in_expression,
  result_in_expression,
  arity_in_expression,
  argument_in_expression,
  function_in_statement,
  result_in_statement,
  arity_in_statement,
  argument_in_statement,
  initialiser,
  redeclaration,
  unknown_target,
  assigned_value,
  if_condition,
  while_condition,
  returned_value,
  bare_return,
  no_return,
  return_only_in_loop,
};

struct Local {
  Symbol name;
  Type type;
  bool counts_a_loop = false;  ///< Only its loop assigns it, so that the loop ends.
};

/// The variables at the point that the generator has reached.
struct Locals {
  std::vector<Local> in_scope;
  std::vector<Local> ended;  ///< Their blocks have closed, and their names may be in use again.
  std::optional<Local> being_declared;

  [[nodiscard]] bool has(Symbol name) const;
};

/// Builds expressions of a goal type, of at most about `size` nodes.
class ExpressionGenerator {
 public:
  ExpressionGenerator(Choices& choices, Arena& arena, const Locals& locals)
      : choices_(choices), arena_(arena), locals_(locals) {}

  /// Of the other type, if the fault is taken.
  const Expr* expression(Type goal, int size, Fault fault);
  Call statement_call(int size);

  const Expr* number(std::int32_t value) { return arena_.make<Expr>(Span{}, Constant{value}); }
  const Expr* variable(Symbol name) { return arena_.make<Expr>(Span{}, Variable{name}); }
  const Expr* binary(Operator op, const Expr* left, const Expr* right) {
    return arena_.make<Expr>(Span{}, Binary{op, left, right});
  }

  /// A name that is not in scope, unless all are taken.
  std::optional<Symbol> free_name();

  /// One of the variables that fit, or null.
  template <class Fits>
  const Local* pick(const std::vector<Local>& variables, const Fits& fits) {
    std::size_t count = 0;
    for (const Local& local : variables) count += fits(local) ? 1U : 0U;
    if (count == 0) return nullptr;
    // Counting from the newest makes 0 the choice that a shrunk program still has.
    std::size_t skip = choices_.below(count);
    auto local = variables.rbegin();
    while (!fits(*local) || skip-- > 0) ++local;
    return &*local;
  }

 private:
  struct CallFaults {
    Fault function;
    Fault arity;
    Fault argument;
  };

  const Expr* expression(Type goal, int size);
  const Expr* leaf(Type goal);
  std::optional<Symbol> stray_variable(Type goal);
  Constant constant(Type goal);
  const Expr* operation(int size);
  const Expr* value_call(Builtin builtin, int size);
  Call call(Builtin builtin, int size, CallFaults faults);

  Choices& choices_;
  Arena& arena_;
  const Locals& locals_;
};

}  // namespace soundcheck::oatlite
