#include "interpreters/ott/roles.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "interpreters/ott/spelling.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck::ott {
namespace {

bool is_turnstile(const std::string& terminals) { return has_one_of(terminals, {"|-", "⊢", "|=", "⊨"}); }

bool has_arrow(const Spelling& form) {
  return std::ranges::any_of(form.gaps, [](const std::string& gap) {
    return has_one_of(gap, {"->", "~>", "=>", "→", "⟶", "↦", "⇝", "↝"});
  });
}

/// Drops the candidates that fail the test, unless all do.
template <class Item, class Test>
void prefer(std::vector<Item>& candidates, const Test& test) {
  if (std::ranges::any_of(candidates, test)) std::erase_if(candidates, std::not_fn(test));
}

class RoleFinder {
 public:
  RoleFinder(const Signature& signature, Inferences& inferences, const Description& description)
      : signature_(signature),
        definition_(signature.definition()),
        inferences_(inferences),
        description_(description) {}

  Roles find() {
    std::vector<StepLayout> steps = step_candidates();
    if (steps.empty()) {
      ask_for(
          description_,
          fmt::format(
              "{}: no defn is a step relation. Write one that relates a program, or a configuration, to the "
              "next, such as `e --> e'`. {}",
              definition_.source.file().name, listed_defns()),
          "step: NAME");
    }
    const auto is_typed = [&](const StepLayout& step) {
      return !typing_candidates(program_of(step)).empty();
    };
    prefer(steps, is_typed);
    prefer(steps, [&](const StepLayout& step) { return has_arrow(spelling_of(step.judgement)); });
    prefer(steps, [&](const StepLayout& step) { return !is_used_by_another(step, steps); });
    Roles roles;
    roles.step = the_one(steps, "step", "the step relation");
    roles.program = program_of(roles.step);

    std::vector<TypingLayout> typings = typing_candidates(roles.program);
    if (typings.empty()) {
      ask_for(description_,
              fmt::format("{}: no defn gives types to the programs of {}, which are {}. Write one such as `G "
                          "|- e : T`. {}",
                          place_of(roles.step.judgement), name_of(roles.step.judgement),
                          definition_.sorts[roles.program].roots.front(), listed_defns()),
              "typing: NAME");
    }
    prefer(typings, [](const TypingLayout& typing) { return !typing.outputs.empty(); });
    prefer(typings, [&](const TypingLayout& typing) {
      return part_of(typing.judgement, typing.subject).sort == roles.program;
    });
    prefer(typings, [&](const TypingLayout& typing) { return !is_used_by_another(typing, typings); });
    prefer(typings, [&](const TypingLayout& typing) {
      return has_one_of(spelling_of(typing.judgement).before(typing.subject + 1), {":"});
    });
    roles.typing = the_one(typings, "typing", "the typing judgement");

    roles.values =
        description_.value.empty() ? guess_values(roles) : set_of(description_.value, roles.program);
    roles.errors =
        description_.errors.empty() ? guess_errors(roles) : set_of(description_.errors, roles.program);
    return roles;
  }

 private:
  [[nodiscard]] Spelling spelling_of(JudgementId id) const {
    return {signature_, definition_.judgements[id].form};
  }
  [[nodiscard]] const Element& part_of(JudgementId id, std::size_t part) const {
    return *spelling_of(id).parts[part];
  }
  [[nodiscard]] const std::string& name_of(JudgementId id) const { return definition_.judgements[id].name; }
  [[nodiscard]] std::string place_of(JudgementId id) const {
    return definition_.line_of(definition_.judgements[id].span);
  }
  [[nodiscard]] SortId program_of(const StepLayout& step) const {
    return signature_.sort_of(*step.components[step.program]);
  }

  [[nodiscard]] std::string listed_defns() const {
    if (definition_.judgements.empty()) return "There is no defn at all.";
    return fmt::format("If one of these is meant, name it: {}.",
                       fmt::join(names_in(definition_.judgements), ", "));
  }

