#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <vector>

#include "interpreters/oat/prelude.hpp"
#include "properties/known_names.hpp"
#include "properties/oat/fault.hpp"
#include "properties/oat/hierarchy.hpp"

namespace soundcheck::oat {

/// Builds one program. Constructors, functions and families of overriding methods are made one after another,
/// and each calls only what is already finished, so every run ends; recursion counts a parameter down.
/// An array that a path can reach is never empty, so its first element is safe to use. Only a `risky` program
/// invites declared errors. Nothing that a run shows is left to the implementation's choice.
///
/// A large program is a row of parts, each of which knows only its own classes, globals and functions. So
/// the work of building it grows in step with its size.
class Builder {
 public:
  Builder(Choices& choices, Arena& arena);
  const Program* program();

 private:
  struct Typed {
    const Expr* expr;
    Type type;
  };

  /// `outer` is a global, or a field that is named with no `this`.
  enum class Binder : std::uint8_t { block, loop, ifnull, cast, index, parameter, self, outer };

  /// A variable, or `this`.
  struct Bound {
    Symbol name;
    Type type;
    Binder binder;
    bool fixed = false;  ///< It is `this`, or it ends a loop or a recursion, and so is never assigned.

    [[nodiscard]] bool has_type_of(const Bound& other) const { return same_type(type, other.type); }
  };
  using Names = KnownNames<Bound>;
  static_assert(static_cast<std::size_t>(Fault::last) + Names::fault_kinds < Choices::max_fault_kinds);

  /// What a path's type has to be.
  struct Goal {
    enum class Fit : std::uint8_t { subtype, exact, any, object, nullable, container, assignable };
    Fit fit;
    Type type{};
  };
  using Fit = Goal::Fit;

  /// What a path extends: another path, or else a variable.
  struct Root {
    const Type* type = nullptr;
    const Expr* path = nullptr;
    Symbol variable{};
    std::size_t globals_needed = 0;
  };

  /// A path whose arguments or index are still to be chosen.
  struct Candidate {
    enum class Form : std::uint8_t { root, element, field, method, function, super };
    Form form;
    Root root{};
    const Variable* field = nullptr;
    const Routine* routine = nullptr;
  };
  using Form = Candidate::Form;

  /// The body that is being made.
  struct Body {
    const ClassPlan* self = nullptr;
    const Routine* overridden = nullptr;
    bool global_initialiser = false;
    unsigned allowance = 250;  ///< No call is made that would take the cost past this.
    unsigned cost = 0;
    unsigned repeats = 1;
    std::size_t globals_needed = 0;
  };

  /// A top-level definition, and what must come before it.
  struct Definition {
    TopLevel declaration;
    std::size_t globals_needed = 0;
  };

  struct CallFaults {
    Fault arity;
    Fault argument;
  };

  /// Which branch the run should take to meet the fault.
  enum class Side : std::uint8_t { either, then, otherwise };
  struct Branches {
    const Stmt* then;
    OptionalStmt otherwise;
    Side wanted;
  };

  /// The class that has the fault, and the lowest class through which to look at its objects.
  struct Suspect {
    const ClassPlan* plan;
    const ClassPlan* first_view;
  };

  using Statements = ListBuilder<const Stmt*>;

  // expressions.cpp
  [[nodiscard]] bool can_make(const Type& type) const;
  [[nodiscard]] bool can_make_exactly(const Type& type) const;
  const Expr* expression(const Type& type, unsigned depth, Fit fit = Fit::subtype);
  const Expr* expression_or(Fault kind, const Type& type, unsigned depth);
  const Expr* operand_or(Fault kind, const Type& type, unsigned depth);
  const Expr* constructed(const Type& type, unsigned depth, Fit fit);
  const Expr* integer_expression(unsigned depth);
  const Expr* bounded(std::uint32_t least, std::uint32_t spread, unsigned depth);
  const Expr* boolean_expression(unsigned depth);
  const Expr* operation(BinaryOperator op, const Type& operands, unsigned depth);
  const Expr* equality(unsigned depth);
  const Expr* new_object(const ClassPlan& of, unsigned depth);
  const Expr* new_array(const Type& element, std::uint32_t least_length, unsigned depth);
  const Expr* initialiser(const Type& type, unsigned depth, Fit fit = Fit::subtype);
  const Expr* initialiser_or(Fault kind, const Type& type, unsigned depth);
  const Expr* array_literal(const Type& element, unsigned depth, bool mixed = false);
  Arguments arguments(List<Variable> parameters, CallFaults faults, unsigned depth,
                      const Expr* first = nullptr);

