#include "harness/cli/command.hpp"
#include "harness/cli/latex_options.hpp"
#include "harness/corpus/coverage.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/display.hpp"
#include "harness/errata.hpp"
#include "harness/json.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck {
namespace {

using Cases = std::vector<const Case*>;

void add_text(Json& json, const char* key, std::string_view text) {
  if (!text.empty()) json[key] = text;
}

void add_cases(Json& json, const Cases& cases) {
  json["cases"] = cases.size();
  json["case_names"] = Json::array();
  for (const Case* each : cases) json["case_names"].push_back(each->name);
}

std::vector<std::string_view> names_of(const std::vector<const SwitchInfo*>& switches) {
  std::vector<std::string_view> names;
  names.reserve(switches.size());
  for (const SwitchInfo* each : switches) names.push_back(each->name);
  return names;
}

void add_switches(Json& json, const char* key, const std::vector<const SwitchInfo*>& switches) {
  if (!switches.empty()) json[key] = names_of(switches);
}

Json blames_json(const Catalogue& catalogue) {
  Json json;
  for (const Blame blame : blames) json[std::string(name_of(blame))] = BlameCount(catalogue, blame).faults;
  return json;
}

Json inference_json(const Inference& inference) {
  return {{"premises", std::vector(inference.premises.begin(), inference.premises.end())},
          {"conclusion", inference.conclusion}};
}

Json rule_json(RuleId id, const Cases& cases, const Catalogue& catalogue) {
  const RuleInfo& rule = catalogue.rules[id];
  Json json{{"name", rule.name}, {"origin", name_of(rule.origin)}, {"reachable", rule.unreachable.empty()}};
  add_cases(json, cases);
  json["family"] = rule.family->title;
  json["phase"] = name_of(rule.family->phase);
  json.update(inference_json(rule.text));
  add_text(json, "place", rule.place);
  add_text(json, "note", rule.note);
  add_text(json, "unreachable", rule.unreachable);
  add_switches(json, "repaired_by", repairs_of(catalogue, id));
  return json;
}

Json switch_json(const SwitchInfo& info, const Cases& cases, const Catalogue& catalogue) {
  Json json{{"name", info.name},
            {"kind", name_of(info.kind)},
            {"rule", catalogue.rules[info.rule].name},
            {"summary", info.summary}};
  add_cases(json, cases);
  if (is_erratum(info.kind)) json["printed"] = inference_json(info.printed);
  add_text(json, "place", info.place);
  add_text(json, "repair", info.repair);
  add_text(json, "witness", info.witness);
  add_text(json, "harmless", info.harmless);
  add_text(json, "rare", info.rare);
  if (info.kind == SwitchKind::unsound) json["blame"] = name_of(info.blame);
  add_text(json, "because", info.because);
  add_switches(json, "same_fault_as", same_fault(catalogue, info));
  return json;
}

std::string case_summary(const Cases& cases) {
  if (cases.empty()) return "no case";
  return fmt::format("{}: {}{}", counted(cases.size(), "case"), cases.front()->name,
                     cases.size() > 1 ? ", …" : "");
}

void show_list(const Catalogue& catalogue, const Coverage& coverage) {
  std::size_t width = 0;
  for (const RuleInfo& rule : catalogue.rules) width = std::max(width, rule.name.size());
  const Family* family = nullptr;
  for (std::size_t id = 0; id < catalogue.rules.size(); ++id) {
    const RuleInfo& rule = catalogue.rules[id];
    if (std::exchange(family, rule.family) != rule.family)
      out().write(Style::bold, family->title).print("  {}\n", family->judgement);
    out().print(Style::rule, "  {:<{}}", rule.name, width);
    out().print("  {:<9}  {}{}{}\n", name_of(rule.origin),
                repairs_of(catalogue, static_cast<RuleId>(id)).empty() ? "" : "repaired, ",
                rule.unreachable.empty() ? "" : "unreachable, ",
                rule.place.empty() ? case_summary(coverage.by_rule[id]) : std::string(rule.place));
  }
  out().write(Style::bold, "Switches").print("\n");
  for (const SwitchInfo& info : catalogue.switches) width = std::max(width, info.name.size());
  for (std::size_t id = 0; id < catalogue.switches.size(); ++id) {
    const SwitchInfo& info = catalogue.switches[id];
    out()
        .print(Style::rule, "  {:<{}}", info.name, width)
        .print("  {:<7}  {}", name_of(info.kind), info.summary);
    if (info.kind == SwitchKind::unsound) out().print(" [{}]", words_for(info.blame).label);
    if (!info.place.empty()) out().print(Style::faint, " ({})", info.place);
    if (!coverage.by_switch[id].empty())
      out().print(Style::faint, " ({})", case_summary(coverage.by_switch[id]));
    out().print("\n");
  }
}

void show_blames(const Catalogue& catalogue) {
  if (blame_summary(catalogue).empty()) return;
  out().write(Style::bold, "The unsound switches, by blame").print("\n");
  for (const Blame blame : blames) {
    if (const BlameCount count(catalogue, blame); count.faults > 0 || blame != Blame::unstated)
      out().print("  {}\n", count.text());
  }
  if (lacks_published_semantics(catalogue)) out().block(relative_to_our_semantics, 2);
}

/// The witness, if there is one, and the shortest few.
void show_examples(Cases cases, std::string_view witness = {}) {
  constexpr std::size_t most = 3;
  std::stable_sort(cases.begin(), cases.end(), [](const Case* a, const Case* b) {
    return a->program.text.size() < b->program.text.size();
  });
  std::stable_partition(cases.begin(), cases.end(), [&](const Case* each) { return each->name == witness; });
  for (const Case* each : std::span(cases).first(std::min(most, cases.size()))) {
    const std::string_view verdict = each->verdict ? name_of(each->verdict->value) : "unchecked";
    out().print(
        Style::faint, "  {} ({})", each->name,
        each->violates ? fmt::format("violates {}", name_of(each->violates->value)) : std::string(verdict));
    out().print("\n").block(each->program.text, 4);
  }
  if (cases.size() > most) out().print("  and {}\n", counted(cases.size() - most, "more case"));
}

void show_blame(const SwitchInfo& info, const Catalogue& catalogue) {
  out().print("  Blame: {}.{}{}\n", info.blame == Blame::unstated ? "not stated" : label_of(info),
              info.because.empty() ? "" : " ", info.because);
  if (const auto others = names_of(same_fault(catalogue, info)); !others.empty())
    out().print("  It counts as one with {}.\n", fmt::join(others, ", "));
  if (lacks_published_semantics(catalogue)) out().block(relative_to_our_semantics, 2);
}

void show_switch(const SwitchInfo& info, const Cases& cases, const Catalogue& catalogue) {
  out()
      .print("\n")
      .write(Style::bold, info.name)
      .print(" ({}{}{}): {}\n", name_of(info.kind), info.place.empty() ? "" : ", ", info.place, info.summary);
  if (is_erratum(info.kind)) show_inference(out(), info.printed, "as printed", 4);
  if (info.kind == SwitchKind::unsound) show_blame(info, catalogue);
  if (!info.repair.empty()) out().print("  Repair: {}\n", info.repair);
  if (!info.harmless.empty()) out().print("  Not needed for soundness: {}\n", info.harmless);
  show_examples(cases, info.witness);
}

class RulesCommand final : public Command {
 public:
  RulesCommand()
      : Command("rules", "List a language's rules and switches with their corpus cases, or show one") {}

