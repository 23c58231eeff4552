#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "syntax/arena.hpp"
#include "syntax/precedence.hpp"
#include "syntax/text.hpp"

namespace soundcheck::oatlite {

enum class Type : std::uint8_t { integer, string };

enum class Operator : std::uint8_t { add, multiply, subtract, equal };
/// In the order of `Operator`.
inline constexpr std::array<Infix<Operator>, 4> operators{{{"+", Operator::add, 2},
                                                           {"*", Operator::multiply, 3},
                                                           {"-", Operator::subtract, 2},
                                                           {"==", Operator::equal, 1}}};

struct Expr;
/// Constants are also the values. Only a run makes a negative one.
struct Constant {
  std::variant<std::int32_t, std::string_view> form;
};
struct Variable {
  Symbol name;
};
struct Binary {
  Operator op;
  const Expr* left;
  const Expr* right;
};
struct Call {
  Symbol function;
  List<Expr> arguments;
};
struct Expr {
  Span span;
  std::variant<Constant, Variable, Binary, Call> form;
};

struct Statement;
struct Block {
  Span span;
  List<Statement> statements;
};
struct Declare {
  Type type;
  Symbol name;
  const Expr* value;
};
struct Assign {
  Symbol name;
  const Expr* value;
};
struct If {
  const Expr* condition;
  const Block* then;
  const Block* otherwise;
};
struct While {
  const Expr* condition;
  const Block* body;
};
struct Return {
  std::optional<const Expr*> value;
};
struct Statement {
  Span span;
  std::variant<Declare, Assign, Call, If, While, Return> form;
};

struct Prog {
  Span span;
  List<Statement> statements;
};

const Lexer& lexer();
const Prog* parse(Source& source, Arena& arena);

void print(Text& out, Type type);
void print(Text& out, Operator op);
void print(Text& out, const Constant& constant);
void print(Text& out, const Call& call);
void print(Text& out, const Expr& expr);
/// With no `;`.
void print(Text& out, const Declare& declare);
void print(Text& out, const Statement& statement);
void print(Text& out, const Block& block);
void print(Text& out, const Prog& prog);

}  // namespace soundcheck::oatlite
