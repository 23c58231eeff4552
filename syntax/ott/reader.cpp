// Merges the drafts of all files into one definition. As under `ott -merge true`, grammar rules merge by
// their primary root and defns by their class and name, and the prefixes of the first declaration hold for
// all.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "syntax/errors.hpp"
#include "syntax/ott/metavariable_kinds.hpp"
#include "syntax/ott/source_rules.hpp"
#include "syntax/ott/subgrammars.hpp"
#include "syntax/ott/vocabulary.hpp"
#include "syntax/rule_set.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck::ott {
namespace reading {
namespace {

bool has_percent(const std::vector<Element>& elements) {
  return std::ranges::any_of(elements, [](const Element& element) {
    return element.text.find('%') != std::string::npos || has_percent(element.item);
  });
}

class Merger {
 public:
  Merger(Draft& draft, Definition& definition) : draft_(draft), definition_(definition) {}

  void merge() {
    for (const DraftSort& sort : draft_.sorts) declare(sort);
    declare_judgement_sorts();
    for (const DraftSort& sort : draft_.sorts) add_productions(sort);
    admit_judgements();
    add_judgements();
    for (const DraftHoms& homs : draft_.homs) add_homs(homs);
    add_subrules();
    add_relations();
    classify_metavariables(definition_);
    definition_.embeds = std::move(draft_.embeds);
  }

 private:
  SortId add_sort(Sort::Kind kind, Span span, std::string_view prefix = {}) {
    check_room(definition_.sorts.size(), max_sorts, "sorts", span);
    Sort& sort = definition_.sorts.emplace_back();
    sort.kind = kind;
    sort.span = span;
    prefixes_.push_back(prefix);
    return static_cast<SortId>(definition_.sorts.size() - 1);
  }

  void add_root(SortId id, std::string_view root) {
    definition_.sorts[id].roots.emplace_back(root);
    vocabulary_.add_root(root, id, definition_.sorts[id].kind == Sort::Kind::index);
  }

  [[noreturn]] void refuse_repeat(Span span, std::string_view what, std::string_view name, Span first) const {
    throw SyntaxError(span, fmt::format("expected a new name, but the {} '{}' is declared at {}", what, name,
                                        definition_.line_of(first)));
  }

  void declare(const DraftSort& draft) {
    if (draft.lists_terminals()) {
      for (const DraftProduction& production : draft.productions) {
        for (const Word& word : production.words) vocabulary_.add_terminal(word.text);
        treeless_.insert(fmt::format("{}{}", draft.prefix, production.name.text));
      }
      return;
    }
    const Word& primary = draft.roots.front();
    const auto earlier = vocabulary_.find_root(primary.text);
    const bool again = earlier && definition_.sorts[*earlier].kind == draft.kind &&
                       definition_.sorts[*earlier].roots.front() == primary.text;
    const SortId id = again ? *earlier : add_sort(draft.kind, primary.span, draft.prefix);
    for (const Word& root : draft.roots) {
      if (root.text == "judgement") {
        throw SyntaxError(root.span,
                          "expected another root, since 'judgement' stands for the forms of the defns");
      }
      const auto owner = vocabulary_.find_root(root.text);
      if (owner.value_or(id) != id)
        refuse_repeat(root.span, "root", root.text, definition_.sorts[*owner].span);
      if (!owner) add_root(id, root.text);
    }
    std::vector<Hom>& homs = definition_.sorts[id].homs;
    homs.insert(homs.end(), draft.homs.begin(), draft.homs.end());
  }

  void declare_judgement_sorts() {
    const auto formula = vocabulary_.find_root("formula");
    if (formula && definition_.sorts[*formula].kind != Sort::Kind::grammar) {
      throw SyntaxError(definition_.sorts[*formula].span,
                        "expected 'formula' to be the root of a grammar rule");
    }
    definition_.formula = formula ? *formula : add_sort(Sort::Kind::grammar, {}, "formula_");
    definition_.sorts[definition_.formula].kind = Sort::Kind::formula;
    if (!formula) add_root(definition_.formula, "formula");
    definition_.judgement = add_sort(Sort::Kind::judgement, {});
    add_root(definition_.judgement, "judgement");
    for (const DraftJudgement& defn : draft_.judgements) {
      if (groups_.contains(defn.group.text)) continue;
      const SortId id = add_sort(Sort::Kind::judgement, defn.group.span, defn.group_prefix);
      add_root(id, defn.group.text);
      groups_.emplace(defn.group.text, id);
      subrules_.push_back({id, definition_.judgement, defn.group.span});
      treeless_.insert(fmt::format("judgement_{}", defn.group.text));
    }
  }

  [[nodiscard]] SortId sort_of(const Word& root) const {
    if (const auto sort = vocabulary_.find_root(root.text)) return *sort;
    std::vector<std::string_view> known;
    for (const Sort& sort : definition_.sorts)
      known.insert(known.end(), sort.roots.begin(), sort.roots.end());
    throw SyntaxError(root.span, unknown_name("root", root.text, known));
  }

