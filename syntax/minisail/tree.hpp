#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "syntax/match.hpp"
#include "syntax/minisail/value.hpp"

namespace soundcheck {
class Lexer;
class Source;
}  // namespace soundcheck

namespace soundcheck::minisail {

struct Expr;
struct Pattern;
struct Type;
using Exprs = List<const Expr*>;

struct Literal {
  Kind kind = Kind::unit;
  std::int64_t number = 0;  ///< A bit, a truth value, or an integer that fits.
  std::string_view text{};  ///< A string, or the digits of a real or of a longer integer.
};

const Value* value_of(Arena& arena, const Literal& literal);

/// The pure, strict operations. Expressions, constraints and patterns share them.
enum class Op : std::uint8_t {
  add,
  subtract,
  multiply,
  divide,
  modulo,
  sum,
  less_equal,
  less,
  greater,
  greater_equal,
  equal,
  not_equal,
  conjunction,
  disjunction,
  implication,
  length,
  power_of_two,
  negate,
  complement,
  project,
  field,
  update,
  concat,
  append,
  cons,
  tuple,
  vector,
  list,
  record,
  construct,
};

/// Whether the operation only puts its operands together.
constexpr bool builds(Op op) { return op >= Op::cons; }

struct Operator {
  Op op;
  std::uint32_t index = 0;  ///< Of a projection, from 1.
  List<Symbol> labels{};    ///< The constructor or the fields that it names.
};

enum class Order : std::uint8_t { inc, dec, by_default };

// Types. A base type b is the type {z : b | true}.

struct Labelled {
  Symbol label;
  const Type* type;
};

struct Primitive {
  Kind kind;
};
struct TypeVariable {
  Symbol name;
};
struct NamedType {
  Symbol name;
  List<const Type*> arguments{};
  Exprs indices{};
};
struct VectorType {
  Order order;
  const Type* element;
};
struct ListType {
  const Type* element;
};
struct RegisterType {
  const Type* content;
};
struct TupleType {
  List<const Type*> parts;
};
struct RecordType {
  List<Labelled> fields;
};
/// With no name it defines a union. With one, it is the instance of that union that has these payloads.
struct UnionType {
  Symbol name;
  List<Labelled> variants;
};
struct FiniteSet {
  List<Literal> members;
};
/// `{binder : base | constraint}`, and also a parameter `binder : base [constraint]`.
struct Refined {
  Symbol binder;
  const Type* base;
  const Expr* constraint;
};
/// At run time only: a base type that is left to unification.
struct AnyBase {};

struct Type {
  Span span;
  std::variant<Primitive, TypeVariable, NamedType, VectorType, ListType, RegisterType, TupleType, RecordType,
               UnionType, FiniteSet, Refined, AnyBase>
      form;
};

// Patterns.

struct Wildcard {};
struct Variable {
  Symbol name;
};
struct Alias {
  const Pattern* pattern;
  Symbol name;
};
struct Ascription {
  const Type* type;
  const Pattern* pattern;
  bool postfix = false;  ///< `pattern as type`.
};
/// The inverse of a tuple, vector, concat, list, cons, append or construct.
struct Destructure {
  Operator head;
  List<const Pattern*> parts;
};

struct Pattern {
  Span span;
  std::variant<Wildcard, Variable, Literal, Alias, Ascription, Destructure> form;
};

struct Arm {
  Span span;
  const Pattern* pattern;
  std::optional<const Expr*> guard;
  const Expr* body;
};

// L-values.

struct Target;

struct VariableTarget {
  Symbol name;
  std::optional<const Type*> annotation{};
  std::optional<std::size_t> cell{};  ///< At run time, once the variable has been declared.
};
struct FieldTarget {
  const Target* record;  ///< A field, or a variable with no annotation.
  Symbol field;
};
struct TupleTarget {
  List<const Target*> parts;
};

struct Target {
  Span span;
  std::variant<VariableTarget, FieldTarget, TupleTarget> form;
};

// Expressions. A constraint is an expression made of literals, variables and operations.

struct Operation {
  Operator head;
  Exprs operands;
};
struct Call {
  Symbol function;
  const Expr* argument;
};
/// `sizeof` if the result is an integer, and `constraint` if it is a boolean.
struct Query {
  Kind result;
  const Expr* constraint;
};
struct Cast {
  const Type* type;
  const Expr* operand;
};
struct Let {
  const Pattern* pattern;
  const Expr* value;
  const Expr* body;
  bool annotated = false;  ///< `let x : τ = …`, whose pattern is `(τ) x`.
};
struct If {
  const Expr* condition;
  const Expr* then;
  const Expr* otherwise;
};
struct Block {
  const Expr* first;
  Exprs rest;
};
struct Match {
  const Expr* scrutinee;
  List<Arm> arms;
};
struct Assign {
  const Target* target;
  const Expr* value;
  const Expr* body;
};
enum class JumpKind : std::uint8_t { exit, return_, throw_ };
struct Jump {
  JumpKind kind;
  const Expr* operand;
};
struct Try {
  const Expr* body;
  List<Arm> handlers;
};
struct Loop {
  bool until;
  const Expr* condition;
  const Expr* body;
};
struct For {
  Symbol index;
  Order order;
  const Expr* from;
  const Expr* to;
  const Expr* stride;
  const Expr* body;
};
struct Assert {
  const Expr* condition;
  const Expr* message;
};

// Run-time forms.

/// A computed value. It is a leaf of the tree.
class Quoted {
 public:
  explicit Quoted(const Value* value) : value_(value) {}
  [[nodiscard]] const Value* value() const { return value_; }
  friend bool operator==(Quoted left, Quoted right) { return same_value(*left.value_, *right.value_); }

