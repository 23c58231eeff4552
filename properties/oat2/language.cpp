#include <array>

#include "checkers/oat2/typing.hpp"
#include "interpreters/oat2/open_runs.hpp"
#include "properties/language_of.hpp"
#include "properties/oat2/generator.hpp"
#include "syntax/oat2/parser.hpp"

namespace soundcheck::oat2 {
namespace {

using enum Impossible::Why;

constexpr auto impossible = std::to_array<Impossible>({
    {"Program.declarations of 0", never_run, "An empty program has no entry point."},
    {"Function.body.statements of 0", never_run, "An empty body does not definitely return."},
});

std::string_view open_verdict(const Source& source, const RuleSet& rules, const Limits& limits) {
  Arena arena;
  const auto [program, portable] = parse_noting_dialect(source, arena);
  if (!portable) return "programs that the course's parser refuses or reads otherwise";
  const Definitions definitions(*program);
  Judge judge(rules, limits, arena);
  Checker checker(judge, definitions);
  checker.check(*program);
  return checker.left_open();
}

std::string_view open_run(soundcheck::Program program, const RunContext& context) {
  return why_run_is_open(*static_cast<const Program*>(program.root), context);
}

}  // namespace

const Language& language() {
  static const LanguageOf<Program, Machine, Typing> oat2(
      {.name = "oat2",
       .extension = ".oat2",
       .summary = "Oat v2, with structs, function pointers and nullable references; also .oat",
       .size = 300,
       .test_fuel = 200'000,
       .run_fuel = 150'000'000,
       .edits = 35,
       .impossible_forms = impossible,
       .shared_extension = ".oat",
       .open_verdict = open_verdict,
       .open_run = open_run},
      {.catalogue = catalogue,
       .lexer = lexer,
       .parse = parse,
       .check = check,
       .generate = generate,
       .runnable = has_entry});
  return oat2;
}

}  // namespace soundcheck::oat2