  template <class Layout>
  Layout the_one(const std::vector<Layout>& candidates, std::string_view key, std::string_view what) const {
    if (candidates.size() == 1) return candidates.front();
    std::string message =
        fmt::format("{}: {} could be any of these:", place_of(candidates.front().judgement), what);
    std::vector<std::string_view> names;
    for (const Layout& each : candidates) {
      names.push_back(name_of(each.judgement));
      message += fmt::format("\n  {}: {}, `{}`", place_of(each.judgement), names.back(),
                             form_of(definition_, each.judgement));
    }
    ask_for(description_, message, fmt::format("{}: NAME   # {}", key, fmt::join(names, " or ")));
  }

  /// The judgements that the rules of this one use, at any depth.
  std::set<JudgementId> used_by(JudgementId id) {
    std::set<JudgementId> found;
    for (std::vector<JudgementId> pending{id}; !pending.empty();) {
      const JudgementId next = pending.back();
      pending.pop_back();
      for (const ParsedRule* rule : inferences_.likely(next)) {
        for (const Phrase* premise : judgements_in(definition_, *rule)) {
          if (found.insert(*judgement_of(definition_, *premise)).second)
            pending.push_back(*judgement_of(definition_, *premise));
        }
      }
    }
    return found;
  }

  template <class Layout>
  bool is_used_by_another(const Layout& one, const std::vector<Layout>& all) {
    return std::ranges::any_of(all, [&](const Layout& other) {
      return used_by(other.judgement).contains(one.judgement) &&
             !used_by(one.judgement).contains(other.judgement);
    });
  }

  [[nodiscard]] bool is_typed_sort(SortId sort) const {
    if (!description_.typing) return !typing_layouts(sort).empty();
    return typing_layout(judgement_named(definition_, *description_.typing), sort).has_value();
  }

  // The widest run of sorts that the form has twice.
  [[nodiscard]] std::optional<StepLayout> step_layout(JudgementId id) const {
    const Spelling form = spelling_of(id);
    const std::size_t count = form.sorts.size();
    for (std::size_t width = count / 2; width > 0; --width) {
      for (std::size_t from = count - 2 * width + 1; from-- > 0;) {
        for (std::size_t to = from + width; to + width <= count; ++to) {
          const auto at = [&](std::size_t part) {
            return form.sorts.begin() + static_cast<std::ptrdiff_t>(part);
          };
          if (!std::equal(at(from), at(from + width), at(to)) ||
              (width == 1 && !signature_.is_grammar(form.sorts[from])))
            continue;
          StepLayout layout{
              id,    from,         to,
              width, std::nullopt, {form.parts.begin(), form.parts.begin() + (at(from + width) - at(0))}};
          const SortId first = form.sorts[from];
          if (width == 1 && signature_.constructors(first).size() == 1 && !is_typed_sort(first)) {
            layout.wrapper = signature_.constructors(first).front();
            layout.components.pop_back();
            std::ranges::copy(signature_.form(*layout.wrapper).parts, std::back_inserter(layout.components));
          }
          if (choose_program(layout)) return layout;
        }
      }
    }
    return std::nullopt;
  }

  // The program is the component that has a typing judgement and the most forms.
  bool choose_program(StepLayout& layout) const {
    std::optional<std::pair<bool, std::size_t>> best;
    for (std::size_t i = layout.from; i < layout.components.size(); ++i) {
      const SortId sort = signature_.sort_of(*layout.components[i]);
      if (!signature_.is_grammar(sort)) continue;
      const std::pair score(is_typed_sort(sort), signature_.constructors(sort).size());
      if (best && score <= *best) continue;
      best = score;
      layout.program = i;
    }
    return best.has_value();
  }

