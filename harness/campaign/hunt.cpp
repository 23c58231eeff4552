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
  result.interrupted = found.interrupted;
  if (found.finding) result.kill = report_finding(setup, *found.finding, reporting);
  if (const Case* catcher = case_that_catches(corpus, *setup.language, id)) result.caught_by = catcher->name;
  return result;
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
            {"counterexample", hunt.kill ? counterexample_json(*hunt.kill) : Json()},
            {"killed_by_corpus", hunt.caught_by.has_value()}};
  if (hunt.caught_by) json["corpus_case"] = *hunt.caught_by;
  if (!target.harmless.empty()) json["harmless"] = target.harmless;
  return json;
}

}  // namespace soundcheck
