#include "syntax/oat2/parser.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "syntax/escapes.hpp"
#include "syntax/oat2/operators.hpp"
#include "syntax/tokens.hpp"

namespace soundcheck::oat2 {

const Lexer& lexer() {
  // `//` is a token only so that it can be refused in plain words.
  static const Lexer instance({
      .keywords = {"bool", "else", "false", "for", "global", "if", "int", "length", "new", "null", "return",
                   "string", "struct", "true", "var", "void", "while"},
      .punctuation = {"(",  ")",   "[", "]",   "{", "}",  ",",  ";",   ".", "?",  "=",
                      "->", "!",   "~", "+",   "*", "-",  "==", "!=",  "<", "<=", ">",
                      ">=", "[&]", "&", "[|]", "|", "<<", ">>", ">>>", "//"},
      .comment_open = "/*",
      .comment_close = "*/",
      .comments_nest = true,
      .quotes = "\"",
      .strings_span_lines = true,
  });
  return instance;
}

namespace {

bool is_struct_name(const Token& token) {
  return token.kind == TokenKind::name && token.text.front() >= 'A' && token.text.front() <= 'Z';
}

bool starts_named_type(const Token& token) {
  return is_struct_name(token) || token.text == "int" || token.text == "bool" || token.text == "string";
}

bool belongs_in_type(const Token& token) {
  static constexpr std::array<std::string_view, 8> marks{"(", ")", "[", "]", "?", ",", "->", "void"};
  return starts_named_type(token) || std::find(marks.begin(), marks.end(), token.text) != marks.end();
}

/// Whether a path, written without brackets, takes a field somewhere.
bool takes_field(const Expr& path) {
  if (const auto* index = as<Index>(path)) return takes_field(*index->array);
  if (const auto* call = as<Call>(path)) return takes_field(*call->callee);
  return is<Field>(path);
}

class Parser {
 public:
  Parser(const Source& source, Arena& arena) : source_(source), in_(lexer(), source), arena_(arena) {}

  Parsed program() {
    const Span start = in_.here();
    ListBuilder<TopLevel> declarations(arena_);
    try {
      while (!in_.at(TokenKind::end)) declarations.push(top_level());
    } catch (const SyntaxError&) {
      if (in_.at("//")) throw SyntaxError(in_.here(), "there are no // comments; write /* … */");
      throw;
    }
    return {arena_.make<Program>(start, declarations.list()), portable_};
  }

 private:
  /// Items with the separator between them, and then the closing mark.
  template <class Item>
  List<Item> separated(Item (Parser::*item)(), std::string_view separator, std::string_view close) {
    ListBuilder<Item> items(arena_);
    if (!in_.at(close)) {
      do {
        items.push((this->*item)());
      } while (in_.accept(separator));
    }
    in_.expect(close);
    return items.list();
  }

  void unportable_if(bool condition) { portable_ = portable_ && !condition; }

  // Names and types.

  Symbol struct_name() {
    if (!is_struct_name(in_.peek())) in_.expected("a struct's name, which starts with a capital");
    return in_.name();
  }

  Symbol name() {
    if (is_struct_name(in_.peek())) in_.expected("a name that starts with a small letter");
    unportable_if(in_.peek().text.starts_with('_'));
    return in_.name();
  }

  struct WrittenType {
    const Type* type;
    bool bracketed;  ///< Wholly, as in `(int[])`.
  };

  template <class Form>
  const Type* type_since(Span start, const Form& form, bool nullable = false) {
    return arena_.make<Type>(in_.since(start), form, nullable);
  }

