#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <variant>

#include "syntax/arena.hpp"
#include "syntax/lexer.hpp"
#include "syntax/source.hpp"
#include "syntax/text.hpp"

namespace soundcheck::stlc {

struct Type;
enum class Base : std::uint8_t { integer, list };
struct Arrow {
  const Type* from;
  const Type* to;
};
struct Type {
  std::variant<Base, Arrow> form;
};

inline constexpr Type int_type{Base::integer};
inline constexpr Type list_type{Base::list};

struct Term;
enum class Constant : std::uint8_t { nil, cons, hd, tl, plus };
inline constexpr std::array<std::string_view, 5> constant_names{"nil", "cons", "hd", "tl", "+"};

struct Integer {
  std::int64_t value;
};
struct Variable {
  Symbol name;
};
struct Lambda {
  Symbol parameter;
  const Type* type;
  const Term* body;
};
struct Apply {
  const Term* function;
  const Term* argument;
};
struct Term {
  Span span;
  std::variant<Integer, Constant, Variable, Lambda, Apply> form;
};

const Lexer& lexer();
const Term* parse(Source& source, Arena& arena);
void print(Text& out, const Type& type);
void print(Text& out, const Term& term);
/// Whether two texts are the same term, up to the names of bound variables.
bool equivalent_values(std::string_view left, std::string_view right);

}  // namespace soundcheck::stlc
