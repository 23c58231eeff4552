#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "properties/choices.hpp"
#include "properties/minisail/fault.hpp"
#include "properties/minisail/goal.hpp"

namespace soundcheck::minisail {

/// Builds a program from goal types, in the order in which it will run, and follows that run as it goes.
///
/// It keeps two things for each expression: a type that the rules can prove, and the value that it expects.
/// That a program is well typed rests on the types alone. The values say which code is reached and which
/// claims are false; they can be wrong after a second turn of a loop or a second call, at no worse cost than
/// a declared error or a near miss that does no harm.
class Builder : GoalAlgebra {
 public:
  Builder(Choices& choices, Arena& arena) : GoalAlgebra(arena), choices_(choices) {}
  const Specification* program();

 private:
  struct Built {
    const Expr* expr;
    const Value* value;
    const Goal* type;
    bool whole = false;  ///< Whether the type is all that the rules know, and so would be a variable's.
  };

  /// An anchor is immutable and never shadowed. A reserved variable is mutable, and only read.
  enum class Access : std::uint8_t { anchor, immutable, reserved, writable, registered };
  struct Binding {
    Symbol name;
    const Expr* use;
    const Goal* type;
    Access access;
    std::size_t slot;  ///< In `values_`.
    bool global = false;
    bool repeated = false;  ///< Whether it only says more about a variable that was in scope.
  };
  struct Stale {
    Symbol name;
    Source source;
  };
  struct Callable {
    Symbol name;
    List<Symbol> variables;
    const Goal* domain;
    const Goal* result;
    const Value* value;
  };
  /// What may be in an expression: anything, what is both an expression and a constraint, or a constraint.
  enum class Grammar : std::uint8_t { expression, term, constraint };
  /// All that ends at the edge of a definition.
  struct Frame {
    std::vector<Binding> locals{};
    std::vector<Symbol> upcoming{};   ///< Names whose initialisers are being built.
    std::vector<Anchor> witnesses{};  ///< A value for each type variable.
    const Goal* result = nullptr;
    Grammar grammar = Grammar::expression;
    bool declaring = false;  ///< Whether this is a type's definition, whose members must not float.
    bool repeats = false;    ///< Whether the code may run again with other values.
    bool global = false;     ///< Whether the variables that are bound are globals.
    unsigned names = 0;
  };
  /// Why the run has left the code at hand.
  struct Flight {
    JumpKind kind = JumpKind::exit;
    const Value* value = nullptr;
  };

  /// Gives a variable another value while it lives.
  template <class T>
  class Override {
   public:
    Override(T& variable, T value) : variable_(variable), outer_(std::exchange(variable, std::move(value))) {}
    Override(const Override&) = delete;
    Override& operator=(const Override&) = delete;
    ~Override() { variable_ = std::move(outer_); }

   private:
    T& variable_;
    T outer_;
  };
  /// The names that are bound while it lives are stale when it dies.
  class Extent {
   public:
    Extent(Builder& builder, Source source)
        : builder_(builder), source_(source), size_(builder.frame_.locals.size()) {}
    Extent(const Extent&) = delete;
    Extent& operator=(const Extent&) = delete;
    ~Extent() { builder_.leave(size_, source_); }

   private:
    Builder& builder_;
    Source source_;
    std::size_t size_;
  };
  using Rest = std::function<Built()>;
  using Bindings = std::vector<std::pair<const Pattern*, const Expr*>>;

  // scope.cpp
  Symbol global_name(char initial);
  Symbol local_name(char initial);
  /// A new name, or now and then one that is in scope and at least this far from being an anchor.
  Symbol binder_name(Access hidden);
  Symbol upcoming(Symbol name);
  void arrived(Symbol name);
  Binding bind(Symbol name, const Goal* type, const Value* value, Access access);
  void relearn(Binding variable, const Goal* type);
  void leave(std::size_t size, Source source);
  /// The latest first.
  [[nodiscard]] std::vector<Binding> visible(Access least = Access::anchor,
                                             Access most = Access::registered) const;
  const Binding& recent(const std::vector<Binding>& variables);
  Built read(const Binding& variable);

