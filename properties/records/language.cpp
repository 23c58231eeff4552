#include <array>

#include "checkers/records/monitor.hpp"
#include "properties/language_of.hpp"
#include "properties/records/generator.hpp"

namespace soundcheck::records {
namespace {

using enum Impossible::Why;

constexpr auto impossible = std::to_array<Impossible>({
    {"Term.@(Skip|Label|Closed)", unwritable, "Only a run makes it."},
});

}  // namespace

const Language& language() {
  static const LanguageOf<Program, Machine, Typing> records(
      {.name = "records",
       .extension = ".rec",
       .summary = "first-class functions, mutable records and structural subtyping",
       .size = 64,
       .test_fuel = 400,
       .run_fuel = 3'000'000,
       .edits = 25,
       .impossible_forms = impossible},
      {.catalogue = catalogue, .lexer = lexer, .parse = parse, .check = check, .generate = generate});
  return records;
}

}  // namespace soundcheck::records
