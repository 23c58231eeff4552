#include "syntax/ott/rule_book.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <deque>
#include <unordered_map>
#include <unordered_set>

#include "syntax/rule_set.hpp"

namespace soundcheck::ott {
namespace {

/// Ott lets rules share a name. The second is then NAME_2, or the next such name that no rule has.
std::vector<std::string> distinct_names(const std::vector<Rule>& rules) {
  std::unordered_set<std::string> taken;
  for (const Rule& rule : rules) taken.insert(rule.name);
  std::unordered_map<std::string_view, std::size_t> uses;
  std::vector<std::string> names;
  for (const Rule& rule : rules) {
    std::size_t& count = uses[rule.name];
    std::string name = rule.name;
    if (++count > 1) {
      while (!taken.insert(name = fmt::format("{}_{}", rule.name, count)).second) ++count;
    }
    names.push_back(std::move(name));
  }
  return names;
}

/// A name that could be taken for a number, or that another premise of the rule has, gives way to the number.
std::string label_of(const Rule& rule, std::size_t premise) {
  const std::string& name = rule.premises[premise].name;
  const bool usable = !name.empty() && std::isdigit(static_cast<unsigned char>(name.front())) == 0 &&
                      std::ranges::count(rule.premises, name, &Line::name) == 1;
  return usable ? name : std::to_string(premise + 1);
}

std::string_view note_of(const Rule& rule) {
  const auto comment = std::ranges::find(rule.homs, "com", &Hom::name);
  return comment == rule.homs.end() ? std::string_view() : comment->body;
}

}  // namespace

/// What the catalogue's views refer to, apart from the definition.
struct RuleBook::Storage {
  std::deque<std::string> texts;
  std::deque<std::vector<std::string_view>> premises;
  std::vector<Family> families;
  std::vector<RuleInfo> rules;
  std::vector<SwitchInfo> switches;
  std::vector<std::size_t> first_switch;  ///< By rule.
  std::size_t first_mutant = 0;
  Catalogue catalogue;

  std::string_view keep(std::string text) { return texts.emplace_back(std::move(text)); }

  void add_rule(const Definition& definition, const Rule& rule, std::string_view name) {
    std::vector<std::string_view>& lines = premises.emplace_back();
    first_switch.push_back(switches.size());
    for (const Line& premise : rule.premises) {
      const std::string_view label = keep(label_of(rule, lines.size()));
      lines.emplace_back(premise.text);
      SwitchInfo& info = switches.emplace_back();
      info.name = keep(fmt::format("{}/{}", name, label));
      info.kind = SwitchKind::premise;
      info.rule = static_cast<RuleId>(rules.size());
      info.summary = premise.text;
      info.premise = label;
      info.place = keep(definition.line_of(premise.span));
    }
    // Ott does not count the equations of a fun among its rules.
    const bool equation = definition.judgements[rule.judgement].function.has_value();
    rules.push_back({.name = name,
                     .family = &families[rule.judgement],
                     .origin = equation ? Origin::added : Origin::published,
                     .text = {lines, rule.conclusion.text},
                     .note = note_of(rule),
                     .unreachable = {},
                     .place = keep(definition.line_of(rule.span))});
  }

  void add_mutant(const Definition& definition, const Mutant& mutant) {
    const Rule& rule = definition.rules[mutant.rule];
    const std::string line = mutant.premise ? label_of(rule, *mutant.premise) + "-" : "";
    SwitchInfo& info = switches.emplace_back();
    info.name = keep(fmt::format("{}/{}{}", rules[mutant.rule].name, line, mutant.label));
    info.kind = SwitchKind::mutant;
    info.rule = mutant.rule;
    info.summary = keep(mutant.summary);
    info.place =
        keep(definition.line_of((mutant.premise ? rule.premises[*mutant.premise] : rule.conclusion).span));
  }
};

RuleBook::RuleBook(const Definition& definition, std::span<const Phase> phases,
                   std::span<const std::string_view> unreachable, std::span<const Mutant> mutants) {
  auto storage = std::make_unique<Storage>();
  for (const Judgement& judgement : definition.judgements) {
    storage->families.push_back({judgement.name, phases[storage->families.size()],
                                 storage->keep(text_of(definition.productions[judgement.form].elements))});
  }
  for (std::string& name : distinct_names(definition.rules)) {
    storage->add_rule(definition, definition.rules[storage->rules.size()], storage->keep(std::move(name)));
  }
  for (std::size_t rule = 0; rule < definition.rules.size() && !unreachable.empty(); ++rule)
    storage->rules[rule].unreachable = unreachable[definition.rules[rule].judgement];
  storage->first_mutant = storage->switches.size();
  for (const Mutant& mutant : mutants) {
    if (storage->switches.size() < max_switches) storage->add_mutant(definition, mutant);
  }
  storage->catalogue = {storage->families, storage->rules, storage->switches, {}};
  storage_ = std::move(storage);
}

RuleBook::~RuleBook() = default;

const Catalogue& RuleBook::catalogue() const { return storage_->catalogue; }

std::size_t RuleBook::first_mutant() const { return storage_->first_mutant; }

SwitchId RuleBook::premise_switch(RuleId rule, std::size_t premise) const {
  return static_cast<SwitchId>(storage_->first_switch[rule] + premise);
}

std::string_view RuleBook::premise_name(RuleId rule, std::size_t premise) const {
  return storage_->switches[premise_switch(rule, premise)].premise;
}

}  // namespace soundcheck::ott
