#include <limits>

#include "syntax/escapes.hpp"
#include "syntax/oatlite/tree.hpp"

namespace soundcheck::oatlite {
namespace {

class Parser {
 public:
  Parser(const Source& source, Arena& arena) : in_(lexer(), source), arena_(arena) {}

  const Prog* prog() {
    const Span start = in_.here();
    ListBuilder<Statement> statements(arena_);
    while (!in_.at(TokenKind::end)) statements.push(statement());
    return arena_.make<Prog>(in_.since(start), statements.list());
  }

 private:
  using StatementForm = decltype(Statement::form);

  const Block* block() {
    const auto level = in_.nest();
    const Span start = in_.here();
    in_.expect("{");
    ListBuilder<Statement> statements(arena_);
    while (!in_.at("}") && !in_.at(TokenKind::end)) statements.push(statement());
    in_.expect("}");
    return arena_.make<Block>(in_.since(start), statements.list());
  }

  Statement statement() {
    const Span start = in_.here();
    const StatementForm form = statement_form();
    return {in_.since(start), form};
  }

  StatementForm statement_form() {
    if (in_.accept("while")) return While{parenthesised(), block()};
    if (in_.accept("if")) {
      const Expr* const condition = parenthesised();
      const Block* const then = block();
      in_.expect("else");
      return If{condition, then, block()};
    }
    const StatementForm form = simple_statement();
    in_.expect(";");
    return form;
  }

  StatementForm simple_statement() {
    if (in_.accept("return")) return in_.at(";") ? Return{} : Return{expression()};
    if (in_.accept("int")) return Declare{Type::integer, in_.name(), right_side()};
    if (in_.accept("string")) return Declare{Type::string, in_.name(), right_side()};
    const Symbol name = in_.name("a statement");
    if (in_.at("(")) return Call{name, arguments()};
    if (!in_.at("=")) in_.expected("'=' or '('");
    return Assign{name, right_side()};
  }

  const Expr* right_side() {
    in_.expect("=");
    return expression();
  }

  const Expr* expression() {
    return parse_infix(
        in_, operators, [&] { return operand(); },
        [&](Operator op, const Expr* left, const Expr* right, Span span) {
          return arena_.make<Expr>(span, Binary{op, left, right});
        });
  }

  const Expr* operand() {
    if (in_.at("(")) return parenthesised();
    const Span start = in_.here();
    if (in_.at(TokenKind::string)) return arena_.make<Expr>(start, Constant{unescape(in_.advance(), arena_)});
    if (in_.at(TokenKind::number)) {
      const std::uint32_t number = integer_value(in_.advance(), std::numeric_limits<std::int32_t>::max());
      return arena_.make<Expr>(start, Constant{static_cast<std::int32_t>(number)});
    }
    const Symbol name = in_.name("an expression");
    if (!in_.at("(")) return arena_.make<Expr>(start, Variable{name});
    const Call call{name, arguments()};
    return arena_.make<Expr>(in_.since(start), call);
  }

  const Expr* parenthesised() {
    const auto level = in_.nest();
    in_.expect("(");
    const Expr* const inner = expression();
    in_.expect(")");
    return inner;
  }

  List<Expr> arguments() {
    const auto level = in_.nest();
    in_.expect("(");
    if (in_.accept(")")) return {};
    ListBuilder<Expr> all(arena_);
    do {
      all.push(*expression());
    } while (in_.accept(","));
    in_.expect(")");
    return all.list();
  }

  Tokens in_;
  Arena& arena_;
};

}  // namespace

const Lexer& lexer() {
  static const Lexer oatlite({.keywords = {"int", "string", "void", "if", "else", "while", "return"},
                              .punctuation = {"+", "*", "-", "==", "=", ";", ",", "(", ")", "{", "}"},
                              .comment_open = "/*",
                              .comment_close = "*/",
                              .comments_nest = true,
                              .quotes = "\"",
                              .strings_span_lines = true});
  return oatlite;
}

const Prog* parse(Source& source, Arena& arena) { return Parser(source, arena).prog(); }

}  // namespace soundcheck::oatlite
