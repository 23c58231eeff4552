#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <variant>

#include "interpreters/imperative_memory.hpp"
#include "interpreters/oat2/builtins.hpp"
#include "syntax/oat2/tree.hpp"

namespace soundcheck::oat2 {

using imperative::CellKind;
using imperative::Place;
/// The kind `unit` is `void`.
using Value = imperative::Value<std::int64_t>;

/// What a location holds. Its size is fixed.
struct Cell {
  CellKind kind;
  std::span<Value> slots{};
  std::span<char> characters{};
  /// The types after `new`, for an `array` and for an `object`. No rule reads the first.
  const Type* element = nullptr;
  const Struct* layout = nullptr;
};

/// The declared run-time errors.
enum class ErrorKind : std::uint8_t { out_of_bounds, abort };

// A successor is described by what the step does to the redex, which is the top frame with its operands.
namespace effect {

/// The redex becomes a value.
struct Yield {
  Value value;
};
/// The redex becomes a block, or skip.
struct Branch {
  std::optional<const Block*> block;
};
/// The redex becomes the first branch, in the scope of its operand.
struct Narrow {
  const IfNull* test;
};
/// The last operand is stored, and the redex becomes skip.
struct Store {
  Place place;
};
/// The operand becomes a new local, and the redex becomes skip.
struct Bind {
  const Declaration* declaration;
};
/// The loop's body runs, and then the loop again.
struct Iterate {
  const Block* body;
};
/// The assignment goes on to its value.
struct KeepPlace {};
/// The frame ends, with its variables, and hands on its operand.
struct Leave {};
/// The innermost call ends.
struct Exit {
  Value value;
};
struct Raise {
  ErrorKind kind;
  std::string_view message;  ///< In the run's arena.
  friend bool operator==(const Raise&, const Raise&) = default;
};
struct InternString {
  const Expr* literal;
};
/// The next element of `new t[n]{…}` is evaluated.
struct NextElement {
  const NewArray* array;
};
/// The last `length` operands become an array.
struct MakeArray {
  const Type* element;
  std::size_t length;
};
struct FillArray {
  const Type* element;
  std::size_t length;
  Value fill;
};
struct MakeStruct {
  const Struct* layout;
  List<FieldValue> fields;
};
struct EnterProgram {
  const Function* entry;
};
struct EnterFunction {
  const Function* function;
};
struct CallBuiltin {
  Builtin builtin;
};

}  // namespace effect

using Effect =
    std::variant<effect::Yield, effect::Branch, effect::Narrow, effect::Store, effect::Bind, effect::Iterate,
                 effect::KeepPlace, effect::Leave, effect::Exit, effect::Raise, effect::InternString,
                 effect::NextElement, effect::MakeArray, effect::FillArray, effect::MakeStruct,
                 effect::EnterProgram, effect::EnterFunction, effect::CallBuiltin>;

}  // namespace soundcheck::oat2