  // builtins.cpp
  const Expr* builtin(Builtin called, std::initializer_list<const Expr*> given,
                      Fault kind = Fault::builtin_argument);
  const Expr* length_of(const Expr* array);
  const Expr* text(bool may_be_empty);
  const Expr* nonempty_string(unsigned depth);
  const Expr* builtin_call(const Type& result, unsigned depth);
  const Expr* builtin_array(std::uint32_t length, unsigned depth);
  const Expr* division(unsigned depth);
  const Stmt* string_update();
  const Stmt* outside_call();
  const Stmt* unportable_calls();
  void declare_extern(const Signature& signature);

  // paths.cpp
  [[nodiscard]] bool fits(const Type& type, const Goal& goal) const;
  [[nodiscard]] bool affords(const Routine& routine, const Goal& goal) const;
  [[nodiscard]] bool leads_to(const Bound& variable, const Goal& goal) const;
  void add_extensions(const Root& root, const Goal& goal);
  void add_variable(const Root& variable, bool fixed, const Goal& goal);
  void add_super_calls(const ClassPlan& self, const Goal& goal);
  void add_all_in_scope(const Goal& goal);
  std::optional<Typed> path(const Goal& goal, unsigned depth);
  std::optional<Typed> stale_path(const Goal& goal);
  Typed path_or_global(const Type& type);
  Typed complete(Candidate candidate, unsigned depth);
  Typed call(Form form, const Expr* receiver, const Routine& routine, unsigned depth);
  const Expr* element_of(const Typed& array, unsigned depth);

  // scopes.cpp
  Symbol new_name(List<Variable> taken = {});
  void open(const Bound& variable);
  void open_parameters(List<Variable> parameters, bool first_is_counter);
  void announce_members(const ClassPlan& plan);
  void suppose(const Expr& subject, const Type& type);
  void suppose_assigned(const Expr& target, const Type& declared, const Expr& value);
  List<Variable> new_variables(std::size_t count);
  List<Declaration> declare(List<Variable> variables, Binder binder, Statements& uses,
                            const Variable* counter = nullptr);
  void add_stale_use(Statements& statements);

  // statements.cpp
  std::uint32_t length(std::uint32_t least, std::uint32_t most);
  Block open_block(unsigned depth, unsigned most_statements);
  const Stmt* closed_block(unsigned depth);
  const Stmt* statement(unsigned depth);
  const Stmt* branch(unsigned depth);
  const Stmt* simple_statement();
  const Stmt* assignment();
  const Stmt* seldom_run(const Stmt* failing, bool run);
  Branches with_else(const Stmt* then, bool faulted_before, unsigned depth);
  const Stmt* conditional(unsigned depth);
  Narrowing narrowing(const Bound& bound, Typed subject, Fault kind, unsigned depth);
  const Stmt* null_test(unsigned depth);
  const Stmt* cast(const Typed& object, unsigned depth);
  const Stmt* loop(unsigned depth);
  const Stmt* increment(Symbol counter);

  // uses.cpp
  const Stmt* use(const Typed& value, unsigned depth = 2);
  const Stmt* use_object(const Typed& object, unsigned depth);
  const Stmt* use_array(const Typed& array, unsigned depth);
  const Stmt* traversal();
  const Stmt* exercise(const ClassPlan& plan);
  const Stmt* probe(Symbol variable, const Type& type);
  void add_array_probe(Statements& statements, Symbol array, const Type& type);
  void add_object_probe(Statements& statements, Symbol object, const ClassPlan& seen_as);
  const Expr* extreme(const Type& type);
  void add_scrutiny(Statements& statements, const Suspect& suspect);

  // wrong_types.cpp
  const Expr* near_miss(const Type& type, bool initialises = false);
  const Expr* held(const Type& type, bool present);
  const Expr* receiver_or(Fault kind, const Typed& receiver);
  Arguments with_wrong_count(Arguments right);
  void add_alias(Statements& statements);

