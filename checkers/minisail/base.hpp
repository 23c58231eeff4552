#pragma once

#include <vector>

#include "syntax/minisail/tree.hpp"

namespace soundcheck::minisail {

struct Base;
struct Data;
using Bases = List<const Base*>;

/// A base type, with names resolved and aliases expanded. Only a whole base type can be a finite set.
struct Base {
  enum class Form : std::uint8_t {
    primitive,
    set,
    order,
    vector,
    list,
    tuple,
    data,
    reference,
    rigid,
    unknown
  };

  Form form = Form::primitive;
  Kind kind = Kind::unit;  ///< Of a primitive.
  Symbol name{};  ///< Of an order, or of a rigid type: a type variable, or a name with no definition.
  Bases parts{};  ///< A vector has its order and its element; a union has its arguments.
  Values members{};
  const Data* data = nullptr;
  std::size_t size = 1;
  mutable const Base* solution = nullptr;  ///< What unification has made of an unknown.
};

const Base* primitive(Kind kind);
const Base* order_base(Order order);
const Base* resolved(const Base* base);
/// Resolved, and `int` for a finite set.
const Base* widened(const Base* base);
/// The base type if it has this form, else null.
const Base* having(Base::Form form, const Base* base);
/// Whether it is an unknown, or a tuple with one. No value has been seen to have such a type.
bool undetermined(const Base* base);
/// Whether it has no unknown that is still to be solved.
bool ground(const Base* base);
/// Whether a type variable occurs in it.
bool generic(const Base* base);
/// Whether one value can have both types, as the empty list has every list type.
bool overlap(const Base* left, const Base* right);

struct TypeArgument {
  Symbol variable;
  const Base* base;
};

/// Makes base types, and solves their unknowns.
class Unifier {
 public:
  explicit Unifier(Arena& arena, bool ignores_type_arguments = false)
      : arena_(&arena), ignores_type_arguments_(ignores_type_arguments) {}

  /// What is made from now on goes there.
  void allocate_in(Arena& arena) { arena_ = &arena; }
  [[nodiscard]] Arena& arena() const { return *arena_; }

  [[nodiscard]] const Base* unknown() const;
  [[nodiscard]] const Base* rigid(Symbol name) const;
  /// Throws TooLarge.
  [[nodiscard]] const Base* compound(Base::Form form, Bases parts, const Data* data = nullptr) const;
  /// A fresh unknown for each variable.
  [[nodiscard]] List<TypeArgument> unknowns(List<Symbol> variables) const;
  /// Also writes out the unknowns that have been solved.
  [[nodiscard]] const Base* substitute(const Base* base, List<TypeArgument> arguments = {}) const;

  /// A finite set unifies as `int` does.
  bool unify(const Base* left, const Base* right);
  [[nodiscard]] std::size_t solved() const { return solved_.size(); }
  /// Forgets all solutions but the first `count`.
  void unsolve(std::size_t count);

 private:
  Arena* arena_;
  bool ignores_type_arguments_;  // A mutant.
  std::vector<const Base*> solved_;
};

void print(Text& out, const Base& base);

}  // namespace soundcheck::minisail
