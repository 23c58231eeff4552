#include "checkers/ott/warnings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "interpreters/ott/final_states.hpp"
#include "interpreters/ott/ids.hpp"

namespace soundcheck::ott {
namespace {

class Doubts {
 public:
  Doubts(const Model& model, Inferences& inferences)
      : model_(model), definition_(model.definition), inferences_(inferences) {}

  std::vector<Doubt> find() {
    find_provable();
    find_reachable_forms();
    for (const Predicate* predicate : model_.theory.of_judgement) {
      for (std::size_t i = 0; predicate != nullptr && i < predicate->clauses.size(); ++i) {
        const Clause& clause = predicate->clauses[i];
        const Rule& rule = definition_.rules[*clause.rule];
        const ParsedRule& parsed = inferences_.exact(*clause.rule);
        if (rule.barless)
          warn(rule.conclusion.span,
               "this line has no bar above it, and so is an axiom; is a blank line amiss?");
        if (predicate->traced) look_for_loose_variables(*predicate, rule, parsed);
        look_for_use(*predicate, clause, rule, parsed);
      }
    }
    std::ranges::stable_sort(doubts_, {}, [](const Doubt& doubt) { return doubt.span.begin; });
    return std::move(doubts_);
  }

 private:
  void warn(Span span, std::string text) { doubts_.push_back({span, std::move(text)}); }

  [[nodiscard]] bool is_metavariable(const Phrase& phrase) const {
    return phrase.kind == Phrase::Kind::variable && definition_.sorts[phrase.sort].kind != Sort::Kind::index;
  }

  // A metavariable that occurs once can be anything. That is meant only where the rule is given its value.
  void look_for_loose_variables(const Predicate& predicate, const Rule& rule, const ParsedRule& parsed) {
    const TypingLayout& typing = model_.roles.typing;
    const StepLayout& step = model_.roles.step;
    const bool types = predicate.judgement == typing.judgement;
    const auto once = [&](const Phrase& each) {
      return is_metavariable(each) && occurrences(each.text, parsed) == 1;
    };
    std::set<std::string> reported;
    for (const Phrase* premise : judgements_in(definition_, parsed)) {
      if (!types || judgement_of(definition_, *premise) != typing.judgement) continue;
      const Phrase& subject = premise->parts[typing.subject];
      if (once(subject) && reported.insert(subject.text).second)
        warn(subject.span,
             fmt::format("{} is typed in {}, but is not in its conclusion", key_of(subject), rule.name));
    }
    for (const Phrase* part : open_on_purpose(predicate, parsed))
      for_each_phrase(*part, [&](const Phrase& each) { reported.insert(each.text); });
    const auto warn_of_loose = [&](const Phrase& whole) {
      for_each_phrase(whole, [&](const Phrase& each) {
        if (once(each) && reported.insert(each.text).second)
          warn(each.span,
               fmt::format("{} occurs only once in {}, so it can be anything", key_of(each), rule.name));
      });
    };
    for (const Phrase& premise : parsed.premises) {
      // A denial says that there is no such thing, which needs no second occurrence.
      if (judgement_of(definition_, premise) || !is_denial(premise)) warn_of_loose(premise);
    }
    for (std::size_t part = 0; part < parsed.conclusion.parts.size(); ++part) {
      const bool is_output = types ? std::ranges::count(typing.outputs, part) > 0
                                   : predicate.judgement == step.judgement && part >= step.from + step.width;
      if (is_output) warn_of_loose(parsed.conclusion.parts[part]);
    }
    if (!types) return;
    for_each_phrase(parsed.conclusion.parts[typing.subject], [&](const Phrase& each) {
      if (once(each) && each.sort == model_.roles.program)
        warn(each.span,
             fmt::format("{} is in the conclusion of {}, but no premise types it", key_of(each), rule.name));
    });
  }

