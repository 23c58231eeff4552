#include "checkers/oat/typing.hpp"
#include "properties/language_of.hpp"
#include "properties/oat/generator.hpp"
#include "syntax/oat/parser.hpp"

namespace soundcheck::oat {

const Language& language() {
  static const LanguageOf<Program, Machine, Typing> oat(
      {.name = "oat",
       .extension = ".oat",
       .summary = "Oat with classes, nullable references, arrays and checked casts",
       .size = 400,
       .test_fuel = 200'000,
       .run_fuel = 150'000'000},
      {.catalogue = catalogue,
       .lexer = lexer,
       .parse = parse,
       .check = check,
       .generate = generate,
       .runnable = has_entry});
  return oat;
}

}  // namespace soundcheck::oat
