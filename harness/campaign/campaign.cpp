#include "harness/campaign/campaign.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>

#include "harness/corpus/writer.hpp"
#include "harness/interrupt.hpp"
#include "harness/limit_flags.hpp"
#include "harness/terminal.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

/// The flags that lead from the usual setup to this one.
std::string flags_for(const Setup& setup, const Limits& usual) {
  std::string flags;
  if (!setup.rules.repaired() && setup.rules == RuleSet::published(setup.rules.catalogue())) {
    flags = " --rules published";
  } else {
    for (const std::string& name : setup.rules.switch_names()) flags += " --with " + shell_quoted(name);
  }
  if (setup.size != setup.language->info().size) flags += fmt::format(" --size {}", setup.size);
  if (setup.edits != Setup(*setup.language).edits) flags += fmt::format(" --edits {}", setup.edits);
  for (const LimitFlag& limit : limit_flags) {
    if (setup.limits.*limit.field != usual.*limit.field)
      flags += fmt::format(" {} {}", limit.flag, setup.limits.*limit.field);
  }
  return flags;
}

/// `shrink(budget)` gives the small counterexample.
template <class Shrink>
ReportedCounterexample shrink_and_save(const Setup& setup, const Reporting& reporting, const Shrink& shrink) {
  const auto save = [&](const ShrinkBudget& budget) {
    ReportedCounterexample reported{shrink(budget)};
    try {
      if (reporting.save_to)
        reported.saved = save_counterexample(*reporting.save_to, setup, reported.counterexample);
    } catch (const InputError& error) {
      reported.save_error = error.what();
    }
    return reported;
  };
  const std::string draft = reporting.save_to ? save({.tests = 0}).saved : "";
  ReportedCounterexample reported = save({.cancelled = interrupted});
  if (!draft.empty() && !reported.saved.empty() && draft != reported.saved) std::remove(draft.c_str());
  return reported;
}

}  // namespace

std::string_view why_untested(const Statistics& seen) {
  if (seen.programs == 0) {
    if (seen.unknown > 0) return "the solver left its programs undecided, and none was run";
    return seen.rejected > 0 ? "the rules rejected every program" : "there was no program to run";
  }
  // A program that is already a value needs no step. But where a limit stopped all the programs that did need
  // one, those that did not are no sample of the language.
  const auto ended = [&](Outcome outcome) { return seen.outcomes[static_cast<std::size_t>(outcome)] > 0; };
  if (seen.steps == 0 && ended(Outcome::out_of_fuel)) return "a limit was reached before any step was taken";
  if (seen.steps == 0 && !ended(Outcome::value) && !ended(Outcome::error)) return "no program was run";
  // A run of n steps has n + 1 checks. One that is decided, such as that of a declared error, shows no step.
  if (seen.undecided_steps >= std::max(seen.steps, seen.programs))
    return "the solver left every step undecided";
  return {};
}

std::string_view Campaign::untested() const {
  return counterexamples.empty() ? why_untested(statistics) : std::string_view();
}

ReportedCounterexample report_finding(const Setup& setup, const Finding& finding,
                                      const Reporting& reporting) {
  ReportedCounterexample reported = shrink_and_save(
      setup, reporting, [&](const ShrinkBudget& budget) { return minimise(setup, finding, budget); });
  reported.replay =
      fmt::format("{} test {}{} --seed {} --from {} --count 1", reporting.command, setup.language->name(),
                  flags_for(setup, setup.language->test_limits()), finding.id.seed, finding.id.index);
  return reported;
}

Campaign run_campaign(const Setup& setup, const Plan& plan, const Reporting& reporting) {
  const SearchResult found = search(setup, plan, setup.language->name());
  Campaign campaign{setup, plan, "", found.statistics, found.seconds, found.interrupted};
  if (found.finding) campaign.counterexamples.push_back(report_finding(setup, *found.finding, reporting));
  return campaign;
}

Campaign test_program(const Setup& setup, Program program, const std::string& file,
                      const Reporting& reporting) {
  const auto start = std::chrono::steady_clock::now();
  Trials trials(setup);
  const std::optional<Violation> violation = trials.run(program).violation;
  Campaign campaign{setup,
                    {},
                    file,
                    trials.take_statistics(),
                    std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()};
  if (!violation) return campaign;
  ReportedCounterexample reported = shrink_and_save(setup, reporting, [&](const ShrinkBudget& budget) {
    return minimise(setup, program, violation->property, budget);
  });
  reported.replay = fmt::format("{} test {} --lang {}{}", reporting.command, shell_quoted(file),
                                setup.language->name(), flags_for(setup, setup.language->file_test_limits()));
  campaign.counterexamples.push_back(std::move(reported));
  return campaign;
}

}  // namespace soundcheck