  void declare(Flags& flags) override {
    flags.required("LANG", "", language_, "The language");
    flags.list("NAME", "", words_, "Further files of a definition; then a rule or a switch to show in full");
    latex_.declare(flags, "Print the rules as LaTeX");
  }

  ExitStatus run(const Product& product) override {
    if (!words_.empty() && !product.names_definition(words_.back())) {
      name_ = words_.back();
      words_.pop_back();
    }
    if (!words_.empty() && !product.names_definition(words_.back()))
      throw InputError(
          fmt::format("one rule or switch can be shown, and '{}' was not expected", name_.value_or("")));
    words_.insert(words_.begin(), language_);
    const Language& language = product.listed(words_);
    const Catalogue& catalogue = language.catalogue();
    select(catalogue);
    if (const auto format = latex_.resolve(json)) {
      const std::string rules = latex::rules(catalogue, rules_, switches_, *format);
      out().data(latex::opening(*format)).data(rules).data(latex::closing(*format));
      return ExitStatus::held;
    }
    const Corpus corpus = read_builtin_corpus(language, product);
    const Coverage coverage(corpus, language);
    if (json) {
      Json answer = json_answer();
      answer.update({{"language", language.name()}, {"rules", Json::array()}, {"switches", Json::array()}});
      for (const RuleId id : rules_)
        answer["rules"].push_back(rule_json(id, coverage.by_rule[id], catalogue));
      for (const SwitchId id : switches_)
        answer["switches"].push_back(switch_json(catalogue.switches[id], coverage.by_switch[id], catalogue));
      answer["blames"] = blames_json(catalogue);
      answer["relative_to_our_semantics"] = lacks_published_semantics(catalogue);
      print_json(answer);
    } else if (name_) {
      show_selection(catalogue, coverage);
    } else {
      show_list(catalogue, coverage);
      show_blames(catalogue);
    }
    return ExitStatus::held;
  }

