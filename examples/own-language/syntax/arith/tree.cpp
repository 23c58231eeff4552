#include "syntax/arith/tree.hpp"

#include "syntax/match.hpp"
#include "syntax/tokens.hpp"

namespace soundcheck::arith {
namespace {

const Term* term(Tokens& in, Arena& arena) {
  const Span start = in.here();
  for (std::size_t i = 0; i < constant_names.size(); ++i) {
    if (in.accept(constant_names[i])) return arena.make<Term>(start, static_cast<Constant>(i));
  }
  if (!in.at("if")) in.expected("a term");
  const auto nesting = in.nest();
  const auto after = [&](std::string_view keyword) {
    in.expect(keyword);
    return term(in, arena);
  };
  const If parts{after("if"), after("then"), after("else")};
  return arena.make<Term>(in.since(start), parts);
}

}  // namespace

const Lexer& lexer() {
  static const Lexer tables({.keywords = {"zero", "false", "true", "if", "then", "else"}});
  return tables;
}

const Term* parse(Source& source, Arena& arena) {
  Tokens in(lexer(), source);
  const Term* const whole = term(in, arena);
  in.expect_end();
  return whole;
}

void print(Text& out, const Term& term) {
  match(
      term.form, [&](Constant constant) { out << constant_names[static_cast<std::size_t>(constant)]; },
      [&](const If& parts) {
        out << "if " << parts.condition << " then " << parts.then << " else " << parts.otherwise;
      });
}

}  // namespace soundcheck::arith
