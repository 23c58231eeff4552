#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "syntax/imperative_operators.hpp"
#include "syntax/oat2/type.hpp"

namespace soundcheck::oat2 {

using imperative::BinaryOperator;
using imperative::UnaryOperator;

struct Expr;
using Expressions = List<const Expr*>;

struct Integer {
  std::uint64_t bits;
};
struct Boolean {
  bool value;
};
struct Null {
  const Type* reference;
};
struct String {
  std::string_view text;
};
struct Name {
  Symbol name;
};
struct ArrayLiteral {
  const Type* element_type;
  Expressions elements;
};
struct DefaultArray {
  const Type* element_type;
  const Expr* size;
};
struct NewArray {
  const Type* element_type;
  const Expr* size;
  Symbol index;
  const Expr* element;
};
struct Index {
  const Expr* array;
  const Expr* index;
};
struct Length {
  const Expr* array;
};
struct FieldValue {
  Span span;
  Symbol name;
  const Expr* value;
};
struct NewStruct {
  Symbol name;
  List<FieldValue> fields;
};
struct Field {
  const Expr* owner;
  Symbol name;
};
struct Call {
  const Expr* callee;
  Expressions arguments;
};
struct Unary {
  UnaryOperator op;
  const Expr* operand;
};
struct Binary {
  BinaryOperator op;
  const Expr* left;
  const Expr* right;
};

/// One node serves the grammar's `exp`, `lhs` and `gexp`. The parser keeps each to its place.
/// No node is shared, so its address identifies an occurrence.
struct Expr {
  Span span;
  std::variant<Integer, Boolean, Null, String, Name, ArrayLiteral, DefaultArray, NewArray, Index, Length,
               NewStruct, Field, Call, Unary, Binary>
      form;
};

inline bool is_lhs(const Expr& expr) { return is<Name>(expr) || is<Field>(expr) || is<Index>(expr); }

/// A name with its declared type: a parameter, a field, or what `if?` binds.
struct Variable {
  Span span;
  const Type* type;
  Symbol name;
};

/// Of a local or a global.
struct Declaration {
  Span span;
  Symbol name;
  const Expr* initialiser;
};

struct Stmt;

struct Block {
  List<const Stmt*> statements;
};
struct Assign {
  const Expr* target;
  const Expr* value;
};
struct Return {
  std::optional<const Expr*> value;
};
struct CallStmt {
  const Expr* call;
};
/// A missing `else` is an empty block, and `else if` is a block of one statement.
struct If {
  const Expr* condition;
  Block then;
  Block otherwise;
};
struct IfNull {
  Variable variable;
  const Expr* subject;
  Block then;
  Block otherwise;
};
struct While {
  const Expr* condition;
  Block body;
};
struct For {
  List<Declaration> declarations;
  std::optional<const Expr*> condition;
  std::optional<const Stmt*> step;
  Block body;
};

struct Stmt {
  Span span;
  std::variant<Assign, Declaration, Return, CallStmt, If, IfNull, While, For> form;
};

struct Function {
  Span span;
  const Type* result;
  Symbol name;
  List<Variable> parameters;
  Block body;
};

struct Struct {
  Span span;
  Symbol name;
  List<Variable> fields;
};

using TopLevel = std::variant<Declaration, Function, Struct>;

struct Program {
  Span span;
  List<TopLevel> declarations;
};

}  // namespace soundcheck::oat2
