#include "harness/campaign/campaign.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>

#include "harness/corpus/writer.hpp"
#include "harness/definitions.hpp"
#include "harness/interrupt.hpp"
#include "harness/limit_flags.hpp"
#include "harness/terminal.hpp"
#include "properties/triage.hpp"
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
  // A hunt leaves out only the properties that no switch can break, so its replay need not.
  const PropertySet claimed = setup.language->info().properties;
  if (setup.properties != claimed &&
      (setup.rules.repaired() || setup.properties != (claimed & PropertySet::soundness()))) {
    for (const std::string_view name : setup.properties.names()) flags += fmt::format(" --property {}", name);
  }
  for (const LimitFlag& limit : limit_flags) {
    if (setup.limits.*limit.field != usual.*limit.field)
      flags += fmt::format(" {} {}", limit.flag, setup.limits.*limit.field);
  }
  return flags;
}

std::string replay_of(const Setup& setup, const ProgramId& id, const Reporting& reporting) {
  return fmt::format("{} test {}{} --seed {} --from {} --count 1", reporting.command,
                     as_arguments(*setup.language), flags_for(setup, setup.language->test_limits()), id.seed,
                     id.index);
}

ReportedCounterexample save(const Setup& setup, Counterexample counterexample, const Reporting& reporting) {
  ReportedCounterexample reported{std::move(counterexample)};
  try {
    if (reporting.save_to)
      reported.saved = save_counterexample(*reporting.save_to, setup, reported.counterexample);
  } catch (const InputError& error) {
    reported.save_error = error.what();
  }
  return reported;
}

/// `shrink(budget)` gives the small counterexample.
template <class Shrink>
ReportedCounterexample shrink_and_save(const Setup& setup, const Reporting& reporting, const Shrink& shrink) {
  const std::string draft = reporting.save_to ? save(setup, shrink({.tests = 0}), reporting).saved : "";
  ReportedCounterexample reported = save(setup, shrink({.cancelled = interrupted}), reporting);
  if (!draft.empty() && !reported.saved.empty() && draft != reported.saved) std::remove(draft.c_str());
  return reported;
}

Campaign search_for_causes(const Setup& setup, const Plan& plan, const Reporting& reporting) {
  constexpr std::size_t tests_on_choices = 500;
  Campaign campaign{setup, plan};
  Triage triage(setup);
  PropertySet told{};  // Of the properties that are not about the rules, the first failure says it all.
  const auto sift = [&](const Finding& finding) {
    std::optional<Counterexample> found;
    if (PropertySet::soundness().has(finding.property)) {
      if (!triage.repeats(finding.symptom)) found = triage.add(finding, {.cancelled = interrupted});
    } else if (!told.has(finding.property)) {
      told = told | PropertySet{finding.property};
      found = minimise(setup, finding, {tests_on_choices, interrupted});
    }
    if (!found) return News::none;
    if (finding.property == Property::round_trip) {
      campaign.ambiguity = ambiguity_advice(*found);
    } else {
      campaign.counterexamples.push_back(report_shrunk(setup, std::move(*found), reporting));
      if (reporting.on_found) reporting.on_found(campaign.counterexamples.back());
    }
    return News::some;
  };
  const SearchResult found = search(setup, plan, setup.language->name(), sift);
  campaign.statistics = found.statistics;
  campaign.seconds = found.seconds;
  campaign.seconds_to_first = found.seconds_to_first;
  campaign.interrupted = found.interrupted;
  return campaign;
}

/// Whether over half of the phase's reachable rules were used by no program.
bool mostly_unused(const Catalogue& catalogue, const Statistics& seen, Phase phase) {
  std::size_t used = 0;
  std::size_t unused = 0;
  for (std::size_t id = 0; id < catalogue.rules.size(); ++id) {
    const RuleInfo& rule = catalogue.rules[id];
    if (rule.family->phase == phase && rule.unreachable.empty())
      ++(id < seen.rule_uses.size() && seen.rule_uses[id] > 0 ? used : unused);
  }
  return unused > used;
}