  WrittenType base_type() {
    const Span start = in_.here();
    if (in_.accept("int")) return {type_since(start, IntType{}), false};
    if (in_.accept("bool")) return {type_since(start, BoolType{}), false};
    if (in_.accept("string")) return {type_since(start, StringType{}), false};
    if (is_struct_name(in_.peek())) return {type_since(start, StructType{in_.name()}), false};
    if (!in_.accept("(")) in_.expected("a type");
    const auto level = in_.nest();
    const List<const Type*> listed = separated(&Parser::type, ",", ")");
    if (listed.size() == 1 && !in_.at("->")) return {listed.front(), true};
    in_.expect("->");
    return {type_since(start, FunctionType{listed, result_type(true)}), false};
  }

  /// The result of a function type leaves a `?` that it cannot take to the function.
  WrittenType written_type(bool is_result) {
    const Span start = in_.here();
    WrittenType written = base_type();
    for (Tokens::Nesting suffixes(in_);; written.bracketed = false) {
      const Type& so_far = *written.type;
      if (in_.at("[") && in_.ahead().text == "]" && in_.ahead(2).text != "{") {
        suffixes.deepen();
        in_.advance();
        in_.advance();
        written.type = type_since(start, ArrayType{&so_far});
        continue;
      }
      if (!in_.at("?")) return written;
      unportable_if(written.bracketed || so_far.nullable);
      if (!is_reference(so_far) || so_far.nullable || (is_result && written.bracketed)) {
        if (is_result) return written;
        throw SyntaxError(in_.here(), "only a string, a struct, an array or a function can be made nullable");
      }
      in_.advance();
      written.type = type_since(start, so_far.form, true);
    }
  }

  const Type* type() { return written_type(false).type; }

  const Type* result_type(bool of_function_type) {
    const Span start = in_.here();
    return in_.accept("void") ? type_since(start, VoidType{}) : written_type(of_function_type).type;
  }

  const Type* require_reference(WrittenType written) {
    if (!is_reference(*written.type) || written.type->nullable)
      throw SyntaxError(written.type->span, "expected a reference type that is not nullable");
    unportable_if(written.bracketed);
    return written.type;
  }

  Variable named(const Type* declared) { return {in_.here(), declared, name()}; }
  Variable variable() { return named(type()); }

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

  const Expr* expression_before(std::string_view close) {
    const Expr* const inner = expression();
    in_.expect(close);
    return inner;
  }

  const Expr* enclosed() {
    const auto level = in_.nest();
    in_.expect("(");
    return expression_before(")");
  }

  const Expr* unary() {
    const Span start = in_.here();
    for (std::size_t i = 0; i < unary_spellings.size() && in_.at(TokenKind::punctuation); ++i) {
      if (!in_.accept(unary_spellings[i])) continue;
      const auto level = in_.nest();
      const auto op = static_cast<UnaryOperator>(i);
      const Token first = in_.peek();
      const Expr* const operand = unary();
      // The course's parser reads !s.b as (!s).b, and ~-a * b as ~(-(a * b)).
      const bool bare = operand->span.begin == first.span.begin;
      unportable_if(op != UnaryOperator::negate && bare && (takes_field(*operand) || first.text == "-"));
      return expr(start, Unary{op, operand});
    }
    return path();
  }

  const Expr* path() {
    const Span start = in_.here();
    const Expr* so_far = primary();
    for (Tokens::Nesting suffixes(in_); in_.at(".") || in_.at("[") || in_.at("(");) {
      suffixes.deepen();
      const std::string_view mark = in_.advance().text;
      so_far = mark == "."   ? expr(start, Field{so_far, name()})
               : mark == "[" ? expr(start, Index{so_far, expression_before("]")})
                             : expr(start, Call{so_far, separated(&Parser::expression, ",", ")")});
    }
    return so_far;
  }