  // goals.cpp
  std::size_t count(std::size_t least);
  const Goal* base_goal(unsigned depth = 2, bool unrefined = false);
  const Goal* new_base(unsigned depth, bool unrefined);
  const Goal* base_of_kind(Kind kind, unsigned depth, bool unrefined);
  const Goal* assignable_base();
  const Goal* record_goal(unsigned depth, bool unrefined);
  const Goal* union_goal(unsigned depth);
  const Goal* any_goal() { return narrower(base_goal()); }
  const Goal* narrower(const Goal* goal);
  const Goal* narrower_integer(const Goal* goal);
  const Goal* anchored(const Goal* base);
  const Goal* wider(const Goal* goal);
  const Goal* nearby(const Goal* goal);

  // samples.cpp
  std::int64_t member(const Range& range);
  std::size_t length_in(const Range& range);
  const Value* sample(const Goal* goal);
  /// What a register with no initialiser starts at.
  const Value* zero(const Goal* goal);
  const Value* any_value(const Goal* goal);
  const Value* neighbour(const Goal* goal, const Value* value);
  /// A value of the base type that only just fails the goal, or null.
  const Value* outsider(const Goal* goal);
  const Expr* quote(const Value& value);
  Literal literal_of(const Value& value);

  // declarations.cpp
  const Declared* declare(const Declared& described);
  /// The same type under another declaration, with other labels.
  const Goal* twin(const Goal* goal);
  const Declared* declare_record(unsigned depth, bool unrefined, const Goal* field = nullptr);
  const Declared* declare_union(Symbol name, std::size_t variables, unsigned depth);
  void emit_union(const Declared& declared);
  void grow_unions();
  /// With the constructors that a scattered union has gained.
  [[nodiscard]] const Declared& so_far(const Declared& declared) const;
  /// Whether it has an instance of a union that has grown since, and so cannot be written again.
  [[nodiscard]] bool outgrown(const Type& written) const;
  /// The type of a field or a payload, for a later definition.
  const Type* restated(const Declared& declared, std::size_t member);
  List<Symbol> type_variables(std::size_t count);
  const Goal* variable_goal(Symbol name) { return keep({.kind = Kind::undefined, .variable = name}); }
  const Goal* exception();
  void need_order();
  Order written_order(Order order);

  // types.cpp
  const Type* type(const Goal* goal);
  const Type* spelled_out(const Goal* goal);
  const Type* structure(const Goal* goal);
  const Type* union_type(const Goal* goal);
  const Type* applied(Symbol name, List<Symbol> variables, Goals arguments, Exprs indices = {});
  Refined parameter(Symbol binder, const Goal* goal);
  const Expr* membership(const Expr* subject, const Goal* goal);
  const Expr* within(const Expr* subject, const Range& range, const Anchor* anchor);
  const Expr* compare(Op op, const Expr* left, const Expr* right);
  const Expr* offset(const Expr* term, std::int64_t amount);
  const Expr* mention(const Anchor* anchor);
  const Expr* renamed(const Expr* term);
  const Expr* join(Op op, const Expr* left, const Expr* right);

  // aliases.cpp
  /// A typedef, and the goals that are its instances.
  struct Abbreviation {
    enum class Form : std::uint8_t { closed, identity, structure, bounds, equal, unequal, holds } form;
    const Goal* model;
    std::size_t arity;
    Symbol name{};
    List<Symbol> variables{};
    std::size_t rotation = 0;  ///< Of its arguments against the parts that they stand for.
  };
  Abbreviation abbreviation(Abbreviation wanted, const std::function<TypeDef(Abbreviation&)>& define);
  const Type* abbreviated(const Goal* goal);
  const Type* structure_alias(const Goal* goal);
  const Type* bounds_alias(const Goal* goal);
  const Type* equation_alias(const Goal* goal);
  const Type* provided(const Goal* goal, const Expr* fact);

