#include "harness/corpus/runner.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/checked_program.hpp"
#include "properties/counterexample.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

using Result = std::optional<Mismatch>;

Result compare_text(std::string_view what, const Expected<std::string>& expected,
                    const std::optional<std::string>& found) {
  if (!expected || expected->value == found) return std::nullopt;
  return Mismatch{expected->line, fmt::format("expected the {} '{}', found {}", what, expected->value,
                                              found ? fmt::format("'{}'", *found) : "none")};
}

/// For values and types, which a block scalar would end with a newline.
Expected<std::string> chomped(Expected<std::string> expected, const std::optional<std::string>& found) {
  if (expected && found && expected->value == *found + "\n") expected->value.pop_back();
  return expected;
}

Result compare_store(const Expected<PrintedStore>& expected, const std::optional<PrintedStore>& found) {
  if (!expected) return std::nullopt;
  const auto text = [](PrintedStore store) {
    std::sort(store.begin(), store.end());
    Text out;
    out << '{';
    out.join(store, ", ", [&](const auto& variable) { out << variable.first << ": " << variable.second; })
        << '}';
    return out.str();
  };
  return compare_text("store", {{text(expected->value), expected->line}},
                      found ? std::optional(text(*found)) : std::nullopt);
}

Result compare_result(const RunExpectation& expected, const RunResult& result, const Catalogue& catalogue) {
  const auto text_if = [](bool present, std::string_view text) {
    return present ? std::optional(std::string(text)) : std::nullopt;
  };
  const bool failed = result.outcome == Outcome::error;
  Result mismatch = compare_text("outcome", expected.outcome, std::string(name_of(result.outcome)));
  if (mismatch && failed)
    mismatch->message += fmt::format(" ({}: {})", result.error_kind, result.error_message);
  if (mismatch && result.outcome == Outcome::stuck) mismatch->message += " at " + result.stuck_at;
  if (!mismatch) mismatch = compare_text("value", chomped(expected.value, result.value), result.value);
  if (!mismatch) mismatch = compare_text("output", expected.output, result.output);
  if (!mismatch) mismatch = compare_text("error", expected.error, text_if(failed, result.error_kind));
  if (!mismatch) mismatch = compare_text("message", expected.message, text_if(failed, result.error_message));
  if (!mismatch)
    mismatch = compare_text("limit", expected.limit,
                            text_if(result.limit.has_value(), name_of(result.limit.value_or(Limit::fuel))));
  if (!mismatch) mismatch = compare_store(expected.store, result.store);
  if (!mismatch && expected.rule) {
    mismatch =
        compare_text("rule", {{std::string(catalogue.rules[expected.rule->value].name), expected.rule->line}},
                     text_if(result.rule.has_value(), catalogue.rules[result.rule.value_or(0)].name));
  }
  // A run that states no outcome still must not pass by stopping half-way.
  const bool unfinished = result.outcome == Outcome::stuck || result.outcome == Outcome::out_of_fuel;
  if (!mismatch && unfinished && !expected.outcome && !expected.limit && !expected.rule) {
    mismatch = {expected.line,
                fmt::format("the run ended {}, and the case does not say so", name_of(result.outcome))};
  }
  return mismatch;
}

Result compare_run(const RunExpectation& expected, const CheckedProgram& checked) {
  const Setup& setup = checked.setup();
  const Catalogue& catalogue = setup.rules.catalogue();
  if (!checked.program() || !setup.language->runnable(*checked.program())) {
    return Mismatch{expected.line, "expected a run, but the program has a syntax error or no entry point"};
  }
  std::vector<Derivation> steps;
  std::vector<Derivation> typings;
  Result ill_typed;
  Arena arena;
  Judge judge(setup.rules, setup.limits, arena, {Explain::derivation});
  std::unique_ptr<Monitor> monitor;
  const RunResult result = checked.run([&](const Configuration& configuration, bool takes_step) {
    if (expected.steps && takes_step) steps.push_back(step_derivation(configuration, 0));
    if (!expected.typings || ill_typed) return;
    if (!monitor) monitor = setup.language->monitor(*checked.program(), configuration);
    judge.reset();
    monitor->check(judge);
    if (judge.failed()) {
      ill_typed = {expected.typings->line,
                   fmt::format("configuration {} is {}: {}", typings.size(),
                               judge.verdict() == Verdict::unknown ? "undecided" : "ill-typed",
                               judge.failure()->message)};
    }
    typings.push_back(judge.derivation());
  });
  Result mismatch = compare_result(expected, result, catalogue);
  if (!mismatch && expected.steps) mismatch = compare_sequence(*expected.steps, steps, catalogue, "step", 1);
  if (!mismatch) mismatch = ill_typed;
  if (!mismatch && expected.typings)
    mismatch = compare_sequence(*expected.typings, typings, catalogue, "configuration", 0);
  return mismatch;
}

