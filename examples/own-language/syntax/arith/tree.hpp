#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <variant>

#include "syntax/arena.hpp"
#include "syntax/lexer.hpp"
#include "syntax/source.hpp"
#include "syntax/text.hpp"

// t ::= zero | false | true | if t then t else t
namespace soundcheck::arith {

enum class Constant : std::uint8_t { zero, no, yes };
inline constexpr std::array<std::string_view, 3> constant_names{"zero", "false", "true"};

struct Term;
struct If {
  const Term* condition;
  const Term* then;
  const Term* otherwise;
};
struct Term {
  Span span;
  std::variant<Constant, If> form;
};

const Lexer& lexer();
const Term* parse(Source& source, Arena& arena);
void print(Text& out, const Term& term);

}  // namespace soundcheck::arith
