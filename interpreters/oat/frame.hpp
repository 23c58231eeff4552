#pragma once

#include <cstddef>
#include <cstdint>
#include <variant>

#include "interpreters/oat/heap.hpp"

namespace soundcheck::oat {

// A configuration keeps its evaluation context as a stack of frames, with the redex on top. The values that
// a frame has collected lie on a second stack.

struct Evaluate {
  const Expr* expr;
};
/// Any statement but a block or a `for`, which have frames of their own.
struct Execute {
  const Stmt* stmt;
};
struct Initialise {
  const Declaration* declaration;
};
struct Sequence {
  const Block* block;
};
struct Loop {
  const Stmt* stmt;
  const For* loop;
};
/// Ends the scope of the variables that were bound after it.
struct Scoped {};
struct Activation {
  const Function* function;
};
struct Construction {
  const Class* of;
  Value object;
};
/// The bottom frame: the globals in order, and then the entry.
struct Startup {};

/// How far a frame has come.
enum class Stage : std::uint8_t {
  start,
  test,     ///< A loop's condition.
  body,     ///< The body of a loop, a constructor or the program.
  placed,   ///< An assignment to an element, past the check of its index.
  result,   ///< The expression after `return`.
  parent,   ///< The parent's constructor.
  name,     ///< The implicit initialiser of `_name`.
  fields,   ///< The field initialisers; after the last, the object is ready.
  finished  ///< A constructor's block has run.
};

struct Frame {
  std::variant<Evaluate, Execute, Initialise, Sequence, Loop, Scoped, Activation, Construction, Startup> form;
  std::uint32_t operands;  ///< The height of the operand stack when the frame was pushed.
  std::uint32_t locals;    ///< The number of locals then.
  std::uint32_t position = 0;
  Stage stage = Stage::start;
};

inline const Expr* nth(List<const Expr*> expressions, std::size_t index) {
  return index < expressions.size() ? expressions[index] : nullptr;
}

inline const Expr* nth(const Expr* first, const Expr* second, std::size_t index) {
  return index == 0 ? first : index == 1 ? second : nullptr;
}

/// The parts that are evaluated, left to right, before the expression is a redex. Null past the last.
inline const Expr* operand(const Expr& expr, std::size_t index) {
  return match(
      expr.form, [&](const Field& field) { return nth(field.receiver, nullptr, index); },
      [&](const Index& element) { return nth(element.array, element.index, index); },
      [&](const Call& call) { return nth(call.arguments, index); },
      [&](const SuperCall& call) { return nth(call.arguments, index); },
      [&](const MethodCall& call) { return index == 0 ? call.receiver : nth(call.arguments, index - 1); },
      [&](const NewObject& object) { return nth(object.arguments, index); },
      [&](const NewArray& array) { return nth(array.size, nullptr, index); },
      [&](const ArrayLiteral& array) { return nth(array.elements, index); },
      [&](const Unary& unary) { return nth(unary.operand, nullptr, index); },
      [&](const Binary& binary) { return nth(binary.left, binary.right, index); },
      [](const auto&) -> const Expr* { return nullptr; });
}

/// The operands of the target come first, and an element's index is checked before the value is evaluated.
inline const Expr* operand(const Assign& assign, Stage stage, std::size_t index) {
  if (const auto* field = as<Field>(*assign.target)) return nth(field->receiver, assign.value, index);
  const auto* element = as<Index>(*assign.target);
  if (element == nullptr) return nth(assign.value, nullptr, index);
  return stage == Stage::placed && index == 2 ? assign.value : nth(element->array, element->index, index);
}

inline const Expr* operand(const Stmt& stmt, Stage stage, std::size_t index) {
  if (const auto* assign = as<Assign>(stmt)) return operand(*assign, stage, index);
  if (index > 0 || stage == Stage::body) return nullptr;
  return match(
      stmt.form, [](const CallStmt& call) { return call.call; },
      [](const Fail& fail) { return fail.message; }, [](const If& branch) { return branch.condition; },
      [](const IfNull& test) { return test.parts.subject; },
      [](const Cast& cast) { return cast.parts.subject; }, [](const While& loop) { return loop.condition; },
      [](const auto&) -> const Expr* { return nullptr; });
}

/// The expression that gives a frame, at its present stage, the operand with this index; or null.
inline const Expr* operand(const Frame& frame, std::size_t index) {
  const auto only_in = [&](Stage stage, std::optional<const Expr*> expr) {
    return frame.stage == stage && index == 0 ? expr.value_or(nullptr) : nullptr;
  };
  return match(
      frame.form, [&](Evaluate evaluate) { return operand(*evaluate.expr, index); },
      [&](Execute execute) { return operand(*execute.stmt, frame.stage, index); },
      [&](Initialise initialise) { return only_in(Stage::start, initialise.declaration->initialiser); },
      [&](Loop running) { return only_in(Stage::test, running.loop->condition); },
      [&](Activation call) { return only_in(Stage::result, call.function->returned); },
      [&](Construction construction) -> const Expr* {
        const Constructor& constructor = construction.of->constructor();
        if (frame.stage == Stage::start) return nth(constructor.parent_arguments, index);
        if (frame.position == constructor.initialisers.size()) return nullptr;
        return only_in(Stage::fields, constructor.initialisers[frame.position].value);
      },
      [](const auto&) -> const Expr* { return nullptr; });
}

}  // namespace soundcheck::oat
