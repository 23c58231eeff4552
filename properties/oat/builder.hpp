#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

#include "properties/oat/fault.hpp"
#include "properties/oat/hierarchy.hpp"

namespace soundcheck::oat {

/// Builds one program. Constructors, functions and families of overriding methods are made one after another,
/// and each calls only what is already finished, so every run ends; recursion counts a parameter down.
/// Arrays are never empty, so the first element is safe to use. Only a `risky` program invites declared
/// errors.
class Builder {
 public:
  Builder(Choices& choices, Arena& arena);
  const Program* program();

 private:
  struct Typed {
    const Expr* expr;
    Type type;
  };

  /// What a path's type has to be.
  struct Goal {
    enum class Fit : std::uint8_t { subtype, exact, any, object, nullable, container, assignable };
    Fit fit;
    Type type{};
  };
  using Fit = Goal::Fit;

  /// A path whose arguments or index are still to be chosen.
  struct Candidate {
    enum class Form : std::uint8_t { ready, element, function, method, super };
    Form form;
    const Expr* base;
    const Type* type;
    const Routine* routine = nullptr;
  };

  struct InScope {
    Variable variable;
    bool counter = false;  ///< It ends a loop or a recursion, and so is never assigned.
  };

  /// The body that is being made.
  struct Body {
    const ClassPlan* self = nullptr;
    const Routine* overridden = nullptr;
    bool global_initialiser = false;
    unsigned allowance = 250;  ///< No call is made that would take the cost past this.
    unsigned cost = 0;
    unsigned repeats = 1;
    std::vector<InScope> locals{};
  };

  struct CallFaults {
    Fault arity;
    Fault argument;
  };

  using Statements = ListBuilder<const Stmt*>;

  // expressions.cpp
  [[nodiscard]] bool can_make(const Type& type) const;
  [[nodiscard]] bool can_make_exactly(const Type& type) const;
  const Expr* expression(const Type& type, unsigned depth, Fit fit = Fit::subtype);
  const Expr* expression_or(Fault fault, const Type& type, unsigned depth);
  const Expr* near_miss(const Type& type);
  const Expr* integer_expression(unsigned depth);
  const Expr* boolean_expression(unsigned depth);
  const Expr* operation(BinaryOperator op, const Type& operands, unsigned depth);
  const Expr* equality(unsigned depth);
  const Expr* builtin_call(const Type& result, unsigned depth);
  const Expr* new_object(const ClassPlan& of, unsigned depth);
  const Expr* new_array(const Type& element, unsigned depth);
  const Expr* initialiser(const Type& type, unsigned depth, Fit fit = Fit::subtype);
  const Expr* array_literal(const Type& element, unsigned depth);
  Arguments arguments(List<Variable> parameters, CallFaults faults, unsigned depth,
                      const Expr* first = nullptr);
  Arguments with_wrong_count(Arguments right);

  // paths.cpp
  [[nodiscard]] bool fits(const Type& type, const Goal& goal) const;
  [[nodiscard]] bool affords(const Routine& routine, const Goal& goal) const;
  void add_extensions(ListBuilder<Candidate>& candidates, const Expr* base, const Type& type,
                      const Goal& goal);
  void add_variables(ListBuilder<Candidate>& candidates, const Goal& goal);
  void add_calls(ListBuilder<Candidate>& candidates, const Goal& goal);
  std::optional<Typed> path(const Goal& goal, unsigned depth);
  Typed path_or_global(const Type& type);
  Typed complete(const Candidate& candidate, unsigned depth);
  Typed call(Candidate::Form form, const Expr* receiver, const Routine& routine, unsigned depth);
  const Expr* element_of(const Expr* array);

  // statements.cpp
  const Stmt* use(const Typed& value, unsigned depth = 2);
  const Stmt* use_object(const Typed& object, unsigned depth);
  const Stmt* use_array(const Typed& array, unsigned depth);
  const Stmt* use(const Variable& variable) { return use({name(variable.name), variable.type}); }
  Symbol new_name(std::size_t scope_start);
  Declaration declaration(std::size_t scope_start);
  Block open_block(unsigned depth, unsigned most_statements);
  void add_statement(Statements& statements, unsigned depth);
  const Stmt* branch(unsigned depth);
  const Stmt* simple_statement();
  const Stmt* assignment();
  const Stmt* conditional(unsigned depth);
  const Stmt* null_test(unsigned depth);
  const Stmt* cast(const Typed& object, unsigned depth);
  Narrowing narrowing(const Type& type, const Expr* subject, Fault in_else, unsigned depth);
  const Stmt* loop_body(const Variable& counter, unsigned rounds, unsigned depth);
  const Stmt* increment(const Variable& counter);
  void add_for_loop(Statements& statements, unsigned depth);
  const Stmt* while_loop(unsigned depth);
  const Stmt* traversal();
  const Stmt* exercise(const ClassPlan& plan);

  // near_misses.cpp
  const Expr* related_value(const Variable& variable);
  const Expr* early_this(Fault fault, const ClassPlan& plan, const Type& type);
  const Expr* missing_name();
  const Stmt* misuse_of_nullable();
  const Stmt* misuse();
  Signature with_override_fault(Signature signature);
  List<Variable> with_field_fault(const ClassPlan& plan);
  List<Function> with_method_fault(const ClassPlan& plan);
  Function trivial_function(Symbol called, bool procedure);
  void add_clashing_declaration(ListBuilder<TopLevel>& declarations);

  // generator.cpp
  Variable add_global(const Type& type);
  List<Variable> parameters(bool for_constructor);
  Type result_type();
  Function define(Routine& routine, Body body);
  const Stmt* recursion(const Signature& signature);
  const Expr* returned_value(const Signature& signature);
  void add_function(Symbol called);
  Signature overriding(const Signature& inherited);
  void add_methods(const ClassPlan& root, const Signature& signature);
  List<FieldInitialiser> field_initialisers(const ClassPlan& plan);
  void add_constructor(ClassPlan& plan);
  void add_routines_and_globals();
  Function entry();
  ClassDeclaration class_declaration(const ClassPlan& plan);

  template <class Form>
  const Expr* expr(const Form& form) {
    return arena_.make<Expr>(Span{}, form);
  }
  template <class Form>
  const Stmt* stmt(const Form& form) {
    body_.cost += 2 * body_.repeats;
    return arena_.make<Stmt>(Span{}, form);
  }
  const Expr* name(Symbol variable) { return expr(Name{variable}); }
  const Expr* number(std::uint32_t value) { return expr(Integer{value}); }
  const Expr* call(std::string_view function, std::initializer_list<const Expr*> arguments) {
    return expr(Call{Symbol(function), arena_.list(arguments)});
  }
  const Stmt* block(std::initializer_list<const Stmt*> statements) {
    return stmt(Block{{}, arena_.list(statements)});
  }
  /// In a risky program, true one time in `odds`.
  bool risk(std::uint32_t odds) { return risky_ && choices_.chance(1, odds); }

  Choices& choices_;
  Arena& arena_;
  Hierarchy types_;
  bool risky_;
  Symbol shadowed_builtin_;
  bool uses_division_ = false;
  bool uses_unlinked_extern_ = false;
  std::vector<Declaration> globals_;
  std::vector<Routine> routines_;
  std::vector<Function> functions_;
  std::size_t families_ = 0;
  Body body_;
};

/// The builtins that programs compute with. Every implementation should agree on what they do.
List<Signature> computing_builtins();

}  // namespace soundcheck::oat
