// Expressions, patterns and literals.
#include <algorithm>
#include <charconv>
#include <string>

#include "syntax/escapes.hpp"
#include "syntax/minisail/parser.hpp"
#include "syntax/minisail/spelling.hpp"

namespace soundcheck::minisail {
namespace {

bool one_of(const Token& token, std::initializer_list<std::string_view> spellings) {
  return std::find(spellings.begin(), spellings.end(), token.text) != spellings.end();
}

bool is_variable(const Token& token) {
  return token.kind == TokenKind::name && !one_of(token, {"to", "by", "end"});
}

bool starts_argument(const Token& token) {
  return is_variable(token) || token.kind == TokenKind::number || token.kind == TokenKind::string ||
         one_of(token, {"(", "[", "[|", "[||", "true", "false", "bitone", "bitzero", "undefined"});
}

bool starts_pattern(const Token& token) { return starts_argument(token) || token.text == "-"; }

bool is_bits(const Token& token) {
  return token.kind == TokenKind::number && (token.text.starts_with("0x") || token.text.starts_with("0b"));
}

}  // namespace

template <class Node, class Whole, class Item>
std::optional<decltype(Node::form)> Parser::bracketed(const Item& item) {
  if (in_.accept("(")) {
    const auto parts = sequence(",", ")", item);
    if (parts.empty()) return Literal{};
    return parts.size() == 1 ? parts[0]->form : Whole{{Op::tuple}, parts};
  }
  if (in_.accept("[|")) return Whole{{Op::list}, sequence(",", "|]", item)};
  if (in_.accept("[||")) {
    return Whole{{Op::list}, in_.accept("]") ? List<const Node*>() : sequence(",", "||]", item)};
  }
  if (!in_.accept("[")) return std::nullopt;
  if (in_.accept("]")) return Whole{{Op::vector}, {}};
  ListBuilder<const Node*> parts(arena_);
  parts.push(item());
  const std::string_view separator = in_.at(";") ? ";" : ",";
  while (in_.accept(separator)) parts.push(item());
  in_.expect("]");
  return Whole{{separator == ";" ? Op::concat : Op::vector}, parts.list()};
}

Literal Parser::number(bool negative) {
  const Token token = in_.expect(TokenKind::number, "a number");
  if (token.text.find_first_not_of("0123456789.") != std::string_view::npos) {
    throw SyntaxError(token.span, "this is not a decimal number");
  }
  const std::string digits = (negative ? "-" : "") + std::string(token.text);
  if (digits.find('.') != std::string::npos) return {Kind::real, 0, arena_.text(digits)};
  std::int64_t small = 0;
  const bool fits = std::from_chars(digits.data(), digits.data() + digits.size(), small).ec == std::errc();
  return {Kind::integer, small, fits ? std::string_view() : arena_.text(digits)};
}

Literal Parser::string() { return {Kind::string, 0, unescape(in_.advance(), arena_)}; }

std::optional<Literal> Parser::literal() {
  if (in_.at(TokenKind::string)) return string();
  if (in_.at(TokenKind::number) || in_.at("-")) return number(in_.accept("-"));
  if (in_.at("true") || in_.at("false")) return Literal{Kind::boolean, in_.advance().text == "true"};
  if (in_.at("bitone") || in_.at("bitzero")) return Literal{Kind::bit, in_.advance().text == "bitone"};
  if (in_.accept("undefined")) return Literal{Kind::undefined};
  return std::nullopt;
}

// 0xA and 0b1010 are both [bitone, bitzero, bitone, bitzero].
Parser::ExprForm Parser::bits() {
  const Token token = in_.advance();
  const int width = token.text[1] == 'x' ? 4 : 1;
  ListBuilder<const Expr*> elements(arena_);
  for (std::size_t i = 2; i < std::max(token.text.size(), std::size_t{3}); ++i) {
    const std::string_view digit = token.text.substr(i, 1);
    int value = 0;
    if (std::from_chars(digit.data(), digit.data() + digit.size(), value, 1 << width).ec != std::errc()) {
      throw SyntaxError(token.span, "this is not a vector of bits");
    }
    for (int bit = width; bit-- > 0;)
      elements.push(node<Expr>(token.span, Literal{Kind::bit, (value >> bit) & 1}));
  }
  return Operation{{Op::vector}, elements.list()};
}

// After `as`, a lone name is a variable unless it is a primitive type. Other named types need parentheses.
const Pattern* Parser::pattern() {
  const Span start = in_.here();
  const Pattern* whole = cons_pattern();
  for (Tokens::Nesting chain(in_); in_.accept("as"); chain.deepen()) {
    const auto spelled = [&](const PrimitiveName& primitive) { return in_.at(primitive.name); };
    const bool is_type = !in_.at(TokenKind::name) || one_of(in_.peek(), {"vec", "list", "reg", "tid"}) ||
                         std::any_of(primitive_names.begin(), primitive_names.end(), spelled);
    whole = is_type ? node<Pattern>(start, Ascription{type(), whole, true})
                    : node<Pattern>(start, Alias{whole, in_.name()});
  }
  return whole;
}

const Pattern* Parser::cons_pattern() {
  const Span start = in_.here();
  const Pattern* head = simple_pattern();
  if (in_.at("^^")) {
    ListBuilder<const Pattern*> parts(arena_);
    for (parts.push(head); in_.accept("^^");) parts.push(simple_pattern());
    head = node<Pattern>(start, Destructure{{Op::append}, parts.list()});
  }
  if (!in_.accept("::")) return head;
  const auto nesting = in_.nest();
  return node<Pattern>(start, Destructure{{Op::cons}, arena_.list({head, cons_pattern()})});
}

const Pattern* Parser::simple_pattern() {
  const auto nesting = in_.nest();
  const Span start = in_.here();
  return node<Pattern>(start, pattern_form());
}

decltype(Pattern::form) Parser::pattern_form() {
  if (at_annotation(starts_pattern)) return Ascription{type(), simple_pattern()};
  if (const auto form = bracketed<Pattern, Destructure>([&] { return pattern(); })) return *form;
  if (const auto constant = literal()) return *constant;
  if (in_.accept("_")) return Wildcard{};
  const Symbol name = in_.name("a pattern");
  if (!in_.at("(") && !constructors_.contains(name)) return Variable{name};
  if (!starts_pattern(in_.peek())) in_.expected("a pattern for the constructor's payload");
  return Destructure{{Op::construct, 0, arena_.list({name})}, arena_.list({simple_pattern()})};
}

LetDef Parser::binding() {
  const Span start = in_.here();
  const Pattern* bound = pattern();
  if (is<Variable>(*bound) && in_.accept(":")) bound = node<Pattern>(start, Ascription{type(), bound});
  in_.expect("=");
  return {bound, expression()};
}

Arm Parser::arm(const Pattern* matched) {
  const auto guard = in_.accept("when") ? std::optional(expression()) : std::nullopt;
  in_.expect("=>");
  const Expr* const body = expression();
  return {in_.since(matched->span), matched, guard, body};
}

List<Arm> Parser::arms() {
  in_.expect("{");
  return sequence(",", "}", [&] { return arm(pattern()); });
}

const Target* Parser::target(const Expr& written) {
  const auto make = [&](const auto& form) { return arena_.make<Target>(written.span, form); };
  if (const auto* variable = as<Variable>(written)) return make(VariableTarget{variable->name});
  if (const auto* cast = as<Cast>(written); cast && is<Variable>(*cast->operand)) {
    return make(VariableTarget{as<Variable>(*cast->operand)->name, cast->type});
  }
  const auto* operation = as<Operation>(written);
  if (operation && operation->head.op == Op::tuple) {
    return make(
        TupleTarget{arena_.map(operation->operands, [&](const Expr* part) { return target(*part); })});
  }
  if (operation && operation->head.op == Op::field && !is<Cast>(*operation->operands[0])) {
    const Target* const record = target(*operation->operands[0]);
    if (!is<TupleTarget>(*record)) return make(FieldTarget{record, operation->head.labels[0]});
  }
  throw SyntaxError(written.span, "only a variable, a field of one, or a tuple of these can be assigned");
}

const Expr* Parser::expression() {
  const Expr* const left = infix(0);
  if (!in_.accept(":=")) return left;
  const auto nesting = in_.nest();
  const Target* const assigned = target(*left);
  const Expr* const value = expression();
  in_.expect("in");
  return node<Expr>(left->span, Assign{assigned, value, expression()});
}

const Expr* Parser::infix(int loosest) {
  const auto combine = [&](Op op, const Expr* left, const Expr* right, Span span) {
    return arena_.make<Expr>(span, Operation{{op}, arena_.list({left, right})});
  };
  return parse_infix(in_, infix_operators, [&] { return operand(); }, combine, loosest);
}

const Expr* Parser::operand() {
  auto nesting = in_.nest();
  const Span start = in_.here();
  if (const auto form = in_.at(TokenKind::keyword) ? keyword_form() : prefix_form())
    return node<Expr>(start, *form);
  const Expr* whole = node<Expr>(start, atom());
  for (; in_.accept("."); nesting.deepen()) {
    whole = node<Expr>(start,
                       Operation{{Op::field, 0, arena_.list({in_.name("a field")})}, arena_.list({whole})});
  }
  return whole;
}

std::optional<Parser::ExprForm> Parser::keyword_form() {
  const auto after = [&](std::string_view keyword) {
    in_.expect(keyword);
    return expression();
  };
  if (in_.accept("let")) {
    const bool annotated = in_.ahead().text == ":";
    const LetDef bound = binding();
    return Let{bound.pattern, bound.value, after("in"), annotated};
  }
  if (in_.at("if")) return If{after("if"), after("then"), after("else")};
  if (in_.at("match")) return Match{after("match"), arms()};
  if (in_.at("while")) return Loop{false, after("while"), after("do")};
  if (in_.at("repeat")) {
    const Expr* const body = after("repeat");
    return Loop{true, after("until"), body};
  }
  if (in_.at("try")) {
    const Expr* const body = after("try");
    in_.expect("catch");
    return Try{body, in_.at("{") ? arms() : arena_.list({arm(pattern())})};
  }
  if (in_.accept("for")) return for_loop();
  if (in_.accept("assert")) return assertion();
  if (in_.accept("cast")) return Cast{type(), expression()};
  if (in_.accept("exit")) return Jump{JumpKind::exit, expression()};
  if (in_.accept("return")) return Jump{JumpKind::return_, expression()};
  if (in_.accept("throw")) return Jump{JumpKind::throw_, expression()};
  if (in_.accept("constraint")) return Query{Kind::boolean, infix(0)};
  if (in_.accept("sizeof")) return Query{Kind::integer, operand()};
  if (in_.accept("not")) return Operation{{Op::complement}, arena_.list({infix(comparison_precedence)})};
  return std::nullopt;
}

// A function of the program hides the operator of the same name.
std::optional<Parser::ExprForm> Parser::prefix_form() {
  if (in_.at("-") && in_.ahead().kind != TokenKind::number) {
    in_.advance();
    return Operation{{Op::negate}, arena_.list({operand()})};
  }
  if (!one_of(in_.peek(), {"len", "exp", "neg", "proj", "cons", "sum"}) || !starts_argument(in_.ahead()) ||
      functions_.contains(Symbol(in_.peek().text))) {
    return std::nullopt;
  }
  if (in_.accept("sum")) {
    in_.expect("(");
    return Operation{{Op::sum}, sequence(",", ")", [&] { return expression(); })};
  }
  if (in_.accept("cons")) {
    const Span start = in_.here();
    const Expr* const head =
        in_.at("(") ? node<Expr>(start, *bracketed<Expr, Operation>([&] { return expression(); }))
        : in_.at(TokenKind::name) ? node<Expr>(start, Variable{in_.name()})
                                  : operand();
    return Operation{{Op::cons}, arena_.list({head, operand()})};
  }
  if (in_.accept("proj")) {
    const Span start = in_.here();
    const Literal index = number(false);
    if (index.number < 1 || index.number > UINT32_MAX)
      throw SyntaxError(start, "the parts of a tuple count from 1");
    return Operation{{Op::project, static_cast<std::uint32_t>(index.number)}, arena_.list({operand()})};
  }
  const std::string_view word = in_.advance().text;
  return Operation{{word == "len"   ? Op::length
                    : word == "exp" ? Op::power_of_two
                                    : Op::negate},
                   arena_.list({operand()})};
}

Parser::ExprForm Parser::for_loop() {
  in_.expect("(");
  const Span start = in_.here();
  const Symbol index = in_.name();
  in_.expect("from");
  const Expr* const from = expression();
  in_.expect("to");
  const Expr* const to = expression();
  const Expr* const stride = in_.accept("by") ? expression() : node<Expr>(start, Literal{Kind::integer, 1});
  const Order direction = in_.accept("in") ? order() : Order::inc;
  in_.expect(")");
  return For{index, direction, from, to, stride, expression()};
}

// assert(c, m), assert(c) and assert c "m".
Parser::ExprForm Parser::assertion() {
  const Span start = in_.here();
  const Expr* const condition = in_.at(TokenKind::name) && in_.ahead().kind == TokenKind::string
                                    ? node<Expr>(start, Variable{in_.name()})
                                    : infix(0);
  if (const auto* pair = as<Operation>(*condition);
      pair && pair->head.op == Op::tuple && pair->operands.size() == 2) {
    return Assert{pair->operands[0], pair->operands[1]};
  }
  return Assert{condition, node<Expr>(start, in_.at(TokenKind::string) ? string() : Literal{Kind::string})};
}

Parser::ExprForm Parser::atom() {
  const Span start = in_.here();
  const auto inner = [&] { return expression(); };
  if (at_annotation(is_variable)) return Cast{type(), node<Expr>(start, Variable{in_.name()})};
  if (const auto form = bracketed<Expr, Operation>(inner)) return *form;
  if (is_bits(in_.peek())) return bits();
  if (const auto constant = literal()) return *constant;
  if (in_.accept("{")) return braced();
  const Symbol name = in_.name("an expression");
  if (!starts_argument(in_.peek())) return Variable{name};
  const Span after = in_.here();
  const Expr* const argument =
      in_.at("(") ? node<Expr>(after, *bracketed<Expr, Operation>(inner)) : operand();
  if (!constructors_.contains(name)) return Call{name, argument};
  return Operation{{Op::construct, 0, arena_.list({name})}, arena_.list({argument})};
}

Parser::ExprForm Parser::braced() {
  ListBuilder<const Expr*> items(arena_);
  if (in_.at(TokenKind::name) && in_.ahead().text == "=") return fields(Op::record, items);
  items.push(expression());
  if (in_.accept("with")) return fields(Op::update, items);
  while (in_.accept(";") && !in_.at("}")) items.push(expression());
  in_.expect("}");
  return Block{items.list().front(), items.list().drop(1)};
}

Parser::ExprForm Parser::fields(Op op, ListBuilder<const Expr*> operands) {
  ListBuilder<Symbol> labels(arena_);
  do {
    labels.push(in_.name("a field"));
    in_.expect("=");
    operands.push(expression());
  } while ((in_.accept(",") || in_.accept(";")) && !in_.at("}"));
  in_.expect("}");
  return Operation{{op, 0, labels.list()}, operands.list()};
}

}  // namespace soundcheck::minisail
