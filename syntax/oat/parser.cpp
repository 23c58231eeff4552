#include "syntax/oat/parser.hpp"

#include <cstddef>
#include <unordered_map>

#include "syntax/escapes.hpp"
#include "syntax/oat/operators.hpp"
#include "syntax/oat/preprocessor.hpp"
#include "syntax/tokens.hpp"

namespace soundcheck::oat {

const Lexer& lexer() {
  static const Lexer instance({
      .keywords = {"bool", "cast", "class", "else",   "extern", "fail",  "false", "for",  "fun",  "if",
                   "int",  "new",  "null",  "return", "string", "super", "this",  "true", "unit", "while"},
      .punctuation = {"(",  ")",  "[",   "]", "{",   "}", ",",  ";",  ".",  "?", "=",
                      "->", "<:", "!",   "~", "+",   "*", "-",  "==", "!=", "<", "<=",
                      ">",  ">=", "[&]", "&", "[|]", "|", "<<", ">>", ">>>"},
      .line_comment = "//",
      .comment_open = "/*",
      .comment_close = "*/",
      .comments_nest = true,
      .quotes = "\"",
      .strings_span_lines = true,
  });
  return instance;
}

namespace {

class Parser {
 public:
  Parser(const Source& source, Arena& arena) : source_(source), in_(lexer(), source), arena_(arena) {}

  const Program* program() {
    const Span start = in_.here();
    ListBuilder<TopLevel> declarations(arena_);
    while (!in_.at(TokenKind::end)) declarations.push(top_level());
    return arena_.make<Program>(start, declarations.list());
  }

 private:
  /// Items with commas between them, and then the closing mark.
  template <class Item>
  List<Item> separated(Item (Parser::*item)(), std::string_view close) {
    ListBuilder<Item> items(arena_);
    if (!in_.at(close)) {
      do {
        items.push((this->*item)());
      } while (in_.accept(","));
    }
    in_.expect(close);
    return items.list();
  }

  template <class Item>
  List<Item> parenthesised(Item (Parser::*item)()) {
    in_.expect("(");
    return separated(item, ")");
  }

  // Names and types.

  [[nodiscard]] bool at_class_name() const {
    return in_.at(TokenKind::name) && in_.peek().text.front() >= 'A' && in_.peek().text.front() <= 'Z';
  }

  [[nodiscard]] bool at_type() const {
    return at_class_name() || in_.at("int") || in_.at("bool") || in_.at("string");
  }

  Symbol class_name() {
    if (!at_class_name()) in_.expected("a class name, which starts with a capital");
    return in_.name();
  }

  Symbol name() {
    if (at_class_name()) in_.expected("a name that starts with a small letter");
    return in_.name();
  }

  Type base_type() {
    if (in_.accept("int")) return int_type;
    if (in_.accept("bool")) return bool_type;
    if (in_.accept("string")) return string_type;
    if (!at_class_name()) in_.expected("a type");
    return class_type(in_.name());
  }

  Type type() {
    const Span start = in_.here();
    Type type = base_type();
    for (Tokens::Nesting suffixes(in_);;) {
      type.span = in_.since(start);
      if (in_.accept("[")) {
        suffixes.deepen();
        in_.expect("]");
        type = array_type(arena_.make<Type>(type));
      } else if (!in_.at("?")) {
        return type;
      } else if (is_reference(type) && !type.nullable) {
        in_.advance();
        type.nullable = true;
      } else {
        throw SyntaxError(in_.here(), "only a string, a class or an array can be made nullable");
      }
    }
  }

  Variable variable() {
    const Type declared = type();
    const Span at = in_.here();
    return {at, declared, name()};
  }

  // Expressions.

  template <class Form>
  const Expr* expr(Span start, const Form& form) {
    return arena_.make<Expr>(in_.since(start), form);
  }

  const Expr* expression() {
    return parse_infix(
        in_, binary_operators, [this] { return unary(); },
        [this](BinaryOperator op, const Expr* left, const Expr* right, Span span) {
          return arena_.make<Expr>(span, Binary{op, left, right});
        });
  }

  /// Reads something that is one level of nesting deeper.
  template <class Item>
  Item nested(Item (Parser::*item)()) {
    const auto level = in_.nest();
    return (this->*item)();
  }

  const Expr* unary() {
    const Span start = in_.here();
    if (in_.at(TokenKind::name) || in_.at("this") || in_.at("super")) return lhs_or_call();
    for (std::size_t op = 0; op < unary_spellings.size(); ++op) {
      if (in_.accept(unary_spellings[op]))
        return expr(start, Unary{static_cast<UnaryOperator>(op), nested(&Parser::unary)});
    }
    const Expr* const operand = primary();
    if (in_.at(".") || in_.at("[")) {
      throw SyntaxError(in_.here(),
                        "only a variable, a field, an element or a call can be followed by . or [");
    }
    return operand;
  }

