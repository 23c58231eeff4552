#include "interpreters/ott/final_states.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interpreters/ott/ids.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck::ott {
namespace {

Phrase pattern_of(const Defns& defns, const Said& word, SortId program) {
  const std::string& text = word.text;
  const std::string& root = defns.definition.sorts[program].roots.front();
  std::vector<Phrase> readings;
  try {
    readings = defns.signature.notation().readings(text, program);
  } catch (const SyntaxError& error) {
    refuse(word, fmt::format(
                     "'{}' is not a subgrammar of {}, a defn with one {} as its only part, or a pattern: {}",
                     text, root, root, error.what()));
  }
  if (readings.size() > 1) refuse(word, "this pattern can be read in two ways; add parentheses");
  if (readings[0].kind == Phrase::Kind::variable && readings[0].sort == program)
    refuse(word, fmt::format("'{}' is every program, and not a subgrammar of {}", text, root));
  return std::move(readings.front());
}

ProgramSet set_of(const Defns& defns, const std::vector<Said>& words, SortId program) {
  ProgramSet set;
  for (const Said& word : words) {
    const auto sort = defns.definition.find_sort(word.text);
    const auto defn = defns.definition.find_judgement(word.text);
    if (defn && defns.spelling_of(*defn).sorts == std::vector{program}) {
      set.judgements.push_back(*defn);
    } else if (sort && *sort != program && defns.definition.top(*sort) == program) {
      set.subgrammars.push_back(*sort);
    } else {
      set.patterns.push_back(pattern_of(defns, word, program));
    }
  }
  return set;
}

bool is_error_word(std::string_view word) {
  return is_one_of(word, {"error", "err", "raise", "throw", "fail", "failure", "abort", "blame", "exn",
                          "exception", "panic"});
}

/// The defns that have a program as their only part.
std::vector<JudgementId> tests_of(const Defns& defns, SortId program) {
  std::vector<JudgementId> tests;
  for (const JudgementId id : judgement_ids(defns.definition)) {
    if (defns.spelling_of(id).sorts == std::vector{program} && !defns.definition.judgements[id].rules.empty())
      tests.push_back(id);
  }
  return tests;
}

// `e err`, `e is error` or `is_error ( e )`, but not `e has no error`.
bool tests_for_errors(const Spelling& form) {
  const auto names_error = [](std::string_view word) {
    return is_error_word(word) || is_one_of(word, {"is_error", "iserror", "is_err", "errs", "fails"});
  };
  return std::ranges::any_of(form.words, names_error) &&
         std::ranges::all_of(form.words, [&](const std::string& word) {
           return names_error(word) || is_one_of(word, {"is", "an", "(", ")", "|-", "⊢"});
         });
}

bool is_called_values(const Sort& sort) {
  return std::ranges::any_of(sort.roots, [](const std::string& root) {
    return is_one_of(lower_case(root), {"v", "val", "value", "values"});
  });
}

/// A set of programs that could be the values.
struct Candidate {
  ProgramSet set;
  std::string name;
  Span span;
  bool named_so, used;
};

template <class Test>
bool is_in_a_rule(const Defns& defns, JudgementId id, const Test& test) {
  bool found = false;
  for (const ParsedRule* rule : defns.rules_of(id))
    for_each_phrase(*rule, [&](const Phrase& each) { found = found || test(each); });
  return found;
}

std::vector<Candidate> value_candidates(const Defns& defns, SortId program, JudgementId step) {
  const Definition& definition = defns.definition;
  std::vector<Candidate> candidates;
  for (const SortId sort : sort_ids(definition)) {
    const Sort& each = definition.sorts[sort];
    if (sort == program || each.top != program) continue;
    const auto is_it = [&](const Phrase& phrase) {
      return phrase.kind == Phrase::Kind::variable && phrase.sort == sort;
    };
    candidates.push_back({{.subgrammars = {sort}},
                          each.roots.back(),
                          each.span,
                          is_called_values(each),
                          is_in_a_rule(defns, step, is_it)});
  }
  for (const JudgementId id : tests_of(defns, program)) {
    const Spelling form = defns.spelling_of(id);
    if (tests_for_errors(form)) continue;
    const bool named_so = form.hints({"val"}) || has_one_of(lower_case(defns.name_of(id)), {"val"});
    candidates.push_back({{.judgements = {id}},
                          defns.name_of(id),
                          definition.judgements[id].span,
                          named_so && !form.hints({"eval"}),
                          defns.uses(step, id)});
  }
  for (const ProductionId id : definition.sorts[definition.formula].productions) {
    const Spelling form(defns.signature, id);
    if (form.sorts != std::vector{program} || !form.hints({"val"})) continue;
    const auto meaning = guess_meaning(defns.signature, id);
    if (!meaning || meaning->kind != Meaning::Kind::made_by || meaning->negated) continue;
    const auto is_it = [&](const Phrase& phrase) {
      return phrase.kind == Phrase::Kind::node && phrase.production == id;
    };
    candidates.push_back({{.roots = meaning->roots},
                          form.production.name,
                          form.production.span,
                          true,
                          is_in_a_rule(defns, step, is_it)});
  }
  if (std::ranges::any_of(candidates, &Candidate::named_so)) return candidates;
  // `e ::= v | e1 e2`, where v is a grammar of its own.
  for (const ProductionId id : defns.signature.constructors(program)) {
    const Spelling form(defns.signature, id);
    if (form.words.empty() && form.sorts.size() == 1 && defns.signature.is_grammar(form.sorts[0]) &&
        is_called_values(definition.sorts[form.parts[0]->sort]))
      candidates.push_back({{.roots = {id}}, form.parts[0]->text, form.production.span, true, true});
  }
  return candidates;
}

/// Whether a typing rule gives the phrase's production a type that nothing else in the rule mentions.
bool has_any_type(const Defns& defns, const Roles& roles, const Phrase& phrase) {
  return std::ranges::any_of(defns.rules_of(roles.typing.judgement), [&](const ParsedRule* rule) {
    const Phrase& subject = rule->conclusion.parts[roles.typing.subject];
    if (roles.typing.outputs.empty() || subject.kind != Phrase::Kind::node ||
        subject.production != phrase.production)
      return false;
    const Phrase& type = rule->conclusion.parts[roles.typing.outputs.front()];
    return type.kind == Phrase::Kind::variable && occurrences(type.text, *rule) == 1;
  });
}

/// The program of the configuration that begins at that part of a step; null if the rule does not show it.
const Phrase* program_in(const StepLayout& step, const Phrase& judgement, std::size_t start) {
  const std::size_t offset = step.program - step.from;
  if (!step.wrapper) return &judgement.parts[start + offset];
  const Phrase& whole = judgement.parts[start];
  return whole.kind == Phrase::Kind::node && whole.production == *step.wrapper ? &whole.parts[offset]
                                                                               : nullptr;
}

/// The rules of the step, and of the relations like it that it uses.
std::vector<const ParsedRule*> step_rules(const Defns& defns, JudgementId step) {
  std::vector<const ParsedRule*> rules = defns.rules_of(step);
  for (const JudgementId id : defns.used_by(step)) {
    if (id != step && defns.spelling_of(id).sorts == defns.spelling_of(step).sorts)
      std::ranges::copy(defns.rules_of(id), std::back_inserter(rules));
  }
  return rules;
}

}  // namespace

