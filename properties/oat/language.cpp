#include <array>

#include "checkers/oat/typing.hpp"
#include "properties/language_of.hpp"
#include "properties/oat/generator.hpp"
#include "syntax/oat/parser.hpp"

namespace soundcheck::oat {
namespace {

using enum Impossible::Why;

constexpr auto impossible = std::to_array<Impossible>({
    {"*.BotType", unwritable, "The type of null has no name."},
    {"!(*.result).UnitType", unwritable, "Only a result may be unit."},
    {"Stmt.IfNull.parts.variable.type.@(IntType|BoolType|nullable true)", unwritable,
     "if? binds a reference that cannot be null."},
    {"Stmt.Cast.parts.variable.type.@(IntType|BoolType|StringType|ArrayType|nullable true)", unwritable,
     "cast binds an object that cannot be null."},
    {"Expr.ArrayLiteral.elements of 0", never_run, "An array literal with no elements has no type."},
    {"Program.declarations of 0", never_run, "An empty program has no entry point."},
});

}  // namespace

const Language& language() {
  static const LanguageOf<Program, Machine, Typing> oat(
      {.name = "oat",
       .extension = ".oat",
       .summary = "Oat with classes, nullable references, arrays and checked casts",
       .size = 400,
       .test_fuel = 200'000,
       .run_fuel = 150'000'000,
       .edits = 35,
       .impossible_forms = impossible},
      {.catalogue = catalogue,
       .lexer = lexer,
       .parse = parse,
       .check = check,
       .generate = generate,
       .runnable = has_entry});
  return oat;
}

}  // namespace soundcheck::oat