  [[nodiscard]] SortId grammar_of(const Word& root) const {
    const SortId sort = sort_of(root);
    const Sort::Kind kind = definition_.sorts[sort].kind;
    if (kind == Sort::Kind::grammar || kind == Sort::Kind::formula) return sort;
    throw SyntaxError(root.span, fmt::format("expected the root of a grammar rule, found '{}'", root.text));
  }

  ProductionId store(Production production) {
    check_room(definition_.productions.size(), max_productions, "productions", production.span);
    const auto id = static_cast<ProductionId>(definition_.productions.size());
    definition_.sorts[production.sort].productions.push_back(id);
    definition_.productions.push_back(std::move(production));
    return id;
  }

  ProductionId add_production(const DraftProduction& draft, SortId sort, std::string_view prefix) {
    Production production{.name = fmt::format("{}{}", prefix, draft.name.text),
                          .sort = sort,
                          .flavour = draft.flavour,
                          .elements = vocabulary_.elements(draft.words),
                          .canonical = static_cast<ProductionId>(definition_.productions.size()),
                          .span = draft.span};
    annotate(production, draft.annotations);
    const auto [named, fresh] = productions_.emplace(production.name, production.canonical);
    if (!fresh) {
      refuse_repeat(draft.name.span, "production", production.name,
                    definition_.productions[named->second].span);
    }
    return store(std::move(production));
  }

  void add_productions(const DraftSort& draft) {
    if (draft.lists_terminals()) return;
    const SortId sort = sort_of(draft.roots.front());
    for (const DraftProduction& production : draft.productions)
      add_production(production, sort, prefixes_[sort]);
  }

  /// Every judgement is a formula, whether or not a file says so.
  void admit_judgements() {
    const auto admits = [&](ProductionId id) {
      return text_of(definition_.productions[id].elements) == "judgement";
    };
    if (std::ranges::any_of(definition_.sorts[definition_.formula].productions, admits)) return;
    const auto id = static_cast<ProductionId>(definition_.productions.size());
    productions_.emplace("formula_judgement", id);
    store({.name = "formula_judgement",
           .sort = definition_.formula,
           .elements = {{Element::Kind::part, "judgement", definition_.judgement}},
           .canonical = id});
  }

  void add_judgement(const DraftJudgement& draft) {
    const auto id = static_cast<JudgementId>(definition_.judgements.size());
    const SortId group = groups_.at(draft.group.text);
    Judgement judgement{.name = std::string(draft.form.name.text), .rules = {}, .span = draft.form.span};
    DraftProduction form = draft.form;
    if (draft.result) {
      const SortId result = sort_of(*draft.result);
      form.flavour = Production::Flavour::meta;
      judgement.function = add_production(form, grammar_of(*draft.result), prefixes_[result]);
      form.words.push_back({"===", form.span});
      form.words.push_back(*draft.result);
    }
    form.flavour = Production::Flavour::plain;
    judgement.form =
        add_production(form, definition_.judgement, draft.result ? "fundefn_" : prefixes_[group]);
    definition_.productions[judgement.form].judgement = id;
    Production in_group = definition_.productions[judgement.form];
    in_group.sort = group;
    store(std::move(in_group));
    definition_.judgements.push_back(std::move(judgement));
  }

  void add_judgements() {
    std::map<std::pair<std::string_view, std::string_view>, std::size_t> ids;
    std::vector<std::vector<DraftJudgement*>> declarations;
    for (DraftJudgement& draft : draft_.judgements) {
      const auto [known, fresh] = ids.try_emplace({draft.group.text, draft.form.name.text}, ids.size());
      if (fresh) {
        add_judgement(draft);
        declarations.emplace_back();
      } else {
        annotate(definition_.productions[definition_.judgements[known->second].form], draft.form.annotations);
      }
      declarations[known->second].push_back(&draft);
    }
    comments_ = std::ranges::none_of(definition_.productions, has_percent, &Production::elements);
    for (std::size_t id = 0; id < declarations.size(); ++id) {
      for (DraftJudgement* const draft : declarations[id]) {
        for (Rule& rule : draft->rules) add_rule(std::move(rule), id, *declarations[id].front());
      }
    }
  }

  void add_rule(Rule rule, std::size_t id, const DraftJudgement& first) {
    Judgement& judgement = definition_.judgements[id];
    check_room(definition_.rules.size(), max_rules, "rules", rule.span);
    rule.judgement = static_cast<JudgementId>(id);
    rule.name = rule.name.empty()
                    ? fmt::format("{}_{}", judgement.name, judgement.rules.size() + 1)
                    : fmt::format("{}{}{}", prefixes_[groups_.at(first.group.text)], first.prefix, rule.name);
    for (Line& premise : rule.premises) {
      check_room(premises_++, max_switches, "premises in all", premise.span);
      strip_line(premise, comments_);
    }
    strip_line(rule.conclusion, comments_);
    rule.conclusion.embedded = false;
    judgement.rules.push_back(definition_.rules.size());
    definition_.rules.push_back(std::move(rule));
  }