ProgramSet find_values(const Defns& defns, const Roles& roles) {
  const Definition& definition = defns.definition;
  if (!defns.description.value.empty()) return set_of(defns, defns.description.value, roles.program);
  std::vector<Candidate> candidates = value_candidates(defns, roles.program, roles.step.judgement);
  if (candidates.empty()) {
    ask_for(defns.description,
            fmt::format("{}: nothing says which programs are values, so a finished run cannot be told from "
                        "a stuck one. "
                        "There is no subgrammar of {}, and no defn with one as its only part.",
                        defns.place_of(roles.step.judgement), definition.sorts[roles.program].roots.front()),
            "value: [PATTERN, PATTERN]   # each form of value, written as in a rule");
  }
  prefer(candidates, [](const Candidate& each) { return each.named_so; });
  prefer(candidates, [](const Candidate& each) { return each.used; });
  if (candidates.size() == 1 && (candidates[0].named_so || candidates[0].used)) return candidates.front().set;
  std::string message =
      fmt::format("{}: the values could be any of these:", definition.line_of(candidates.front().span));
  for (const Candidate& each : candidates)
    message += fmt::format("\n  {}: {}", definition.line_of(each.span), each.name);
  ask_for(defns.description, message,
          fmt::format("value: NAME   # {}", fmt::join(names_in(candidates), " or ")));
}

// An error is a form that is called so, and that a step leaves of a program which has it inside; or a
// constant that is called so, and that a step ends in. A form that only behaves like one may just as well be
// stuck.
ProgramSet find_errors(const Defns& defns, const Roles& roles) {
  const Description& description = defns.description;
  if (description.says_errors) return set_of(defns, description.errors, roles.program);
  ProgramSet errors;
  for (const JudgementId id : tests_of(defns, roles.program)) {
    if (tests_for_errors(defns.spelling_of(id))) errors.judgements.push_back(id);
  }
  if (!errors.empty()) return errors;
  for (const ParsedRule* rule : step_rules(defns, roles.step.judgement)) {
    const Phrase* const from = program_in(roles.step, rule->conclusion, roles.step.from);
    const Phrase* const to = program_in(roles.step, rule->conclusion, roles.step.to);
    if (from == nullptr || to == nullptr || to->kind != Phrase::Kind::node) continue;
    const Spelling form(defns.signature, to->production);
    if (form.production.flavour != Production::Flavour::plain ||
        std::ranges::count(errors.patterns, to->production, &Phrase::production) > 0)
      continue;
    bool inside = false;
    for (const Phrase& part : from->parts)
      for_each_phrase(part, [&](const Phrase& each) { inside = inside || same_phrase(each, *to); });
    if (is_called_an_error(form) && (inside || form.parts.empty())) {
      errors.patterns.push_back(*to);
    } else if (inside && has_any_type(defns, roles, *to)) {
      const std::string text = pattern_text(defns.definition, *to);
      ask_for(description,
              fmt::format(
                  "{}: `{}` has any type, and this step passes it outwards. It could be an error in which a "
                  "run may end, or a program that is stuck.",
                  defns.definition.line_of(to->span), text),
              fmt::format("errors: [{:?}]   # or [], if no run may end in an error", text));
    }
  }
  return errors;
}

bool is_called_an_error(const Spelling& form) { return std::ranges::any_of(form.words, is_error_word); }

std::string pattern_text(const Definition& definition, const Phrase& pattern) {
  if (pattern.kind == Phrase::Kind::number) return std::to_string(pattern.number);
  if (pattern.kind != Phrase::Kind::node) return key_of(pattern);
  std::vector<std::string> words;
  auto part = pattern.parts.begin();
  for (const Element& element : definition.productions[pattern.production].elements) {
    if (element.kind == Element::Kind::part) {
      const std::string text = pattern_text(definition, *part);
      words.push_back(text.find(' ') == std::string::npos ? text : "(" + text + ")");
    } else {
      words.push_back(element.kind == Element::Kind::list ? text_of({element}) : element.text);
    }
    if (element.kind != Element::Kind::terminal) ++part;
  }
  return fmt::format("{}", fmt::join(words, " "));
}

}  // namespace soundcheck::ott
