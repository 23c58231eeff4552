#include <array>

#include "checkers/oatlite/configurations.hpp"
#include "properties/language_of.hpp"
#include "properties/oatlite/generator.hpp"

namespace soundcheck::oatlite {
namespace {

using enum Impossible::Why;

constexpr auto impossible = std::to_array<Impossible>({
    {"Expr.Call.arguments of @(0|3*)", never_run,
     "Each function that gives a value takes one argument or two."},
    {"Statement.Call.arguments of !(1)", never_run, "Each function that gives no value takes one argument."},
    {"@(Prog.statements of 0|Statement.Return.value absent)", never_run, "A program must return an int."},
});

}  // namespace

const Language& language() {
  static const LanguageOf<Prog, Machine, Typing> oatlite(
      {.name = "oatlite",
       .extension = ".oatl",
       .summary = "the first-order core of Oat: integers, strings, blocks and loops",
       .size = 56,
       .test_fuel = 10'000,
       .run_fuel = 100'000'000,
       .edits = 40,
       .impossible_forms = impossible},
      {.catalogue = catalogue, .lexer = lexer, .parse = parse, .check = check, .generate = generate});
  return oatlite;
}

}  // namespace soundcheck::oatlite