  // The types that a rule has a reason to leave open: that of an error; the other half of what a lone premise
  // gives, as for `fst e`; and the other half of the type of a form with no annotation, as for `inl e`. A
  // slip of the pen leaves a second metavariable loose somewhere else.
  [[nodiscard]] std::vector<const Phrase*> open_on_purpose(const Predicate& predicate,
                                                           const ParsedRule& rule) const {
    const TypingLayout& typing = model_.roles.typing;
    if (typing.outputs.empty()) return {};
    const Spelling form(model_.signature, definition_.judgements[typing.judgement].form);
    const SortId sort = form.sorts[typing.outputs.front()];
    const auto types_in = [&](const auto& whole, bool loose) {
      std::size_t count = 0;
      for_each_phrase(whole, [&](const Phrase& each) {
        count += is_metavariable(each) && definition_.top(each.sort) == sort &&
                 (!loose || occurrences(each.text, rule) == 1);
      });
      return count;
    };
    std::vector<const Phrase*> types;
    std::vector<const Phrase*> premises = judgements_in(definition_, rule);
    std::erase_if(premises, [&](const Phrase* premise) {
      const Predicate* const about = model_.theory.of_judgement[*judgement_of(definition_, *premise)];
      return about == nullptr || !about->traced;
    });
    if (premises.size() == 1 && premises[0]->production == definition_.judgements[typing.judgement].form) {
      const Phrase& type = premises[0]->parts[typing.outputs.front()];
      if (type.kind == Phrase::Kind::node) types.push_back(&type);
    }
    if (predicate.judgement == typing.judgement) {
      const Phrase& subject = rule.conclusion.parts[typing.subject];
      const Phrase& type = rule.conclusion.parts[typing.outputs.front()];
      if (type.kind == Phrase::Kind::node ? types_in(subject, false) == 0 : never_returns(subject))
        types.push_back(&type);
    }
    std::erase_if(types, [&](const Phrase* type) { return types_in(*type, true) < types_in(rule, true); });
    return types;
  }

  [[nodiscard]] bool never_returns(const Phrase& program) const {
    if (program.kind != Phrase::Kind::node) return false;
    const Spelling form(model_.signature, program.production);
    return is_called_an_error(form) || form.says({"absurd", "exfalso"}) ||
           std::ranges::any_of(model_.roles.errors.patterns, [&](const Phrase& error) {
             return error.kind == Phrase::Kind::node && error.production == program.production;
           });
  }

  [[nodiscard]] bool is_denial(const Phrase& premise) const {
    const auto meaning = guess_meaning(model_.signature, premise.production);
    return meaning && meaning->negated;
  }

  // The predicates that have a proof at all, if every term could be made to fit.
  void find_provable() {
    for (std::size_t before = SIZE_MAX; before != provable_.size();) {
      before = provable_.size();
      for (const Predicate& predicate : model_.theory.predicates) {
        if (std::ranges::any_of(predicate.clauses,
                                [&](const Clause& clause) { return unprovable_in(clause) == nullptr; }))
          provable_.insert(&predicate);
      }
    }
  }

  [[nodiscard]] const Predicate* unprovable_in(const Clause& clause) const {
    for (const Call& call : clause.body) {
      if (call.builtin == Builtin::none && !provable_.contains(call.predicate)) return call.predicate;
    }
    return nullptr;
  }

  // The productions that some rule other than a step's left side has: only these can be in a typed run.
  void find_reachable_forms() {
    const auto add = [&](const Phrase& each) {
      if (each.kind == Phrase::Kind::node) typed_.insert(each.production);
    };
    for (const JudgementId id : judgement_ids(definition_)) {
      if (!model_.typing_needs[id]) continue;
      for (const ParsedRule* rule : inferences_.likely(id)) for_each_phrase(rule->conclusion, add);
    }
  }

  void look_for_use(const Predicate& predicate, const Clause& clause, const Rule& rule,
                    const ParsedRule& parsed) {
    if (const Predicate* const missing = unprovable_in(clause); missing != nullptr && missing->judgement) {
      return warn(rule.span,
                  fmt::format("nothing can use {}, since no judgement `{}` has a finite derivation",
                              rule.name, form_of(definition_, *missing->judgement)));
    }
    if (predicate.judgement != model_.roles.step.judgement || model_.roles.step.wrapper) return;
    const Phrase& redex = parsed.conclusion.parts[model_.roles.step.program];
    if (redex.kind != Phrase::Kind::node || typed_.contains(redex.production)) return;
    const Production& production = definition_.productions[redex.production];
    if (production.flavour == Production::Flavour::plain)
      warn(rule.span, fmt::format("nothing can use {}, since no typing rule is for `{}`", rule.name,
                                  text_of(production.elements)));
  }

  const Model& model_;
  const Definition& definition_;
  Inferences& inferences_;
  std::set<const Predicate*> provable_;
  std::set<ProductionId> typed_;
  std::vector<Doubt> doubts_;
};

}  // namespace

std::vector<Doubt> find_doubts(const Model& model, Inferences& inferences) {
  return Doubts(model, inferences).find();
}

}  // namespace soundcheck::ott