  // A relation that is reflexive, symmetric or transitive, or that ends in a value, takes no single step.
  bool takes_one_step(const StepLayout& step) {
    const Spelling form = spelling_of(step.judgement);
    for (std::size_t i = 0; i < step.width; ++i) {
      if (form.parts[step.to + i]->sort != form.parts[step.from + i]->sort) return false;
    }
    const auto side = [&](const Phrase& judgement, std::size_t start) {
      return std::span(judgement.parts).subspan(start, step.width);
    };
    const auto same = [](std::span<const Phrase> left, std::span<const Phrase> right) {
      return std::ranges::equal(left, right, same_phrase);
    };
    const std::vector<const ParsedRule*> rules = inferences_.likely(step.judgement);
    std::size_t axioms = 0;
    std::size_t reflexive = 0;
    for (const ParsedRule* rule : rules) {
      std::vector<const Phrase*> own = judgements_in(definition_, *rule);
      std::erase_if(
          own, [&](const Phrase* premise) { return premise->production != rule->conclusion.production; });
      const auto from = side(rule->conclusion, step.from);
      const bool of_anything =
          std::ranges::all_of(from, [](const Phrase& each) { return each.kind == Phrase::Kind::variable; });
      const bool stays = own.empty() && same(from, side(rule->conclusion, step.to));
      if (of_anything &&
          (stays || (own.size() == 1 && same(side(*own[0], step.to), from)) ||
           (!own.empty() && same(side(*own.back(), step.to), side(rule->conclusion, step.to)))))
        return false;
      axioms += own.empty() ? 1 : 0;
      reflexive += stays ? 1 : 0;
    }
    return !rules.empty() && (reflexive == 0 || 2 * reflexive < axioms);
  }

  std::vector<StepLayout> step_candidates() {
    if (description_.step) {
      if (const auto layout = step_layout(judgement_named(definition_, *description_.step))) return {*layout};
      refuse(*description_.step,
             "a step relates two configurations of the same sorts, and this defn does not");
    }
    std::vector<StepLayout> found;
    for (JudgementId id = 0; id < definition_.judgements.size(); ++id) {
      const auto layout = definition_.judgements[id].function ? std::nullopt : step_layout(id);
      // Subtyping, equality and substitution have the shape of a step, but not its arrow.
      const Spelling form = spelling_of(id);
      if (layout && !form.says({"<:", "=", "==", "≡", "<=", "≤", "~"}) && takes_one_step(*layout))
        found.push_back(*layout);
    }
    return found;
  }

  [[nodiscard]] std::optional<TypingLayout> typing_layout(JudgementId id, SortId program) const {
    const Spelling form = spelling_of(id);
    const std::vector<std::size_t> programs = form.parts_where([&](SortId sort) { return sort == program; });
    if (programs.empty()) return std::nullopt;
    const auto turnstile =
        static_cast<std::size_t>(std::ranges::find_if(form.gaps, is_turnstile) - form.gaps.begin());
    TypingLayout layout{id, programs.front(), {}, {}};
    for (std::size_t part = 0; part < form.sorts.size(); ++part) {
      if (part != layout.subject)
        (part < std::min(turnstile, layout.subject) ? layout.inputs : layout.outputs).push_back(part);
    }
    return layout;
  }

  [[nodiscard]] std::vector<TypingLayout> typing_layouts(SortId program) const {
    std::vector<TypingLayout> found;
    for (JudgementId id = 0; id < definition_.judgements.size(); ++id) {
      const auto layout = typing_layout(id, program);
      if (!layout || definition_.judgements[id].rules.empty() || definition_.judgements[id].function)
        continue;
      const Spelling form = spelling_of(id);
      const bool turnstile = std::ranges::any_of(form.gaps, is_turnstile);
      const bool colon = has_one_of(form.before(layout->subject + 1), {":", "∈"});
      // Where types are terms, the type is a second part of the program's sort.
      const auto programs = std::ranges::count(form.sorts, program);
      if (form.sorts.size() > 1 && (turnstile || colon) &&
          (programs == 1 || (programs == 2 && colon && layout->outputs.size() == 1)))
        found.push_back(*layout);
    }
    return found;
  }

  std::vector<TypingLayout> typing_candidates(SortId program) const {
    if (!description_.typing) return typing_layouts(program);
    if (const auto layout = typing_layout(judgement_named(definition_, *description_.typing), program))
      return {*layout};
    if (!description_.step) return {};
    refuse(*description_.typing, fmt::format("this defn is not about {}, the programs that take steps",
                                             definition_.sorts[program].roots.front()));
  }

  ProgramSet set_of(const std::vector<Said>& words, SortId program) const {
    ProgramSet set;
    for (const Said& word : words) {
      const auto sort = definition_.find_sort(word.text);
      const auto defn = definition_.find_judgement(word.text);
      if (defn && spelling_of(*defn).sorts == std::vector{program}) {
        set.judgements.push_back(*defn);
      } else if (sort && *sort != program && definition_.top(*sort) == program) {
        set.subgrammars.push_back(*sort);
      } else {
        set.patterns.push_back(pattern_of(word, word.text, program));
      }
    }
    return set;
  }

