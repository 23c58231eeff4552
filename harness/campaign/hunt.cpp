#include "harness/campaign/hunt.hpp"

#include "harness/campaign/test_report.hpp"
#include "harness/corpus/coverage.hpp"
#include "harness/json.hpp"

namespace soundcheck {

Hunt hunt(Setup setup, SwitchId id, const Plan& plan, const Corpus& corpus, const Reporting& reporting) {
  const SwitchInfo& target = setup.rules.catalogue().switches[id];
  setup.rules = setup.rules.with(id);
  setup.properties = PropertySet::soundness();
  const SearchResult found = search(setup, plan, target.name);
  Hunt result{&target, found.seconds, found.statistics.programs, found.statistics.near_misses_accepted};
  result.edited_accepted = found.statistics.edited_accepted;
  result.interrupted = found.interrupted;
  if (found.finding) result.kill = report_finding(setup, *found.finding, reporting);
  if (!found.finding) result.untested = why_untested(found.statistics);
  if (const Case* catcher = case_that_catches(corpus, *setup.language, id)) result.caught_by = catcher->name;
  return result;
}

void show_hunt(const Hunt& hunt, bool in_full) {
  const SwitchInfo& target = *hunt.target;
  out().write(Style::bold, target.name).print(" ({}): ", name_of(target.kind));
  const Style style = hunt.kill.has_value() == should_fall(target) ? Style::good : Style::bad;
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
  out()
      .print("; ")
      .write(hunt.caught_by ? Style::plain : Style::bad,
             hunt.caught_by ? "the corpus catches it" : "the corpus misses it")
      .print("\n");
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
            {"should_fall", should_fall(target)},
            {"seconds", hunt.seconds},
            {"programs", hunt.programs},
            {"near_misses_accepted", hunt.near_misses_accepted},
            {"edited_accepted", hunt.edited_accepted},
            {"counterexample", hunt.kill ? counterexample_json(*hunt.kill) : Json()},
            {"killed_by_corpus", hunt.caught_by.has_value()}};
  if (!hunt.untested.empty()) json["untested"] = hunt.untested;
  if (hunt.caught_by) json["corpus_case"] = *hunt.caught_by;
  if (!target.harmless.empty()) json["harmless"] = target.harmless;
  if (!target.rare.empty()) json["rare"] = target.rare;
  return json;
}

}  // namespace soundcheck
