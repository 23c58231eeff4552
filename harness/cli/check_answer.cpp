#include "harness/cli/check_answer.hpp"

#include "harness/display.hpp"
#include "harness/json.hpp"

namespace soundcheck {
namespace {

/// Written by hand because a derivation can be too deep for the library, which recurses.
std::string derivation_json(const Derivation& derivation, const Catalogue& catalogue) {
  std::string text;
  std::size_t open = 0;
  const auto close_to = [&](std::size_t depth) {
    for (; open > depth; --open) text += "]}";
  };
  for (const DerivationNode& node : derivation) {
    const bool has_elder = open > node.depth;
    close_to(node.depth);
    text += fmt::format(R"({}{{"rule": {}, "judgement": {}, "premises": [)", has_elder ? ", " : "",
                        json_text(catalogue.rules[node.rule].name), json_text(node.judgement));
    ++open;
  }
  close_to(0);
  return text;
}

void print_as_json(const CheckedProgram& checked) {
  const Judge& judge = checked.judge();
  Json answer = json_answer();
  answer["verdict"] = name_of(checked.verdict());
  if (const auto& diagnostic = checked.diagnostic()) {
    const Location at = checked.source().locate(diagnostic->span);
    answer["error"] = {
        {"rule", diagnostic->rule.empty() ? Json() : Json(diagnostic->rule)},
        {"premise", diagnostic->premise != nullptr ? Json(diagnostic->premise->premise) : Json()},
        {"message", diagnostic->message},
        {"file", at.file},
        {"line", at.line},
        {"column", at.column}};
    if (!diagnostic->place.empty()) answer["error"]["place"] = diagnostic->place;
  } else {
    if (const auto type = checked.type()) answer["type"] = *type;
    for (const auto& [name, text] : judge.details()) answer["details"][name] = text;
  }
  if (judge.wants_queries()) answer["queries"] = judge.queries();
  if (checked.diagnostic() || judge.derivation().empty()) return print_json(answer);
  std::string text = json_text(answer);
  text.erase(text.rfind('\n'));
  out().data(fmt::format("{},\n  \"derivation\": {}\n}}\n", text,
                         derivation_json(judge.derivation(), judge.rules().catalogue())));
}

}  // namespace

void print_check(const CheckedProgram& checked, bool json) {
  if (json) return print_as_json(checked);
  const Judge& judge = checked.judge();
  for (const std::string& query : judge.queries()) out().data(query).data(query.ends_with('\n') ? "" : "\n");
  if (checked.diagnostic()) return show_diagnostic(err(), checked);
  // With queries, standard output is a script for the solver and holds nothing else.
  Stream& stream = judge.wants_queries() ? err() : out();
  show_derivation(stream, judge.derivation(), judge.rules().catalogue());
  stream.print("{}: ", checked.source().file().name).write(Style::good, "accept").print("\n");
  for (const auto& [name, text] : judge.details()) stream.print("  {}: {}\n", name, text);
}

}  // namespace soundcheck
