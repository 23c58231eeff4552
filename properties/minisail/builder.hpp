#pragma once

#include <functional>
#include <vector>

#include "properties/choices.hpp"
#include "properties/minisail/goal.hpp"

namespace soundcheck::minisail {

/// The kinds of near miss.
enum class Fault : std::uint8_t {
  // A value just outside its range, by where it goes.
  off_by_one,
  argument,
  payload,
  later_arm,
  handler,
  record_field,
  updated_field,
  assigned,
  assigned_field,
  assigned_part,
  member,
  modulus,
  vector_length,
  divisor,
  exponent,
  stride,
  // A fact that has not been established.
  weak_test,
  wrong_evidence,
  narrow_pattern,
  wide_annotation,
  unproved_overload,
  local_return,
  // A value of the wrong base type, by where it goes.
  base,
  operand,
  unary_operand,
  element,
  tail,
  part,
  condition,
  loop_condition,
  guard,
  assertion,
  projection,
  // The wrong shape.
  foreign_pattern,
  ambiguous_split,
  missing_field,
  foreign_field,
  foreign_target,
  target_shape,
  ill_formed_type,
  ill_formed_query,
  // Names.
  unbound_variable,
  escaped_variable,
  early_use,
  unbound_function,
  unbound_constructor,
  unbound_target,
  stray_return,
  redefinition,
  unsigned_main,
  wrong_annotation,
  no_zero,
  needless_rule,
};

/// Builds a program from goal types. What it knows of each variable in scope is a `Goal` too.
class Builder {
 public:
  Builder(Choices& choices, Arena& arena)
      : choices_(choices), arena_(arena), types_(arena), definitions_(arena) {}
  const Specification* program();

 private:
  /// Whether an expression is checked against its goal, or must synthesise a type that implies it.
  enum class Mode : std::uint8_t { check, infer };
  /// A stable variable is immutable, and an anchor is also never shadowed.
  enum class Access : std::uint8_t { anchor, stable, read_only, writable, registered };
  /// Declarations that are written when they are first needed.
  enum class Library : std::uint8_t {
    order,
    point,
    segment,
    shape,
    option,
    exception,
    nat,
    between,
    identity,
    count
  };

  struct Fact {
    const Expr* subject;  ///< A variable, or a part or the length of one.
    Symbol root;
    Goal type;
    Access access;
  };
  struct Callable {
    Symbol name;
    Goal domain;
    Goal result;
  };
  /// Facts that are learnt while it lives are forgotten when it dies.
  class Extent {
   public:
    explicit Extent(Builder& builder) : facts_(builder.facts_), outer_(facts_) {}
    Extent(const Extent&) = delete;
    Extent& operator=(const Extent&) = delete;
    ~Extent() { facts_ = std::move(outer_); }

   private:
    std::vector<Fact>& facts_;
    std::vector<Fact> outer_;
  };
  using Body = std::function<const Expr*()>;

  // types.cpp
  Range range(bool may_anchor);
  Goal goal(bool may_anchor = true);
  Goal goal_of(Sort sort, bool may_anchor = true);
  Goal other_than(const Goal& goal);
  /// The same goal with one range moved just past one of its ends, and the smallest goal that covers both.
  struct Miss {
    Goal outside;
    Goal wider;
  };
  Miss miss(const Goal& goal);
  const Type* type(const Goal& goal);
  const Type* base(Sort sort);
  const Type* ill_formed(const Goal& goal);
  Refined refined(Symbol binder, const Goal& goal);
  const Expr* within(const Expr* subject, const Range& range);
  const Expr* bound(const Expr* anchor, int offset);
  void need(Library item);
  void define_shape();

  // values.cpp
  const Expr* expr(const Goal& goal, unsigned size, Mode mode = Mode::infer);
  /// Each of these offers a near miss: a value outside the goal's range, or of another base type.
  const Expr* or_outside(Fault kind, const Goal& goal, unsigned size, Mode mode = Mode::infer);
  const Expr* or_foreign(Fault kind, const Goal& goal, unsigned size, Mode mode = Mode::infer);
  const Expr* leaf(const Goal& goal, bool pure = false);
  const Expr* known(const Goal& goal, bool pure);
  const Expr* literal(const Goal& goal);
  const Expr* compound(const Goal& goal, unsigned size);
  const Expr* arithmetic(const Range& range, unsigned size);
  const Expr* scaled(const Range& range, unsigned size);
  const Expr* selection(const Range& range, unsigned size);
  const Expr* condition(unsigned size);
  const Expr* vector(const Range& length, unsigned size);
  const Expr* point(const Goal& goal, unsigned size);
  const Expr* variant(Sort sort, unsigned size);
  const Expr* query(Kind result, const Expr* constraint);
  int member(const Range& range);