  const Expr* primary() {
    const Span start = in_.here();
    if (in_.at(TokenKind::number)) return expr(start, Integer{integer_value(in_.advance(), UINT32_MAX)});
    if (in_.at(TokenKind::string)) return expr(start, String{unescape(in_.advance(), arena_)});
    if (in_.accept("true")) return expr(start, Boolean{true});
    if (in_.accept("false")) return expr(start, Boolean{false});
    if (in_.accept("null")) return expr(start, Null{});
    if (in_.accept("new")) {
      return in_.accept("[") ? expr(start, nested(&Parser::new_array))
                             : expr(start, NewObject{class_name(), arguments()});
    }
    if (!in_.at("(")) in_.expected("an expression");
    return nested(&Parser::enclosed);
  }

  const Expr* expression_before(std::string_view close) {
    const Expr* const inner = expression();
    in_.expect(close);
    return inner;
  }

  const Expr* enclosed() {
    in_.expect("(");
    return expression_before(")");
  }

  Arguments arguments() {
    const auto level = in_.nest();
    return parenthesised(&Parser::expression);
  }

  NewArray new_array() {
    const Expr* const size = expression_before("]");
    in_.expect("(");
    in_.expect("fun");
    const Symbol index = name();
    in_.expect("->");
    return {size, index, expression_before(")")};
  }

  const Expr* path_root() {
    const Span start = in_.here();
    if (in_.accept("this")) return expr(start, This{});
    if (in_.accept("super")) {
      in_.expect(".");
      return expr(start, SuperCall{name(), arguments()});
    }
    const Symbol root = name();
    return in_.at("(") ? expr(start, Call{root, arguments()}) : expr(start, Name{root});
  }

  /// Or a bare `this`.
  const Expr* lhs_or_call() {
    const Span start = in_.here();
    const Expr* path = path_root();
    for (Tokens::Nesting suffixes(in_);;) {
      if (in_.accept(".")) {
        const Symbol member = name();
        path = in_.at("(") ? expr(start, MethodCall{path, member, arguments()})
                           : expr(start, Field{path, member});
        suffixes.deepen();
      } else if (!is<This>(*path) && in_.accept("[")) {
        suffixes.deepen();
        path = expr(start, Index{path, expression_before("]")});
      } else {
        return path;
      }
    }
  }

  const Expr* initialiser() {
    const Span start = in_.here();
    if (!in_.accept("{")) return expression();
    const auto level = in_.nest();
    return expr(start, ArrayLiteral{separated(&Parser::initialiser, "}")});
  }

  // Statements.

  const Expr* initial_value() {
    in_.expect("=");
    return initialiser();
  }

  Declaration declaration() { return {variable(), initial_value()}; }

  /// Up to the `}` or the `return` that ends it.
  Block block() {
    ListBuilder<Declaration> declarations(arena_);
    while (at_type()) {
      declarations.push(declaration());
      in_.expect(";");
    }
    ListBuilder<const Stmt*> statements(arena_);
    while (!in_.at("}") && !in_.at("return") && !in_.at(TokenKind::end)) statements.push(statement());
    return {declarations.list(), statements.list()};
  }

  void refuse_return() const {
    if (in_.at("return")) throw SyntaxError(in_.here(), "'return' may come only last in a function");
  }

  Block braced_block() {
    in_.expect("{");
    const Block inner = block();
    refuse_return();
    in_.expect("}");
    return inner;
  }

  /// A statement inside another. With its braces, it is one level of nesting.
  const Stmt* body() { return in_.at("{") ? statement() : nested(&Parser::statement); }

  OptionalStmt else_branch() { return in_.accept("else") ? OptionalStmt(body()) : std::nullopt; }

  Narrowing narrowing(bool to_class) {
    in_.expect("(");
    const Variable bound = variable();
    if (bound.type.nullable || !(to_class ? is<ClassType>(bound.type) : is_reference(bound.type))) {
      throw SyntaxError(bound.type.span,
                        to_class ? "expected a class name" : "expected a non-nullable reference type");
    }
    in_.expect("=");
    return {bound, expression_before(")"), body(), else_branch()};
  }

  For for_loop() {
    in_.expect("(");
    For loop{separated(&Parser::declaration, ";"), {}, {}, nullptr};
    if (!in_.accept(";")) loop.condition = expression_before(";");
    if (!in_.at(")")) loop.step = body();
    in_.expect(")");
    loop.body = body();
    return loop;
  }

