#include "harness/report/dossier.hpp"

#include <algorithm>
#include <chrono>

#include "harness/corpus/runner.hpp"
#include "harness/definitions.hpp"
#include "harness/interrupt.hpp"
#include "harness/json.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

/// Whether two campaigns may have tested some of the same programs.
bool overlap(const Campaign& a, const Campaign& b) {
  const auto ends_before = [](const Plan& first, const Plan& second) {
    return first.count && second.from >= first.from && second.from - first.from >= *first.count;
  };
  const bool other_shard =
      a.plan.shard.count == b.plan.shard.count && a.plan.shard.index != b.plan.shard.index;
  return a.plan.seed == b.plan.seed && a.setup.size == b.setup.size && !other_shard &&
         !ends_before(a.plan, b.plan) && !ends_before(b.plan, a.plan);
}

std::uint64_t count_at(const Json& json, const char* key) {
  if (!json.at(key).is_number_unsigned()) throw InputError(fmt::format("'{}' is not a whole number", key));
  return json.at(key);
}

Hunt read_hunt(const Json& json, const Catalogue& catalogue) {
  const std::string name = json.at("switch");
  const auto id = catalogue.find_switch(name);
  if (!id) throw InputError(unknown_name("switch", name, names_in(catalogue.switches)));
  Hunt hunt{&catalogue.switches[*id], json.at("seconds"), count_at(json, "programs"),
            count_at(json, "near_misses_accepted")};
  if (json.at("killed").get<bool>()) hunt.kill = read_counterexample(json.at("counterexample"));
  // A report from an earlier release has neither of these fields.
  if (!hunt.kill) hunt.untested = json.value("untested", hunt.programs == 0 ? "no program was run" : "");
  if (json.contains("edited_accepted")) hunt.edited_accepted = count_at(json, "edited_accepted");
  if (json.at("killed_by_corpus").get<bool>()) hunt.caught_by = json.at("corpus_case");
  return hunt;
}

/// A field that may be missing or null.
std::string text_at(const Json& json, const char* key) {
  return json.contains(key) && !json.at(key).is_null() ? json.at(key).get<std::string>() : "";
}

ConformanceRun read_conformance(const Json& answer, const std::string& path, const Catalogue& catalogue) {
  ConformanceRun run{path, count_at(answer, "programs"),
                     answer.value("interrupted", false) ? "interrupted" : text_at(answer, "stopped")};
  if (run.stopped.empty() && !answer.value("finished", true)) run.stopped = "the comparison was not finished";
  run.warnings = answer.value("warnings", std::vector<std::string>());
  if (answer.contains("rule_set")) run.facts.emplace_back("rules", answer.at("rule_set"));
  for (const std::string& name : answer.value("switches", std::vector<std::string>())) {
    const auto id = catalogue.find_switch(name);
    if (!id) throw InputError(unknown_name("switch", name, names_in(catalogue.switches)));
    run.switches.push_back(*id);
    run.facts.emplace_back("with", name);
  }
  const Json commands = answer.value("commands", Json::object());
  for (const auto& command : commands.items()) {
    if (!command.value().is_null()) run.facts.emplace_back(command.key() + " command", command.value());
  }
  const Json left_out = answer.value("left_out", Json::object());
  for (const auto& reason : left_out.items())
    run.facts.emplace_back("not compared", fmt::format("{}: {}", reason.key(), grouped(reason.value())));
  for (const Json& rule : answer.value("rules", Json::array()))
    run.rules.push_back({rule.at("name"), rule.at("status")});
  for (const Json& each : answer.at("disagreements")) {
    run.departures.push_back({each.at("kind"), text_at(each, "rule"), each.at("program"),
                              text_at(each, "expected"), text_at(each, "observed"), text_at(each, "switch"),
                              text_at(each.value("goes_wrong", Json()), "program"),
                              each.value("count", std::uint64_t{1}), each.value("known", false),
                              each.value("guess", false), text_at(each, "control")});
  }
  return run;
}

/// The switches that can be shown to be unsound, the errata first, since time may run out.
std::vector<SwitchId> quarry(const Catalogue& catalogue) {
  std::vector<SwitchId> ids;
  for (const SwitchKind kind :
       {SwitchKind::unsound, SwitchKind::premise, SwitchKind::mutant, SwitchKind::variant}) {
    for (std::size_t id = 0; id < catalogue.switches.size(); ++id) {
      if (catalogue.switches[id].kind == kind && can_matter(catalogue.switches[id], catalogue))
        ids.push_back(static_cast<SwitchId>(id));
    }
  }
  return ids;
}

void hunt_all(Dossier& dossier, Plan plan, double seconds, const Reporting& reporting) {
  // Most switches fall at once, so one that should fall may take several shares of what is left.
  constexpr double shares_to_fall = 4;
  const auto start = Clock::now();
  const Catalogue& catalogue = dossier.language->catalogue();
  const std::vector<SwitchId> ids = quarry(catalogue);
  for (std::size_t done = 0; done < ids.size() && !interrupted(); ++done) {
    const double left = seconds - seconds_since(start);
    if (left <= 0) return;
    const double shares = should_fall(catalogue.switches[ids[done]]) ? shares_to_fall : 1;
    plan.seconds = left * shares / (shares + static_cast<double>(ids.size() - done - 1));
    const Hunt result = hunt(Setup(*dossier.language), ids[done], plan, dossier.corpus, reporting);
    if (!result.interrupted) dossier.add(result);
  }
}

}  // namespace

