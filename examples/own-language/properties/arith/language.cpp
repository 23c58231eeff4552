#include "checkers/arith/checker.hpp"
#include "properties/language_of.hpp"

namespace soundcheck::arith {
namespace {

enum class Fault : std::uint8_t { wrong_type };

const Term* term_of(Type type, std::uint32_t size, Choices& choices, Arena& arena) {
  if (choices.fault(Fault::wrong_type)) type = type == Type::nat ? Type::boolean : Type::nat;
  if (size > 1 && choices.chance(3, 4)) {
    const auto part = [&](Type wanted) { return term_of(wanted, size / 3, choices, arena); };
    return arena.make<Term>(Span{}, If{part(Type::boolean), part(type), part(type)});
  }
  if (type == Type::nat) return arena.make<Term>(Span{}, Constant::zero);
  return arena.make<Term>(Span{}, choices.chance(1, 2) ? Constant::yes : Constant::no);
}

const Term* generate(Choices& choices, Arena& arena) {
  return term_of(choices.chance(1, 2) ? Type::boolean : Type::nat, choices.size(), choices, arena);
}

}  // namespace

const Language& language() {
  static const LanguageOf<Term, Machine, Typing> arith(
      {.name = "arith",
       .extension = ".arith",
       .summary = "zero, the booleans and a conditional",
       .size = 40,
       .test_fuel = 1'000,
       .run_fuel = 1'000'000,
       .edits = 40},
      {.catalogue = catalogue, .lexer = lexer, .parse = parse, .check = check, .generate = generate});
  return arith;
}

}  // namespace soundcheck::arith
