#include <array>

#include "checkers/tinyjs/configurations.hpp"
#include "properties/language_of.hpp"
#include "properties/tinyjs/generator.hpp"

namespace soundcheck::tinyjs {
namespace {

using enum Impossible::Why;

constexpr auto impossible = std::to_array<Impossible>({
    {"@(Script.statements|Statement.Var.declarators) of 0", unwritable, "The grammar asks for at least one."},
});

}  // namespace

const Language& language() {
  static const LanguageOf<Script, Machine, Typing> tinyjs(
      {.name = "tinyjs",
       .extension = ".tjs",
       .summary = "JavaScript's variables and assignment, with inference by constraints",
       .size = 60,
       .test_fuel = 10'000,
       .run_fuel = 50'000'000,
       .edits = 30,
       .impossible_forms = impossible},
      {.catalogue = catalogue, .lexer = lexer, .parse = parse, .check = check, .generate = generate});
  return tinyjs;
}

}  // namespace soundcheck::tinyjs
