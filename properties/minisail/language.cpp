#include "checkers/minisail/typing.hpp"
#include "properties/language_of.hpp"
#include "properties/minisail/generator.hpp"

namespace soundcheck::minisail {

const Language& language() {
  static const LanguageOf<Specification, Machine, Typing> minisail(
      {.name = "minisail",
       .extension = ".msail",
       .summary = "the core of Sail, with refinement types decided by Z3",
       .size = 32,
       .test_fuel = 1'000,
       .run_fuel = 2'000'000,
       .solver_effort = 1'000'000,
       .has_refinements = true},
      {.catalogue = catalogue,
       .lexer = lexer,
       .parse = parse,
       .check = check,
       .generate = generate,
       .runnable = has_main});
  return minisail;
}

}  // namespace soundcheck::minisail