  // control.cpp
  const Expr* control(const Goal& goal, unsigned size);
  const Expr* let(const Goal& goal, unsigned size);
  const Expr* branch(const Goal& goal, unsigned size);
  const Expr* proof(const Goal& goal, unsigned size);
  const Expr* false_proof(const Goal& goal, const Range& range, Symbol name, const Body& use, unsigned size);
  const Expr* block(const Goal& goal, unsigned size);
  const Expr* attempt(const Goal& goal, unsigned size);
  const Expr* jump(const Goal& goal, unsigned size);
  const Expr* loop(unsigned size);
  const Expr* counted_loop(unsigned size);
  const Expr* consume(const Expr* value, const Goal& type, const Expr* then);

  // patterns.cpp
  List<Arm> arms(const Goal& matched, const Goal& goal, unsigned size);
  const Pattern* total_pattern(const Goal& matched, bool may_shadow);
  const Pattern* partial_pattern(const Goal& matched);
  const Pattern* sequence_pattern(const Goal& matched);
  const Pattern* foreign_pattern(const Goal& matched);
  const Pattern* variable_pattern(const Goal& matched, bool may_shadow);
  void learn(Symbol name, const Goal& type, Access access);

  // assignments.cpp
  const Expr* declaration(const Goal& type, const std::function<const Expr*(const Fact&)>& body,
                          unsigned size);
  const Expr* with_mutable(Sort sort, const std::function<const Expr*(const Fact&)>& body, unsigned size);
  const Expr* assignment(const Goal& goal, unsigned size);
  const Expr* assign_variable(const Fact& variable, const Goal& goal, unsigned size);
  const Expr* assign_field(const Fact& record, const Goal& goal, unsigned size);
  const Expr* assign_tuple(const Fact& variable, const Goal& goal, unsigned size);
  const Expr* assign_nested_field(const Goal& goal, unsigned size);

  // definitions.cpp
  void global(unsigned size);
  void redefine(std::uint32_t how);
  const Expr* call(const Goal& goal, unsigned size);
  const Expr* dependent_call(const Goal& goal, unsigned size);
  const Expr* recursive_call(const Goal& goal, unsigned size);
  const Expr* overloaded_call(const Goal& goal, unsigned size);
  Symbol function(const Goal& domain, const Goal& result, unsigned size);
  /// Generates clauses where only the globals are in scope.
  List<Arm> in_function(const std::function<List<Arm>()>& clauses);
  void define(Symbol name, const Signature& signature, List<Arm> clauses, bool recursive = false);

  Symbol fresh(char initial);
  template <class Node, class Form>
  const Node* make(const Form& form) {
    return arena_.make<Node>(Span{}, form);
  }
  template <class Form>
  const Expr* node(const Form& form) {
    return make<Expr>(form);
  }
  template <class Form>
  void emit(const Form& form) {
    definitions_.push({{}, form});
  }
  const Expr* number(int value) { return node(Literal{Kind::integer, value}); }
  const Expr* unit() { return node(Literal{}); }
  const Expr* use(Symbol name) { return node(Variable{name}); }
  Operator named(Op op, std::string_view label) { return {op, 0, arena_.list({Symbol(label)})}; }
  const Expr* operation(const Operator& head, std::initializer_list<const Expr*> operands) {
    return node(Operation{head, arena_.list(operands)});
  }
  const Pattern* destructure(const Operator& head, std::initializer_list<const Pattern*> parts) {
    return make<Pattern>(Destructure{head, arena_.list(parts)});
  }
  const Target* target(Symbol name, std::optional<const Type*> annotation = {}) {
    return make<Target>(VariableTarget{name, annotation});
  }
  const Expr* sequence(const Expr* first, const Expr* second) {
    return node(Block{first, arena_.list({second})});
  }
  const Expr* opaque(const Expr* integer) { return node(Cast{base(Sort::integer), integer}); }
  static Arm arm(const Pattern* pattern, const Expr* body) { return {{}, pattern, std::nullopt, body}; }

  Choices& choices_;
  Arena& arena_;
  ListBuilder<Definition> types_, definitions_;
  std::array<bool, static_cast<std::size_t>(Library::count)> written_{};
  Range line_, box_, oops_;  // The payloads of the constructors with these names.
  std::vector<Fact> facts_, globals_;
  std::vector<Callable> functions_;
  std::optional<Goal> result_;
  bool in_try_ = false;
  unsigned names_ = 0;
};

}  // namespace soundcheck::minisail
