#include <algorithm>

#include "harness/errata.hpp"
#include "harness/report/exhibit.hpp"
#include "harness/report/pages.hpp"
#include "harness/terminal.hpp"

namespace soundcheck {
namespace {

/// How a hunt came out, against what the catalogue expects of its switch.
struct Standing {
  Tone tone;
  std::string_view word;
};

Standing standing(const SwitchInfo& info, const std::optional<Hunt>& hunt) {
  const bool premise = info.kind == SwitchKind::premise;
  if (!hunt) return {Tone::plain, "not hunted"};
  if (hunt->kill && !should_fall(info)) return {Tone::bad, "wrongly said to be harmless"};
  if (hunt->kill) return {Tone::good, premise ? "needed" : "found"};
  if (!is_foretold(info)) return {Tone::plain, "not shown to be needed"};
  return should_fall(info) ? Standing{Tone::doubt, "not found"} : Standing{Tone::plain, "harmless"};
}

std::string_view chip_class(const SwitchInfo& info, const std::optional<Hunt>& hunt) {
  return hunt ? name_of(standing(info, hunt).tone) : "untried";
}

Html switch_row(const Chapter& chapter, SwitchId id) {
  const SwitchInfo& info = chapter.catalogue.switches[id];
  const std::optional<Hunt>& hunt = chapter.dossier.hunts[id];
  Html found = html("<p>{}</p>", hunt_result(chapter, id));
  if (hunt && hunt->kill)
    found += html(R"(<pre class="program"><code>{}</code></pre>)", hunt->kill->counterexample.program);
  found += html_if_any(R"(<p class="note">Why soundness should not need it: {}</p>)", info.harmless);
  if (hunt && !hunt->caught_by && is_foretold(info))
    found += html("<p>{}</p>", badge(Tone::bad, "the corpus misses it"));
  if (const Case* catcher = hunt && hunt->caught_by ? chapter.find_case(*hunt->caught_by) : nullptr)
    found += html(R"(<p class="note">The case {} catches it.</p>)", chapter.case_link(*catcher));
  return html("<div class=\"row\" id=\"{}\"><div><h4>{}</h4><p>{}</p>{}</div><div>{}</div></div>\n",
              anchor(info.name), info.name, info.summary,
              html_if_any(R"(<p class="note">{}</p>)", info.place), found);
}

/// The switches of one kind: a map of them all, then each under its rule.
Html switch_map(const Chapter& chapter, SwitchKind kind) {
  const Catalogue& catalogue = chapter.catalogue;
  Html map, cards;
  std::vector<Html> chips_by_family(catalogue.families.size());
  std::vector<std::pair<Html, std::size_t>> legend;
  for (std::size_t rule = 0; rule < catalogue.rules.size(); ++rule) {
    Html chips, rows;
    for (std::size_t id = 0; id < catalogue.switches.size(); ++id) {
      const SwitchInfo& info = catalogue.switches[id];
      const SwitchKind listed_as = info.kind == SwitchKind::variant ? SwitchKind::mutant : info.kind;
      if (listed_as != kind || info.rule != rule) continue;
      const std::optional<Hunt>& hunt = chapter.dossier.hunts[id];
      const std::string_view word = standing(info, hunt).word;
      chips +=
          html(R"(<a class="chip {}" href="#{}" title="{}: {}">{}</a>)", chip_class(info, hunt),
               anchor(info.name), word, info.summary, kind == SwitchKind::premise ? info.premise : info.name);
      rows += switch_row(chapter, static_cast<SwitchId>(id));
      const Html key = html(R"(<span class="chip {}">{}</span>)", chip_class(info, hunt), word);
      const auto entry = std::find_if(legend.begin(), legend.end(),
                                      [&](const auto& each) { return each.first.markup() == key.markup(); });
      ++(entry == legend.end() ? legend.emplace_back(key, 0) : *entry).second;
    }
    if (rows.empty()) continue;
    const RuleInfo& info = catalogue.rules[rule];
    chips_by_family[static_cast<std::size_t>(info.family - catalogue.families.data())] +=
        html(R"(<span class="cluster"><b>{}</b>{}</span>)", info.name, chips);
    cards += html(R"(<article class="card item"><header><h3>{}</h3></header><div class="drawn">{}</div>)"
                  R"({}</article>)",
                  chapter.rule_link(static_cast<RuleId>(rule)), chapter.inference(info.text, ""), rows);
  }
  if (cards.empty()) return html("<p>This language has none.</p>");
  for (std::size_t i = 0; i < chips_by_family.size(); ++i) {
    if (!chips_by_family[i].empty())
      map += html("<dt>{}</dt><dd>{}</dd>", catalogue.families[i].title, chips_by_family[i]);
  }
  Html keys;
  for (const auto& [key, count] : legend) keys += html("<span>{} {}</span>", count, key);
  return html(R"(<div class="card"><p class="legend">{}</p><dl class="map">{}</dl></div>{}{})", keys, map,
              filter_box("Filter by rule or switch"), cards);
}

/// The program is examined again, for the trace. The saved words stand in if it no longer fails.
Html counterexample(const Chapter& chapter, Setup setup, const ReportedCounterexample& reported,
                    std::string_view id, const Html& title, const Html& context) {
  const Counterexample& found = reported.counterexample;
  setup.properties = {found.violation.property};
  setup.limits.fuel = std::max(setup.language->test_limits().fuel,
                               std::min(found.violation.step, setup.language->run_limits().fuel) + 1);
  const SourceFile program{inline_program_name("counterexample", *setup.language), found.program};
  const Exhibit exhibit(chapter, setup, program, {.examine = true});
  const Html stale =
      exhibit.violation()
          ? Html()
          : html(
                "<p>{} The explanation is the saved one. From this text, the failure did not show again.</p>",
                badge(Tone::doubt, "not reproduced"));
  return html(
      "<article class=\"card counterexample item\" id=\"{}\"><header><h3>{}</h3>{}<span "
      "class=\"aside\">{}</span></header><p>{}</p>{}{}{}{}{}{}</article>\n",
      id, title, badge(Tone::bad, name_of(found.violation.property)), counted(found.size, "node"), context,
      exhibit.listing(), stale, explanation(exhibit.violation().value_or(found.violation)),
      exhibit.trace().empty() ? exhibit.fate() : exhibit.trace(),
      folded("How the rules accept it", exhibit.proof()),
      html_if_any(R"(<p class="note">Replay: <code>{}</code></p>)", reported.replay));
}

/// A warning, if a counterexample under these rules may be of our own making.
Html our_share(const Chapter& chapter, const RuleSet& rules) {
  Html links;
  for (std::size_t id = 0; id < chapter.catalogue.switches.size(); ++id) {
    const SwitchInfo& info = chapter.catalogue.switches[id];
    if (info.blame == Blame::additions && rules.on(static_cast<SwitchId>(id)))
      links += html("{}{}", links.empty() ? "" : ", ", chapter.switch_link(info));
  }
  return html_if_any(
      " It need not show a fault in the text, since what goes wrong by {} depends on our additions.", links);
}

Html departure(const Chapter& chapter, const ConformanceRun& run, const ConformanceRun::Departure& found) {
  Setup setup(*chapter.dossier.language);
  for (const SwitchId id : run.switches) setup.rules = setup.rules.with(id);
  const std::string name = inline_program_name("disagreement", *setup.language);
  const SourceFile program{name, found.program};
  const SourceFile stuck_program{name, found.stuck_program};
  const Exhibit exhibit(chapter, setup, program, {});
  const std::optional<RuleId> rule = chapter.catalogue.find_rule(found.rule);
  const std::optional<SwitchId> like = chapter.catalogue.find_switch(found.like_switch);
  Html drawn = exhibit.failed_rule();
  if (drawn.empty() && rule) drawn = html(R"(<div class="drawn">{}</div>)", chapter.inference(*rule));
  if (like)
    drawn += html("<p>It behaves as the rules do with {}.</p>",
                  chapter.switch_link(chapter.catalogue.switches[*like]));
  if (found.is_guess) drawn += html("<p>The rule is a guess: no experiment singles it out.</p>");
  const SourceFile control_program{name, found.control};
  const Html control =
      found.control.empty() ? Html() : Exhibit(chapter, setup, control_program, {}).listing();
  Html harm;
  if (!found.stuck_program.empty()) {
    const Exhibit stuck(chapter, setup, stuck_program, {Exhibit::Run::always});
    harm = html("{}{}{}", stuck.listing(), stuck.fate(), stuck.trace());
  }
  return html(R"(<article class="card"><header><h3>{}</h3>{}{}<span class="aside">{}</span></header>)"
              R"({}{}<div class="sides"><div class="side"><h4>By the rules</h4><p class="said">{}</p></div>)"
              R"(<div class="side"><h4>The implementation</h4><p class="said">{}</p></div></div>)"
              R"({}{}{}{}</article>)",
              rule ? chapter.rule_link(*rule) : Html(found.rule.empty() ? "No one rule" : found.rule),
              badge(found.known ? Tone::doubt : Tone::bad, found.kind),
              found.known ? badge(Tone::plain, "known") : Html(), counted(found.count, "program"), drawn,
              exhibit.listing(), found.expected, found.observed,
              folded("A program like it that is handled rightly", control),
              folded("How such a program goes wrong", harm), folded("Step through its run", exhibit.trace()),
              folded("How the rules accept it", exhibit.proof()));
}

Html conformance_summary(const ConformanceRun& run) {
  Html facts = html("<dt>compared</dt><dd>{}, with {}</dd>", counted(run.programs, "program"),
                    counted(run.departures.size(), "disagreement"));
  for (const std::string& warning : run.warnings) facts += html("<dt>warning</dt><dd>{}</dd>", warning);
  for (const auto& [label, text] : run.facts)
    facts += html("<dt>{}</dt><dd><code>{}</code></dd>", label, text);
  for (const auto& [status, tone] : {std::pair("fail", "bad"), std::pair("known", "doubt"),
                                     std::pair("untested", "untried"), std::pair("pass", "good")}) {
    Html chips;
    for (const ConformanceRun::RuleStatus& each : run.rules) {
      if (each.status == status)
        chips +=
            html(R"(<a class="chip {}" href="rules.html#{}">{}</a> )", tone, anchor(each.rule), each.rule);
    }
    if (!chips.empty()) facts += html("<dt>{}</dt><dd>{}</dd>", status, chips);
  }
  return html(
      R"(<div class="card">{}<dl class="facts">{}</dl></div>)",
      run.stopped.empty() ? Html() : html("<p>{} {}</p>", badge(Tone::doubt, "ended early"), run.stopped),
      facts);
}

}  // namespace

Html hunt_result(const Chapter& chapter, SwitchId id) {
  const SwitchInfo& info = chapter.catalogue.switches[id];
  const std::optional<Hunt>& hunt = chapter.dossier.hunts[id];
  const auto [tone, word] = standing(info, hunt);
  if (!hunt) return badge(tone, word);
  if (!hunt->kill) {
    return html("{} no counterexample in {}, {} and {}", badge(tone, word),
                counted(hunt->programs, "program"), counted(hunt->near_misses_accepted, "accepted near miss"),
                counted(hunt->edited_accepted, "accepted edit"));
  }
  return html(R"({} <a href="counterexamples.html#{}">a counterexample to {}</a>, after {})",
              badge(tone, word), anchor(info.name), name_of(hunt->kill->counterexample.violation.property),
              counted(hunt->programs, "program"));
}

Html premises_page(const Chapter& chapter) {
  return html(R"(<h1>Premise map</h1><p class="lead">Each premise that can fail is skipped in turn, and )"
              R"(random programs hunt for one that then goes wrong. A premise is <em>harmless</em>)"
              R"( if none was found and the rules give a reason why soundness does not need it.</p>{})",
              switch_map(chapter, SwitchKind::premise));
}

Html mutants_page(const Chapter& chapter) {
  const bool has_variants = std::ranges::any_of(
      chapter.catalogue.switches, [](const SwitchInfo& info) { return info.kind == SwitchKind::variant; });
  return html(R"(<h1>Mutants</h1><p class="lead">Faults that were put into the rules on purpose, to show )"
              R"(that the search finds such faults.{}</p>{})",
              has_variants ? " Variants are listed too. They are sound, and should survive." : "",
              switch_map(chapter, SwitchKind::mutant));
}

Html counterexamples_page(const Chapter& chapter) {
  Html tested, hunted;
  std::size_t number = 0;
  for (const Campaign& campaign : chapter.dossier.campaigns) {
    for (const ReportedCounterexample& each : campaign.counterexamples) {
      ++number;
      const std::string origin =
          campaign.file.empty() ? fmt::format("seed {}", campaign.plan.seed) : campaign.file;
      tested += counterexample(
          chapter, campaign.setup, each, fmt::format("found.{}", number), html("Counterexample {}", number),
          html("From {}, under {}.{}", origin, chapter.switch_links(campaign.setup.rules),
               our_share(chapter, campaign.setup.rules)));
    }
  }
  for (const SwitchKind kind : {SwitchKind::unsound, SwitchKind::strict, SwitchKind::differs,
                                SwitchKind::premise, SwitchKind::mutant, SwitchKind::variant}) {
    for (std::size_t id = 0; id < chapter.dossier.hunts.size(); ++id) {
      const std::optional<Hunt>& hunt = chapter.dossier.hunts[id];
      if (!hunt || !hunt->kill || hunt->target->kind != kind) continue;
      const SwitchInfo& info = *hunt->target;
      const Setup setup(*chapter.dossier.language,
                        RuleSet(chapter.catalogue).with(static_cast<SwitchId>(id)));
      const char* change = is_erratum(kind)              ? "as printed:"
                           : kind != SwitchKind::premise ? "mutated:"
                                                         : "without the premise that";
      Html context = html("{} {} {}.", chapter.rule_link(info.rule), change, info.summary);
      if (info.blame != Blame::unstated) context += html(" {} {}", erratum_badge(info), info.because);
      hunted +=
          counterexample(chapter, setup, *hunt->kill, anchor(info.name), chapter.switch_link(info), context);
    }
  }
  if (tested.empty() && hunted.empty())
    return html(R"(<h1>Counterexamples</h1><p class="lead">The runs behind this report hold none.</p>)");
  return html(
      R"(<h1>Counterexamples</h1><p class="lead">Small programs that the rules in force accept, and )"
      R"(that then go wrong. In a trace, the <mark>redex</mark> of the next step is marked.</p>{}{}{})",
      filter_box("Filter the counterexamples"),
      html_if_any(R"(<section class="group"><header><h2>Found by testing</h2></header>{}</section>)", tested),
      html_if_any(R"(<section class="group"><header><h2>Found with one switch on</h2></header>{}</section>)",
                  hunted));
}

Html conformance_page(const Chapter& chapter) {
  Html runs;
  for (const ConformanceRun& run : chapter.dossier.conformance) {
    runs += html("<h2>{}</h2>{}", run.source, conformance_summary(run));
    for (const ConformanceRun::Departure& each : run.departures)
      runs += html("{}\n", departure(chapter, run, each));
  }
  return html(R"(<h1>Conformance</h1><p class="lead">Where an outside implementation departs from the )"
              R"(rules.</p>{})",
              runs);
}

}  // namespace soundcheck
