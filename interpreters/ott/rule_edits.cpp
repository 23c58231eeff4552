#include "interpreters/ott/rule_edits.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace soundcheck::ott {
namespace {

void swap_in(Phrase& phrase, const Phrase& one, const Phrase& other) {
  if (same_phrase(phrase, one) || same_phrase(phrase, other)) {
    const Phrase& by = same_phrase(phrase, one) ? other : one;
    phrase.text = by.text;
    phrase.sort = by.sort;
  }
  for (Phrase& part : phrase.parts) swap_in(part, one, other);
}

class RuleEditor {
 public:
  RuleEditor(const Model& model, std::size_t id, const ParsedRule& rule, std::vector<RuleEdit>& edits)
      : model_(model),
        id_(static_cast<RuleId>(id)),
        written_(model.definition.rules[id]),
        rule_(rule),
        edits_(edits),
        is_dynamic_(!model.typing_needs[written_.judgement] && !model.invariant_needs[written_.judgement]) {
    for_each_phrase(rule, [&](const Phrase& each) {
      const auto is_it = [&](const Phrase* known) { return same_phrase(*known, each); };
      if (each.kind == Phrase::Kind::variable && each.indices.empty() &&
          model.definition.sorts[each.sort].kind != Sort::Kind::index &&
          std::ranges::none_of(variables_, is_it))
        variables_.push_back(&each);
    });
  }

  void add_all() {
    if (is_dynamic_) edits_.push_back({{id_, std::nullopt, "dropped", "the rule is left out"}, std::nullopt});
    for (std::size_t premise = 0; premise < rule_.premises.size(); ++premise) add_for(premise);
    add_for(std::nullopt);
  }

 private:
  /// A line is a premise, or else the conclusion.
  using LineId = std::optional<std::size_t>;

  static Phrase& line_of(ParsedRule& rule, LineId line) {
    return line ? rule.premises[*line] : rule.conclusion;
  }

  void add_for(LineId line) {
    const std::string& text = (line ? written_.premises[*line] : written_.conclusion).text;
    tried_.clear();
    ParsedRule edited = rule_;
    tried_.push_back(line_of(edited, line));
    reverse_subtypings(line_of(edited, line));
    add(line, std::move(edited), "reversed", fmt::format("the two types change sides in `{}`", text));
    for (auto one = variables_.begin(); one != variables_.end(); ++one) {
      for (auto other = one + 1; other != variables_.end(); ++other) add_swap(line, text, **one, **other);
    }
  }

  void add_swap(LineId line, const std::string& text, const Phrase& one, const Phrase& other) {
    if (model_.definition.top(one.sort) != model_.definition.top(other.sort)) return;
    ParsedRule edited = rule_;
    std::span<Phrase> site(&line_of(edited, line), 1);
    if (!line) {
      // What follows the arrow of a step, or else the judgement's last part.
      site = edited.conclusion.parts;
      site = site.last(std::min(site.size(), is_dynamic_ ? site.size() / 2 : 1));
    }
    std::size_t elsewhere = occurrences(one.text, rule_) + occurrences(other.text, rule_);
    for (Phrase& part : site) {
      elsewhere -= occurrences(one.text, part) + occurrences(other.text, part);
      swap_in(part, one, other);
    }
    // It would be the same rule under other names.
    if (elsewhere == 0) return;
    add(line, std::move(edited), fmt::format("swap-{}-{}", one.text, other.text),
        fmt::format("{} and {} stand for each other in {}`{}`", one.text, other.text,
                    line ? "" : "the result of ", text));
  }

  /// A subtyping is any judgement about two types and no program.
  void reverse_subtypings(Phrase& phrase) const {
    for (Phrase& part : phrase.parts) reverse_subtypings(part);
    const TypingLayout& typing = model_.roles.typing;
    if (!judgement_of(model_.definition, phrase) || typing.outputs.empty()) return;
    const Signature& signature = model_.signature;
    const ProductionId typed = model_.definition.judgements[typing.judgement].form;
    const SortId type = signature.sort_of(*signature.form(typed).parts[typing.outputs.front()]);
    std::vector<Phrase*> sides;
    for (std::size_t i = 0; i < phrase.parts.size(); ++i) {
      const SortId sort = signature.sort_of(*signature.form(phrase.production).parts[i]);
      if (sort == model_.roles.program) return;
      if (sort == type) sides.push_back(&phrase.parts[i]);
    }
    if (sides.size() == 2) std::swap(*sides[0], *sides[1]);
  }

  void add(LineId line, ParsedRule edited, std::string label, std::string summary) {
    const Phrase& changed = line_of(edited, line);
    if (std::ranges::any_of(tried_, [&](const Phrase& each) { return same_phrase(each, changed); })) return;
    tried_.push_back(changed);
    edits_.push_back({{id_, line, std::move(label), std::move(summary)}, std::move(edited)});
  }

  const Model& model_;
  RuleId id_;
  const Rule& written_;
  const ParsedRule& rule_;
  std::vector<RuleEdit>& edits_;
  bool is_dynamic_;
  std::vector<const Phrase*> variables_;
  std::vector<Phrase> tried_;  // What the line in hand has read so far.
};

}  // namespace

std::vector<RuleEdit> edits_of(const Model& model, Inferences& inferences) {
  std::vector<RuleEdit> edits;
  for (std::size_t id = 0; id < model.definition.rules.size(); ++id) {
    if (model.theory.of_judgement[model.definition.rules[id].judgement] != nullptr)
      RuleEditor(model, id, inferences.exact(id), edits).add_all();
  }
  return edits;
}

}  // namespace soundcheck::ott