  // values.cpp
  Built expr(const Goal* goal, unsigned size, Place place);
  Built any_form(const Goal* goal, unsigned size, Place place, Source& source);
  Built term(const Goal* goal, unsigned size, Grammar grammar = Grammar::term);
  Built leaf(const Goal* goal);
  std::optional<Built> known(const Goal* goal);
  void gather(const Built& whole, const Goal* goal, std::vector<Built>& found);
  Built literal(const Goal* goal);
  Built aggregate(const Goal* goal, unsigned size);
  Built record(const Goal* goal, unsigned size);
  Built update(const Goal* goal, unsigned size);
  Built fill(const Goal* goal, const Goal* type, const Built* old, const std::vector<std::size_t>& fields,
             unsigned size);
  Built selection(const Goal* goal, unsigned size);
  Built select(const Built& whole, std::size_t index);
  Built cast(const Goal* goal, const Built& operand);
  /// A form that has only a checking rule, made to synthesise its goal if the place needs that.
  Built settled(const Goal* goal, const Built& checked, Place place);
  std::vector<std::size_t> shuffled(std::size_t count);

  // operators.cpp
  Built operation(const Goal* base, unsigned size);
  Built arithmetic(const Goal* base, unsigned size);
  Built scaling(Op op, const Goal* base, unsigned size);
  Built power(unsigned size);
  Built comparison(unsigned size);
  Built query(const Goal* base, unsigned size);
  Built apply_to(Op op, const std::vector<const Goal*>& goals, const Goal* result, unsigned size);
  Built apply(const Operator& head, const std::vector<Built>& operands, const Goal* result);
  const Goal* derived(Op op, const std::vector<Built>& operands, const Goal* result);
  std::optional<Built> shifted(const Built& built, const Goal* goal);
  Built coerced(const Built& built, const Goal* goal, Place place);

  // control.cpp
  /// A condition, and what a variable is known to be if it holds.
  struct Test {
    Built condition;
    const Expr* fact = nullptr;  ///< The condition as a constraint, if it is one, before it was negated.
    bool negated = false;
    std::optional<Binding> subject{};
    bool spoiled = false;  ///< Whether it is a near miss, which no operator may hide.
  };
  Built control(const Goal* goal, unsigned size, Source& source);
  Built control_form(const Goal* goal, unsigned size, Source source);
  Built let(const Goal* goal, unsigned size);
  Built let_in(const Built& value, Symbol name, const Rest& rest);
  Built body(const Goal* goal, unsigned size, Place place);
  Built after(const Expr* statement, const Built& rest);
  const Expr* claim(const Expr* fact);
  const Expr* observation(const Binding& variable);
  Test test(unsigned size, Place place, std::optional<bool> wanted = {});
  Built given(const Test& test, bool holds, const Rest& rest);
  Built only_if(bool taken, const Rest& rest);
  Built branch(const Goal* goal, unsigned size);
  Built block(const Goal* goal, unsigned size);
  Test assertion_test(unsigned size);
  void fly(const Flight& flight);
  Built assertion(const Test& test);
  Built attempt(const Goal* goal, unsigned size);
  Built jump(const Goal* goal, unsigned size, Place place, std::optional<JumpKind> kind = {});

  // loops.cpp
  Built unit_form(unsigned size);
  Built for_loop(unsigned size);
  Built conditional_loop(unsigned size);