 private:
  /// Everything; or a rule with its switches; or a switch with its rule.
  void select(const Catalogue& catalogue) {
    for (std::size_t id = 0; id < catalogue.rules.size(); ++id) {
      if (!name_ || catalogue.rules[id].name == name_) rules_.push_back(static_cast<RuleId>(id));
    }
    for (std::size_t id = 0; id < catalogue.switches.size(); ++id) {
      const SwitchInfo& info = catalogue.switches[id];
      if (!name_ || info.name == name_ || catalogue.rules[info.rule].name == name_)
        switches_.push_back(static_cast<SwitchId>(id));
      if (info.name == name_) rules_ = {info.rule};
    }
    if (!rules_.empty() || !name_) return;
    std::vector<std::string_view> names = names_in(catalogue.rules);
    for (const SwitchInfo& info : catalogue.switches) names.push_back(info.name);
    throw InputError(unknown_name("rule or switch", name_.value_or(""), names));
  }

  void show_selection(const Catalogue& catalogue, const Coverage& coverage) const {
    const RuleInfo& rule = catalogue.rules[rules_.front()];
    const bool repaired = !repairs_of(catalogue, rules_.front()).empty();
    out().write(Style::bold, rule.family->title);
    out().print(" ({}{}{})\n\n", repaired ? "as repaired" : name_of(rule.origin),
                rule.place.empty() ? "" : ", ", rule.place);
    show_inference(out(), rule.text, rule.name, 4);
    out().print("\n").block(rule.note, 2);
    if (!rule.unreachable.empty()) out().print("  Unreachable: {}\n", rule.unreachable);
    if (rule.name == name_) show_examples(coverage.by_rule[rules_.front()]);
    for (const SwitchId id : switches_)
      show_switch(catalogue.switches[id], coverage.by_switch[id], catalogue);
  }

  std::string language_;
  std::vector<std::string> words_;
  LatexOptions latex_;
  std::optional<std::string> name_;
  std::vector<RuleId> rules_;
  std::vector<SwitchId> switches_;
};

}  // namespace

std::unique_ptr<Command> rules_command() { return std::make_unique<RulesCommand>(); }

}  // namespace soundcheck
