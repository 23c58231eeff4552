#include <fmt/format.h>

#include <algorithm>

#include "harness/errata.hpp"
#include "harness/report/pages.hpp"
#include "harness/terminal.hpp"

namespace soundcheck {
namespace {

/// How the hunts went for the switches of one kind.
struct HuntTally {
  std::size_t switches = 0, hunted = 0, killed = 0;

  HuntTally(const Dossier& dossier, SwitchKind kind) {
    for (std::size_t id = 0; id < dossier.hunts.size(); ++id) {
      const SwitchInfo& info = dossier.language->catalogue().switches[id];
      if (info.kind != kind || !can_matter(info, dossier.language->catalogue())) continue;
      ++switches;
      const std::optional<Hunt>& hunt = dossier.hunts[id];
      hunted += hunt ? 1U : 0U;
      killed += hunt && hunt->kill ? 1U : 0U;
    }
  }

  [[nodiscard]] std::string text(std::string_view verb) const {
    if (hunted == 0) return switches == 0 ? "none" : fmt::format("{} not hunted", switches);
    return fmt::format("{} of {} {}{}", killed, switches, verb,
                       hunted < switches ? fmt::format(" ({} not hunted)", switches - hunted) : "");
  }
};

/// What can be said of a language's repaired rules.
struct Summary {
  Statistics seen;
  std::size_t mismatches = 0, counterexamples = 0, with_switches = 0, errata = 0, departures = 0;
  bool interrupted = false;
  bool tried = false;    ///< Whether a user's definition had a campaign, whatever that came to.
  PropertySet untested;  ///< The properties of a run that no campaign on these rules tested.
  bool in_part = false;  ///< Whether the language claims one of those.

  explicit Summary(const Dossier& dossier)
      : seen(dossier.statistics(true)),
        untested{Property::progress, Property::preservation, Property::determinism} {
    for (const auto& mismatch : dossier.mismatches) mismatches += mismatch ? 1U : 0U;
    for (const Campaign& each : dossier.campaigns) {
      (each.setup.rules.repaired() ? counterexamples : with_switches) += each.counterexamples.size();
      interrupted = interrupted || each.interrupted;
      if (each.file.empty() && each.setup.rules.repaired() && each.untested().empty())
        untested = untested - each.setup.properties;
    }
    tried = dossier.language->from_files() && !dossier.campaigns.empty();
    in_part = !(untested & dossier.language->info().properties).empty();
    for (const SwitchInfo& info : dossier.language->catalogue().switches)
      errata += is_erratum(info.kind) ? 1U : 0U;
    for (const ConformanceRun& run : dossier.conformance) departures += run.departures.size();
  }

