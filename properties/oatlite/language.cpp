#include "checkers/oatlite/configurations.hpp"
#include "properties/language_of.hpp"
#include "properties/oatlite/generator.hpp"

namespace soundcheck::oatlite {

const Language& language() {
  static const LanguageOf<Prog, Machine, Typing> oatlite(
      {.name = "oatlite",
       .extension = ".oatl",
       .summary = "the first-order core of Oat: integers, strings, blocks and loops",
       .size = 56,
       .test_fuel = 10'000,
       .run_fuel = 100'000'000},
      {.catalogue = catalogue, .lexer = lexer, .parse = parse, .check = check, .generate = generate});
  return oatlite;
}

}  // namespace soundcheck::oatlite