void Dossier::add(const Case& tested) {
  mismatches.push_back(run_case(tested));
  corpus.push_back(tested);
}

void Dossier::add(const Hunt& hunt) {
  if (!hunt.untested.empty()) return;
  std::optional<Hunt>& kept =
      hunts[static_cast<std::size_t>(hunt.target - language->catalogue().switches.data())];
  const bool better =
      !kept || (kept->kill ? hunt.kill && hunt.kill->counterexample.size < kept->kill->counterexample.size
                           : hunt.kill || hunt.programs > kept->programs);
  if (better) kept = hunt;
}

Statistics Dossier::statistics(bool repaired) const {
  std::vector<const Campaign*> random;
  for (const Campaign& each : campaigns) {
    if (each.file.empty() && each.setup.rules.repaired() == repaired && each.untested().empty())
      random.push_back(&each);
  }
  std::stable_sort(random.begin(), random.end(), [](const Campaign* a, const Campaign* b) {
    return a->statistics.programs > b->statistics.programs;
  });
  Statistics sum;
  std::vector<const Campaign*> counted;
  for (const Campaign* each : random) {
    if (std::any_of(counted.begin(), counted.end(),
                    [&](const Campaign* other) { return overlap(*each, *other); }))
      continue;
    counted.push_back(each);
    sum += each->statistics;
  }
  sum.rule_uses.resize(language->catalogue().rules.size());
  return sum;
}

Dossier* Evidence::dossier_of(const Language& language) {
  const auto found = std::find_if(dossiers.begin(), dossiers.end(),
                                  [&](const Dossier& each) { return each.language == &language; });
  return found == dossiers.end() ? nullptr : &*found;
}

void Evidence::include(const Language& language) {
  if (dossier_of(language) != nullptr) return;
  Dossier dossier(language);
  dossier.reading = language.reading();
  // No built-in language has a hyphen in its name.
  const std::string stem = short_name(language) + (language.from_files() ? "-definition" : "");
  dossier.folder = stem;
  for (int number = 2; std::ranges::count(dossiers, dossier.folder, &Dossier::folder) > 0; ++number)
    dossier.folder = fmt::format("{}-{}", stem, number);
  dossiers.push_back(std::move(dossier));
}

Dossier* Evidence::admit(const Language& language) {
  if (open) include(language);
  return dossier_of(language);
}

void Evidence::read(const std::string& path, const Product& product) {
  const Json answer = read_json_answer(path);
  try {
    if (answer.contains("failures")) {
      const TestReport report = read_test_report(answer, product, path);
      for (const Campaign& campaign : report.campaigns) {
        if (Dossier* dossier = admit(*campaign.setup.language)) dossier->campaigns.push_back(campaign);
      }
      for (const CaseFailure& failure : report.failures) {
        if (std::find(failures.begin(), failures.end(), failure) == failures.end())
          failures.push_back(failure);
      }
    } else if (!answer.contains("disagreements") && !answer.contains("results")) {
      throw InputError(answer.contains("error") ? "its run failed: " + text_at(answer.at("error"), "message")
                                                : "it has no results");
    } else if (Dossier* dossier = admit(reported_language(answer, path, product))) {
      if (answer.contains("disagreements")) {
        dossier->conformance.push_back(read_conformance(answer, path, dossier->language->catalogue()));
      } else {
        for (const Json& each : answer.at("results"))
          dossier->add(read_hunt(each, dossier->language->catalogue()));
      }
    }
  } catch (const StaleReport&) {
    throw;
  } catch (const std::exception& error) {
    throw InputError(fmt::format("{} is not a report from test, mutate or conform: {}", path, error.what()));
  }
  sources.push_back(path);
}

void Evidence::gather(const Plan& plan, const Product& product) {
  // The share of the time that goes to the repaired rules. The rest goes to the hunts.
  constexpr double test_share = 0.25;
  const Reporting reporting{std::string(product.name)};
  Plan for_each = plan;
  for_each.seconds = *plan.seconds * test_share / static_cast<double>(dossiers.size());
  std::size_t switches_left = 0;
  for (Dossier& dossier : dossiers) {
    dossier.campaigns.push_back(run_campaign(Setup(*dossier.language), for_each, reporting));
    dossier.campaigns.back().reading = dossier.reading;
    switches_left += quarry(dossier.language->catalogue()).size();
  }
  const auto start = Clock::now();
  for (Dossier& dossier : dossiers) {
    const std::size_t switches = quarry(dossier.language->catalogue()).size();
    if (switches == 0) continue;
    const double left = *plan.seconds * (1 - test_share) - seconds_since(start);
    hunt_all(dossier, plan, left * static_cast<double>(switches) / static_cast<double>(switches_left),
             reporting);
    switches_left -= switches;
  }
  sources.push_back(fmt::format("a campaign of about {:g} s with seed {}", *plan.seconds, plan.seed));
}

}  // namespace soundcheck