  /// Whether the type of a `null` starts here. A bracket may also open an expression, which shows only at the
  /// first token that no type has. What that look shows is kept, so that no token is scanned again and again.
  bool at_null_type() {
    if (!in_.at("(")) return starts_named_type(in_.peek());
    const std::uint32_t here = in_.here().begin;
    if (here >= looked_to_) {
      std::vector<std::uint32_t> starts{here};  // Of what each open bracket holds.
      Token token = in_.peek();
      while (belongs_in_type(token) && !starts.empty()) {
        const Token next = lexer().scan(source_.text(), token.span.end);
        if (token.text == "(") starts.push_back(next.span.begin);
        if (token.text == ")") starts.pop_back();
        token = next;
      }
      looked_to_ = token.span.begin;
      null_type_at_ = token.text == "null" && !starts.empty() ? std::optional(starts.back()) : std::nullopt;
    }
    return null_type_at_ == here;
  }

  /// A literal or a name; null if there is none here.
  const Expr* atom() {
    const Span start = in_.here();
    if (in_.at(TokenKind::number)) {
      const Token number = in_.advance();
      const std::uint64_t bits = wide_integer_value(number, UINT64_MAX);
      unportable_if(number.text.starts_with("0X") || (bits > INT64_MAX && !number.text.starts_with("0x")));
      return expr(start, Integer{bits});
    }
    if (in_.at(TokenKind::string)) {
      const std::string_view text = unescape(in_.advance(), arena_);
      unportable_if(text.find('\0') != std::string_view::npos);
      return expr(start, String{text});
    }
    if (in_.at(TokenKind::name) && !is_struct_name(in_.peek())) return expr(start, Name{name()});
    if (in_.accept("true")) return expr(start, Boolean{true});
    if (in_.accept("false")) return expr(start, Boolean{false});
    if (in_.at("null")) throw SyntaxError(start, "null needs its type before it, as in string null");
    if (!at_null_type()) return nullptr;
    const WrittenType written = written_type(false);
    if (!in_.accept("null")) in_.expected("'null' after a type (a variable is declared with var)");
    return expr(start, Null{require_reference(written)});
  }

  const Expr* primary() {
    const Span start = in_.here();
    if (const Expr* const simple = atom()) return simple;
    if (in_.at("new")) return creation(false);
    if (in_.accept("length")) return expr(start, Length{enclosed()});
    if (!in_.at("(")) in_.expected("an expression");
    return enclosed();
  }

  const Expr* global_expression() {
    if (const Expr* const simple = atom()) return simple;
    if (!in_.at("new")) in_.expected("a literal, a name or new, since a global's initialiser is a constant");
    return creation(true);
  }

  template <const Expr* (Parser::*Value)()>
  FieldValue field_value() {
    FieldValue field{in_.here(), name(), nullptr};
    in_.expect("=");
    field.value = (this->*Value)();
    return field;
  }

  const Expr* creation(bool global) {
    const Span start = in_.advance().span;
    const auto level = in_.nest();
    if (is_struct_name(in_.peek()) && in_.ahead().text == "{") {
      const Symbol created = in_.name();
      in_.advance();
      const auto field = global ? &Parser::field_value<&Parser::global_expression>
                                : &Parser::field_value<&Parser::expression>;
      return expr(start, NewStruct{created, separated(field, ";", "}")});
    }
    const auto [element, bracketed] = written_type(false);
    unportable_if(is<FunctionType>(*element) && !bracketed);
    if (!in_.accept("[")) in_.expected("'[' and a size, '[]{' and elements, or a struct's '{'");
    if (in_.accept("]")) {
      in_.expect("{");
      const auto item = global ? &Parser::global_expression : &Parser::expression;
      return expr(start, ArrayLiteral{element, separated(item, ",", "}")});
    }
    if (global) in_.expected("']', since a global array lists its elements");
    const Expr* const size = expression_before("]");
    if (!in_.accept("{")) return expr(start, DefaultArray{element, size});
    const Symbol index = name();
    in_.expect("->");
    return expr(start, NewArray{element, size, index, expression_before("}")});
  }

  // Statements.

  Declaration declaration(std::string_view keyword, const Expr* (Parser::*value)()) {
    in_.expect(keyword);
    Declaration declared{in_.here(), name(), nullptr};
    in_.expect("=");
    declared.initialiser = (this->*value)();
    return declared;
  }

