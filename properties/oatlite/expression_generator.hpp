#pragma once

#include <cstdint>
#include <optional>

#include "properties/known_names.hpp"
#include "syntax/oatlite/builtins.hpp"

namespace soundcheck::oatlite {

/// The kinds of near miss, besides the uses of stale names. Each failable premise has at least one.
enum class Fault : std::uint8_t {
  unknown_variable,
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

/// The list of statements that declares a variable.
enum class Binder : std::uint8_t { program, then_block, else_block, loop_body };

struct Local {
  Symbol name;
  Type type;
  Binder binder;

  [[nodiscard]] bool has_type_of(const Local& other) const { return type == other.type; }
};

using Locals = KnownNames<Local>;

/// Builds expressions of a goal type, of at most about `size` nodes.
class ExpressionGenerator {
 public:
  ExpressionGenerator(Choices& choices, Arena& arena, Locals& locals)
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

  /// As a fault, a variable that is not in scope.
  std::optional<Symbol> stray_variable(Type goal, Fault unknown);

  /// One of the variables in scope that fit, or null.
  template <class Fits>
  const Local* pick(const Fits& fits) {
    const auto variables = locals_.in_scope();
    std::size_t count = 0;
    for (const auto& local : variables) count += fits(local.binding) ? 1U : 0U;
    if (count == 0) return nullptr;
    // Counting from the newest makes 0 the choice that a shrunk program still has.
    std::size_t skip = choices_.below(count);
    auto local = variables.rbegin();
    while (!fits(local->binding) || skip-- > 0) ++local;
    return &local->binding;
  }

 private:
  struct CallFaults {
    Fault function;
    Fault arity;
    Fault argument;
  };

  const Expr* expression(Type goal, int size);
  const Expr* leaf(Type goal);
  Constant constant(Type goal);
  const Expr* operation(int size);
  const Expr* value_call(Builtin builtin, int size);
  Call call(Builtin builtin, int size, CallFaults faults);

  Choices& choices_;
  Arena& arena_;
  Locals& locals_;
};

}  // namespace soundcheck::oatlite