  [[nodiscard]] bool failed() const { return mismatches + counterexamples > 0; }
  [[nodiscard]] bool complete() const { return seen.programs > 0 && !interrupted; }
  [[nodiscard]] Html status() const {
    if (failed()) return badge(Tone::bad, "failed");
    if (complete() && in_part) return badge(Tone::doubt, "held in part");
    return complete() ? badge(Tone::good, "held")
                      : badge(Tone::doubt, interrupted ? "interrupted"
                                           : tried     ? "not tested"
                                                       : "corpus only");
  }
};

Html figure(std::string_view link, std::string_view number, std::string_view caption) {
  return html(R"(<a class="figure" href="{}"><b>{}</b>{}</a>)", link, number, caption);
}

/// Links to all that failed or disagreed. `folder` leads to the language's pages.
Html findings(const Dossier& dossier, const std::string& folder) {
  const Summary summary(dossier);
  Html items;
  const auto add = [&](std::size_t count, Tone tone, std::string_view page, std::string_view noun,
                       std::string_view rest) {
    if (count > 0) {
      items += html(R"(<li>{} <a href="{}{}.html">{} {}</a></li>)", badge(tone, dossier.language->name()),
                    folder, page, counted(count, noun), rest);
    }
  };
  add(summary.counterexamples, Tone::bad, "counterexamples", "counterexample", "to the repaired rules");
  add(summary.mismatches, Tone::bad, "cases", "mismatch", "in the corpus");
  add(summary.with_switches, Tone::doubt, "counterexamples", "counterexample",
      "to the rules with switches on");
  add(summary.departures, Tone::doubt, "conformance", "disagreement", "with an outside implementation");
  for (const auto& [kind, page] :
       {std::pair(SwitchKind::premise, "premises"), std::pair(SwitchKind::mutant, "mutants"),
        std::pair(SwitchKind::unsound, "errata"), std::pair(SwitchKind::strict, "errata"),
        std::pair(SwitchKind::differs, "errata"), std::pair(SwitchKind::variant, "mutants")}) {
    std::size_t survived = 0;
    std::size_t misjudged = 0;
    for (const std::optional<Hunt>& hunt : dossier.hunts) {
      if (hunt && is_foretold(*hunt->target) && hunt->target->kind == kind &&
          hunt->kill.has_value() != should_fall(*hunt->target))
        ++(hunt->kill ? misjudged : survived);
    }
    const std::string noun = fmt::format("{} switch", name_of(kind));
    add(misjudged, Tone::bad, page, noun, "wrongly said to be harmless");
    add(survived, Tone::doubt, page, noun, "with no counterexample in the time given");
  }
  return items;
}

/// All that a sum of campaigns did not look at.
std::string not_covered(const Statistics& seen, std::size_t unused_rules, std::size_t unseen_forms) {
  std::vector<std::string> parts;
  const auto add = [&](std::uint64_t count, std::string_view noun, std::string_view rest) {
    if (count > 0) parts.push_back(counted(count, noun) += rest);
  };
  add(seen.outcomes[static_cast<std::size_t>(Outcome::out_of_fuel)], "run", " cut off at a limit");
  add(seen.edited_cut_off + seen.edited_unknown, "edited program", " cut off or undecided");
  add(seen.unknown + seen.undecided_steps, "check", " left undecided");
  add(seen.rejected, "program", " that the rules rejected");
  add(unused_rules, "rule", " that no random program used");
  add(unseen_forms, "form", " that no accepted program had");
  return fmt::to_string(fmt::join(parts, ", "));
}

Html campaign_card(const Chapter& chapter, const Campaign& campaign) {
  const Statistics& seen = campaign.statistics;
  Html rows;
  const auto row = [&](std::string_view label, const auto& value) {
    if (!value.empty()) rows += html("<dt>{}</dt><dd>{}</dd>", label, value);
  };
  std::vector<std::string> endings;
  for (std::size_t i = 0; i < seen.outcomes.size(); ++i) {
    if (seen.outcomes[i] > 0)
      endings.push_back(fmt::format("{} {}", percentage(seen.outcomes[i], seen.programs),
                                    name_of(static_cast<Outcome>(i))));
  }
  Html unused;
  const std::vector<std::string_view> unused_names =
      campaign.file.empty() ? seen.unused_rules(chapter.catalogue) : std::vector<std::string_view>();
  for (const std::string_view name : unused_names)
    unused += html("{}{}", unused.empty() ? "" : ", ", chapter.rule_link(*chapter.catalogue.find_rule(name)));
  row("Under", chapter.switch_links(campaign.setup.rules));
  if (campaign.setup.properties != PropertySet::all())
    row("Properties", fmt::to_string(fmt::join(campaign.setup.tested().names(), ", ")));
  row("Programs", fmt::format("{} in {:.1f} s", grouped(seen.programs), campaign.seconds));
  row("Mean size", fmt::format("{:.1f} nodes, {:.1f} steps", seen.mean(seen.nodes), seen.mean(seen.steps)));
  row("Runs", fmt::to_string(fmt::join(endings, ", ")));
  for (const auto& [label, count] : seen.tallies)
    row("Share", fmt::format("{} {}", percentage(count, seen.programs), label));
  std::vector<std::string_view> unseen;
  if (campaign.file.empty()) {
    const auto accepted_of = [](std::uint64_t tried, std::uint64_t accepted) {
      return fmt::format("{}, of which {} were accepted and run", grouped(tried), grouped(accepted));
    };
    row("Near misses", accepted_of(seen.near_misses, seen.near_misses_accepted));
    if (seen.failed_attempts > 0) row("Generation", counted(seen.failed_attempts, "failed attempt"));
    if (!campaign.setup.language->from_files()) row("Edited", accepted_of(seen.edited, seen.edited_accepted));
    unseen = seen.unseen_forms(campaign.setup.language->forms());
  }
  row("Not tested, since", campaign.untested());
  row("Ambiguity", html_if_any("<pre>{}</pre>", campaign.ambiguity));
  row("Not covered", not_covered(seen, unused_names.size(), unseen.size()));
  row("Unused rules", unused);
  row("Unseen forms", fmt::to_string(fmt::join(unseen, ", ")));
  const Shard shard = campaign.plan.shard;
  const Html status = !campaign.counterexamples.empty()
                          ? html(R"(<a class="badge bad" href="counterexamples.html">{}</a>)",
                                 counted(campaign.counterexamples.size(), "counterexample"))
                      : campaign.interrupted         ? badge(Tone::doubt, "interrupted")
                      : !campaign.untested().empty() ? badge(Tone::doubt, "tested nothing")
                                                     : badge(Tone::good, "held");
  return html(R"(<article class="card"><header><h3>{}{}</h3>{}</header><dl class="facts">{}</dl></article>)",
              campaign.file.empty() ? fmt::format("Seed {}", campaign.plan.seed) : campaign.file,
              shard.count > 1 ? fmt::format(", shard {}/{}", shard.index, shard.count) : "", status, rows);
}

Html language_row(const Dossier& dossier) {
  const Summary summary(dossier);
  const auto cell = [&](std::string_view label, std::string_view page, const std::string& text) {
    return html(R"(<td data-label="{}"><a href="{}/{}.html">{}</a></td>)", label, dossier.folder, page, text);
  };
  return html(
      "<tr><th><a href=\"{0}/index.html\">{1}</a> {2}<small>{3}</small></th>{4}{5}{6}{7}{8}{9}</tr>\n",
      dossier.folder, dossier.language->name(), summary.status(), dossier.language->info().summary,
      cell("Rules", "rules", grouped(dossier.language->catalogue().rules.size())),
      cell("Cases", "cases", grouped(dossier.corpus.size())),
      cell("Programs", "index", grouped(summary.seen.programs)),
      cell("Errata", "errata", grouped(summary.errata)),
      cell("Premises", "premises", HuntTally(dossier, SwitchKind::premise).text("shown needed")),
      cell("Mutants", "mutants", HuntTally(dossier, SwitchKind::mutant).text("found")));
}

/// The unsound switches of each language that has any, counted by blame.
Html blame_table(const Evidence& evidence) {
  std::vector<Blame> shown(blames.begin(), blames.end());
  if (std::none_of(evidence.dossiers.begin(), evidence.dossiers.end(), [](const Dossier& each) {
        return BlameCount(each.language->catalogue(), Blame::unstated).faults > 0;
      }))
    std::erase(shown, Blame::unstated);
  Html headings, meanings, rows;
  for (const Blame blame : shown) {
    headings += html("<th>{}</th>", words_for(blame).heading);
    meanings += html("<dt>{}</dt><dd>{}</dd>", words_for(blame).heading, words_for(blame).meaning);
  }
  for (const Dossier& dossier : evidence.dossiers) {
    const Catalogue& catalogue = dossier.language->catalogue();
    if (blame_summary(catalogue).empty()) continue;
    const std::string_view name = dossier.language->name();
    Html cells;
    for (const Blame blame : shown) {
      const BlameCount count(catalogue, blame);
      cells += html(R"(<td data-label="{}">{}</td>)", words_for(blame).heading,
                    count.faults == 0 ? Html(0)
                                      : html(R"(<a href="{}/errata.html#errata.{}">{}</a>)", name,
                                             name_of(blame), count.faults));
    }
    rows += html(
        R"(<tr><th><a href="{0}/errata.html">{0}</a></th>{1}<td data-label="Dynamic semantics">{2}</td></tr>)",
        name, cells, lacks_published_semantics(catalogue) ? "ours" : "published");
  }
  if (rows.empty()) return {};
  return html(
      R"(<section id="blames"><h2>The published rules</h2><p>These were repaired before the tests above. )"
      R"(Where no dynamic semantics was published, what goes wrong is judged relative to ours.</p>)"
      R"(<table class="list"><thead><tr><th>Language</th>{}<th>Dynamic semantics</th></tr></thead>)"
      R"(<tbody>{}</tbody></table><dl class="facts note">{}</dl></section>)",
      headings, rows, meanings);
}

Html headline(const Evidence& evidence) {
  Statistics total;
  std::size_t cases = 0;
  std::size_t unused = 0;
  std::size_t unseen = 0;
  std::size_t with_switches = 0;
  std::vector<std::string_view> failed, incomplete;
  Html untested;
  bool in_part = false;
  for (const Dossier& dossier : evidence.dossiers) {
    const Summary summary(dossier);
    total += summary.seen;
    with_switches += summary.with_switches;
    cases += dossier.corpus.size();
    if (summary.seen.programs > 0) unused += summary.seen.unused_rules(dossier.language->catalogue()).size();
    unseen += summary.seen.unseen_forms(dossier.language->forms()).size();
    if (summary.seen.programs > 0 && !summary.untested.empty()) {
      untested += html("Not tested for {}: {}. ", dossier.language->name(),
                       fmt::to_string(fmt::join(summary.untested.names(), ", ")));
      in_part = in_part || summary.in_part;
    }
    if (summary.failed()) failed.push_back(dossier.language->name());
    if (!summary.complete()) incomplete.push_back(dossier.language->name());
  }
  Tone tone = Tone::bad;
  std::string title;
  if (!failed.empty()) {
    title = fmt::format("Failed: {}.", fmt::join(failed, ", "));
  } else if (!evidence.failures.empty()) {
    title = "A saved report lists failures.";
  } else if (with_switches > 0) {
    title = fmt::format("{} to the rules with switches on.", counted(with_switches, "counterexample"));
  } else if (total.programs == 0) {
    tone = Tone::doubt;
    title = cases == 0 ? "Nothing was tested."
                       : fmt::format("No random program was tested, only {}.", counted(cases, "corpus case"));
  } else {
    tone = incomplete.empty() && !in_part ? Tone::good : Tone::doubt;
    title = fmt::format("Held on {}{}.", cases == 0 ? "" : counted(cases, "corpus case") + " and ",
                        counted(total.programs, "random program"));
  }
  const bool repaired = std::ranges::none_of(evidence.dossiers,
                                             [](const Dossier& each) { return each.language->from_files(); });
  return html(R"(<div class="headline {}"><h2>{}</h2><p>{}{}{}Testing is not proof.</p></div>)",
              name_of(tone), title,
              html_if_any("There is no finished random campaign on the {}. ",
                          incomplete.empty() ? ""
                                             : fmt::format("{}rules of {}", repaired ? "repaired " : "",
                                                           fmt::join(incomplete, ", "))),
              untested, html_if_any("Not covered: {}. ", not_covered(total, unused, unseen)));
}

Html reading_section(const Reading& reading) {
  Html items;
  for (const std::string& line : reading.lines) items += html("<li><code>{}</code></li>", line);
  for (const Warning& each : reading.warnings)
    items += html("<li>{} <code>{}</code> {}</li>", badge(Tone::doubt, "warning"), each.place, each.text);
  return html_if_any(R"(<h2>How it was read</h2><ul class="fate">{}</ul>)", items);
}

}  // namespace

Html front_page(const Evidence& evidence) {
  Html rows, found, sources;
  for (const Dossier& dossier : evidence.dossiers) {
    rows += language_row(dossier);
    found += findings(dossier, dossier.folder + "/");
  }
  for (const CaseFailure& each : evidence.failures) {
    found += html("<li>{} <code>{}:{}</code> {}{}</li>", badge(Tone::bad, "failure"), each.file, each.line,
                  html_if_any("{}: ", each.name), each.message);
  }
  for (const std::string& source : evidence.sources) sources += html("<li>{}</li>", source);
  return html(
      R"(<h1>Do the rules hold?</h1><p class="lead">Each language’s repaired rules were run on its )"
      R"(corpus and on random well-typed programs. At every step of a run, the configuration must be )"
      R"(able to go on (<em>progress</em>), keep its type (<em>preservation</em>)"
      R"() and have one successor (<em>determinism</em>).</p>{}<table class="list languages"><thead>)"
      R"(<tr><th>Language</th><th>Rules</th><th>Cases</th><th>Programs</th><th>Errata</th>)"
      R"(<th>Premises</th><th>Mutants</th></tr></thead><tbody>{}</tbody></table>{}{}<h2>Made from</h2>)"
      R"(<ul class="sources">{}<li>the corpus, run as the report was made</li></ul>)",
      headline(evidence), rows, html_if_any(R"(<h2>To look at</h2><ul class="fate">{}</ul>)", found),
      blame_table(evidence), sources);
}

Html overview_page(const Chapter& chapter) {
  const Dossier& dossier = chapter.dossier;
  const Summary summary(dossier);
  Html figures = figure("rules.html", grouped(chapter.catalogue.rules.size()), "rules");
  figures += figure("cases.html",
                    fmt::format("{} of {}", grouped(dossier.corpus.size() - summary.mismatches),
                                grouped(dossier.corpus.size())),
                    "cases hold");
  figures += figure("errata.html", grouped(summary.errata), "errata");
  for (const bool premise : {true, false}) {
    const HuntTally tally(dossier, premise ? SwitchKind::premise : SwitchKind::mutant);
    const std::string noun = premise ? "premises" : "mutants";
    figures += tally.hunted == 0
                   ? figure(noun + ".html", grouped(tally.switches), noun + ", not hunted")
                   : figure(noun + ".html", fmt::format("{} of {}", tally.killed, tally.switches),
                            noun + (premise ? " shown to be needed" : " found"));
  }
  Html campaigns;
  for (const Campaign& each : dossier.campaigns) campaigns += campaign_card(chapter, each);
  return html(
      R"(<header class="title"><h1>{}</h1>{}</header><p class="lead sentence">{}</p>)"
      R"(<div class="figures">{}</div>{}{}{}<h2>Campaigns</h2>{})",
      dossier.language->name(), summary.status(), dossier.language->info().summary, figures,
      html_if_any(R"(<p class="blames">{}</p>)", blame_sentences(chapter.catalogue)),
      reading_section(dossier.reading),
      html_if_any(R"(<h2>To look at</h2><ul class="fate">{}</ul>)", findings(dossier, "")),
      campaigns.empty() ? html("<p>No report of <code>test</code> covers this language.</p>") : campaigns);
}

}  // namespace soundcheck