  Phrase pattern_of(const Said& word, const std::string& text, SortId program) const {
    const std::string& root = definition_.sorts[program].roots.front();
    std::vector<Phrase> readings;
    try {
      readings = signature_.notation().readings(text, program);
    } catch (const SyntaxError& error) {
      refuse(
          word,
          fmt::format("'{}' is not a subgrammar of {}, a defn with one {} as its only part, or a pattern: {}",
                      text, root, root, error.what()));
    }
    if (readings.size() > 1) refuse(word, "this pattern can be read in two ways; add parentheses");
    if (readings[0].kind == Phrase::Kind::variable && readings[0].sort == program)
      refuse(word, fmt::format("'{}' is every program, and not a subgrammar of {}", text, root));
    return std::move(readings.front());
  }

  ProgramSet guess_values(const Roles& roles) {
    struct Candidate {
      ProgramSet set;
      std::string name, place;
      bool named_so, used;
    };
    std::vector<Candidate> candidates;
    const std::set<JudgementId> used = used_by(roles.step.judgement);
    const auto in_steps = [&](const auto& test) {
      bool found = false;
      for (const ParsedRule* rule : inferences_.likely(roles.step.judgement))
        for_each_phrase(*rule, [&](const Phrase& each) { found = found || test(each); });
      return found;
    };
    for (SortId sort = 0; sort < definition_.sorts.size(); ++sort) {
      const Sort& each = definition_.sorts[sort];
      if (sort == roles.program || each.top != roles.program) continue;
      const auto is_value = [](const std::string& root) {
        return is_one_of(lower_case(root), {"v", "val", "value", "values"});
      };
      const auto is_it = [&](const Phrase& phrase) {
        return phrase.kind == Phrase::Kind::variable && phrase.sort == sort;
      };
      candidates.push_back({{.subgrammars = {sort}},
                            each.roots.back(),
                            definition_.line_of(each.span),
                            std::ranges::any_of(each.roots, is_value),
                            in_steps(is_it)});
    }
    for (JudgementId id = 0; id < definition_.judgements.size(); ++id) {
      const Spelling form = spelling_of(id);
      if (form.sorts != std::vector{roles.program} || definition_.judgements[id].rules.empty()) continue;
      const bool named_so = form.hints({"val"}) || has_one_of(lower_case(name_of(id)), {"val"});
      candidates.push_back({{.judgements = {id}},
                            name_of(id),
                            place_of(id),
                            named_so && !form.hints({"eval"}),
                            used.contains(id)});
    }
    for (const ProductionId id : definition_.sorts[definition_.formula].productions) {
      const Spelling form(signature_, id);
      if (form.sorts != std::vector{roles.program} || !form.hints({"val"})) continue;
      const auto meaning = guess_meaning(signature_, id);
      if (!meaning || meaning->kind != Meaning::Kind::made_by || meaning->negated) continue;
      const auto is_it = [&](const Phrase& phrase) {
        return phrase.kind == Phrase::Kind::node && phrase.production == id;
      };
      candidates.push_back({{.roots = meaning->roots},
                            form.production.name,
                            definition_.line_of(form.production.span),
                            true,
                            in_steps(is_it)});
    }
    if (candidates.empty()) {
      ask_for(description_,
              fmt::format("{}: nothing says which programs are values, so a finished run cannot be told from "
                          "a stuck one. "
                          "There is no subgrammar of {}, and no defn with one as its only part.",
                          place_of(roles.step.judgement), definition_.sorts[roles.program].roots.front()),
              "value: [PATTERN, PATTERN]   # each form of value, written as in a rule");
    }
    prefer(candidates, [](const Candidate& each) { return each.named_so; });
    prefer(candidates, [](const Candidate& each) { return each.used; });
    if (candidates.size() == 1 && (candidates[0].named_so || candidates[0].used))
      return candidates.front().set;
    std::string message = fmt::format("{}: the values could be any of these:", candidates.front().place);
    for (const Candidate& each : candidates) message += fmt::format("\n  {}: {}", each.place, each.name);
    ask_for(description_, message,
            fmt::format("value: NAME   # {}", fmt::join(names_in(candidates), " or ")));
  }