  decltype(Stmt::form) assignment_or_call() {
    refuse_return();
    if (at_type()) throw SyntaxError(in_.here(), "declarations must come first in a block");
    if (!in_.at(TokenKind::name) && !in_.at("this") && !in_.at("super")) in_.expected("a statement");
    const Expr* const path = lhs_or_call();
    if (is_call(*path)) {
      in_.expect(";");
      return CallStmt{path};
    }
    in_.expect(is_lhs(*path) ? "=" : ".");
    return Assign{path, expression_before(";")};
  }

  decltype(Stmt::form) statement_form() {
    if (in_.at("{")) return nested(&Parser::braced_block);
    if (in_.accept("if")) {
      if (in_.accept("?")) return IfNull{narrowing(false)};
      return If{enclosed(), body(), else_branch()};
    }
    if (in_.accept("cast")) return Cast{narrowing(true)};
    if (in_.accept("while")) return While{enclosed(), body()};
    if (in_.accept("for")) return for_loop();
    if (!in_.accept("fail")) return assignment_or_call();
    const Fail failure{enclosed()};
    in_.expect(";");
    return failure;
  }

  const Stmt* statement() {
    const Span start = in_.here();
    const auto form = statement_form();
    return arena_.make<Stmt>(in_.since(start), form);
  }

  // Functions, classes and programs.

  /// How a global, a function or an extern starts.
  Variable heading() {
    if (!in_.accept("unit")) return variable();
    const Span at = in_.here();
    return {at, unit_type, name()};
  }

  Signature signature(const Variable& head) {
    return {head.span, head.type, head.name, parenthesised(&Parser::variable)};
  }

  Function function(const Signature& declared) {
    in_.expect("{");
    Function function{declared, block(), {}};
    in_.expect("return");
    if (!is<UnitType>(declared.result)) function.returned = expression();
    in_.expect(";");
    if (!in_.accept("}")) in_.expected("'}', since 'return' comes last in a function");
    return function;
  }

  List<FieldInitialiser> field_initialisers() {
    ListBuilder<FieldInitialiser> initialisers(arena_);
    while (in_.accept("this")) {
      in_.expect(".");
      initialisers.push({in_.here(), name(), initial_value()});
      in_.expect(";");
    }
    return initialisers.list();
  }

  Constructor constructor() {
    const Span start = in_.here();
    if (!in_.accept("new")) in_.expected("a field or the constructor");
    return {start, parenthesised(&Parser::variable), arguments(), field_initialisers(), braced_block()};
  }

  /// A chain of subclasses is nesting too: each lookup of a member may walk all of it.
  void count_ancestors(const ClassDeclaration& declared) {
    const auto parent = declared.parent ? ancestors_.find(*declared.parent) : ancestors_.end();
    const unsigned count = parent == ancestors_.end() ? 1 : parent->second + 1;
    if (count > max_nesting) refuse_nesting(source_, declared.span);
    ancestors_.emplace(declared.name, count);
  }

  ClassDeclaration class_declaration() {
    ClassDeclaration declared{in_.here(), class_name(), {}, {}, {}, {}};
    if (in_.accept("<:")) declared.parent = class_name();
    count_ancestors(declared);
    in_.expect("{");
    ListBuilder<Variable> fields(arena_);
    while (at_type()) {
      fields.push(variable());
      if (in_.at("(")) throw SyntaxError(in_.here(), "the constructor must come before the methods");
      in_.expect(";");
    }
    declared.fields = fields.list();
    declared.constructor = constructor();
    ListBuilder<Function> methods(arena_);
    while (at_type() || in_.at("unit")) methods.push(function(signature(heading())));
    declared.methods = methods.list();
    in_.expect("}");
    in_.expect(";");
    return declared;
  }

  TopLevel top_level() {
    if (in_.accept("class")) return class_declaration();
    if (!at_type() && !in_.at("unit")) in_.expected("a global, a function or a class");
    const Variable head = heading();
    if (in_.at("(") || is<UnitType>(head.type)) {
      const Signature declared = signature(head);
      if (in_.accept("extern")) return Extern{declared};
      return function(declared);
    }
    const Declaration global{head, initial_value()};
    in_.expect(";");
    return global;
  }

  const Source& source_;
  Tokens in_;
  Arena& arena_;
  std::unordered_map<Symbol, unsigned> ancestors_;
};

}  // namespace

const Program* parse(Source& source, Arena& arena) {
  preprocess(source);
  return Parser(source, arena).program();
}

}  // namespace soundcheck::oat
