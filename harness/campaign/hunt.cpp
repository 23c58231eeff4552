#include "harness/campaign/hunt.hpp"

#include "harness/campaign/test_report.hpp"
#include "harness/corpus/coverage.hpp"
#include "harness/interrupt.hpp"
#include "harness/json.hpp"
#include "properties/triage.hpp"

namespace soundcheck {
namespace {

/// The rules may be faulty as they stand. What shrinks to a program that shows as much is passed over.
SearchResult search_own_failure(const Setup& setup, const Plan& plan, const Reporting& reporting,
                                Hunt& hunt) {
  Setup plain = setup;
  plain.rules = RuleSet(setup.rules.catalogue());
  Triage triage(setup);
  return search(setup, plan, hunt.target->name, [&](const Finding& finding) {
    if (triage.repeats(finding.symptom)) return News::none;
    Arena arena;
    const Program smallest = triage.shrink(finding, arena, {.cancelled = interrupted});
    if (std::optional<Counterexample> anyway = explain(plain, smallest)) {
      triage.add(smallest);
      if (!hunt.unswitched) hunt.unswitched = std::move(anyway);
      return News::some;
    }
    hunt.kill = report_shrunk(setup, explained(setup, smallest, finding), reporting);
    return News::enough;
  });
}

/// A rule that the switch drops, or that it keeps from applying, is looked for among the same programs
/// without it.
bool reaches(Setup setup, Plan plan, const Statistics& seen, RuleId rule) {
  const auto has_it = [&](const Statistics& each) {
    return rule < each.rule_uses.size() && each.rule_uses[rule] > 0;
  };
  if (has_it(seen)) return true;
  constexpr std::uint64_t sample = 2'000;
  setup.rules = RuleSet(setup.rules.catalogue());
  plan.count = std::min(seen.programs, sample) * plan.shard.count;
  return has_it(search(setup, plan, "", [](const Finding&) { return News::none; }).statistics);
}

}  // namespace

Hunt hunt(Setup setup, SwitchId id, const Plan& plan, const Corpus& corpus, const Reporting& reporting) {
  const SwitchInfo& target = setup.rules.catalogue().switches[id];
  setup.rules = setup.rules.with(id);
  const PropertySet claimed = setup.language->info().properties;
  setup.properties = PropertySet::soundness() & claimed;
  Hunt result{&target};
  const bool from_files = setup.language->from_files();
  const SearchResult found =
      from_files ? search_own_failure(setup, plan, reporting, result) : search(setup, plan, target.name);
  result.seconds = found.seconds;
  result.programs = found.statistics.programs;
  result.near_misses_accepted = found.statistics.near_misses_accepted;
  result.edited_accepted = found.statistics.edited_accepted;
  result.interrupted = found.interrupted;
  if (found.finding && !from_files) result.kill = report_finding(setup, *found.finding, reporting);
  if (!found.finding) result.untested = why_untested(setup, found.statistics);
  if (!found.finding && result.untested.empty() && from_files &&
      !reaches(setup, plan, found.statistics, target.rule))
    result.untested = interrupted() ? "it was interrupted" : "no program used its rule";
  if (const Case* catcher = case_that_catches(corpus, *setup.language, id)) result.caught_by = catcher->name;
  return result;
}

void show_hunt(const Hunt& hunt, bool in_full) {
  const SwitchInfo& target = *hunt.target;
  out()
      .write(Style::bold, target.name)
      .print(" ({}): ", is_foretold(target) ? name_of(target.kind) : target.place);
  const Style style = !is_foretold(target) && !hunt.kill             ? Style::plain
                      : hunt.kill.has_value() == should_fall(target) ? Style::good
                                                                     : Style::bad;
  if (hunt.kill) {
    out().print(style, "killed by {}", name_of(hunt.kill->counterexample.violation.property));
    out().print(" in {:.3g} s and {}", hunt.seconds, counted(hunt.programs, "program"));
  } else if (!hunt.untested.empty()) {
    out().write(Style::warning, "not tested").print(", since {}", hunt.untested);
  } else {
    out().write(style, "no counterexample");
    out().print(" in {}, {} and {} ({:.1f} s)", counted(hunt.programs, "program"),
                counted(hunt.near_misses_accepted, "accepted near miss"),
                counted(hunt.edited_accepted, "accepted edit"), hunt.seconds);
  }
  if (is_foretold(target))
    out().print("; ").write(hunt.caught_by ? Style::plain : Style::bad,
                            hunt.caught_by ? "the corpus catches it" : "the corpus misses it");
  out().print("\n");
  if (!is_foretold(target) && target.kind == SwitchKind::mutant)
    out().print("    where {}\n", target.summary);
  if (!target.harmless.empty())
    out().print("    {} harmless: {}\n", hunt.kill ? "wrongly said to be" : "expected to be",
                target.harmless);
  if (hunt.missed_as_rare()) out().print("    unsound, but rare: {}\n", target.rare);
  if (hunt.kill && in_full) show_reported(*hunt.kill);
  if (hunt.kill && !in_full) out().block(hunt.kill->counterexample.program, 4);
}

Json hunt_json(const Hunt& hunt, const Catalogue& catalogue) {
  const SwitchInfo& target = *hunt.target;
  Json json{{"switch", target.name},
            {"kind", name_of(target.kind)},
            {"rule", catalogue.rules[target.rule].name},
            {"killed", hunt.kill.has_value()},
            {"should_fall", is_foretold(target) && should_fall(target)},
            {"seconds", hunt.seconds},
            {"programs", hunt.programs},
            {"near_misses_accepted", hunt.near_misses_accepted},
            {"edited_accepted", hunt.edited_accepted},
            {"counterexample", hunt.kill ? counterexample_json(*hunt.kill) : Json()},
            {"killed_by_corpus", hunt.caught_by.has_value()}};
  if (!target.place.empty()) json.update({{"place", target.place}, {"summary", target.summary}});
  if (!hunt.untested.empty()) json["untested"] = hunt.untested;
  if (hunt.caught_by) json["corpus_case"] = *hunt.caught_by;
  if (!target.harmless.empty()) json["harmless"] = target.harmless;
  if (!target.rare.empty()) json["rare"] = target.rare;
  return json;
}

}  // namespace soundcheck
