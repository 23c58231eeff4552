#include "harness/conform/conform_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "harness/display.hpp"

namespace soundcheck {
namespace {

void show_row(std::string_view label, std::string_view text) {
  out().print(Style::bold, "  {:<9}", label).print(" {}\n", text);
}

std::string_view note_on(Cause::Scope scope) {
  switch (scope) {
    case Cause::Scope::trait: break;
    case Cause::Scope::syntax: return "this is a matter of concrete syntax, and not of a rule";
    case Cause::Scope::everything: return "it was right about no program of this sort";
    case Cause::Scope::unrepeated: return "it did otherwise when it was asked again";
    case Cause::Scope::undiagnosed: return "there was no time to tell these programs apart";
  }
  return {};
}

void show_disagreement(const Disagreement& disagreement, const Catalogue& catalogue) {
  const Cause& cause = disagreement.cause;
  out().write(disagreement.known ? Style::warning : Style::bad, disagreement.name);
  out().print(" ({}{}{})\n", disagreement.known ? "known; " : "", counted(cause.count, "program"),
              cause.alike > 0 ? fmt::format(", and {} more that look alike", grouped(cause.alike)) : "");
  if (disagreement.known) return;
  out().print("\n").block(cause.example.specimen->text, 4).print("\n");
  for (const auto& [label, text] : disagreement.particulars(catalogue)) show_row(label, text);
  if (const SharedSpecimen& control = cause.attribution.control) {
    show_row("but", "it is right about");
    out().print("\n").block(control->text, 4).print("\n");
  }
  if (const auto& wrong = disagreement.goes_wrong) {
    if (wrong->program() != cause.example.specimen->text) {
      show_row("so", "it also accepts");
      out().print("\n").block(wrong->program(), 4).print("\n");
    }
    show_row("then", fmt::format("the run is stuck after {}, at {}", counted(wrong->steps, "step"),
                                 wrong->configuration));
  }
  if (const auto rule = disagreement.concerns().rule) {
    out().print("\n");
    show_inference(out(), catalogue.rules[*rule].text, catalogue.rules[*rule].name, 4);
  }
  out().print("\n");
}

void show_table(const ConformReport& report, bool whole) {
  const Catalogue& catalogue = report.language->catalogue();
  std::vector<const RuleRow*> rows;
  std::size_t width = 4;
  for (const RuleRow& row : report.rules) {
    if (!whole && row.disagreed == 0) continue;
    rows.push_back(&row);
    width = std::max(width, catalogue.rules[row.rule].name.size());
  }
  if (rows.empty()) return;
  out().print(Style::bold, "{:<{}}  {:<8}  {:>9}  {:>9}\n", "rule", width, "status", "agreed", "disagreed");
  for (const RuleRow* row : rows) {
    constexpr std::array styles{Style::good, Style::bad, Style::warning, Style::warning};
    out().print("{:<{}}  ", catalogue.rules[row->rule].name, width);
    out().print(styles[static_cast<std::size_t>(row->status)], "{:<8}", name_of(row->status));
    out().print("  {:>9}  {:>9}\n", grouped(row->agreed), grouped(row->disagreed));
  }
  out().print("\n");
}

void show_names(std::string_view title, const std::vector<std::string_view>& names) {
  constexpr std::size_t most = 12;
  if (names.empty()) return;
  const auto shown = std::span(names).first(std::min(names.size(), most));
  out().print(Style::warning, "  {}:", title).print(" {}", fmt::join(shown, ", "));
  out().print("{}\n", names.size() > most ? fmt::format(" and {} more", names.size() - most) : "");
}

void show_coverage(const ConformReport& report) {
  const Catalogue& catalogue = report.language->catalogue();
  std::vector<std::string_view> untested, untried;
  std::size_t passed = 0, premises = 0;
  for (const RuleRow& row : report.rules) {
    if (row.status == RuleStatus::pass) ++passed;
    if (row.status == RuleStatus::untested) untested.push_back(catalogue.rules[row.rule].name);
    premises += row.premises.size();
    for (const auto& [premise, tried] : row.premises) {
      if (tried == 0) untried.push_back(catalogue.switches[premise].name);
    }
  }
  out().print("  {} of {} pass", passed, counted(report.rules.size(), "rule"));
  if (premises > 0) out().print("; {} of {} tried", premises - untried.size(), counted(premises, "premise"));
  out().print("\n");
  show_names("untested rules", untested);
  show_names("untried premises", untried);
}

void show_summary(const ConformReport& report) {
  out().write(Style::bold, report.language->name());
  out().print(": {} in {:.1f} s, seed {}\n", counted(report.programs(), "program"), report.seconds,
              report.seed);
  out().print("  {}, {} well-typed, {}; {} and {} compared\n", counted(report.corpus_cases, "corpus case"),
              grouped(report.well_typed), counted(report.near_misses, "near miss"),
              counted(report.checks, "verdict"), counted(report.runs, "run"));
  if (report.edited > 0) out().print("  {} came from edits\n", counted(report.edited, "program"));
  if (!report.switches.empty()) out().print("  with {}\n", fmt::join(report.switches, ", "));
  show_coverage(report);
  for (const auto& [reason, count] : report.left_out)
    out().print("  left out: {} ({})\n", reason, grouped(count));
  show_names("known, but not seen", {report.unseen_known.begin(), report.unseen_known.end()});
  for (const std::string& warning : report.warnings)
    out().write(Style::warning, "  warning:").print(" {}\n", warning);
  if (report.stopped) out().write(Style::warning, "  stopped:").print(" {}\n", *report.stopped);
}

void show_conclusion(const ConformReport& report) {
  const auto& all = report.disagreements;
  const auto known = static_cast<std::size_t>(
      std::count_if(all.begin(), all.end(), [](const Disagreement& each) { return each.known; }));
  const std::string besides = known > 0 ? fmt::format(", besides {} known", known) : "";
  switch (report.status()) {
    case ExitStatus::held: out().print(Style::good, "No disagreement{}.\n", besides); break;
    case ExitStatus::finding:
      out().print(Style::bad, "{}{}.\n", counted(all.size() - known, "disagreement"), besides);
      break;
    case ExitStatus::not_done: out().write(Style::warning, "The comparison was not finished.\n"); break;
  }
}

}  // namespace

std::string_view name_of(RuleStatus status) {
  return std::array{"pass", "fail", "known", "untested"}[static_cast<std::size_t>(status)];
}

std::vector<std::string_view> Disagreement::suspects(const Catalogue& catalogue) const {
  std::vector<std::string_view> names;
  names.reserve(cause.attribution.suspects.size());
  for (const RuleId rule : cause.attribution.suspects) names.push_back(catalogue.rules[rule].name);
  return names;
}

std::vector<std::pair<std::string_view, std::string>> Disagreement::particulars(
    const Catalogue& catalogue) const {
  std::vector<std::pair<std::string_view, std::string>> rows{{"expected", cause.example.expected(catalogue)},
                                                             {"observed", cause.example.observed()}};
  if (concerns().premise) {
    const SwitchInfo& premise = catalogue.switches[*concerns().premise];
    rows.emplace_back(cause.is_missed_premise() ? "missed" : "premise", premise.summary);
    if (cause.is_missed_premise() && !premise.harmless.empty())
      rows.emplace_back("harmless", premise.harmless);
  } else if (cause.model) {
    const SwitchInfo& model = catalogue.switches[*cause.model];
    rows.emplace_back("like", fmt::format("--with {}: {}", model.name, model.summary));
  }
  if (cause.attribution.is_guess) rows.emplace_back("guess", "no experiment singles this rule out");
  if (const auto others = suspects(catalogue); !others.empty())
    rows.emplace_back("also uses", fmt::format("{}", fmt::join(others, ", ")));
  if (const std::string_view note = note_on(cause.scope); !note.empty()) rows.emplace_back("note", note);
  if (!cause.shrunk) rows.emplace_back("note", "the program may not be minimal");
  rows.emplace_back("from", cause.example.specimen->origin);
  if (cause.scope != Cause::Scope::undiagnosed) {
    for (const std::string& line : lines) rows.emplace_back("known as", line);
  }
  if (saved) rows.emplace_back("saved", *saved);
  return rows;
}

ExitStatus ConformReport::status() const {
  if (std::any_of(disagreements.begin(), disagreements.end(),
                  [](const Disagreement& each) { return !each.known; }))
    return ExitStatus::finding;
  return finished() ? ExitStatus::held : ExitStatus::not_done;
}

void show_conform_report(const ConformReport& report, bool whole_table) {
  for (const bool known : {false, true}) {
    for (const Disagreement& disagreement : report.disagreements) {
      if (disagreement.known == known) show_disagreement(disagreement, report.language->catalogue());
    }
  }
  show_table(report, whole_table);
  show_summary(report);
  show_conclusion(report);
}

}  // namespace soundcheck
