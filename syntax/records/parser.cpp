#include <array>

#include "syntax/precedence.hpp"
#include "syntax/records/tree.hpp"
#include "syntax/scope.hpp"

namespace soundcheck::records {
namespace {

constexpr std::array<Infix<Operator>, 2> operators{
    {{">=", Operator::at_least, 1}, {"*", Operator::times, 2}}};

class Parser {
 public:
  Parser(const Source& source, Arena& arena) : in_(lexer(), source), arena_(arena) {}

  const Program* program() {
    const Block statements{separated<const Term*>("", [&] { return statement(); })};
    return arena_.make<Program>(statements);
  }

 private:
  const Term* node(Span start, const Form& form) { return arena_.make<Term>(in_.since(start), form); }

  /// Items with `;` between them, and perhaps after the last, up to `closer`. The end of the text is "".
  template <class Item, class Read>
  List<Item> separated(std::string_view closer, const Read& read) {
    ListBuilder<Item> items(arena_);
    while (!in_.accept(closer)) {
      if (in_.at(TokenKind::end)) in_.expect(closer);
      items.push(read());
      if (!in_.accept(";") && !in_.at(closer))
        in_.expected(closer.empty() ? "';'" : compose("';' or '{}'", closer));
    }
    return items.list();
  }

  /// `[name SIGN part; …]`, for literals and for types.
  template <class Item, class Read>
  List<Item> fields(std::string_view sign, const Read& part) {
    const auto nesting = in_.nest();
    in_.expect("[");
    Scope<bool> seen;
    return separated<Item>("]", [&] {
      const Span place = in_.here();
      const Symbol name = in_.name("a field's name");
      if (seen.contains(name)) throw SyntaxError(place, compose("the field {} appears twice", name));
      seen.bind(name, true);
      in_.expect(sign);
      return Item{name, part()};
    });
  }

  const Block* block() {
    const auto nesting = in_.nest();
    in_.expect("{");
    return arena_.make<Block>(separated<const Term*>("}", [&] { return statement(); }));
  }

  const Term* statement() {
    const Span start = in_.here();
    if (in_.at("{")) return node(start, *block());
    if (in_.at("if")) return conditional(true);
    if (in_.accept("while")) {
      const Term* const condition = expression();
      in_.expect("do");
      return node(start, While{condition, block()});
    }
    const Term* const left = expression();
    if (!in_.accept(":=")) return left;
    if (const auto* variable = as<Variable>(*left)) return node(start, Assign{variable->name, expression()});
    if (const auto* select = as<Select>(*left)) {
      return node(start, Update{select->record, select->field, expression()});
    }
    throw SyntaxError(left->span, "expected a variable or a field to the left of ':='");
  }

  const Term* conditional(bool may_be_statement) {
    const Span start = in_.advance().span;
    const auto nested_expression = [&] {
      const auto nesting = in_.nest();
      return expression();
    };
    const Term* const condition = nested_expression();
    in_.expect("then");
    if (may_be_statement && in_.at("{")) {
      const Block* const then = block();
      in_.expect("else");
      return node(start, IfStmt{condition, then, block()});
    }
    const Term* const then = nested_expression();
    in_.expect("else");
    return node(start, If{condition, then, nested_expression()});
  }

  const Term* expression() {
    return parse_infix(
        in_, operators, [&] { return postfix(); },
        [&](Operator op, const Term* left, const Term* right, Span span) {
          return arena_.make<Term>(span, Binary{op, left, right});
        });
  }

  const Term* postfix() {
    const Span start = in_.here();
    const Term* term = primary();
    Tokens::Nesting chain(in_);
    while (in_.at(".") || in_.at("(")) {
      chain.deepen();
      if (in_.accept(".")) {
        term = node(start, Select{term, in_.name("a field's name")});
      } else {
        term = node(start, Apply{term, parenthesised()});
      }
    }
    return term;
  }

  const Term* parenthesised() {
    in_.expect("(");
    const Term* const inner = expression();
    in_.expect(")");
    return inner;
  }

  const Term* primary() {
    const Span start = in_.here();
    if (in_.at(TokenKind::name)) return node(start, Variable{in_.name()});
    if (in_.at("if")) return conditional(false);
    if (in_.at("[")) {
      const auto field = [&] {
        return value("a number, a boolean or a function, since a literal holds values");
      };
      return node(start, Record{fields<Field>("=", field)});
    }
    if (!in_.at("(")) return value("an expression");
    const auto nesting = in_.nest();
    return node(start, Paren{parenthesised()});
  }

  const Term* value(std::string_view wanted) {
    const Span start = in_.here();
    if (in_.at(TokenKind::number) || in_.at("-")) return node(start, Number{in_.signed_integer()});
    if (in_.at("true") || in_.at("false")) return node(start, Boolean{in_.advance().text == "true"});
    if (!in_.accept("fun")) in_.expected(wanted);
    const Symbol parameter = in_.name("the parameter's name");
    in_.expect(":");
    return node(start, Function{parameter, type(), block()});
  }

  const Type* type() {
    const Type* const left = simple_type();
    if (!in_.accept("->")) return left;
    const auto nesting = in_.nest();
    return arena_.make<Type>(Arrow{left, type()});
  }

  const Type* simple_type() {
    if (in_.accept("Top")) return &top_type;
    if (in_.accept("number")) return &number_type;
    if (in_.accept("boolean")) return &boolean_type;
    if (in_.at("[")) return arena_.make<Type>(RecordType{fields<FieldType>(":", [&] { return type(); })});
    if (!in_.accept("(")) in_.expected("a type");
    const auto nesting = in_.nest();
    const Type* const inner = type();
    in_.expect(")");
    return inner;
  }

  Tokens in_;
  Arena& arena_;
};

}  // namespace

const Lexer& lexer() {
  // Top, number and boolean are names, except where a type stands.
  static const Lexer tables(
      {.keywords = {"while", "do", "if", "then", "else", "fun", "true", "false", "skip"},
       .punctuation = {";", ":=", ":", "=", ".", "*", ">=", "->", "-", "(", ")", "[", "]", "{", "}"},
       .line_comment = "//"});
  return tables;
}

const Program* parse(Source& source, Arena& arena) { return Parser(source, arena).program(); }

}  // namespace soundcheck::records
