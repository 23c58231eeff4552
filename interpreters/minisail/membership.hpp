#pragma once

#include <unordered_map>

#include "syntax/minisail/tree.hpp"
#include "syntax/rule_set.hpp"

namespace soundcheck::minisail {

/// The value of a closed constraint, or null if it has none. Throws TooLarge.
const Value* evaluate(Arena& arena, const Expr& constraint);

/// Types as sets of values, by direct evaluation. Neither the checker nor the solver has a part in it.
///
/// Calls choose among overloads by it, so it must agree with the checker. It admits each value that the
/// checker puts in a type. It admits none that has another outermost form, also within a tuple, or breaks a
/// constraint.
class Membership {
 public:
  explicit Membership(const RuleSet& rules) : rules_(rules) {}

  /// Both keep pointers into their arguments.
  void define(const TypeDef& defined);
  void extend(const UnionClause& clause);

  /// Whether the value is in the closed type. A free type variable admits anything. Throws TooLarge.
  [[nodiscard]] bool admits(Arena& arena, const Type& type, const Value& value) const;
  /// The payload type of a constructor, or null.
  [[nodiscard]] const Type* payload(Symbol constructor) const;
  /// The first value of a register: 0, false, an empty vector, the first constructor. Null if there is none.
  [[nodiscard]] const Value* zero(Arena& arena, const Type& type) const;

 private:
  class Walk;
  struct Constructor {
    const TypeDef* owner;
    const Type* payload;
  };

  void add(const TypeDef& owner, const Labelled& variant);

  const RuleSet& rules_;
  std::unordered_map<Symbol, const TypeDef*> types_;
  std::unordered_map<Symbol, Constructor> constructors_;
  std::unordered_map<const TypeDef*, Labelled> first_variants_;
};

}  // namespace soundcheck::minisail
