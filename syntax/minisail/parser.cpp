// Definitions and types.
#include "syntax/minisail/parser.hpp"

#include <algorithm>

#include "syntax/minisail/spelling.hpp"

namespace soundcheck::minisail {

// Words such as len, sum, list, inc and end are special only where the grammar expects them.
const Lexer& lexer() {
  static const Lexer compiled({
      .keywords = {"and",        "as",       "assert",   "bitone", "bitzero", "cast",      "catch",
                   "constraint", "default",  "div",      "do",     "else",    "exit",      "false",
                   "for",        "function", "if",       "in",     "let",     "match",     "mod",
                   "not",        "overload", "register", "repeat", "return",  "scattered", "sizeof",
                   "then",       "throw",    "true",     "try",    "typedef", "undefined", "union",
                   "until",      "val",      "when",     "while",  "with"},
      .punctuation = {"(",  ")", "{",  "}",  "[",  "]", "[|", "|]",  "[||", "||]", ",",
                      ";",  ":", ".",  "::", ":=", "=", "=>", "==>", "->",  "!=",  "<",
                      "<=", ">", ">=", "+",  "-",  "*", "&",  "|",   "^^"},
      .line_comment = "//",
      .quotes = "\"",
      .name_start = "'",
      .fractions = true,
  });
  return compiled;
}

const Specification* parse(Source& source, Arena& arena) { return Parser(source, arena).program(); }

Parser::Parser(const Source& source, Arena& arena) : in_(lexer(), source), arena_(arena) {
  std::vector<std::size_t> open;
  for (Tokens scan = in_; !scan.at(TokenKind::end);) {
    const Token token = scan.advance();
    if (token.text == "(") {
      open.push_back(parentheses_.size());
      parentheses_.push_back({token.span.begin, {}});
    } else if (token.text == ")" && !open.empty()) {
      parentheses_[open.back()].follower = scan.peek();
      open.pop_back();
    }
  }
}

bool Parser::at_annotation(bool (*starts)(const Token&)) const {
  const auto before = [&](const Parenthesis& parenthesis) { return parenthesis.offset < in_.here().begin; };
  return in_.at("(") &&
         starts(std::partition_point(parentheses_.begin(), parentheses_.end(), before)->follower);
}

const Specification* Parser::program() {
  ListBuilder<Definition> definitions(arena_);
  while (!in_.at(TokenKind::end)) {
    const Span start = in_.here();
    type_variables_.clear();
    const auto form = definition();
    definitions.push({in_.since(start), form});
  }
  return arena_.make<Specification>(definitions.list());
}

decltype(Definition::form) Parser::definition() {
  if (in_.accept("typedef")) return type_definition();
  if (in_.accept("let")) return binding();
  if (in_.accept("scattered")) return scattered();
  if (in_.accept("default")) {
    in_.accept("Order");
    if (in_.at("def_order")) in_.expected("inc or dec");
    return DefaultOrder{order()};
  }
  if (in_.accept("val")) {
    const Symbol name = *functions_.insert(in_.name()).first;
    in_.expect(":");
    return ValSpec{name, signature()};
  }
  if (in_.accept("function")) {
    if (!in_.at("clause") || in_.ahead().kind != TokenKind::name) return function();
    in_.advance();
    return FunctionClause{in_.name(), clause()};
  }
  if (in_.accept("register")) {
    return RegisterDef{type(), in_.name(), in_.accept("=") ? std::optional(expression()) : std::nullopt};
  }
  if (in_.accept("overload")) {
    const Symbol name = *functions_.insert(in_.name()).first;
    in_.expect("[");
    return OverloadDef{name, sequence(";", "]", [&] { return in_.name(); })};
  }
  if (in_.accept("union")) {
    in_.expect("clause");
    if (!open_unions_.contains(Symbol(in_.peek().text)))
      in_.expected("the name of a scattered union that is open");
    const Symbol name = in_.name();
    in_.expect("=");
    return UnionClause{name, variant()};
  }
  if (!in_.accept("end")) in_.expected("a definition");
  const Symbol name = in_.name();
  open_unions_.erase(name);
  return End{name};
}

decltype(Definition::form) Parser::scattered() {
  const Span start = in_.here();
  if (in_.accept("function")) {
    const auto signature = annotation();
    return ScatteredFunction{*functions_.insert(in_.name()).first, signature};
  }
  in_.expect("union");
  const Symbol name = *open_unions_.insert(in_.name()).first;
  const bool has_parameters =
      in_.peek().text.starts_with('\'') || (in_.at(TokenKind::name) && in_.ahead().text == ":");
  TypeDef empty = has_parameters ? type_parameters(name) : TypeDef{name, {}, {}, nullptr};
  empty.type = node<Type>(start, UnionType{});
  return ScatteredUnion{empty};
}

TypeDef Parser::type_parameters(Symbol name) {
  ListBuilder<Refined> parameters(arena_);
  do {
    if (in_.peek().text.starts_with('\'') && in_.ahead().text != ":") {
      type();
    } else {
      parameters.push(parameter());
      indexed_types_.insert(name);
    }
  } while (in_.accept(","));
  return {name, arena_.list(type_variables_), parameters.list(), nullptr};
}

// The type variables need not be listed: they are taken in the order in which they appear.
TypeDef Parser::type_definition() {
  TypeDef defined{in_.name(), {}, {}, nullptr};
  in_.expect("=");
  if (in_.accept("forall")) {
    defined = type_parameters(defined.name);
    in_.expect(".");
  }
  const Span start = in_.here();
  const bool angled = in_.at(defined.name.text()) && in_.ahead().text == "<" && in_.ahead(3).text == ":";
  if (angled || in_.at("union")) {
    in_.advance();
    in_.expect(angled ? "<" : "{");
    defined.type =
        node<Type>(start, UnionType{{}, sequence(",", angled ? ">" : "}", [&] { return variant(); })});
  } else {
    defined.type = type();
  }
  defined.variables = arena_.list(type_variables_);
  return defined;
}

FunctionDef Parser::function() {
  const auto signature = annotation();
  const Symbol name = *functions_.insert(in_.name()).first;
  ListBuilder<Arm> clauses(arena_);
  for (clauses.push(clause()); in_.accept("and"); clauses.push(clause())) in_.expect(name.text());
  return {name, signature, clauses.list()};
}

Arm Parser::clause() {
  const Pattern* const matched = pattern();
  if (!in_.accept("=")) return arm(matched);
  const Expr* const body = expression();
  return {in_.since(matched->span), matched, std::nullopt, body};
}

std::optional<Signature> Parser::annotation() {
  return in_.ahead().text == ":" ? std::optional(signature()) : std::nullopt;
}

Signature Parser::signature() {
  const Refined domain = parameter();
  in_.expect("->");
  return {domain, type()};
}

Refined Parser::parameter() {
  const Span start = in_.here();
  const Symbol name = in_.name("the name of a parameter");
  in_.expect(":");
  const Type* const base = type();
  if (!in_.accept("[")) return {name, base, node<Expr>(start, Literal{Kind::boolean, 1})};
  const Expr* const constraint = expression();
  in_.expect("]");
  return {name, base, constraint};
}

Labelled Parser::labelled() {
  const Symbol label = in_.name();
  in_.expect(":");
  return {label, type()};
}

Labelled Parser::variant() {
  const Labelled read = labelled();
  constructors_.insert(read.label);
  return read;
}

Order Parser::order() {
  for (const Order order : {Order::inc, Order::dec, Order::by_default}) {
    if (in_.accept(name_of(order))) return order;
  }
  in_.expected("inc, dec or def_order");
}

const Type* Parser::type() {
  const auto nesting = in_.nest();
  const Span start = in_.here();
  return node<Type>(start, type_form());
}

decltype(Type::form) Parser::type_form() {
  for (const auto& [name, kind] : primitive_names) {
    if (in_.accept(name)) return Primitive{kind};
  }
  if (in_.accept("vec")) return VectorType{order(), type()};
  if (in_.accept("list")) return ListType{type()};
  if (in_.accept("reg")) return RegisterType{type()};
  if (in_.accept("{")) return braced_type();
  if (!in_.accept("(")) return named_type();
  if (in_.at(")")) in_.expected("a type");
  const auto parts = sequence(",", ")", [&] { return type(); });
  return parts.size() == 1 ? parts[0]->form : TupleType{parts};
}

decltype(Type::form) Parser::braced_type() {
  if (!in_.at(TokenKind::name)) {
    if (in_.at("}")) in_.expected("an integer or a name");
    return FiniteSet{sequence(",", "}", [&] {
      const Span start = in_.here();
      const auto member = literal();
      if (!member || member->kind != Kind::integer) throw SyntaxError(start, "expected an integer");
      return *member;
    })};
  }
  const Labelled first = labelled();
  if (in_.accept("|")) {
    const Expr* const constraint = expression();
    in_.expect("}");
    return Refined{first.label, first.type, constraint};
  }
  ListBuilder<Labelled> fields(arena_);
  fields.push(first);
  if (!in_.at("}")) in_.expect(",");
  fields.append(sequence(",", "}", [&] { return labelled(); }));
  return RecordType{fields.list()};
}

decltype(Type::form) Parser::named_type() {
  in_.accept("tid");
  NamedType named{in_.name("a type")};
  if (named.name.text().starts_with('\'')) {
    if (std::find(type_variables_.begin(), type_variables_.end(), named.name) == type_variables_.end()) {
      type_variables_.push_back(named.name);
    }
    return TypeVariable{named.name};
  }
  if (in_.accept("<")) {
    if (in_.ahead().text == ":") return UnionType{named.name, sequence(",", ">", [&] { return labelled(); })};
    named.arguments = sequence(",", ">", [&] { return type(); });
  }
  if (indexed_types_.contains(named.name) && in_.accept("(")) {
    named.indices = sequence(",", ")", [&] { return expression(); });
  }
  return named;
}

}  // namespace soundcheck::minisail
