#include <fmt/format.h>
#include <fmt/ranges.h>

#include "harness/conform/conform_report.hpp"
#include "harness/definitions.hpp"
#include "harness/json.hpp"

namespace soundcheck {
namespace {

Json or_null(const std::optional<std::string>& text) { return text ? Json(*text) : Json(); }

Json to_json(const Disagreement& disagreement, const Catalogue& catalogue) {
  const Cause& cause = disagreement.cause;
  const Observation& example = cause.example;
  const auto& [rule, premise] = disagreement.concerns();
  const SharedSpecimen& control = cause.attribution.control;
  const std::optional<GoingWrong>& wrong = disagreement.goes_wrong;
  return {{"kind", name_of(*example.kind)},
          {"request", name_of(example.request)},
          {"rule", rule ? Json(catalogue.rules[*rule].name) : Json()},
          {"premise", premise ? Json(catalogue.switches[*premise].premise) : Json()},
          {"switch", cause.model ? Json(catalogue.switches[*cause.model].name) : Json()},
          {"cause", disagreement.name},
          {"known_line", fmt::to_string(fmt::join(disagreement.lines, "\n"))},
          {"guess", cause.attribution.is_guess},
          {"control", control ? Json(control->text) : Json()},
          {"known", disagreement.known},
          {"program", example.specimen->text},
          {"size", example.specimen->size},
          {"expected", example.expected(catalogue)},
          {"observed", example.observed()},
          {"count", cause.count},
          {"alike", cause.alike},
          {"origin", example.specimen->origin},
          {"shrunk", cause.shrunk},
          {"repeatable", cause.scope != Cause::Scope::unrepeated},
          {"suspects", disagreement.suspects(catalogue)},
          {"goes_wrong", wrong ? Json{{"program", wrong->program()},
                                      {"steps", wrong->steps},
                                      {"configuration", wrong->configuration}}
                               : Json()},
          {"saved", or_null(disagreement.saved)}};
}

Json to_json(const RuleRow& row, const Catalogue& catalogue) {
  Json premises = Json::array();
  for (const auto& [premise, tried] : row.premises)
    premises.push_back({{"name", catalogue.switches[premise].premise}, {"tried", tried}});
  const RuleInfo& rule = catalogue.rules[row.rule];
  return {{"name", rule.name},    {"phase", name_of(rule.family->phase)}, {"status", name_of(row.status)},
          {"agreed", row.agreed}, {"disagreed", row.disagreed},           {"premises", premises}};
}

}  // namespace

std::string conform_json(const ConformReport& report) {
  const auto list_of = [&](const auto& items) {
    Json list = Json::array();
    for (const auto& item : items) list.push_back(to_json(item, report.language->catalogue()));
    return list;
  };
  Json left_out = Json::object();
  for (const auto& [reason, count] : report.left_out) left_out[reason] = count;
  Json answer = json_answer();
  answer.update({{"language", report.language->name()},
                 {"seed", report.seed},
                 {"seconds", report.seconds},
                 {"rule_set", report.rule_set},
                 {"switches", report.switches},
                 {"finished", report.finished()},
                 {"commands",
                  {{"check", or_null(report.check_command)},
                   {"run", or_null(report.run_command)},
                   {"server", or_null(report.server_command)}}},
                 {"programs", report.programs()},
                 {"corpus_cases", report.corpus_cases},
                 {"well_typed", report.well_typed},
                 {"near_misses", report.near_misses},
                 {"edited", report.edited},
                 {"checks", report.checks},
                 {"runs", report.runs},
                 {"left_out", left_out},
                 {"interrupted", report.interrupted},
                 {"stopped", or_null(report.stopped)},
                 {"warnings", report.warnings},
                 {"disagreements", list_of(report.disagreements)},
                 {"rules", list_of(report.rules)},
                 {"unseen_known", report.unseen_known}});
  add_definition(answer, *report.language);
  return json_text(answer) + "\n";
}

std::string json_error(std::string_view language, std::string_view message) {
  Json answer = json_answer();
  answer.update({{"language", language}, {"finished", false}, {"error", {{"message", message}}}});
  return json_text(answer) + "\n";
}

}  // namespace soundcheck