  // An error is what some step leaves of a program that has it inside, or one that is plainly called so and
  // that a step ends in. Nothing steps from it as it stands.
  ProgramSet guess_errors(const Roles& roles) {
    ProgramSet errors;
    const auto program_in = [&](const Phrase& judgement, std::size_t start) -> const Phrase* {
      const std::size_t offset = roles.step.program - roles.step.from;
      if (!roles.step.wrapper) return &judgement.parts[start + offset];
      const Phrase& whole = judgement.parts[start];
      return whole.kind == Phrase::Kind::node && whole.production == *roles.step.wrapper
                 ? &whole.parts[offset]
                 : nullptr;
    };
    std::set<JudgementId> relations = used_by(roles.step.judgement);
    relations.insert(roles.step.judgement);
    std::vector<const ParsedRule*> rules;
    for (const JudgementId id : relations) {
      if (spelling_of(id).sorts == spelling_of(roles.step.judgement).sorts)
        std::ranges::copy(inferences_.likely(id), std::back_inserter(rules));
    }
    for (const ParsedRule* rule : rules) {
      const Phrase* const from = program_in(rule->conclusion, roles.step.from);
      const Phrase* const to = program_in(rule->conclusion, roles.step.to);
      if (from == nullptr || to == nullptr || to->kind != Phrase::Kind::node) continue;
      const Spelling form(signature_, to->production);
      bool inside = false;
      for (const Phrase& part : from->parts)
        for_each_phrase(part, [&](const Phrase& each) { inside = inside || same_phrase(each, *to); });
      const bool called_so =
          form.says({"error", "err", "raise", "throw", "fail", "abort", "blame", "exn", "panic"}) &&
          (inside || form.parts.empty());
      const auto same = [&](const Phrase& other) { return other.production == to->production; };
      if (form.production.flavour == Production::Flavour::plain &&
          (called_so || (inside && has_any_type(roles, *to))) && std::ranges::none_of(errors.patterns, same))
        errors.patterns.push_back(*to);
    }
    return errors;
  }

  /// Whether a typing rule gives the phrase's production a type that nothing else in the rule mentions.
  bool has_any_type(const Roles& roles, const Phrase& phrase) {
    return std::ranges::any_of(inferences_.likely(roles.typing.judgement), [&](const ParsedRule* rule) {
      const Phrase& subject = rule->conclusion.parts[roles.typing.subject];
      if (roles.typing.outputs.empty() || subject.kind != Phrase::Kind::node ||
          subject.production != phrase.production)
        return false;
      const Phrase& type = rule->conclusion.parts[roles.typing.outputs.front()];
      return type.kind == Phrase::Kind::variable && occurrences(type.text, *rule) == 1;
    });
  }

  const Signature& signature_;
  const Definition& definition_;
  Inferences& inferences_;
  const Description& description_;
};

}  // namespace

Roles find_roles(const Signature& signature, Inferences& inferences, const Description& description) {
  return RoleFinder(signature, inferences, description).find();
}

void ask_for(const Description& description, const std::string& message, const std::string& lines) {
  std::vector<std::string> files;
  for (const std::string& path : description.ott)
    files.push_back(fmt::format("{:?}", std::filesystem::path(path).filename().string()));
  throw InputError(fmt::format(
      "{}\nSay so in a description, NAME.lang.yaml, beside the Ott file:\n\n  format: 1\n  ott: [{}]\n  {}",
      message, fmt::join(files, ", "), lines));
}

void refuse(const Said& word, const std::string& message) { throw InputError(word.place + ": " + message); }

JudgementId judgement_named(const Definition& definition, const Said& name) {
  if (const auto id = definition.find_judgement(name.text)) return *id;
  refuse(name, unknown_name("defn", name.text, names_in(definition.judgements)));
}

ProductionId production_named(const Definition& definition, const Said& name) {
  if (const auto id = definition.find_production(name.text)) return definition.productions[*id].canonical;
  refuse(name, unknown_name("production", name.text, names_in(definition.productions)));
}

std::string form_of(const Definition& definition, JudgementId judgement) {
  return text_of(definition.productions[definition.judgements[judgement].form].elements);
}

}  // namespace soundcheck::ott