Result compare_check(const Case& tested, const CheckedProgram& checked) {
  const Catalogue& catalogue = tested.setup.rules.catalogue();
  std::string found(name_of(checked.verdict()));
  if (const auto& diagnostic = checked.diagnostic()) {
    const Location at = checked.source().locate(diagnostic->span);
    found += fmt::format("{}{} at {}:{} of the program: {}", diagnostic->rule.empty() ? "" : " by ",
                         diagnostic->label(), at.line, at.column, diagnostic->message);
  }
  const auto differs = [&](std::size_t line, std::string_view prefix, std::string_view expected) {
    return Mismatch{line, fmt::format("expected {}{}, found {}", prefix, expected, found)};
  };
  if (tested.verdict && tested.verdict->value != checked.verdict())
    return differs(tested.verdict->line, "", name_of(tested.verdict->value));
  if (const auto& rule = tested.failed_rule; rule && rule->value != checked.judge().failure()->rule) {
    return differs(rule->line, "a failure of ", catalogue.rules[rule->value].name);
  }
  if (const auto& premise = tested.failed_premise;
      premise && premise->value != checked.judge().failure()->premise) {
    return differs(premise->line, "a failure of ", catalogue.switches[premise->value].name);
  }
  if (Result mismatch = compare_text("type", chomped(tested.type, checked.type()), checked.type()))
    return mismatch;
  return tested.derivation ? compare(*tested.derivation, checked.judge().derivation(), catalogue)
                           : std::nullopt;
}

/// The case's setup, for a run in which every step is typed.
Setup for_properties(Setup setup) {
  setup.limits.fuel = std::min(setup.limits.fuel, setup.language->info().test_fuel);
  // The case's own text has parsed, so it is none the worse for an ambiguity in how it would be printed.
  if (setup.language->from_files()) setup.properties = setup.properties - PropertySet{Property::round_trip};
  return setup;
}

Result compare_violation(const Stated<Property>& expected, const CheckedProgram& checked) {
  Setup setup = checked.setup();
  setup.properties = {expected.value};
  const Examination found = Examiner(setup).examine(*checked.program(), Claim::well_typed);
  if (found.violation) return std::nullopt;
  const bool undecided = found.verdict == Verdict::unknown || found.undecided_steps > 0 ||
                         (found.ending && found.ending->limit == Limit::search);
  return Mismatch{expected.line, fmt::format("expected a violation of {}, but it {}", name_of(expected.value),
                                             undecided ? "was left undecided" : "held")};
}

Result run_under(const Case& tested, const RuleSet& rules) {
  Setup setup = tested.setup;
  setup.rules = rules;
  const CheckedProgram checked(
      setup, Source(tested.program.name, tested.program.text),
      {tested.derivation ? Explain::derivation : Explain::failure, false, tested.judgement});
  Result mismatch = compare_check(tested, checked);
  if (!mismatch && tested.run) mismatch = compare_run(*tested.run, checked);
  if (!mismatch && tested.violates) mismatch = compare_violation(*tested.violates, checked);
  if (mismatch || tested.violates || !tested.setup.rules.repaired() || !tested.judgement.empty() ||
      checked.verdict() != Verdict::accept) {
    return mismatch;
  }
  const auto counterexample = explain(for_properties(setup), *checked.program());
  if (!counterexample) return std::nullopt;
  const Violation& violation = counterexample->violation;
  return Mismatch{tested.line, fmt::format("{} fails at step {}: {}", name_of(violation.property),
                                           violation.step, violation.reason)};
}

}  // namespace

std::optional<Mismatch> run_case(const Case& tested) {
  try {
    return run_under(tested, tested.setup.rules);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}:{}: in the case '{}': {}", tested.corpus_file, tested.line, tested.name,
                                 error.what()));
  }
}

bool catches(const Case& tested, SwitchId id) {
  return !tested.setup.rules.on(id) && run_under(tested, tested.setup.rules.with(id)) && !run_case(tested);
}

}  // namespace soundcheck
