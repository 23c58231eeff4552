#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "syntax/imperative_operators.hpp"
#include "syntax/list.hpp"
#include "syntax/oat/type.hpp"

namespace soundcheck::oat {

using imperative::BinaryOperator;
using imperative::UnaryOperator;

struct Expr;
using Arguments = List<const Expr*>;

struct Integer {
  std::uint32_t bits;
};
struct Boolean {
  bool value;
};
struct Null {};
struct String {
  std::string_view text;
};
struct This {};
struct Name {
  Symbol name;
};
struct Field {
  const Expr* receiver;
  Symbol name;
};
struct Index {
  const Expr* array;
  const Expr* index;
};
struct Call {
  Symbol name;
  Arguments arguments;
};
struct SuperCall {
  Symbol name;
  Arguments arguments;
};
struct MethodCall {
  const Expr* receiver;
  Symbol name;
  Arguments arguments;
};
struct NewObject {
  Symbol class_name;
  Arguments arguments;
};
struct NewArray {
  const Expr* size;
  Symbol index;
  const Expr* element;
};
struct ArrayLiteral {
  List<const Expr*> elements;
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

/// One node serves the grammar's `exp`, `init`, `lhs` and `call`. The parser keeps each to its place.
/// No node is shared, so its address identifies an occurrence.
struct Expr {
  Span span;
  std::variant<Integer, Boolean, Null, String, This, Name, Field, Index, Call, SuperCall, MethodCall,
               NewObject, NewArray, ArrayLiteral, Unary, Binary>
      form;
};

inline bool is_lhs(const Expr& expr) { return is<Name>(expr) || is<Field>(expr) || is<Index>(expr); }
inline bool is_call(const Expr& expr) {
  return is<Call>(expr) || is<SuperCall>(expr) || is<MethodCall>(expr);
}

/// A name with its declared type: a parameter, a field, or what a declaration, `if?` or `cast` binds.
struct Variable {
  Span span;
  Type type;
  Symbol name;
};

struct Declaration {
  Variable variable;
  const Expr* initialiser;
};

struct Stmt;
using OptionalStmt = std::optional<const Stmt*>;

struct Block {
  List<Declaration> declarations;
  List<const Stmt*> statements;
};
struct Assign {
  const Expr* target;
  const Expr* value;
};
struct CallStmt {
  const Expr* call;
};
struct Fail {
  const Expr* message;
};
struct If {
  const Expr* condition;
  const Stmt* then;
  OptionalStmt otherwise;
};
/// What `if?` and `cast` both have.
struct Narrowing {
  Variable variable;
  const Expr* subject;
  const Stmt* then;
  OptionalStmt otherwise;
};
struct IfNull {
  Narrowing parts;
};
struct Cast {
  Narrowing parts;
};
struct While {
  const Expr* condition;
  const Stmt* body;
};
struct For {
  List<Declaration> declarations;
  std::optional<const Expr*> condition;
  OptionalStmt step;
  const Stmt* body;
};

struct Stmt {
  Span span;
  std::variant<Block, Assign, CallStmt, Fail, If, IfNull, Cast, While, For> form;
};

/// Whether an `else` written after the statement would become part of it.
inline bool captures_else(const Stmt& stmt) {
  const auto open = [](OptionalStmt otherwise) { return !otherwise || captures_else(**otherwise); };
  return match(
      stmt.form, [&](const If& branch) { return open(branch.otherwise); },
      [&](const IfNull& test) { return open(test.parts.otherwise); },
      [&](const Cast& cast) { return open(cast.parts.otherwise); },
      [](const While& loop) { return captures_else(*loop.body); },
      [](const For& loop) { return captures_else(*loop.body); }, [](const auto&) { return false; });
}

struct Signature {
  Span span;
  Type result;
  Symbol name;
  List<Variable> parameters;
};

struct Function {
  Signature signature;
  Block body;
  std::optional<const Expr*> returned;  ///< Absent exactly when the result is `unit`.
};

struct Extern {
  Signature signature;
};

struct FieldInitialiser {
  Span span;
  Symbol field;
  const Expr* value;
};

struct Constructor {
  Span span;
  List<Variable> parameters;
  Arguments parent_arguments;
  List<FieldInitialiser> initialisers;
  Block body;
};

struct ClassDeclaration {
  Span span;
  Symbol name;
  std::optional<Symbol> parent;
  List<Variable> fields;
  Constructor constructor;
  List<Function> methods;
};

using TopLevel = std::variant<Declaration, Function, Extern, ClassDeclaration>;

struct Program {
  Span span;
  List<TopLevel> declarations;
};

}  // namespace soundcheck::oat
