#pragma once

#include <variant>
#include <vector>

#include "checkers/minisail/base.hpp"
#include "syntax/rule_set.hpp"

namespace soundcheck::minisail {

struct Term;
using Terms = List<const Term*>;

struct Constant {
  const Value* value;
};
/// A variable of the logic. It is identified by its address, so nothing is ever captured.
struct Atom {
  Symbol name;
  std::uint32_t serial = 0;            ///< 0 if the program has this name for it.
  mutable const Term* fact = nullptr;  ///< Its constraint in Γ.
};
struct Compound {
  Operator head;
  Terms operands;
};

/// A well-sorted term of the logic; a constraint is one of base type `bool`.
///
/// The rules name each synthesised value by a fresh x with an equation in γ. Here the right side of the
/// equation is the name, which says the same and lets a closed constraint fold to a truth value.
struct Term {
  const Base* base;
  std::variant<Constant, Atom, Compound> form;
  std::uint32_t size = 1;
  std::uint32_t depth = 0;
};

const Term* truth(bool holds);
bool is_constant(const Term* term, bool holds);
bool same_term(const Term* left, const Term* right);

/// {self : base | constraint}
struct Refinement {
  const Base* base;
  const Term* self = nullptr;
  const Term* constraint = truth(true);
};

/// A declared union or record.
struct Data {
  struct Member {
    Symbol label;
    Refinement type;  ///< A field's has no constraint.
    const Type* written;
  };

  Symbol name;
  bool is_record = false;
  List<Symbol> variables{};
  bool open = false;  ///< More constructors may follow.
  std::vector<Member> members{};
  Refinement declared{};  ///< The base type, and the constraint that a record was declared with.
};

struct Replacement {
  const Term* atom;
  const Term* term;
};

/// Makes terms and types. Closed operations are evaluated at once, by the interpreter's own `operate`.
class Logic : public Unifier {
 public:
  Logic(Arena& arena, const RuleSet& rules);

  [[nodiscard]] const Term* constant(const Value* value, const Base* base) const;
  [[nodiscard]] const Term* integer(std::int64_t number) const;
  [[nodiscard]] const Term* variable(Symbol name, const Base* base) const;
  /// A variable for which the program has no name; `origin` tells a reader where it comes from.
  const Term* fresh(Symbol origin, const Base* base);

  /// Throws TooLarge.
  [[nodiscard]] const Term* apply(const Operator& head, Terms operands, const Base* base) const;
  /// An operation whose result is a `bool`.
  [[nodiscard]] const Term* test(Op op, std::initializer_list<const Term*> operands) const;
  [[nodiscard]] const Term* all(Terms constraints) const;
  /// Counts from 0.
  [[nodiscard]] const Term* part(const Term* tuple, std::size_t index) const;

  [[nodiscard]] const Term* substitute(const Term* term, List<Replacement> values,
                                       List<TypeArgument> bases = {}) const;
  [[nodiscard]] Refinement substitute(const Refinement& type, List<Replacement> values,
                                      List<TypeArgument> bases = {}) const;
  using Unifier::substitute;
  /// The term with the unknowns that have been solved written out.
  [[nodiscard]] const Term* settled(const Term* term) const;

  /// The constraint that the term is in the type, a finite set's members included.
  [[nodiscard]] const Term* within(const Refinement& type, const Term* term) const;

  /// {z : base | constraint(z)}
  template <class Constraint>
  [[nodiscard]] Refinement such_that(const Base* base, const Constraint& constraint) const {
    static const Symbol z("z");
    const Term* const self = variable(z, base);
    return {base, self, constraint(self)};
  }
  [[nodiscard]] Refinement singleton(const Term* term) const;

  /// The values of `base` for which each `select(z, i)` is in `parts[i]`.
  template <class Select>
  [[nodiscard]] Refinement with_parts(const Base* base, List<Refinement> parts, const Select& select) const {
    return such_that(base, [&](const Term* self) {
      std::size_t next = 0;
      return all(
          arena().map(parts, [&](const Refinement& type) { return within(type, select(self, next++)); }));
    });
  }
  [[nodiscard]] Refinement tuple_of(List<Refinement> parts) const;

 private:
  const RuleSet& rules_;
  std::uint32_t serial_ = 0;
};

void print(Text& out, const Term& term);
void print(Text& out, const Refinement& type);

}  // namespace soundcheck::minisail
