#include "syntax/match.hpp"
#include "syntax/tinyjs/literals.hpp"
#include "syntax/tinyjs/tree.hpp"
#include "syntax/tokens.hpp"

namespace soundcheck::tinyjs {
namespace {

/// JavaScript ends a `//` comment at these characters too, and would run what follows.
void refuse_odd_line_breaks(const Source& source) {
  for (const std::string_view mark : {"\u2028", "\u2029", "\r"}) {
    if (source.text().find(mark) == std::string_view::npos) continue;
    for (std::uint32_t begin = 0;;) {
      const Token next = lexer().scan(source.text(), begin);
      const bool last = next.kind == TokenKind::end;
      const std::string_view gap = source.text().substr(0, last ? source.text().size() : next.span.begin);
      for (auto at = gap.find(mark, begin); at != std::string_view::npos; at = gap.find(mark, at + 1)) {
        const auto place = static_cast<std::uint32_t>(at);
        if (gap.substr(at, 2) != "\r\n") throw SyntaxError({place, place + 1}, "expected a plain line break");
      }
      if (last) break;
      begin = next.span.end;
    }
  }
}

/// In strict mode an assignment cannot create a name.
void refuse_strict_mode(List<Statement> statements) {
  for (const Statement& statement : statements) {
    const auto* const expr = as<Expr>(statement);
    const auto* const value = expr != nullptr ? as<Value>(*expr) : nullptr;
    const auto* const directive = value != nullptr ? as<std::string_view>(*value) : nullptr;
    if (directive == nullptr) return;
    if (*directive == "use strict") throw SyntaxError(statement.span, "tinyjs has no strict mode");
  }
}

class Parser {
 public:
  Parser(const Source& source, Arena& arena) : in_(lexer(), source), arena_(arena) {}

  List<Statement> statements() {
    ListBuilder<Statement> all(arena_);
    do {
      all.push(statement());
      if (!in_.at(TokenKind::end)) in_.expect(";");
    } while (!in_.at(TokenKind::end));
    return all.list();
  }

 private:
  Statement statement() {
    const Span start = in_.here();
    if (in_.at(";") || in_.at(TokenKind::end)) return {start, Skip{}};
    if (!in_.accept("var")) {
      const Expr whole = expression();
      return {whole.span, whole};
    }
    ListBuilder<Declarator> declarators(arena_);
    do {
      declarators.push(declarator());
    } while (in_.accept(","));
    return {in_.since(start), Var{declarators.list()}};
  }

  Declarator declarator() {
    const Span start = in_.here();
    const Symbol declared = name("a name");
    const auto value = in_.accept("=") ? std::optional(right_side()) : std::nullopt;
    return {in_.since(start), declared, value};
  }

  Expr expression() {
    const Span start = in_.here();
    if (const std::optional<Value> value = literal()) {
      if (in_.at("=")) throw SyntaxError(in_.since(start), "expected a name before '=', found a literal");
      return {in_.since(start), *value};
    }
    const Symbol first = name("an expression");
    if (!in_.accept("=")) return {start, Read{first}};
    const Expr* const value = right_side();
    return {in_.since(start), Assign{first, value}};
  }

  const Expr* right_side() {
    const auto level = in_.nest();
    return arena_.make<Expr>(expression());
  }

  std::optional<Value> literal() {
    if (in_.at(TokenKind::name)) return std::nullopt;
    if (in_.at(TokenKind::number)) return Value{number()};
    if (in_.at(TokenKind::string)) return Value{string_value(in_.advance(), arena_)};
    if (in_.accept("true")) return Value{true};
    if (in_.accept("false")) return Value{false};
    if (in_.accept("undefined")) return Value{Undefined{}};
    if (in_.accept("null")) return Value{Null{}};
    return std::nullopt;
  }

  double number() {
    Token whole = in_.advance();
    // The lexer takes no fraction after a separator, so `1_000.5` comes in two tokens.
    if (in_.at(TokenKind::number) && in_.gap().empty()) {
      const Token fraction = in_.advance();
      whole.span = through(whole.span, fraction.span);
      whole.text = {whole.text.data(), whole.text.size() + fraction.text.size()};
    }
    return number_value(whole);
  }

  Symbol name(std::string_view what) {
    if (in_.at(TokenKind::keyword)) {
      throw SyntaxError(
          in_.here(),
          compose("expected {}, found '{}', which JavaScript reserves or predefines", what, in_.peek().text));
    }
    return in_.name(what);
  }

  Tokens in_;
  Arena& arena_;
};

}  // namespace

const Script* parse(Source& source, Arena& arena) {
  const List<Statement> statements = Parser(source, arena).statements();
  refuse_odd_line_breaks(source);
  refuse_strict_mode(statements);
  return arena.make<Script>(statements);
}

}  // namespace soundcheck::tinyjs
