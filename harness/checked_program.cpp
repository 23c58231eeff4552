#include "harness/checked_program.hpp"

#include <utility>

#include "syntax/errors.hpp"

namespace soundcheck {

CheckedProgram::CheckedProgram(Setup setup, Source source, JudgeOptions options)
    : setup_(std::move(setup)),
      source_(std::move(source)),
      judge_(setup_.rules, setup_.limits, arena_, options) {
  try {
    program_ = setup_.language->parse(source_, arena_);
  } catch (const SyntaxError& error) {
    diagnostic_ = Diagnostic{error.span(), error.what()};
    return;
  }
  setup_.language->check(judge_, *program_);
  if (const auto& failure = judge_.failure(); failure && given_up()) {
    diagnostic_ = Diagnostic{failure->span, failure->message};  // No rule is to blame.
  } else if (failure) {
    const Catalogue& catalogue = setup_.rules.catalogue();
    diagnostic_ = Diagnostic{failure->span, failure->message, catalogue.rules[failure->rule].name,
                             failure->premise ? &catalogue.switches[*failure->premise] : nullptr,
                             failure->premise ? catalogue.switches[*failure->premise].place
                                              : catalogue.rules[failure->rule].place};
  }
}

std::optional<std::string> CheckedProgram::type() const {
  for (const auto& [name, text] : judge_.details()) {
    if (name == "type") return text;
  }
  return std::nullopt;
}

RunResult CheckedProgram::run(const RunObserver& observe) const {
  Arena arena;
  const auto configuration =
      setup_.language->start(*program_, {setup_.rules, setup_.limits, arena, setup_.arguments});
  return soundcheck::run(*configuration, setup_.limits.fuel, observe);
}

}  // namespace soundcheck