  /// Nothing for a production that Ott has and we do not.
  [[nodiscard]] std::optional<ProductionId> production_of(const std::string& name, Span span) const {
    if (const auto found = productions_.find(name); found != productions_.end()) return found->second;
    if (treeless_.contains(name) || name.starts_with("user_syntax__")) return std::nullopt;
    std::vector<std::string_view> known = names_in(definition_.productions);
    known.erase(std::unique(known.begin(), known.end()), known.end());  // A defn's form is there twice.
    throw SyntaxError(span, unknown_name("production", name, known));
  }

  void add_homs(const DraftHoms& homs) {
    if (const auto id = production_of(fmt::format("{}{}", homs.prefix, homs.name.text), homs.name.span)) {
      annotate(definition_.productions[*id], homs.annotations);
    }
  }

  void add_subrules() {
    for (const auto& [lower, upper] : draft_.subrules) {
      subrules_.push_back({grammar_of(lower), grammar_of(upper), through(lower.span, upper.span)});
    }
    relate_subgrammars(definition_, subrules_);
  }

  [[nodiscard]] Variables variables_of(const DraftVariables& draft) const {
    return {grammar_of(draft.phrase), sort_of(draft.variable), std::string(draft.function.text),
            draft.multiple};
  }

  void add_relations() {
    for (const auto& [first, kind, second] : draft_.priorities) {
      const auto one = production_of(std::string(first.text), first.span);
      const auto other = production_of(std::string(second.text), second.span);
      if (!one || !other) continue;
      definition_.priorities.push_back(
          {definition_.productions[*one].canonical, kind, definition_.productions[*other].canonical});
    }
    for (const auto& line : draft_.substitutions) definition_.substitutions.push_back(variables_of(line));
    for (const auto& line : draft_.free_variables) definition_.free_variables.push_back(variables_of(line));
    for (const auto& [context, whole, hole] : draft_.contexts) {
      definition_.contexts.push_back({grammar_of(context), grammar_of(whole), grammar_of(hole)});
    }
  }

  Draft& draft_;
  Definition& definition_;
  Vocabulary vocabulary_;
  std::vector<std::string_view> prefixes_;               ///< By sort.
  std::unordered_map<std::string_view, SortId> groups_;  ///< The classes of defns and funs.
  std::unordered_map<std::string, ProductionId> productions_;
  std::unordered_set<std::string> treeless_;  ///< The names of Ott's productions that no tree has.
  std::vector<Subrule> subrules_;
  std::size_t premises_ = 0;
  bool comments_ = false;
};

/// Makes the files one text, in which each ends in a newline. Gives the span of each.
std::vector<Span> splice(std::vector<SourceFile> files, Definition& definition) {
  std::vector<Source::Piece> pieces;
  for (SourceFile& file : files) {
    if (file.text.size() > max_file_bytes) {
      throw InputError(
          fmt::format("{} is past the file size limit of {} MiB", file.name, max_file_bytes >> 20U));
    }
    if (!file.text.ends_with('\n')) file.text += '\n';
    pieces.push_back({pieces.size(), {0, static_cast<std::uint32_t>(file.text.size())}});
    if (pieces.size() == 1) {
      definition.source = Source(std::move(file.name), std::move(file.text));
    } else {
      definition.source.add_file(std::move(file));
    }
  }
  definition.source.splice(pieces);
  std::vector<Span> spans;
  for (const Source::Piece& piece : pieces) {
    const std::uint32_t begin = spans.empty() ? 0 : spans.back().end;
    spans.push_back({begin, begin + piece.span.end});
    definition.file_starts.push_back(begin);
  }
  const std::string_view text = definition.source.text();
  for (std::size_t at = 0; at < text.size(); at = text.find('\n', at) + 1) {
    definition.line_starts.push_back(static_cast<std::uint32_t>(at));
  }
  return spans;
}

}  // namespace
}  // namespace reading

Definition read_definition(std::vector<SourceFile> files) {
  if (files.empty()) throw InputError("a definition needs at least one Ott file");
  Definition definition;
  const std::vector<Span> spans = reading::splice(std::move(files), definition);
  try {
    reading::Draft draft;
    for (const Span file : spans) reading::draft_file(definition.source.text(), file, draft);
    reading::add_implied_rules(draft);
    reading::Merger(draft, definition).merge();
  } catch (const SyntaxError& error) {
    definition.refuse(error.span(), error.what());
  }
  return definition;
}

}  // namespace soundcheck::ott
