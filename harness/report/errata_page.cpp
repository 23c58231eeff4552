#include "harness/corpus/witness.hpp"
#include "harness/errata.hpp"
#include "harness/report/exhibit.hpp"
#include "harness/report/pages.hpp"

namespace soundcheck {
namespace {

Html side_by_side(const Html& printed, const Html& repaired) {
  return html(R"(<div class="sides"><div class="side printed"><h4>As printed</h4>{}</div>)"
              R"(<div class="side repaired"><h4>Repaired</h4>{}</div></div>)",
              printed, repaired);
}

/// The rule in both forms. A repair may be a further rule, so the added rules that it names are drawn too.
Html printed_and_repaired(const Chapter& chapter, const SwitchInfo& info) {
  const RuleInfo& rule = chapter.catalogue.rules[info.rule];
  const Inference nothing;
  Html repaired = chapter.inference(rule.text, "", &info.printed);
  for (const RuleInfo& other : chapter.catalogue.rules) {
    if (&other != &rule && other.origin == Origin::added && mentions(info.repair, other.name))
      repaired += chapter.inference(other.text, other.name, &nothing);
  }
  return side_by_side(html(R"(<div class="drawn">{}</div>)", chapter.inference(info.printed, "", &rule.text)),
                      html(R"(<div class="drawn">{}</div>)", repaired));
}

/// Whether the witness bears out a charge against the text, as `corpus --complete` judges it.
Html under_published_rules(const Chapter& chapter, const Case& shown, SwitchId id) {
  if (!lies_in_the_text(chapter.catalogue.switches[id].blame)) return {};
  if (const auto flaw = flaw_as_witness(shown, id))
    return html("<p>{} The witness {}.</p>", badge(Tone::doubt, "not borne out"), *flaw);
  return html(R"(<p class="note">It goes wrong at the same step under all the published rules, )"
              R"(and not once this one is repaired.</p>)");
}

/// The witness, and what becomes of it under each form of the rule.
Html witness(const Chapter& chapter, SwitchId id) {
  const SwitchInfo& info = chapter.catalogue.switches[id];
  const Case* shown = chapter.find_case(info.witness);
  if (shown == nullptr) return html("<p>{}</p>", badge(Tone::doubt, "the corpus has no witness"));
  Setup setup = shown->setup;
  setup.properties = shown->violates ? PropertySet{shown->violates->value} : PropertySet::soundness();
  setup.rules = setup.rules.with(id);
  const Exhibit::Run run =
      shown->run && shown->run->unchecked ? Exhibit::Run::always : Exhibit::Run::if_accepted;
  const Exhibit printed(chapter, setup, shown->program,
                        {run, info.kind == SwitchKind::unsound, shown->judgement});
  setup.rules = RuleSet(chapter.catalogue);
  const Exhibit repaired(chapter, setup, shown->program, {.run = run, .judgement = shown->judgement});
  return html("<p><strong>Witness.</strong> {}</p>{}{}{}{}", chapter.case_link(*shown), printed.listing(),
              side_by_side(printed.fate(), repaired.fate()), under_published_rules(chapter, *shown, id),
              folded("Step through its run under the printed rule", printed.trace()));
}

Html grounds(const Chapter& chapter, const SwitchInfo& info) {
  Html others;
  for (const SwitchInfo* other : same_fault(chapter.catalogue, info))
    others += html("{}{}", others.empty() ? "" : ", ", chapter.switch_link(*other));
  if (info.because.empty()) return {};
  return html(R"(<p class="grounds"><strong>Grounds.</strong> {}{}</p>)", info.because,
              html_if_any(" It counts as one with {}.", others));
}

Html erratum(const Chapter& chapter, SwitchId id) {
  const SwitchInfo& info = chapter.catalogue.switches[id];
  return html(R"(<article class="card erratum" id="{}"><header><h3>{}</h3>{}<span class="aside">{}</span>)"
              R"(</header><p class="sentence">{}.</p>{}{}<p><strong>Repair.</strong> {}</p>{}{}</article>)",
              anchor(info.name), info.name, erratum_badge(info), chapter.rule_link(info.rule), info.summary,
              printed_and_repaired(chapter, info), grounds(chapter, info), info.repair, witness(chapter, id),
              chapter.dossier.hunts[id]
                  ? html("<p><strong>Blind search.</strong> {}</p>", hunt_result(chapter, id))
                  : Html());
}

/// The errata of one kind and blame, or nothing if there are none.
Html section(const Chapter& chapter, SwitchKind kind, Blame blame, std::string_view heading,
             std::string_view meaning) {
  Html cards;
  for (std::size_t id = 0; id < chapter.catalogue.switches.size(); ++id) {
    const SwitchInfo& info = chapter.catalogue.switches[id];
    if (info.kind == kind && info.blame == blame)
      cards += html("{}\n", erratum(chapter, static_cast<SwitchId>(id)));
  }
  if (cards.empty()) return {};
  return html(R"(<section id="errata.{}"><h2>{}</h2><p>{}</p>{}</section>)",
              kind == SwitchKind::unsound ? name_of(blame) : name_of(kind), heading, meaning, cards);
}

}  // namespace

Html erratum_badge(const SwitchInfo& info, std::string_view prefix) {
  const bool accused = info.kind == SwitchKind::unsound && info.blame != Blame::slip;
  return badge(info.blame == Blame::additions ? Tone::plain
               : accused                      ? Tone::bad
                                              : Tone::doubt,
               fmt::format("{}{}", prefix, label_of(info)));
}

Html blame_sentences(const Catalogue& catalogue) {
  const std::string summary = blame_summary(catalogue);
  if (summary.empty()) return {};
  return html("The errata include {}. {}", summary,
              lacks_published_semantics(catalogue) ? relative_to_our_semantics : "");
}

Html errata_page(const Chapter& chapter) {
  Html errata;
  for (const Blame blame : blames)
    errata +=
        section(chapter, SwitchKind::unsound, blame, words_for(blame).heading, words_for(blame).meaning);
  errata += section(chapter, SwitchKind::strict, Blame::unstated, "Strict rules",
                    "The printed rule rejects a sensible program.");
  errata += section(chapter, SwitchKind::differs, Blame::unstated, "Rules that differ",
                    "The printed rule is sound, but unlike the real implementation.");
  if (errata.empty())
    return html(
        R"(<h1>Errata</h1><p class="lead">No rule of this language is listed as faulty in print.</p>)");
  return html(
      R"(<h1>Errata</h1><p class="lead">These are the places where our rules depart from the printed ones. )"
      R"(<code>--with NAME</code> restores a printed rule. {}</p>{})",
      blame_sentences(chapter.catalogue), errata);
}

}  // namespace soundcheck
