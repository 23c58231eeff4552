#pragma once

#include <optional>
#include <vector>

#include "syntax/minisail/tree.hpp"

namespace soundcheck::minisail {

struct Goal;
using Goals = List<const Goal*>;
using Numbers = List<std::int64_t>;

/// least ≤ z ≤ most.
struct Range {
  using End = std::optional<std::int64_t>;
  End least{};
  End most{};

  [[nodiscard]] bool bounded() const { return least || most; }
  [[nodiscard]] bool closed() const { return least && most; }
  [[nodiscard]] bool single() const { return closed() && *least == *most; }
  [[nodiscard]] bool has(std::int64_t number) const { return nearest(number) == number; }
  [[nodiscard]] bool inside(const Range& other) const {
    return (!other.least || (least && *least >= *other.least)) &&
           (!other.most || (most && *most <= *other.most));
  }
  [[nodiscard]] std::int64_t nearest(std::int64_t number) const {
    return least && number < *least ? *least : most && number > *most ? *most : number;
  }
  [[nodiscard]] Range plus(const Range& other) const {
    return {least && other.least ? End(*least + *other.least) : End(),
            most && other.most ? End(*most + *other.most) : End()};
  }
  [[nodiscard]] Range times(std::int64_t factor) const {
    const auto scaled = [&](End end) { return end ? End(*end * factor) : end; };
    return factor < 0 ? Range{scaled(most), scaled(least)} : Range{scaled(least), scaled(most)};
  }
};

inline Range exactly(std::int64_t number) { return {number, number}; }

/// A term that types may mention. Its variables are immutable and never shadowed.
struct Anchor {
  const Expr* term;
  const Value* value;
  const Goal* type;
  bool local;  ///< Whether it means nothing outside the function at hand.
};

/// A declared record or union.
struct Declared {
  Symbol name;
  List<Symbol> variables{};
  std::size_t parameters = 0;  ///< How many positive integers a union takes.
  List<Labelled> written{};
  Goals members{};
  const Goal* record = nullptr;  ///< The type that a record's name stands for.
};

/// A refinement type, in a form in which the generator can prove its programs right without a solver.
/// A record's parts are always within the declared ones.
struct Goal {
  Kind kind = Kind::integer;
  Goals parts{};  ///< The parts of a tuple or a record, an element, or type arguments.
  const Declared* declared = nullptr;
  Symbol variable{};      ///< Makes it a type variable.
  bool reversed = false;  ///< A vector that has not the default order.

  Numbers set{};                   ///< Makes the base type a finite set.
  Numbers among{};                 ///< The same, as a constraint.
  Range range{};                   ///< Of a vector's length, or of an integer less its anchor.
  const Anchor* anchor = nullptr;  ///< Any value but an integer equals it.
  const Value* only = nullptr;     ///< Never of a tuple or a record, whose parts say it.
  const Value* except = nullptr;
  const Value* instead = nullptr;  ///< A member, if there is an `except`.

  [[nodiscard]] bool is(Kind wanted) const { return kind == wanted && variable.empty(); }
  [[nodiscard]] bool has_fields() const { return kind == Kind::tuple || kind == Kind::record; }
  [[nodiscard]] bool restricted() const {
    return !set.empty() || !among.empty() || range.bounded() || anchor || only || except;
  }
  template <class Test>
  [[nodiscard]] bool anywhere(const Test& test) const {
    for (const Goal* part : parts) {
      if (part->anywhere(test)) return true;
    }
    return test(*this);
  }
};

/// The integer, unless it is so large that sums and products of a few such could overflow.
std::optional<std::int64_t> small(const Value& integer);

bool same_base(const Goal* left, const Goal* right);
/// Whether the rules allow that one value has both base types, as the empty list has every list type.
bool overlap(const Goal* left, const Goal* right);
/// Whether it has no constraint at all, as an element or a type argument must not.
bool plain(const Goal* goal);
/// Whether it says more than its base type and the declarations of its records do.
bool constrained(const Goal* goal);
bool generic(const Goal* goal);
/// Whether it cannot be written outside the function at hand.
bool local(const Goal* goal);

/// Makes goals from goals, and compares them. Whatever it derives, the typing rules derive too.
class GoalAlgebra {
 public:
  explicit GoalAlgebra(Arena& arena) : arena_(arena) {}

  [[nodiscard]] Arena& arena() const { return arena_; }
  [[nodiscard]] const Goal* keep(const Goal& goal) const { return arena_.make<Goal>(goal); }
  [[nodiscard]] static const Goal* simple(Kind kind);
  [[nodiscard]] const Goal* integer_in(const Range& range, const Anchor* anchor = nullptr) const;
  [[nodiscard]] const Goal* with_part(const Goal* goal, std::size_t index, const Goal* part) const;
  [[nodiscard]] const Goal* widest(const Goal* goal) const;
  /// The type of this one value, on the same base type.
  [[nodiscard]] const Goal* singleton(const Goal* goal, const Value* value) const;
  /// The same integers, on the base type int.
  [[nodiscard]] const Goal* without_set(const Goal* goal) const;
  [[nodiscard]] const Goal* equal_to(const Anchor& anchor) const;
  /// What follows from the type of the outermost anchor.
  [[nodiscard]] const Goal* resolved(const Goal* goal) const;
  [[nodiscard]] const Goal* unanchored(const Goal* goal) const;
  [[nodiscard]] const Goal* instance(const Goal* goal, List<Symbol> variables, Goals arguments) const;
  [[nodiscard]] const Goal* payload(const Goal* variant, std::size_t constructor) const;
  /// The type of each part of the value, by its declaration.
  [[nodiscard]] const Goal* part_type(const Goal* goal, const Value& whole, std::size_t index) const;

  /// The one value that the type can be proved to hold, or null.
  [[nodiscard]] const Value* sole_value(const Goal* goal) const;
  /// Whether its members depend on a value that is not provable.
  [[nodiscard]] bool floating(const Goal* goal) const;
  /// The bounds of an integer, or of a vector's length.
  [[nodiscard]] Range bounds(const Goal* goal) const;
  /// The integers of a type that lists them.
  [[nodiscard]] static std::vector<std::int64_t> listed(const Goal* goal);
  /// With each anchor at its expected value.
  [[nodiscard]] bool admits(const Goal* goal, const Value& value) const;
  [[nodiscard]] bool fits(const Goal* sub, const Goal* super) const;

  [[nodiscard]] const Value* integer(std::int64_t number) const { return integer_value(arena_, number); }
  [[nodiscard]] const Value* compute(const Operator& head,
                                     std::initializer_list<const Value*> operands) const;
  /// The operator that builds a value of this base type, with the `constructor` if it is a union.
  [[nodiscard]] Operator builder_of(const Goal* goal, std::size_t constructor = 0) const;
  [[nodiscard]] Operator selector(const Goal* goal, std::size_t index) const;
  /// The elements of a list, the fields of a record in their declared order, or else the parts.
  [[nodiscard]] Values parts_of(const Goal* goal, const Value& value) const;
  /// The place of a variant's constructor, or the number of constructors if it has none of them.
  [[nodiscard]] static std::size_t constructor_of(const Goal* goal, const Value& variant);

 private:
  [[nodiscard]] bool implies(const Goal* sub, const Goal* super) const;
  [[nodiscard]] bool admits_integer(const Goal* goal, const Value& value) const;

  Arena& arena_;
};

}  // namespace soundcheck::minisail