/// Programs may be many, and all be decided, and yet stay in a corner of a user's language.
std::string_view why_narrow(const Setup& setup, const Statistics& seen) {
  const Catalogue& catalogue = setup.rules.catalogue();
  if (mostly_unused(catalogue, seen, Phase::typing)) return "no program used most of its typing rules";
  const bool about_runs = !(setup.properties & PropertySet::soundness()).empty();
  return about_runs && mostly_unused(catalogue, seen, Phase::reduction) ? "no run used most of its step rules"
                                                                        : "";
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

std::string_view why_untested(const Setup& setup, const Statistics& seen) {
  if (!setup.language->from_files()) return why_untested(seen);
  const auto over_5_percent = [](std::uint64_t part, std::uint64_t whole) { return part > whole / 20; };
  if (over_5_percent(seen.unknown, seen.programs + seen.rejected + seen.unknown))
    return "the search for a typing left over 5% of its programs undecided";
  if (seen.programs == 0) return why_untested(seen);
  if (seen.rejected > seen.programs)
    return "the rules rejected most of the programs that were built for them";
  constexpr std::size_t few = 20;
  if (seen.failed_attempts > seen.programs &&
      seen.variety.count() < std::min<std::uint64_t>(few, seen.programs / 2))
    return "most attempts to generate a program failed, and the rest gave few distinct ones";
  if ((setup.properties & PropertySet::soundness()).empty()) return {};
  if (over_5_percent(seen.limits[static_cast<std::size_t>(Limit::search)], seen.programs))
    return "the search for a step left over 5% of its runs undecided";
  // A run of n steps has n + 1 configurations.
  if (over_5_percent(seen.undecided_steps, seen.steps + seen.programs))
    return "the search left over 5% of its steps undecided";
  return seen.steps == 0 ? "no program took a step" : "";
}

std::string ambiguity_advice(const Counterexample& counterexample) {
  return fmt::format(
      "the grammar is ambiguous: this program does not read back as itself\n    {}  {}\n"
      "Tell the readings apart, with a line of 'parsing' or by a change to one of the productions. Until "
      "then, 'test --property progress --property preservation' leaves the grammar out.",
      counterexample.program, counterexample.violation.reason);
}

std::string_view Campaign::untested() const {
  if (!counterexamples.empty()) return {};
  if (!ambiguity.empty()) return "its grammar is ambiguous";
  // One program of the user's own is tested in full even if it is a value already.
  const bool is_final = statistics.steps + statistics.undecided_steps == 0 &&
                        statistics.outcomes[static_cast<std::size_t>(Outcome::out_of_fuel)] == 0;
  if (!file.empty()) return is_final ? why_untested(statistics) : why_untested(setup, statistics);
  const std::string_view reason = why_untested(setup, statistics);
  return reason.empty() && setup.language->from_files() ? why_narrow(setup, statistics) : reason;
}

ReportedCounterexample report_finding(const Setup& setup, const Finding& finding,
                                      const Reporting& reporting) {
  ReportedCounterexample reported = shrink_and_save(
      setup, reporting, [&](const ShrinkBudget& budget) { return minimise(setup, finding, budget); });
  reported.replay = replay_of(setup, finding.id, reporting);
  return reported;
}

ReportedCounterexample report_shrunk(const Setup& setup, Counterexample counterexample,
                                     const Reporting& reporting) {
  ReportedCounterexample reported = save(setup, std::move(counterexample), reporting);
  reported.replay = replay_of(setup, reported.counterexample.origin.value(), reporting);
  return reported;
}

Campaign run_campaign(const Setup& setup, const Plan& plan, const Reporting& reporting) {
  if (setup.language->from_files()) return search_for_causes(setup, plan, reporting);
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
  if (violation->property == Property::round_trip && setup.language->from_files()) {
    campaign.ambiguity = ambiguity_advice(explained(setup, program, Claim::none, Property::round_trip));
    return campaign;
  }
  ReportedCounterexample reported = shrink_and_save(setup, reporting, [&](const ShrinkBudget& budget) {
    return minimise(setup, program, violation->property, budget);
  });
  reported.replay = fmt::format("{} test {} {}{}", reporting.command, shell_quoted(file),
                                as_arguments(*setup.language, "--lang "),
                                flags_for(setup, setup.language->file_test_limits()));
  campaign.counterexamples.push_back(std::move(reported));
  return campaign;
}

}  // namespace soundcheck
