#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "interpreters/oat2/builtins.hpp"
#include "properties/known_names.hpp"
#include "properties/oat2/fault.hpp"
#include "properties/oat2/universe.hpp"

namespace soundcheck::oat2 {

/// Builds one random program.
///
/// Every run ends. Loops count. A call by name goes to a function that was finished earlier, or counts down
/// under a guard. A function whose address may be taken calls only pointers of a lower rank than its own, and
/// subtyping keeps a type's rank.
class Builder {
 public:
  Builder(Choices& choices, Arena& arena);
  const Program* program();

 private:
  using Statements = ListBuilder<const Stmt*>;
  using Rank = unsigned;
  static constexpr Rank any_rank = UINT32_MAX;

  /// What one program allows itself.
  struct Habits {
    bool unsettled;   ///< What the specification or the course's parser leaves in doubt.
    bool errors;      ///< Indices and sizes that may be out of range.
    bool noisy;       ///< Functions that give a value also print and write, so the order of evaluation shows.
    bool beyond_eth;  ///< `new t[e]`, and globals that name globals.
    std::uint32_t least;  ///< Unless there are errors, no array that is indexed is shorter.
  };

  enum class Binder : std::uint8_t { block, loop, step, index, ifnull, parameter, global, field };

  struct Bound {
    Symbol name;
    const Type* type;
    Binder binder;
    bool read_only = false;
    bool usable = true;  ///< False for `argv`, whose elements differ from run to run.

    [[nodiscard]] bool has_type_of(const Bound& other) const { return same_type(*type, *other.type); }
  };
  using Names = KnownNames<Bound>;

  struct Routine {
    Symbol name;
    const Type* type;
    Rank limit;  ///< It calls only pointers below this rank: its own, unless its address is never taken.
    std::optional<std::size_t> counter{};  ///< The parameter that bounds its recursion.
    std::optional<std::uint64_t> cost{};   ///< About how many steps a call takes, once it is finished.

    [[nodiscard]] const FunctionType& signature() const { return *as<FunctionType>(*type); }
  };

  /// The function that is being built. Outside any, a global's initialiser is.
  struct Body {
    const Routine* routine = nullptr;
    bool is_entry = false;
    bool quiet = false;
    std::uint64_t repeats = 1;  ///< How often the present place runs in one call.
    std::uint64_t cost = 0;
  };

  /// A variable or a function, and up to three steps from it: a field by its place, an element or a call.
  struct Path {
    Symbol root;
    const Type* root_type;
    const Routine* routine;
    const Type* type;
    std::array<std::uint8_t, 3> steps{};
    std::uint8_t length = 0;
    bool assignable = false;
  };

  enum class Fit : std::uint8_t { exact, subtype, any, assignable, nullable, callable };
  struct Goal {
    Fit fit;
    const Type* type = nullptr;
  };

  struct Typed {
    const Expr* expr;
    const Type* type;
  };

  // generator.cpp
  void plan_routines();
  void build_globals();
  void build_group(std::size_t first, std::size_t end);
  void build_function(Routine& routine, std::span<Routine* const> group);
  void build_entry();
  List<Variable> open_parameters(const Routine& routine);
  void add_recursion(Statements& out, Symbol counter, const Routine& callee);
  void add_faulty_declarations();
  void add_haunted_declarations();
  Routine& new_routine(const Type& type, bool addressable);
  static Rank rank_of(const Type& type);

  // paths.cpp
  Symbol new_name(Fault redeclared, bool may_hide_global = true);
  Symbol unused_name();
  void open(Symbol variable, const Type& type, Binder binder, bool read_only = false);
  [[nodiscard]] bool is_hidden(Symbol global) const { return names_.find(global) != nullptr; }
  std::optional<Path> find_path(Goal goal, unsigned depth);
  void collect_paths(const Path& path, Goal goal, unsigned steps_left, bool with_calls);
  [[nodiscard]] bool meets(const Path& path, Goal goal) const;
  [[nodiscard]] bool may_call(const Type& type, const Routine* routine) const;
  const Expr* follow(const Path& path, unsigned depth);
  const Expr* checked_base(Typed base, Fault wrong, Fault nullable);
  const Expr* element_of(Typed array, unsigned depth);
  const Expr* field_of(Typed owner, const Variable& field);
  const Expr* length_of(Typed array);
  const Expr* call(Typed callee, const Routine* routine, unsigned depth);
  const Expr* call_with(Typed callee, std::vector<const Expr*> arguments);
  const Expr* call_builtin(Builtin builtin, std::vector<const Expr*> arguments);
  const Expr* function_value(const Type& type, Fit fit);