  // patterns.cpp
  struct Shape {
    const Pattern* pattern;
    const Expr* term;  ///< What it matches, if a constraint can say that.
  };
  struct Matching {
    std::size_t first;  ///< The first local that the pattern binds.
    bool total;
    Access hidden;  ///< What its variables may shadow.
    Symbol name{};  ///< For its first variable.
    int parts_left = 3;
    int wrappers_left = 2;
  };
  struct Turn {
    Symbol whole;
    bool chosen;
    bool last;
  };
  struct Cases {
    List<Arm> arms;
    const Value* value;
  };
  Shape pattern(const Goal* type, const Value* model, Matching& matching, bool outermost = false);
  Shape variable_pattern(const Goal* type, const Value* model, Matching& matching);
  Shape structured_pattern(const Goal* type, const Value* model, Matching& matching, bool unsplit = false);
  Built arm(const Built& matched, const Goal* goal, unsigned size, Place place, const Turn& turn,
            ListBuilder<Arm>& made);
  Shape split_pattern(const Goal* type, const Value* model, Matching& matching);
  Shape destructure(const Operator& head, const std::vector<Shape>& parts);
  const Pattern* let_pattern(const Built& value, Symbol name);
  bool matches(const Pattern& pattern, const Value* value, std::size_t first);
  Cases arms(const Built& matched, const Goal* goal, unsigned size, Place place, Symbol whole = {});

  // assignments.cpp
  struct Destination {
    const Target* target;
    const Goal* type;
    std::optional<Binding> variable{};  ///< As it is afterwards.
    List<Symbol> fields{};
    List<Destination> parts{};
  };
  Built assignment(const Goal* goal, unsigned size);
  Built declaration(const Goal* type, unsigned size, const Rest& rest);
  Built assign(unsigned size, const Rest& rest);
  Built writing_call(const Goal* goal, unsigned size);
  Destination destination(unsigned depth, std::vector<Binding>& variables);
  Destination new_destination(bool annotated = false);
  Built paired(const Destination& place, unsigned size);
  Destination field_destination(const Binding& variable);
  void store(const Destination& destination, const Value* value);
  const Value* with_field(const Value* record, List<Symbol> fields, const Value* value);

  // calls.cpp
  struct Plan {
    const Goal* domain;
    const Goal* result;
    const Value* argument;
    Symbol parameter{};  ///< What each clause calls the argument, if types mention it.
  };
  Built call(const Goal* goal, unsigned size, Place place);
  Built repeated_call(unsigned size);
  Built dependent_call(const Goal* base, unsigned size);
  Built generic_call(const Goal* goal, unsigned size);
  Built recursive_call(const Goal* goal, unsigned size);
  Built overloaded_call(const Goal* goal, unsigned size);
  Symbol rival(const Goal* domain, const Goal* result, bool earlier, const Goal* overlapping = nullptr);
  Built ambiguous_argument(const Goal*& domain, const Goal*& overlapping);
  void overload(Symbol name, List<Symbol> functions);
  const Goal* global_goal(const Goal* base = nullptr);
  const Goal* seen_by_caller(const Goal* result, bool argument_known);
  Callable function(const Goal* domain, const Goal* result, const Value* argument, unsigned size);
  Callable function_here(Plan plan, unsigned size, List<Symbol> variables = {});
  Signature signature(const Plan& plan);
  const Value* returned(const Value* value, bool entered);

  // definitions.cpp
  void global_let(unsigned size);
  void declare_register(const Goal* type, unsigned size);
  void export_locals();
  void define(Symbol name, const Signature& declared, List<Arm> clauses,
              const Signature* annotation = nullptr);
  void define_main(unsigned size);
  void redefine();

  // faults.cpp
  bool fault(Fault kind);
  /// For a kind that nearly every program has a place for. Few programs offer it, to leave tries for others.
  bool common_fault(Fault kind, std::uint32_t one_in);
  [[nodiscard]] bool faulted() const { return aim_ ? aim_->hit : choices_.faulted(); }
  const Expr* bound_around(const Bindings& bindings, const Expr* whole);
  std::optional<Built> near_miss(const Goal* goal, unsigned size, Place place);
  Built probed(const Goal* goal, const Built& made, Place place, Source source, std::size_t stale);
  Built stray(const Goal* goal, const Value* value, const Goal* cover, Place place);
  Built outside(const Goal* goal, Place place);
  Built wrong_base(const Goal* goal, Place place);
  const Goal* covering(const Goal* goal, const Value* value);
  const Goal* excluding(const Goal* goal, const Value* value);
  Built pretend(const Expr* expr, const Goal* goal) { return {expr, sample(goal), goal}; }
  const Expr* differs(const Built& subject);
  const Expr* denial(const Expr* alternatives = nullptr, std::size_t variables = 5);
  const Expr* misuse(Symbol name);
  const Expr* ill_formed_type();
  const Expr* ill_formed_constraint();
  Operator misselected(const Goal* whole);

