#pragma once

#include <optional>
#include <string_view>
#include <variant>

#include "syntax/arena.hpp"
#include "syntax/lexer.hpp"
#include "syntax/source.hpp"
#include "syntax/text.hpp"

namespace soundcheck::tinyjs {

struct Undefined {};
struct Null {};
/// v. A number is never negative or NaN. A string is UTF-8 in which a lone surrogate is encoded as if it
/// were a character.
struct Value {
  std::variant<double, bool, std::string_view, Undefined, Null> form;
};

struct Expr;
struct Read {
  Symbol name;
};
struct Assign {
  Symbol target;
  const Expr* value;
};
/// e
struct Expr {
  Span span;
  std::variant<Value, Read, Assign> form;
};

/// `id` or `id = e`.
struct Declarator {
  Span span;
  Symbol name;
  std::optional<const Expr*> value;
};

struct Skip {};
/// `var vd1, (vd2, …)`, with at least one declarator.
struct Var {
  List<Declarator> declarators;
};
/// Any m but a sequence.
struct Statement {
  Span span;
  std::variant<Skip, Expr, Var> form;
};

/// `m1; (m2; …)`, with at least one statement.
struct Script {
  List<Statement> statements;
};

const Lexer& lexer();
const Script* parse(Source& source, Arena& arena);

void print(Text& out, const Value& value);
void print(Text& out, const Expr& expr);
void print(Text& out, const Declarator& declarator);
void print(Text& out, const Var& var);
/// With no `;`, and with `ε` for the empty statement.
void print(Text& out, const Statement& statement);
void print(Text& out, const Script& script);

}  // namespace soundcheck::tinyjs