 private:
  const Value* value_;
};
/// A mutable variable's place in the store.
struct Cell {
  Symbol name;
  std::size_t index;
};
/// Stands for the call in progress above this one.
struct Pending {
  const Type* type;
};
/// While the body runs, the cell has a narrower type.
struct Narrowed {
  Cell cell;
  const Type* type;
  const Expr* body;
};

struct Expr {
  Span span;
  std::variant<Literal, Variable, Operation, Call, Query, Cast, Let, If, Block, Match, Assign, Jump, Try,
               Loop, For, Assert, Quoted, Cell, Pending, Narrowed>
      form;
};

// Definitions.

struct Signature {
  Refined parameter;
  const Type* result;
};

struct ValSpec {
  Symbol name;
  Signature signature;
};
struct FunctionDef {
  Symbol name;
  std::optional<Signature> annotation;
  List<Arm> clauses;
};
struct TypeDef {
  Symbol name;
  List<Symbol> variables;
  List<Refined> parameters;
  const Type* type;
};
struct LetDef {
  const Pattern* pattern;
  const Expr* value;
};
struct RegisterDef {
  const Type* type;
  Symbol name;
  std::optional<const Expr*> value;
};
struct OverloadDef {
  Symbol name;
  List<Symbol> functions;
};
struct DefaultOrder {
  Order order;
};
struct ScatteredFunction {
  Symbol name;
  std::optional<Signature> annotation;
};
struct FunctionClause {
  Symbol name;
  Arm clause;
};
struct ScatteredUnion {
  TypeDef empty;  ///< The union with no constructors.
};
struct UnionClause {
  Symbol name;
  Labelled variant;
};
struct End {
  Symbol name;
};

struct Definition {
  Span span;
  std::variant<ValSpec, FunctionDef, TypeDef, LetDef, RegisterDef, OverloadDef, DefaultOrder,
               ScatteredFunction, FunctionClause, ScatteredUnion, UnionClause, End>
      form;
};

struct Specification {
  List<Definition> definitions;
};

/// What `def_order` means: the first `default` of the program, and `inc` if there is none.
Order default_order(const Specification& program);
bool has_main(const Specification& program);
/// How many elements or bytes the pattern matches, if that is fixed.
std::optional<std::size_t> fixed_length(const Pattern& pattern);

const Lexer& lexer();
const Specification* parse(Source& source, Arena& arena);

/// How an infix or prefix operator is written.
std::string_view spelling(Op op);
void print(Text& out, const Literal& literal);
void print(Text& out, const Type& type);
void print(Text& out, const Signature& signature);
void print(Text& out, const Pattern& pattern);
void print(Text& out, const Arm& arm);
void print(Text& out, const Target& target);
void print(Text& out, const Expr& expr);
void print(Text& out, const Definition& definition);
void print(Text& out, const Specification& program);

}  // namespace soundcheck::minisail
