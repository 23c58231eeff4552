#include "syntax/stlc/tree.hpp"
#include "syntax/tokens.hpp"

namespace soundcheck::stlc {
namespace {

class Parser {
 public:
  Parser(const Source& source, Arena& arena) : in_(lexer(), source), arena_(arena) {}

  const Term* program() {
    const Term* const whole = term();
    in_.expect_end();
    return whole;
  }

 private:
  using Form = decltype(Term::form);

  const Term* term() {
    const Span start = in_.here();
    const Form read = form();
    return arena_.make<Term>(in_.since(start), read);
  }

  Form form() {
    if (in_.at(TokenKind::name)) return Variable{in_.name()};
    if (in_.at("(")) return compound();
    if (in_.at(TokenKind::number) || in_.at("-")) return Integer{in_.signed_integer()};
    for (std::size_t i = 0; i < constant_names.size(); ++i) {
      if (in_.accept(constant_names[i])) return static_cast<Constant>(i);
    }
    in_.expected("a term");
  }

  Form compound() {
    const auto nesting = in_.nest();
    in_.expect("(");
    const Form inside =
        in_.accept("λ") || in_.accept("lambda") ? Form(lambda()) : Form(Apply{term(), term()});
    in_.expect(")");
    return inside;
  }

  Lambda lambda() {
    in_.expect("(");
    const Symbol parameter = in_.name("the parameter's name");
    const Type* const declared = type();
    in_.expect(")");
    return {parameter, declared, term()};
  }

  const Type* type() {
    if (in_.accept("int")) return &int_type;
    const auto nesting = in_.nest();
    if (!in_.accept("(")) in_.expected("a type");
    const Type* read = &list_type;
    if (in_.accept("list")) {
      in_.expect("int");
    } else {
      const Type* const from = type();
      if (!in_.accept("->")) in_.expect("→");
      read = arena_.make<Type>(Arrow{from, type()});
    }
    in_.expect(")");
    return read;
  }

  Tokens in_;
  Arena& arena_;
};

}  // namespace

const Lexer& lexer() {
  static const Lexer tables({.keywords = {"lambda", "int", "list", "nil", "cons", "hd", "tl"},
                             .punctuation = {"(", ")", "λ", "→", "->", "+", "-"},
                             .line_comment = ";",
                             .name_rest = "-"});
  return tables;
}

const Term* parse(Source& source, Arena& arena) { return Parser(source, arena).program(); }

}  // namespace soundcheck::stlc
