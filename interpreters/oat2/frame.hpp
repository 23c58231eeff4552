#pragma once

#include <cstddef>
#include <cstdint>
#include <variant>

#include "syntax/oat2/tree.hpp"

namespace soundcheck::oat2 {

struct Evaluate {
  const Expr* expr;
};
/// Any statement but a declaration or a `for`, which have frames of their own.
struct Execute {
  const Stmt* stmt;
};
struct Initialise {
  const Declaration* declaration;
};
/// A block, which is also the scope of the variables that it declares.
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
/// The bottom frame: the globals in order, and then the entry.
struct Startup {};

/// How far a frame has come.
enum class Stage : std::uint8_t {
  start,
  test,    ///< A loop's condition.
  body,    ///< The body of a loop or of the program.
  placed,  ///< An assignment to an element, past the check of its index.
};

struct Frame {
  std::variant<Evaluate, Execute, Initialise, Sequence, Loop, Scoped, Activation, Startup> form;
  std::uint32_t operands;  ///< The height of the operand stack when the frame was pushed.
  std::uint32_t locals;    ///< The number of locals then.
  std::uint32_t position = 0;
  Stage stage = Stage::start;
};

inline const Expr* nth(const Expr* first, const Expr* second, std::size_t index) {
  return index == 0 ? first : index == 1 ? second : nullptr;
}

/// The parts that are evaluated, in this order, before the expression is a redex. Null past the last.
inline const Expr* operand(const Expr& expr, std::size_t index) {
  return match(
      expr.form,
      [&](const ArrayLiteral& array) {
        return index < array.elements.size() ? array.elements[index] : nullptr;
      },
      [&](const DefaultArray& array) { return nth(array.size, nullptr, index); },
      [&](const NewArray& array) { return nth(array.size, nullptr, index); },
      [&](const Index& element) { return nth(element.array, element.index, index); },
      [&](const Length& length) { return nth(length.array, nullptr, index); },
      [&](const NewStruct& created) {
        return index < created.fields.size() ? created.fields[index].value : nullptr;
      },
      [&](const Field& field) { return nth(field.owner, nullptr, index); },
      [&](const Call& call) {
        const std::size_t count = call.arguments.size();
        return index == 0 ? call.callee : index <= count ? call.arguments[count - index] : nullptr;
      },
      [&](const Unary& unary) { return nth(unary.operand, nullptr, index); },
      [&](const Binary& binary) { return nth(binary.left, binary.right, index); },
      [](const auto&) -> const Expr* { return nullptr; });
}

/// The operands of the target come first, and an element's index is checked before the value is evaluated.
inline const Expr* operand(const Assign& assign, Stage stage, std::size_t index) {
  if (const auto* field = as<Field>(*assign.target)) return nth(field->owner, assign.value, index);
  const auto* element = as<Index>(*assign.target);
  if (element == nullptr) return nth(assign.value, nullptr, index);
  return stage == Stage::placed && index == 2 ? assign.value : nth(element->array, element->index, index);
}

inline const Expr* operand(const Stmt& stmt, Stage stage, std::size_t index) {
  if (const auto* assign = as<Assign>(stmt)) return operand(*assign, stage, index);
  if (index > 0 || stage == Stage::body) return nullptr;
  return match(
      stmt.form, [](const Return& exit) { return exit.value.value_or(nullptr); },
      [](const CallStmt& call) { return call.call; }, [](const If& branch) { return branch.condition; },
      [](const IfNull& test) { return test.subject; }, [](const While& loop) { return loop.condition; },
      [](const auto&) -> const Expr* { return nullptr; });
}

/// The expression that gives a frame, at its present stage, the operand with this index; or null.
inline const Expr* operand(const Frame& frame, std::size_t index) {
  return match(
      frame.form, [&](Evaluate evaluate) { return operand(*evaluate.expr, index); },
      [&](Execute execute) { return operand(*execute.stmt, frame.stage, index); },
      [&](Initialise initialise) { return nth(initialise.declaration->initialiser, nullptr, index); },
      [&](Loop running) {
        return frame.stage == Stage::test && index == 0 ? running.loop->condition.value_or(nullptr) : nullptr;
      },
      [](const auto&) -> const Expr* { return nullptr; });
}

}  // namespace soundcheck::oat2