  // near_misses.cpp
  Variable foreign_field(const ClassPlan& plan);
  const Stmt* foreign_call(Form form, const Expr* receiver, const ClassPlan& plan);
  const Stmt* use_of_foreign_member();
  const Expr* missing_name();
  const Stmt* mistyped_extern();
  const Stmt* misuse();
  Signature with_override_fault(Signature signature);
  List<Variable> with_field_fault(const ClassPlan& plan);
  List<Function> with_method_fault(const ClassPlan& plan);
  Function trivial_function(Symbol called, bool procedure);
  void add_clashing_declaration();

  // classes.cpp
  Signature overriding(const Signature& inherited);
  Symbol method_name(const ClassPlan& root);
  void add_methods(const ClassPlan& root, const Signature& signature);
  List<FieldInitialiser> field_initialisers(const ClassPlan& plan);
  List<Variable> constructor_parameters(ClassPlan& plan);
  void add_constructor(ClassPlan& plan);
  void declare_class(ClassPlan& plan);

  // generator.cpp
  template <class Value>
  Symbol add_global(const Type& type, const Value& value);
  Symbol add_global(const Type& type);
  Symbol add_global_holding(const Type& type, bool present);
  List<Variable> parameters(bool for_constructor);
  Type result_type();
  Function define(Routine& routine, const Body& body);
  const Stmt* recursion(const Signature& signature);
  void add_function(Symbol called);
  void add_routines_and_globals();
  void add_entry(const Signature& signature, List<Symbol> earlier_entries);
  void add_part(std::uint32_t size);

  // layout.cpp
  List<TopLevel> layout();

  template <class Parts>
  const Expr* expr(const Parts& form) {
    return arena_.make<Expr>(Span{}, form);
  }
  template <class Parts>
  const Stmt* stmt(const Parts& form) {
    body_.cost += 2 * body_.repeats;
    return arena_.make<Stmt>(Span{}, form);
  }
  const Expr* name(Symbol variable) {
    return variable == prelude_.this_name ? expr(This{}) : expr(Name{variable});
  }
  const Expr* number(std::uint32_t value) { return expr(Integer{value}); }
  const Stmt* block(std::initializer_list<const Stmt*> statements) {
    return stmt(Block{{}, arena_.list(statements)});
  }
  Symbol function_name() { return numbered('f', functions_named_++); }
  void need_globals(std::size_t count) { body_.globals_needed = std::max(body_.globals_needed, count); }

  bool fault(Fault kind) {
    const Fault end = offered_ == Offered::aliases ? Fault::first_common : Fault::first_plain;
    return (offered_ == Offered::all || kind < end) && choices_.fault(kind);
  }
  /// For a place that may have any type. An int or a bool has few near misses, so there the fault is plain.
  bool fault_at(Fault kind, const Type& type) {
    return (is_reference(type) || offered_ == Offered::all) && fault(kind);
  }
  /// In a risky program, true one time in `odds`. No error may stop the run before it meets a fault.
  bool risk(std::uint32_t odds) { return risky_ && !choices_.faulted() && choices_.chance(1, odds); }

  Choices& choices_;
  Arena& arena_;
  const Prelude& prelude_ = prelude();
  bool risky_;
  Offered offered_;
  Symbol shadowed_builtin_;
  std::vector<Declaration> globals_;  // In the order in which they must be initialised.
  std::vector<Definition> definitions_;
  std::vector<Symbol> externs_;
  std::size_t functions_named_ = 0;

  // The part that is being made.
  Hierarchy types_;
  std::size_t first_global_ = 0;
  std::vector<Routine> routines_;
  std::size_t families_ = 0;
  std::optional<Suspect> suspect_;
  Names names_;
  Body body_;
  std::vector<Candidate> candidates_;  // For the path that is being drawn.
};

/// The builtins that programs compute with freely. Every implementation should agree on what they do.
List<Signature> computing_builtins();

/// One level less, down to 0.
inline unsigned less_deep(unsigned depth) { return depth == 0 ? 0 : depth - 1; }

}  // namespace soundcheck::oat