  // expressions.cpp
  /// Of exactly the type, or of any subtype.
  const Expr* expression(const Type& type, Fit fit, unsigned depth);
  const Expr* expression_or(Fault kind, const Type& type, Fit fit, unsigned depth);
  const Expr* constructed(const Type& type, Fit fit, unsigned depth);
  const Expr* detour(const Type& type, unsigned depth);
  const Expr* made_nullable(Typed value);
  const Expr* integer(unsigned depth);
  const Expr* integer_literal();
  const Expr* boolean(unsigned depth);
  const Expr* equality(unsigned depth);
  const Expr* string(unsigned depth);
  const Expr* string_literal(std::size_t least);
  const Expr* unary(UnaryOperator op, const Type& operand, unsigned depth);
  const Expr* operation(BinaryOperator op, const Type& operands, unsigned depth);
  const Expr* new_array(const Type& element, std::uint32_t least, unsigned depth);
  const Expr* size(Fault kind, std::uint32_t length, unsigned depth);
  const Expr* new_struct(const Struct& declared, unsigned depth);
  void disturb_fields(std::vector<FieldValue>& fields, const Struct& declared);
  const Expr* haunted_expression();
  const Type& familiar_type();

  // statements.cpp
  Block block(unsigned depth, bool returns);
  void fill(Statements& out, unsigned depth, std::size_t most);
  void add_statement(Statements& out, unsigned depth);
  void add_declaration(Statements& out, const Type& type);
  void add_assignment(Statements& out);
  void add_assignment_to(Statements& out, const Path& target);
  void add_call(Statements& out);
  void add_faulty_statement(Statements& out);
  const Stmt* branch(unsigned depth, bool then_returns, bool else_returns);
  const Stmt* null_test(unsigned depth, bool then_returns, bool else_returns);
  Block else_block(unsigned depth, bool returns);
  void add_ending(Statements& out, unsigned depth, bool outermost);
  const Stmt* faulty_ending();
  const Stmt* return_statement();
  bool returns_early();

  // confusions.cpp
  void add_confusion(Statements& out);
  void add_passing_off(Statements& out, Typed value, const Type& supposed);

  // loops.cpp
  struct Counter;
  Counter new_counter(Fault redeclared);
  const Expr* in_range(const Counter& counter, Fault kind);
  const Stmt* advance(const Counter& counter);
  Block loop_body(unsigned depth, const Stmt* first, const Stmt* last);
  const Stmt* other_step();
  void add_while(Statements& out, unsigned depth);
  void add_for(Statements& out, unsigned depth);
  void add_traversal(Statements& out);

  // uses.cpp
  void add_use(Statements& out, Typed value, unsigned depth = 3);
  void add_any_use(Statements& out);
  void add_stale_use(Statements& out);
  void add_probe(Statements& out, Symbol variable, const Type& type, unsigned depth = 2);
  void add_probe_of(Statements& out, Typed value, unsigned depth);
  const Stmt* print(Typed value);
  const Expr* extreme(const Type& type);

  template <class Form>
  const Expr* expr(const Form& form) {
    --budget_;
    body_.cost += body_.repeats;
    return arena_.make<Expr>(Span{}, form);
  }
  template <class Form>
  const Stmt* stmt(const Form& form) {
    --budget_;
    return arena_.make<Stmt>(Span{}, form);
  }
  const Expr* name(Symbol variable) { return expr(Name{variable}); }
  const Expr* number(std::uint64_t value) { return expr(Integer{value}); }
  const Expr* binary(BinaryOperator op, const Expr* left, const Expr* right) {
    return expr(Binary{op, left, right});
  }
  const Stmt* declare(Symbol variable, const Expr* value) { return stmt(Declaration{{}, variable, value}); }
  bool fault(Fault kind) { return choices_.fault(kind); }
  [[nodiscard]] bool in_function() const { return body_.routine != nullptr; }
  [[nodiscard]] const Type& result() const { return *body_.routine->signature().result; }

  Choices& choices_;
  Arena& arena_;
  Habits habits_;
  Universe types_;
  Names names_;
  Body body_;
  std::int64_t budget_ = 0;  ///< The nodes that are left for this body.
  std::deque<Routine> routines_;
  std::size_t planned_ = 0;  ///< The routines past these were made where a function was wanted as a value.
  std::vector<Bound> globals_;
  std::vector<TopLevel> global_declarations_, other_declarations_;
  std::vector<Path> candidates_;
  std::size_t probes_ = 0;
};

}  // namespace soundcheck::oat2
