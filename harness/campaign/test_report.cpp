#include "harness/campaign/test_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/corpus/runner.hpp"
#include "harness/display.hpp"

namespace soundcheck {
namespace {

std::string share(std::uint64_t part, std::uint64_t whole) {
  const double percent = 100.0 * static_cast<double>(part) / static_cast<double>(whole);
  if (part != 0 && percent < 0.1) return "<0.1%";
  return part != whole && percent > 99.9 ? ">99.9%" : fmt::format("{:.1f}%", percent);
}

std::string endings_of(const Statistics& statistics) {
  std::vector<std::string> parts;
  for (const Outcome outcome : {Outcome::value, Outcome::error, Outcome::stuck}) {
    const std::uint64_t count = statistics.outcomes[static_cast<std::size_t>(outcome)];
    if (count > 0) parts.push_back(fmt::format("{} {}", share(count, statistics.programs), name_of(outcome)));
  }
  for (std::size_t limit = 0; limit < statistics.limits.size(); ++limit) {
    if (const std::uint64_t count = statistics.limits[limit]; count > 0) {
      parts.push_back(fmt::format("{} at the {} limit", share(count, statistics.programs),
                                  name_of(static_cast<Limit>(limit))));
    }
  }
  return parts.empty() ? "none ran to its end" : fmt::format("{}", fmt::join(parts, ", "));
}

void row(std::string_view label, std::string_view text, Style style = Style::plain) {
  out().print(Style::faint, "  {:<13}", label).write(style, text).print("\n");
}

/// Names what a campaign left out, unless it is much and a counterexample cut the campaign short.
void show_gaps(const Campaign& campaign, std::string_view label, const std::vector<std::string_view>& names,
               std::size_t out_of, std::string_view state) {
  constexpr std::size_t most_named = 12;
  const bool abridged = !campaign.counterexamples.empty() && names.size() > most_named;
  row(label,
      fmt::format("{} of {} {}{}", names.size(), out_of, state,
                  abridged ? "" : fmt::format(": {}", fmt::join(names, ", "))),
      Style::warning);
}

void show_rule_use(const Campaign& campaign) {
  const Catalogue& catalogue = campaign.setup.rules.catalogue();
  const auto unused = campaign.statistics.unused_rules(catalogue);
  const auto reachable = Statistics().unused_rules(catalogue).size();
  if (unused.empty()) return row("rules", fmt::format("all {} reachable rules used", reachable));
  show_gaps(campaign, "rules", unused, reachable, "unused");
}

void show_forms(const Campaign& campaign) {
  if (campaign.statistics.seen_forms.empty()) return;
  const std::size_t possible = campaign.setup.language->forms()->possible();
  const auto unseen = campaign.statistics.unseen_forms(campaign.setup.language->forms());
  if (unseen.empty()) return row("forms", fmt::format("all {} possible forms seen", possible));
  show_gaps(campaign, "forms", unseen, possible, "in no accepted program");
}

void show_edited(const Statistics& seen) {
  std::string text = fmt::format("{}, of which {} were accepted and run", grouped(seen.edited),
                                 grouped(seen.edited_accepted));
  if (seen.edited_cut_off > 0) text += fmt::format(" ({} only in part)", grouped(seen.edited_cut_off));
  if (seen.edited_unknown > 0) text += fmt::format(", and {} undecided", grouped(seen.edited_unknown));
  row("edited", text);
}

void show_undecided(const Campaign& campaign) {
  const Statistics& seen = campaign.statistics;
  const std::uint64_t runs = seen.limits[static_cast<std::size_t>(Limit::search)];
  if (seen.unknown + seen.undecided_steps + runs == 0) return;
  const std::string programs = counted(seen.unknown, "program");
  const std::string steps = counted(seen.undecided_steps, "step");
  if (!campaign.setup.language->from_files())
    return row("unknown", fmt::format("the solver could not decide {} and {}", programs, steps),
               Style::warning);
  row("undecided",
      fmt::format("the search gave up on typing {}, on checking {}, and on the next step of {}", programs,
                  steps, counted(runs, "run")),
      Style::warning);
}

/// What the last line says of the properties: nothing if every campaign tested all of them.
std::string properties_held(const TestReport& report) {
  std::vector<std::string> lists;
  bool all = true;
  for (const Campaign& each : report.campaigns) {
    all = all && each.setup.properties == PropertySet::all();
    const PropertySet tested = each.setup.tested();
    std::string list = fmt::to_string(fmt::join(tested.names(), ", "));
    const auto differs = [&](const Campaign& other) { return other.setup.tested() != tested; };
    if (std::ranges::any_of(report.campaigns, differs))
      list += fmt::format(" of {}", each.setup.language->name());
    if (std::ranges::count(lists, list) == 0) lists.push_back(std::move(list));
  }
  return all ? "" : fmt::format(" ({})", fmt::join(lists, "; "));
}

/// Each reason why the report, though nothing in it failed, cannot say that the properties held.
std::vector<std::string> left_undone(const TestReport& report) {
  std::vector<std::string> undone;
  for (const Campaign& each : report.campaigns) {
    const std::string_view name = each.file.empty() ? each.setup.language->name() : each.file;
    if (each.interrupted) {
      undone.push_back(fmt::format("{} was interrupted", name));
    } else if (!each.untested().empty()) {
      undone.push_back(fmt::format("{} was not tested, since {}", name, each.untested()));
    }
  }
  if (report.cases == 0 && report.campaigns.empty()) undone.emplace_back("there was nothing to test");
  return undone;
}

}  // namespace

std::size_t TestReport::run(const Corpus& corpus) {
  const std::size_t before = failures.size();
  ProgressLine progress;
  for (std::size_t i = 0; i < corpus.size(); ++i) {
    const Case& each = corpus[i];
    progress.update(static_cast<double>(i) / static_cast<double>(corpus.size()), each.name);
    if (const auto mismatch = run_case(each))
      failures.push_back({each.corpus_file, mismatch->line, each.name, mismatch->message});
  }
  cases += corpus.size();
  return failures.size() - before;
}

ExitStatus TestReport::status() const {
  const auto failed = [](const Campaign& each) { return !each.counterexamples.empty(); };
  if (!failures.empty() || std::any_of(campaigns.begin(), campaigns.end(), failed))
    return ExitStatus::finding;
  return left_undone(*this).empty() ? ExitStatus::held : ExitStatus::not_done;
}

void show_failure(const CaseFailure& failure) {
  out().print(Style::bold, "{}:{}: ", failure.file, failure.line).write(Style::bad, "mismatch: ");
  out().print("{}{}{}\n", failure.name, failure.name.empty() ? "" : ": ", failure.message);
}

void show_reported(const ReportedCounterexample& reported) {
  show_counterexample(out(), reported.counterexample);
  out().print(Style::bold, "  {:<10}", "replay").print("{}\n", reported.replay);
  if (!reported.saved.empty()) out().print(Style::bold, "  {:<10}", "saved").print("{}\n", reported.saved);
  if (!reported.save_error.empty())
    out().print(Style::bad, "  {:<10}", "not saved").print("{}\n", reported.save_error);
  out().print("\n");
}

void show_reading(const Reading& reading) {
  for (const std::string& line : reading.lines) out().print("{}\n", line);
  for (const Warning& each : reading.warnings)
    out()
        .write(Style::warning, "warning: ")
        .print("{}{}{}\n", each.place, each.place.empty() ? "" : ": ", each.text);
}

void show_summary(const Campaign& campaign) {
  const Statistics& seen = campaign.statistics;
  const Setup& setup = campaign.setup;
  const bool random = campaign.file.empty();
  out().write(Style::bold, random ? setup.language->name() : campaign.file);
  out().print(": {} in {:.1f} s", counted(seen.programs, "program"), campaign.seconds);
  if (random) out().print(", seed {}", campaign.plan.seed);
  if (campaign.plan.shard.count > 1)
    out().print(", shard {}/{}", campaign.plan.shard.index, campaign.plan.shard.count);
  if (!setup.rules.repaired()) out().print(", with {}", fmt::join(setup.rules.switch_names(), ", "));
  out().print("{}\n", campaign.interrupted ? ", interrupted" : "");
  if (setup.properties != PropertySet::all())
    row("properties", fmt::to_string(fmt::join(setup.tested().names(), ", ")));
  if (seen.programs > 0) {
    row("mean size", fmt::format("{:.1f} nodes, {:.1f} steps", seen.mean(seen.nodes), seen.mean(seen.steps)));
    row("runs", endings_of(seen));
    for (const auto& [label, count] : seen.tallies)
      row("programs", fmt::format("{} {}", share(count, seen.programs), label));
  }
  if (random) {
    row("near misses", fmt::format("{}, of which {} were accepted and run", grouped(seen.near_misses),
                                   grouped(seen.near_misses_accepted)));
    if (!setup.language->from_files()) show_edited(seen);
    if (seen.failed_attempts > 0) {
      const std::uint64_t attempts = seen.failed_attempts + seen.programs + seen.rejected + seen.unknown;
      row("generation",
          fmt::format("{} of {} failed", grouped(seen.failed_attempts), counted(attempts, "attempt")));
    }
    show_rule_use(campaign);
    show_forms(campaign);
  }
  if (seen.rejected > 0)
    row("not run", counted(seen.rejected, "program") + " that these rules reject", Style::warning);
  show_undecided(campaign);
  if (!campaign.ambiguity.empty()) out().write(Style::warning, "warning: ").print("{}\n", campaign.ambiguity);
}

void show_campaign(const Campaign& campaign) {
  show_summary(campaign);
  if (!campaign.counterexamples.empty()) out().print("\n");
  for (const ReportedCounterexample& reported : campaign.counterexamples) show_reported(reported);
}

void show_conclusion(const TestReport& report) {
  Statistics total;
  std::size_t counterexamples = 0;
  std::size_t unused = 0;
  std::size_t unseen = 0;
  std::size_t unedited = 0;
  std::vector<std::string_view> users_unused;
  for (const Campaign& each : report.campaigns) {
    total += each.statistics;
    counterexamples += each.counterexamples.size();
    if (!each.file.empty()) continue;
    const auto names = each.statistics.unused_rules(each.setup.rules.catalogue());
    unused += names.size();
    if (each.setup.language->from_files())
      users_unused.insert(users_unused.end(), names.begin(), names.end());
    if (each.setup.edits > 0 && each.statistics.edited_accepted == 0) ++unedited;
    unseen += each.statistics.unseen_forms(each.setup.language->forms()).size();
  }
  std::vector<std::string> parts;
  const auto add = [&](std::uint64_t count, std::string_view noun, std::string_view rest = "") {
    if (count > 0) parts.push_back(counted(count, noun) += rest);
  };
  if (report.status() == ExitStatus::finding) {
    add(report.failures.size(), "mismatch");
    add(counterexamples, "counterexample");
    out().write(Style::bad, "Failed").print(": {}.\n", fmt::join(parts, " and "));
    return;
  }
  if (report.status() == ExitStatus::not_done) {
    out().write(Style::warning, "Incomplete").print(": {}.", fmt::join(left_undone(report), "; "));
  } else {
    add(report.cases, "corpus case");
    add(total.programs, "program");
    out().write(Style::good, "Held").print(" on {}{}.", fmt::join(parts, " and "), properties_held(report));
  }
  parts.clear();
  add(total.rejected + total.unknown, "program", " not run");
  add(total.outcomes[static_cast<std::size_t>(Outcome::out_of_fuel)], "run", " cut off at a limit");
  add(total.edited_cut_off + total.edited_unknown, "edited program", " cut off or undecided");
  add(total.undecided_steps, "undecided check");
  constexpr std::size_t most_named = 6;
  const bool named = users_unused.size() == unused && unused <= most_named;
  add(unused, "unused rule", named ? fmt::format(" ({})", fmt::join(users_unused, ", ")) : "");
  add(unseen, "unseen form");
  add(unedited, "language", " with no edited program run");
  if (!parts.empty()) out().print(" Not covered: {}.", fmt::join(parts, ", "));
  out().print("\n");
}

}  // namespace soundcheck