  Declaration local() { return declaration("var", &Parser::expression); }

  Block block() {
    const auto level = in_.nest();
    in_.expect("{");
    ListBuilder<const Stmt*> statements(arena_);
    while (!in_.at("}") && !in_.at(TokenKind::end)) statements.push(statement());
    in_.expect("}");
    return {statements.list()};
  }

  Block else_branch() {
    if (!in_.accept("else")) return {};
    if (!in_.at("if")) return block();
    const auto level = in_.nest();
    return {arena_.list({statement()})};
  }

  IfNull null_test() {
    unportable_if(!in_.gap().empty());
    in_.expect("?");
    in_.expect("(");
    const Variable bound = named(require_reference(written_type(false)));
    in_.expect("=");
    return {bound, expression_before(")"), block(), else_branch()};
  }

  For for_loop() {
    in_.expect("(");
    For loop{separated(&Parser::local, ",", ";"), {}, {}, {}};
    if (!in_.accept(";")) loop.condition = expression_before(";");
    if (!in_.at(")")) {
      const auto level = in_.nest();
      loop.step = statement();
    }
    in_.expect(")");
    loop.body = block();
    return loop;
  }

  decltype(Stmt::form) assignment_or_call() {
    const Span start = in_.here();
    if (in_.at(TokenKind::punctuation) && !in_.at("(")) in_.expected("a statement");
    const Expr* const first = path();
    const bool bracketed = first->span.begin != start.begin;
    if (bracketed || (!is<Call>(*first) && !is_lhs(*first)))
      throw SyntaxError(in_.since(start),
                        "expected a call, or a variable, an element or a field to assign to");
    in_.expect(is<Call>(*first) ? ";" : "=");
    if (is<Call>(*first)) return CallStmt{first};
    return Assign{first, expression_before(";")};
  }

  decltype(Stmt::form) statement_form() {
    if (in_.at("var")) {
      const Declaration declared = local();
      in_.expect(";");
      return declared;
    }
    if (in_.accept("return")) return in_.accept(";") ? Return{} : Return{expression_before(";")};
    if (in_.accept("if")) {
      if (in_.at("?")) return null_test();
      return If{enclosed(), block(), else_branch()};
    }
    if (in_.accept("while")) return While{enclosed(), block()};
    if (in_.accept("for")) return for_loop();
    return assignment_or_call();
  }

  const Stmt* statement() {
    const Span start = in_.here();
    const auto form = statement_form();
    return arena_.make<Stmt>(in_.since(start), form);
  }

  // Programs.

  Variable field() {
    if (in_.at("}")) in_.expected("a field, since no semicolon follows the last one");
    return variable();
  }

  TopLevel top_level() {
    if (in_.at("global")) {
      const Declaration global = declaration("global", &Parser::global_expression);
      in_.expect(";");
      return global;
    }
    if (in_.accept("struct")) {
      Struct declared{in_.here(), struct_name(), {}};
      in_.expect("{");
      declared.fields = separated(&Parser::field, ";", "}");
      return declared;
    }
    if (!starts_named_type(in_.peek()) && !in_.at("void") && !in_.at("("))
      in_.expected("a global, a function or a struct");
    const Variable head = named(result_type(false));
    in_.expect("(");
    return Function{head.span, head.type, head.name, separated(&Parser::variable, ",", ")"), block()};
  }

  const Source& source_;
  Tokens in_;
  Arena& arena_;
  bool portable_ = true;
  std::uint32_t looked_to_ = 0;
  std::optional<std::uint32_t> null_type_at_;
};

}  // namespace

Parsed parse_noting_dialect(const Source& source, Arena& arena) { return Parser(source, arena).program(); }

const Program* parse(Source& source, Arena& arena) { return parse_noting_dialect(source, arena).program; }

}  // namespace soundcheck::oat2
