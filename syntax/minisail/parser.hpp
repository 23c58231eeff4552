#pragma once

#include <optional>
#include <unordered_set>
#include <vector>

#include "syntax/minisail/tree.hpp"
#include "syntax/tokens.hpp"

namespace soundcheck::minisail {

/// Recursive descent. It remembers the names that definitions introduce, since `C(e)` and `f(e)` look alike.
class Parser {
 public:
  Parser(const Source& source, Arena& arena);
  const Specification* program();

 private:
  using ExprForm = decltype(Expr::form);

  // parser.cpp
  decltype(Definition::form) definition();
  decltype(Definition::form) scattered();
  TypeDef type_definition();
  TypeDef type_parameters(Symbol name);
  FunctionDef function();
  Arm clause();
  std::optional<Signature> annotation();
  Signature signature();
  Refined parameter();
  Labelled variant();
  Labelled labelled();
  Order order();
  const Type* type();
  decltype(Type::form) type_form();
  decltype(Type::form) braced_type();
  decltype(Type::form) named_type();

  // expression_parser.cpp
  const Pattern* pattern();
  const Pattern* cons_pattern();
  const Pattern* simple_pattern();
  decltype(Pattern::form) pattern_form();
  LetDef binding();
  List<Arm> arms();
  Arm arm(const Pattern* matched);
  const Expr* expression();
  const Expr* infix(int loosest);
  const Expr* operand();
  std::optional<ExprForm> keyword_form();
  std::optional<ExprForm> prefix_form();
  ExprForm for_loop();
  ExprForm assertion();
  ExprForm atom();
  ExprForm braced();
  ExprForm fields(Op op, ListBuilder<const Expr*> operands);
  ExprForm bits();
  const Target* target(const Expr& written);
  std::optional<Literal> literal();
  Literal number(bool negative);
  Literal string();

  /// Items up to `close`. A separator may follow the last.
  template <class Item>
  auto sequence(std::string_view separator, std::string_view close, const Item& item) {
    ListBuilder<decltype(item())> items(arena_);
    while (!in_.accept(close)) {
      items.push(item());
      if (!in_.at(close)) in_.expect(separator);
    }
    return items.list();
  }

  /// A unit, tuple, vector, concatenation or list, of expressions or of patterns.
  template <class Node, class Whole, class Item>
  std::optional<decltype(Node::form)> bracketed(const Item& item);

  /// Whether the next token is a parenthesis whose partner is followed by a token that passes the test.
  [[nodiscard]] bool at_annotation(bool (*starts)(const Token&)) const;

  template <class Node, class Form>
  const Node* node(Span start, const Form& form) {
    return arena_.make<Node>(in_.since(start), form);
  }

  struct Parenthesis {
    std::uint32_t offset;
    Token follower;  ///< The token after the one that closes it.
  };

  Tokens in_;
  Arena& arena_;
  std::vector<Parenthesis> parentheses_;
  std::unordered_set<Symbol> constructors_, functions_, indexed_types_, open_unions_;
  std::vector<Symbol> type_variables_;  // Those seen in the current definition.
};

}  // namespace soundcheck::minisail
