#pragma once

#include <cstddef>
#include <cstdint>
#include <variant>

#include "syntax/arena.hpp"
#include "syntax/lexer.hpp"
#include "syntax/match.hpp"
#include "syntax/source.hpp"
#include "syntax/text.hpp"

namespace soundcheck::records {

struct Type;
enum class Base : std::uint8_t { top, number, boolean };
struct Arrow {
  const Type* parameter;
  const Type* result;
};
struct FieldType {
  Symbol name;
  const Type* type;
  friend bool operator==(const FieldType&, const FieldType&) = default;
};
struct RecordType {
  List<FieldType> fields;
};
struct Type {
  std::variant<Base, Arrow, RecordType> form;
};

inline constexpr Type top_type{Base::top};
inline constexpr Type number_type{Base::number};
inline constexpr Type boolean_type{Base::boolean};

/// Statements and expressions share one step relation, and so one node. The parser keeps them apart.
struct Term;

/// A list L, or the block {L}.
struct Block {
  List<const Term*> waiting;
  /// The first statement, once it has taken a step; so a step never copies the list. Null in source.
  const Term* started = nullptr;

  [[nodiscard]] bool empty() const { return started == nullptr && waiting.empty(); }
  [[nodiscard]] const Term* first() const { return started != nullptr ? started : waiting.front(); }
  [[nodiscard]] Block rest() const { return {started != nullptr ? waiting : waiting.drop(1)}; }
};

// Expressions.
struct Number {
  std::int64_t value;
};
struct Boolean {
  bool value;
};
struct Variable {
  Symbol name;
};
struct Function {
  Symbol parameter;
  const Type* type;
  const Block* body;
};
struct Field {
  Symbol name;
  const Term* value;
};
struct Record {
  List<Field> fields;
};
enum class Operator : std::uint8_t { times, at_least };
struct Binary {
  Operator op;
  const Term* left;
  const Term* right;
};
struct Apply {
  const Term* function;
  const Term* argument;
};
struct Select {
  const Term* record;
  Symbol field;
};
struct If {
  const Term* condition;
  const Term* then;
  const Term* otherwise;
};
struct Paren {
  const Term* inner;
};

// Statements, besides Block.
struct Assign {
  Symbol name;
  const Term* value;
};
struct Update {
  const Term* record;
  Symbol field;
  const Term* value;
};
struct While {
  const Term* condition;
  const Block* body;
};
struct IfStmt {
  const Term* condition;
  const Block* then;
  const Block* otherwise;
};

// Run-time forms.
struct Skip {};
struct Label {
  std::size_t index;
};
/// A function that was substituted for a parameter. It mentions no parameter from outside, so later
/// substitutions, typings and comparisons need not enter it, however often it is shared.
class Closed {
 public:
  Closed(std::size_t number, const Term& function, const List<Symbol>& variables)
      : number_(number), function_(&function), variables_(&variables) {}

  /// Counts from 0 in each run.
  [[nodiscard]] std::size_t number() const { return number_; }
  [[nodiscard]] const Term& function() const { return *function_; }
  /// The variables of σ that it reads or writes.
  [[nodiscard]] List<Symbol> variables() const { return *variables_; }
  friend bool operator==(const Closed& left, const Closed& right) { return left.number_ == right.number_; }

 private:
  std::size_t number_;
  const Term* function_;
  const List<Symbol>* variables_;
};

using Form = std::variant<Number, Boolean, Variable, Function, Record, Binary, Apply, Select, If, Paren,
                          Assign, Update, Block, While, IfStmt, Skip, Label, Closed>;

struct Term {
  Span span;
  Form form;
  /// For a copy made by a step, the node of the program that it descends from. Null in source.
  const Term* copy_of = nullptr;

  [[nodiscard]] const Term* origin() const { return copy_of != nullptr ? copy_of : this; }
  /// The same phrase with other parts.
  [[nodiscard]] Term with(const Form& parts) const { return {span, parts, origin()}; }
};

struct Program {
  Block statements;
};

inline bool is_statement(const Term& term) {
  return is<Assign>(term) || is<Update>(term) || is<Block>(term) || is<While>(term) || is<IfStmt>(term);
}

// v ::= n | b | f | l | skip
inline bool is_value(const Term& term) {
  return is<Number>(term) || is<Boolean>(term) || is<Function>(term) || is<Closed>(term) || is<Label>(term) ||
         is<Skip>(term);
}

/// e if the body is the one expression e, else null.
inline const Term* expression_body(const Function& function) {
  const List<const Term*> body = function.body->waiting;
  return body.size() == 1 && !is_statement(*body.front()) ? body.front() : nullptr;
}

/// How tightly a term holds together, loosest first.
enum class Precedence : std::uint8_t { conditional, comparison, product, postfix };

inline Precedence precedence_of(Operator op) {
  return op == Operator::times ? Precedence::product : Precedence::comparison;
}

/// What the right operand needs, since operators group to the left.
inline Precedence right_precedence_of(Operator op) {
  return op == Operator::times ? Precedence::postfix : Precedence::product;
}

inline Precedence precedence_of(const Term& term) {
  if (const auto* const binary = as<Binary>(term)) return precedence_of(binary->op);
  return is<If>(term) ? Precedence::conditional : Precedence::postfix;
}

const Lexer& lexer();
const Program* parse(Source& source, Arena& arena);
void print(Text& out, const Type& type);
void print(Text& out, const Term& term);
/// The list, without braces; ε if it is empty.
void print(Text& out, const Block& list);
void print(Text& out, const Program& program);

}  // namespace soundcheck::records
