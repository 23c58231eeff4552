#pragma once

#include <cstdint>
#include <variant>

#include "interpreters/imperative_memory.hpp"
#include "interpreters/oat/frame.hpp"
#include "interpreters/oat/library.hpp"

namespace soundcheck::oat {

using imperative::Place;

// A successor is described by what the step does to the redex, which is the top frame with its operands.
namespace effect {

/// The redex becomes a value.
struct Yield {
  Value value;
};
/// The redex becomes a statement, or skip.
struct Branch {
  OptionalStmt stmt;
};
/// The redex becomes the first branch, in the scope of its operand.
struct Narrow {
  const Narrowing* parts;
};
/// The last operand is stored, and the redex becomes skip.
struct Store {
  Place place;
};
/// The operand becomes a new local, and the redex becomes skip.
struct Bind {
  const Variable* variable;
};
/// The loop's body runs, and then the loop again.
struct Iterate {
  const Stmt* body;
};
/// The assignment goes on to its value.
struct KeepPlace {};
/// The frame ends, with its variables, and hands on its operand.
struct Leave {};
/// The call or the construction ends.
struct Return {
  Value value;
};
struct Raise {
  RunError error;
};
struct InternString {
  const Expr* literal;
};
/// The next element of `new[n]` is evaluated.
struct NextElement {
  const NewArray* array;
};
/// The last `length` operands become an array.
struct MakeArray {
  const Expr* origin;
  std::uint32_t length;
};
struct EnterProgram {
  const Function* entry;
};
struct EnterFunction {
  const Function* function;
};
struct EnterMethod {
  const Member* member;
  Value receiver;
};
struct CallLibrary {
  Builtin builtin;
};
struct Allocate {
  const Class* of;
};
struct ConstructParent {
  Construction parent;
};
struct SetName {
  Construction construction;
};
struct InitialiseField {
  Place place;
};
struct Ready {
  Construction construction;
};

}  // namespace effect

using Effect =
    std::variant<effect::Yield, effect::Branch, effect::Narrow, effect::Store, effect::Bind, effect::Iterate,
                 effect::KeepPlace, effect::Leave, effect::Return, effect::Raise, effect::InternString,
                 effect::NextElement, effect::MakeArray, effect::EnterProgram, effect::EnterFunction,
                 effect::EnterMethod, effect::CallLibrary, effect::Allocate, effect::ConstructParent,
                 effect::SetName, effect::InitialiseField, effect::Ready>;

}  // namespace soundcheck::oat
