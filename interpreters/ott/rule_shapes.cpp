#include "interpreters/ott/rule_shapes.hpp"

#include <algorithm>

namespace soundcheck::ott {
namespace {

bool is_variable(const Phrase& phrase) { return phrase.kind == Phrase::Kind::variable; }

/// Whether the conclusion is of distinct metavariables, each of a whole sort.
bool concludes_anything(const Definition& definition, const ParsedRule& rule) {
  return std::ranges::all_of(rule.conclusion.parts, [&](const Phrase& part) {
    return is_variable(part) && definition.top(part.sort) == part.sort &&
           occurrences(part.text, rule.conclusion) == 1;
  });
}

/// The one argument in which a premise is not the conclusion, if that is a new metavariable.
std::optional<std::size_t> sole_change(const ParsedRule& rule, const Phrase& premise) {
  if (premise.kind != Phrase::Kind::node || premise.production != rule.conclusion.production)
    return std::nullopt;
  std::optional<std::size_t> changed;
  for (std::size_t i = 0; i < premise.parts.size(); ++i) {
    const Phrase& part = premise.parts[i];
    if (same_phrase(part, rule.conclusion.parts[i])) continue;
    if (changed || !is_variable(part) || occurrences(part.text, rule.conclusion) > 0) return std::nullopt;
    changed = i;
  }
  return changed;
}

std::optional<std::size_t> place_of(const Phrase& variable, const Phrase& premise) {
  const auto found =
      std::ranges::find_if(premise.parts, [&](const Phrase& part) { return same_phrase(part, variable); });
  if (found == premise.parts.end()) return std::nullopt;
  return static_cast<std::size_t>(found - premise.parts.begin());
}

/// Whether some rule lets this part of a production grow, and none lets it shrink.
bool is_covariant(const Definition& definition, Inferences& inferences, const Subsumption& by,
                  ProductionId production, std::size_t part) {
  bool grows = false;
  for (const ParsedRule* rule : inferences.likely(*by.subtyping)) {
    const Phrase& lower = rule->conclusion.parts[by.sides.lower];
    const Phrase& upper = rule->conclusion.parts[by.sides.upper];
    const auto is_it = [&](const Phrase& side) {
      return side.kind == Phrase::Kind::node && side.production == production;
    };
    if (!is_it(lower) || !is_it(upper)) continue;
    for (const Phrase* premise : judgements_in(definition, *rule)) {
      if (premise->production != rule->conclusion.production) continue;
      const auto relates = [&](const Phrase& from, const Phrase& to) {
        return occurrences(premise->parts[by.sides.lower].text, from.parts[part]) > 0 &&
               occurrences(premise->parts[by.sides.upper].text, to.parts[part]) > 0;
      };
      if (relates(upper, lower)) return false;
      grows = grows || relates(lower, upper);
    }
  }
  return grows;
}

bool only_grows_with(Compiler& compiler, Inferences& inferences, const Subsumption& by, const Phrase& type,
                     const std::string& text) {
  for (std::size_t i = 0; i < type.parts.size(); ++i) {
    if (occurrences(text, type.parts[i]) == 0) continue;
    if (type.kind == Phrase::Kind::node) {
      if (compiler.definition().productions[type.production].flavour != Production::Flavour::plain) {
        const Meaning& meaning = compiler.meaning(type.production, type.span);
        if (meaning.kind != Meaning::Kind::substitute || meaning.parts[0] != i) return false;
      } else if (!by.subtyping || !is_covariant(compiler.definition(), inferences, by, type.production, i)) {
        return false;
      }
    }
    if (!only_grows_with(compiler, inferences, by, type.parts[i], text)) return false;
  }
  return true;
}

}  // namespace

std::optional<Subsumption> subsumption_of(const Definition& definition, Inferences& inferences,
                                          JudgementId judgement) {
  for (const std::size_t id : definition.judgements[judgement].rules) {
    const ParsedRule& rule = inferences.exact(id);
    const auto recurs = [&](const Phrase* premise) {
      return premise->production == rule.conclusion.production;
    };
    if (!concludes_anything(definition, rule) ||
        std::ranges::count_if(judgements_in(definition, rule), recurs) != 1)
      continue;
    for (std::size_t inner = 0; inner < rule.premises.size(); ++inner) {
      const auto argument = sole_change(rule, rule.premises[inner]);
      // What changes is a type, which comes after what it is the type of.
      if (!argument || *argument == 0) continue;
      for (const Phrase& other : rule.premises) {
        const auto lower = place_of(rule.premises[inner].parts[*argument], other);
        const auto upper = place_of(rule.conclusion.parts[*argument], other);
        if (lower && upper)
          return Subsumption{id, inner, *argument, judgement_of(definition, other), {*lower, *upper}};
      }
    }
  }
  return std::nullopt;
}

std::optional<Transitivity> transitivity_of(const Definition& definition, const ParsedRule& rule) {
  if (!concludes_anything(definition, rule)) return std::nullopt;
  for (std::size_t link = 0; link < rule.premises.size(); ++link) {
    for (std::size_t rest = 0; rest < rule.premises.size(); ++rest) {
      const auto upper = sole_change(rule, rule.premises[link]);
      const auto lower = sole_change(rule, rule.premises[rest]);
      if (lower && upper && *lower < *upper &&
          same_phrase(rule.premises[link].parts[*upper], rule.premises[rest].parts[*lower]))
        return Transitivity{{*lower, *upper}, link, rest};
    }
  }
  return std::nullopt;
}

std::vector<Settling> settlings_of(Compiler& compiler, Inferences& inferences, const ParsedRule& rule) {
  const Definition& definition = compiler.definition();
  struct Use {
    std::size_t premise;
    const Phrase *judgement, *type;
  };
  std::vector<Use> uses;
  std::optional<Subsumption> by;
  for (std::size_t premise = 0; premise < rule.premises.size(); ++premise) {
    for_each_phrase(rule.premises[premise], [&](const Phrase& each) {
      const auto judgement = judgement_of(definition, each);
      const auto subsumption = judgement ? subsumption_of(definition, inferences, *judgement) : std::nullopt;
      if (!subsumption) return;
      by = subsumption;
      uses.push_back({premise, &each, &each.parts[subsumption->argument]});
    });
  }
  const auto concluded = subsumption_of(definition, inferences, *judgement_of(definition, rule.conclusion));

  std::vector<Settling> settlings;
  const auto settle = [&](const Phrase& variable, std::size_t first) {
    Variance variance = Variance::absent;
    if (occurrences(variable.text, rule.conclusion) > 0) {
      const bool grows =
          concluded && only_grows_with(compiler, inferences, *by, rule.conclusion.parts[concluded->argument],
                                       variable.text);
      variance = grows ? Variance::covariant : Variance::other;
    }
    // It is settled after its last bound, and also before a premise that has it in a context or in a
    // subtyping, where a smaller type is as good. Any other premise may want just one type, so it is asked
    // first.
    std::optional<std::size_t> unsettled;
    const std::size_t start = settlings.size();
    for (std::size_t premise = first; premise < rule.premises.size(); ++premise) {
      const std::size_t all = occurrences(variable.text, rule.premises[premise]);
      std::size_t bounds = 0;
      std::size_t narrowed = 0;
      for (const Use& use : uses) {
        if (use.premise != premise) continue;
        bounds += occurrences(variable.text, *use.type);
        narrowed += occurrences(variable.text, *use.judgement) - occurrences(variable.text, *use.type);
      }
      const Phrase& whole = rule.premises[premise];
      if (by->subtyping && judgement_of(definition, whole) == by->subtyping) bounds = all;
      if (all > bounds + narrowed) variance = Variance::other;
      if (unsettled && narrowed > 0)
        settlings.push_back({*std::exchange(unsettled, std::nullopt), &variable, variance});
      if (all > narrowed) unsettled = premise;
    }
    if (unsettled) settlings.push_back({*unsettled, &variable, variance});
    for (std::size_t i = start; i < settlings.size(); ++i) settlings[i].variance = variance;
  };
  std::vector<std::string> seen;
  for (const Use& use : uses) {
    for_each_phrase(*use.type, [&](const Phrase& each) {
      if (!is_variable(each) || !compiler.signature().is_grammar(each.sort) ||
          std::ranges::count(seen, each.text) > 0)
        return;
      seen.push_back(each.text);
      settle(each, use.premise);
    });
  }
  return settlings;
}

}  // namespace soundcheck::ott
