#include <algorithm>
#include <filesystem>

#include "harness/corpus/coverage.hpp"
#include "harness/errata.hpp"
#include "harness/report/exhibit.hpp"
#include "harness/report/pages.hpp"
#include "harness/terminal.hpp"

namespace soundcheck {
namespace {

using Cases = std::vector<const Case*>;

/// The cases whose expected derivations name each rule, or that expect it to fail. The shortest come first.
std::vector<Cases> cases_by_rule(const Dossier& dossier) {
  std::vector<Cases> by_rule = Coverage(dossier.corpus, *dossier.language).by_rule;
  for (const Case& each : dossier.corpus) {
    if (each.failed_rule && !each.named_rules().contains(each.failed_rule->value))
      by_rule[each.failed_rule->value].push_back(&each);
  }
  for (Cases& cases : by_rule) {
    std::stable_sort(cases.begin(), cases.end(), [](const Case* a, const Case* b) {
      return a->program.text.size() < b->program.text.size();
    });
  }
  return by_rule;
}

std::string expectation(const Case& tested) {
  if (tested.violates) return fmt::format("violates {}", name_of(tested.violates->value));
  return std::string(tested.verdict ? name_of(tested.verdict->value) : "unchecked");
}

Html usage(const RuleInfo& rule, std::uint64_t uses, std::uint64_t programs) {
  if (programs == 0 || (uses == 0 && !rule.unreachable.empty())) return {};
  if (uses == 0) return badge(Tone::doubt, "no random program used it");
  return html(R"(<span class="usage" title="{} of {}"><meter max="{}" value="{}"></meter>)"
              R"( {} of programs</span>)",
              grouped(uses), counted(programs, "random program"), programs, uses, percentage(uses, programs));
}

Html rule_card(const Chapter& chapter, RuleId id, const Cases& cases, const Statistics& seen) {
  const RuleInfo& rule = chapter.catalogue.rules[id];
  Html badges = rule.origin == Origin::added ? badge(Tone::plain, "added") : Html();
  badges += html_if_any(R"(<span class="aside">{}</span>)", rule.place);
  const std::vector<const SwitchInfo*> repairs = repairs_of(chapter.catalogue, id);
  if (!repairs.empty())
    badges +=
        html(R"(<a class="badge doubt" href="errata.html#{}">repaired</a>)", anchor(repairs.front()->name));
  Html switches;
  std::size_t switch_count = 0;
  for (const SwitchInfo& info : chapter.catalogue.switches) {
    if (info.rule != id) continue;
    ++switch_count;
    switches += html("<li>{} <small>{}</small></li>", chapter.switch_link(info), label_of(info));
    if (is_erratum(info.kind))
      badges +=
          html(R"(<a href="errata.html#{}">{}</a>)", anchor(info.name), erratum_badge(info, "erratum: "));
  }
  Html links;
  for (const Case* each : cases)
    links += html("<li>{} <small>{}</small></li>", chapter.case_link(*each), expectation(*each));
  return html(R"(<article class="card rule-card item" id="{}"><header><h3>{}</h3>{}</header>)"
              R"(<div class="drawn">{}</div>{}{}<footer>{}{}{}</footer></article>)",
              anchor(rule.name), rule.name, badges, chapter.inference(rule.text, ""),
              html_if_any(R"(<p class="note">{}</p>)", rule.note),
              html_if_any(R"(<p class="note">No whole program reaches it: {}</p>)", rule.unreachable),
              usage(rule, seen.rule_uses[id], seen.programs),
              cases.empty() ? badge(Tone::doubt, "no case")
                            : folded(counted(cases.size(), "case"), html("<ul>{}</ul>", links)),
              folded(counted(switch_count, "switch"), html_if_any("<ul>{}</ul>", switches)));
}

const std::optional<Mismatch>& mismatch_of(const Dossier& dossier, const Case& tested) {
  return dossier.mismatches[static_cast<std::size_t>(&tested - dossier.corpus.data())];
}

Html case_status(const Dossier& dossier, const Case& tested) {
  return mismatch_of(dossier, tested) ? badge(Tone::bad, "mismatch") : badge(Tone::good, "holds");
}

std::string file_name(const Case& tested) { return std::filesystem::path(tested.corpus_file).filename(); }

}  // namespace

Html rules_page(const Chapter& chapter) {
  const Catalogue& catalogue = chapter.catalogue;
  const std::vector<Cases> cases = cases_by_rule(chapter.dossier);
  const bool repaired = chapter.dossier.statistics(true).programs > 0;
  const Statistics seen = chapter.dossier.statistics(repaired);
  Html contents, families;
  for (const Family& family : catalogue.families) {
    Html cards;
    for (std::size_t id = 0; id < catalogue.rules.size(); ++id) {
      if (catalogue.rules[id].family == &family)
        cards += html("{}\n", rule_card(chapter, static_cast<RuleId>(id), cases[id], seen));
    }
    const std::ptrdiff_t number = &family - catalogue.families.data() + 1;
    contents += html(R"(<a href="#family.{}">{}</a>)", number, family.title);
    families += html(R"(<section class="group" id="family.{}"><header><h2>{}</h2>{}</header>)"
                     R"(<div class="cards">{}</div></section>)",
                     number, family.title,
                     family.judgement.empty() ? Html()
                                              : html(R"(<span class="formula judgement">{}</span>)",
                                                     chapter.formula(family.judgement)),
                     cards);
  }
  const std::string measured =
      seen.programs == 0
          ? "No random programs were run, so their use of the rules is not shown."
          : fmt::format("Each bar is the share of {} that used the rule{}.",
                        counted(seen.programs, "random program"), repaired ? "" : ", with switches on");
  return html(R"(<h1>Rules</h1><p class="lead">The {} as soundcheck runs them{}. {}</p>)"
              R"(<nav class="contents">{}</nav>{}{})",
              counted(catalogue.rules.size(), "rule"),
              chapter.dossier.language->from_files() ? "" : ", with all repairs made", measured, contents,
              filter_box("Filter the rules"), families);
}

Html cases_page(const Chapter& chapter) {
  Html rows;
  for (const Case& each : chapter.dossier.corpus) {
    rows += html("<tr class=\"item\"><th>{}</th><td>{}{}</td><td>{}</td><td>{}</td></tr>\n",
                 chapter.case_link(each), expectation(each),
                 each.failed_rule ? html(" by {}", chapter.rule_link(each.failed_rule->value)) : Html(),
                 file_name(each), case_status(chapter.dossier, each));
  }
  return html(R"(<h1>Corpus</h1><p class="lead">{}, each run as this report was made.</p>)"
              R"({}<table class="list"><thead><tr><th>Case</th><th>Expects</th><th>File</th><th>Result</th>)"
              R"(</tr></thead><tbody>{}</tbody></table>)",
              counted(chapter.dossier.corpus.size(), "case"), filter_box("Filter the cases"), rows);
}

Html case_page(const Chapter& chapter, const Case& shown) {
  using Run = Exhibit::Run;
  Setup setup = shown.setup;
  if (shown.violates) setup.properties = {shown.violates->value};
  const Run run = shown.run && shown.run->unchecked ? Run::always
                  : shown.run || shown.violates     ? Run::if_accepted
                                                    : Run::never;
  const Exhibit exhibit(chapter, setup, shown.program, {run, shown.violates.has_value(), shown.judgement});
  const std::optional<Mismatch>& mismatch = mismatch_of(chapter.dossier, shown);
  return html(
      R"(<header class="title"><h1>{}</h1>{}</header><p class="lead">A case of <code>{}:{}</code>)"
      R"(, under {}{}.</p>{}{}{}{}{}{})",
      shown.name, case_status(chapter.dossier, shown), file_name(shown), shown.line,
      chapter.switch_links(setup.rules), html_if_any(", at the judgement <code>{}</code>", shown.judgement),
      mismatch ? html(R"(<div class="why"><p><strong>Line {}:</strong> {}</p></div>)", mismatch->line,
                      mismatch->message)
               : Html(),
      exhibit.listing(), exhibit.fate(), html_if_any("<h2>The rule that fails</h2>{}", exhibit.failed_rule()),
      html_if_any("<h2>Derivation</h2>{}", exhibit.proof()), html_if_any("<h2>Run</h2>{}", exhibit.trace()));
}

}  // namespace soundcheck