  // studies.cpp
  const Expr* study();
  const Expr* spoiled_form();
  Built form_with(Place place, const Goal*& goal);
  Built assignment_to(std::size_t variables, Place place, const Goal* goal);
  const Expr* mistyping();
  const Expr* mismatch();
  const Expr* misapplication();
  const Expr* miscalculation();
  Built aftermath(std::size_t forms, std::size_t stale);
  void name_value(Bindings& bindings, const Built& value);

  template <class Node, class Form>
  const Node* make(const Form& form) {
    ++nodes_;
    return arena().make<Node>(Span{}, form);
  }
  template <class Form>
  const Expr* node(const Form& form) {
    return make<Expr>(form);
  }
  template <class Form>
  void emit(const Form& form) {
    definitions_.push_back({{}, form});
  }
  /// Counts one more node against the whole program's budget.
  bool room_for_node() { return ++nodes_ <= 110 + 8 * choices_.size(); }
  const Expr* number(std::int64_t value) { return node(Literal{Kind::integer, value}); }
  const Expr* truth(bool holds) { return node(Literal{Kind::boolean, holds ? 1 : 0}); }
  const Expr* unit() { return node(Literal{}); }
  const Expr* use(Symbol name) { return node(Variable{name}); }
  const Expr* form(const Operator& head, std::initializer_list<const Expr*> operands) {
    return node(Operation{head, arena().list(operands)});
  }
  const Expr* discard(const Expr* value) { return node(Let{make<Pattern>(Wildcard{}), value, unit()}); }
  const Target* target(Symbol name, std::optional<const Type*> annotation = {}) {
    return make<Target>(VariableTarget{name, annotation});
  }
  [[nodiscard]] bool pure() const { return frame_.grammar != Grammar::expression; }

  Choices& choices_;

  // The program so far.
  std::vector<Definition> definitions_;
  std::vector<Symbol> global_names_;
  std::vector<const Declared*> records_, unions_;
  std::vector<const Declared*> open_unions_;   // Scattered, and with no `end` so far.
  std::vector<const Declared*> grown_unions_;  // A union after each of its late clauses.
  std::vector<Abbreviation> abbreviations_;
  std::vector<Callable> functions_;
  std::vector<const Goal*> bases_, goals_;  // That have been used.
  const Goal* exception_ = nullptr;
  std::size_t nodes_ = 0;
  Order order_ = Order::inc;
  std::uint32_t lot_ = 0;  // Decides which of the common near misses the program offers.
  bool order_declared_ = false;
  unsigned opacity_ = 0;  // Of 16 literals, how many are hidden from the folding of constants.

  // What is in scope, and what was.
  Frame frame_;
  std::vector<Binding> globals_;
  std::vector<Stale> stale_;
  std::size_t offered_stale_ = 0;
  std::pair<Symbol, Symbol> renaming_;  // Of the parameter, while a signature is written.
  unsigned vague_ = 0;                  // How many expressions have left part of a base type to unification.

  // The run.
  std::vector<const Value*> values_;
  bool live_ = true;
  Flight flight_;
  bool catching_ = false;

  // The near miss.
  /// The kind of fault that a study wants.
  struct Aim {
    Fault kind;
    std::size_t position;  ///< The least that it may have in a list.
    bool hit = false;
  };
  std::optional<Aim> aim_;
  bool studious_ = false;     // Whether the program offers studies, and not faults in its own code.
  bool rich_ = false;         // Whether types are mostly compound, and lists long.
  std::size_t position_ = 0;  // Of the next expression, in its list.
  unsigned watch_ = 2;        // How many more of the values that come of a fault have their types stated.
};

}  // namespace soundcheck::minisail
