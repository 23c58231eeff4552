#include "checkers/stlc/checker.hpp"
#include "properties/language_of.hpp"
#include "properties/stlc/generator.hpp"

namespace soundcheck::stlc {

const Language& language() {
  static const LanguageOf<Term, Machine, Typing> stlc(
      {.name = "stlc",
       .extension = ".stlc",
       .summary = "the simply typed λ-calculus with integer lists",
       .size = 32,
       .test_fuel = 1'000,
       .run_fuel = 1'000'000,
       .equivalent_values = equivalent_values,
       .edits = 20},
      {.catalogue = catalogue, .lexer = lexer, .parse = parse, .check = check, .generate = generate});
  return stlc;
}

}  // namespace soundcheck::stlc
