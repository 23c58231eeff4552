#include "interpreters/ott/compiler.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interpreters/ott/clause_builder.hpp"
#include "interpreters/ott/rule_shapes.hpp"
#include "interpreters/ott/spelling.hpp"

namespace soundcheck::ott {
namespace {

using Calls = std::vector<Call>;

bool mentions(const Call& call, Slot slot) {
  return std::ranges::any_of(call.arguments, [&](const Pattern& argument) { return argument.has(slot); });
}

void move_to_end(Calls& to, Calls& from) {
  std::ranges::move(from, std::back_inserter(to));
  from.clear();
}

/// Generalising looks at what is unknown, so it cannot wait. It goes before the first premise that needs it.
void hoist_generalisation(Calls& body) {
  for (auto call = body.begin(); call != body.end(); ++call) {
    if (call->builtin != Builtin::generalise || call + 1 == body.end() || call[1].builtin != Builtin::equal)
      continue;
    const auto needs_scheme = [&](const Call& other) {
      return other.premise != Call::no_premise &&
             std::ranges::any_of(call[1].arguments, [&](const Pattern& side) {
               return side.is_slot() && mentions(other, side.index);
             });
    };
    const auto gives_type = [&](const Call& other) {
      bool gives = false;
      call->arguments[1].for_each_slot([&](Slot slot) { gives = gives || mentions(other, slot); });
      return gives && other.predicate != nullptr && other.premise != Call::no_premise;
    };
    const auto producer = std::find_if(body.begin(), body.end(), gives_type);
    if (producer != body.end() && producer > call) {
      std::rotate(call, call + 2, producer + 1);
      return;
    }
    const auto user = std::find_if(producer == body.end() ? body.begin() : producer + 1, call, needs_scheme);
    std::rotate(user, call, call + 2);
  }
}

// J(a, T) :- J(a, S) by another rule, coerce(S, T).
// coerce(S, S).
// coerce(S, T) :- the other premises.
void split_subsumption(Compiler& compiler, Clause& clause, const Subsumption& shape) {
  const auto is_inner = [&](const Call& call) { return call.premise == static_cast<int>(shape.premise); };
  Call inner = *std::ranges::find_if(clause.body, is_inner);
  inner.mode = Call::Mode::direct;
  std::erase_if(clause.body, is_inner);

  std::vector<Pattern> arguments = clause.head;
  arguments.push_back(inner.arguments[shape.argument]);
  Predicate& coerce = compiler.auxiliary({});
  coerce.sides = {arguments.size() - 1, shape.argument};
  coerce.clauses.push_back({.head = arguments, .slots = clause.slots, .role = Clause::Role::no_subsumption});
  coerce.clauses.back().head.back() = clause.head[shape.argument];
  Call outer{.predicate = &coerce, .arguments = arguments, .premise = clause.body.front().premise};
  coerce.clauses.push_back({.head = arguments, .body = std::move(clause.body), .slots = clause.slots});
  clause.body = {std::move(inner), std::move(outer)};
  clause.role = Clause::Role::subsumption;
}

void chain(Clause& clause, const Transitivity& shape, Sides sides) {
  const bool reversed = sides.lower != shape.sides.lower;
  for (Call& call : clause.body) {
    if (call.premise == static_cast<int>(reversed ? shape.rest : shape.link)) call.mode = Call::Mode::link;
    if (call.premise == static_cast<int>(reversed ? shape.link : shape.rest)) call.mode = Call::Mode::rest;
  }
  std::ranges::stable_sort(clause.body, {}, [](const Call& call) {
    return call.mode == Call::Mode::link ? 0 : call.mode == Call::Mode::rest ? 1 : 2;
  });
  clause.role = Clause::Role::transitivity;
}

}  // namespace

const Meaning& Compiler::meaning(ProductionId production, Span use) {
  if (const auto known = meanings_.find(production); known != meanings_.end()) return known->second;
  if (auto guess = guess_meaning(signature(), production))
    return meanings_.emplace(production, std::move(*guess)).first->second;
  const Production& unknown = definition().productions[production];
  const std::string form = text_of(unknown.elements);
  const bool is_phrase = signature().is_grammar(unknown.sort);
  definition().refuse(
      use,
      fmt::format(
          "the production {} ({}), `{}`, has no meaning that can be run. Define it by rules in a further "
          "Ott file, as a defn of the form `{}{}`; or add `meanings: {{{}: NAME}}` to a description, where "
          "NAME is a defn, a phrase, or one of: {}",
          unknown.name, definition().line_of(unknown.span), form, form,
          is_phrase ? " = " + definition().sorts[unknown.sort].roots.back() + "0" : "", unknown.name,
          fmt::join(builtin_meaning_names(), ", ")));
}

Predicate& Compiler::judgement(JudgementId judgement) {
  Predicate*& predicate = theory_.of_judgement[judgement];
  if (predicate == nullptr) {
    predicate = &theory_.predicates.emplace_back();
    predicate->judgement = judgement;
    pending_.push_back(judgement);
  }
  return *predicate;
}

Clause Compiler::compile(std::size_t id) {
  const ParsedRule& rule = inferences_.exact(id);
  const Spelling form(signature(), rule.conclusion.production);
  ClauseBuilder builder(*this, rule);
  // `E[e] --> E[e']` if `e --> e'` reaches any depth by being used again, so it need take only one frame.
  builder.one_frame = std::ranges::any_of(judgements_in(definition(), rule), [&](const Phrase* premise) {
    return premise->production == rule.conclusion.production;
  });

  // What takes the conclusion apart comes before the premises, and what builds its results comes after them.
  const std::vector<std::size_t> programs = form.parts_where([&](SortId sort) { return sort == program_; });
  Calls body;
  Calls results;
  std::vector<Pattern> head;
  for (const Phrase& part : rule.conclusion.parts) {
    const bool is_result = programs.size() > 1 && head.size() >= programs.back();
    head.push_back(builder.term(part));
    for (Call& call : builder.calls) {
      const bool calculates = call.builtin != Builtin::none && call.builtin != Builtin::position;
      const bool defined = call.predicate != nullptr && call.predicate->judgement;
      (is_result || calculates || defined ? results : body).push_back(std::move(call));
    }
    builder.calls.clear();
  }

  const auto subsumption = subsumption_of(definition(), inferences_, definition().rules[id].judgement);
  const bool subsumes = subsumption && subsumption->rule == id;
  const std::vector<Settling> settlings =
      subsumes ? std::vector<Settling>() : settlings_of(*this, inferences_, rule);
  for (std::size_t premise = 0; premise < rule.premises.size(); ++premise) {
    builder.formula(rule.premises[premise]);
    for (Call& call : builder.calls) {
      call.premise = static_cast<std::int16_t>(premise);
      call.skipped_by = book_.premise_switch(static_cast<RuleId>(id), premise);
    }
    for (const Settling& settling : settlings) {
      if (settling.premise != premise) continue;
      auto slot = builder.find(settling.variable->text);
      if (!slot) slot = builder.find(key_of(*settling.variable));
      if (slot) builder.add(Builtin::settle, {Pattern::slot(*slot)}).variance = settling.variance;
    }
    move_to_end(body, builder.calls);
  }
  move_to_end(body, results);
  hoist_generalisation(body);
  builder.calls = std::move(body);
  Clause clause = builder.finish(std::move(head));
  clause.rule = static_cast<RuleId>(id);
  if (subsumes) split_subsumption(*this, clause, *subsumption);
  return clause;
}

void Compiler::finish() {
  // Compiling a rule may ask for further judgements.
  for (std::size_t next = 0; next < pending_.size();) {
    const JudgementId id = pending_[next++];
    Predicate& predicate = judgement(id);
    for (const std::size_t rule : definition().judgements[id].rules) {
      if (!inferences_.is_dropped(rule)) predicate.clauses.push_back(compile(rule));
    }
    if (const auto subsumption = subsumption_of(definition(), inferences_, id)) {
      predicate.subsumption =
          &*std::ranges::find(predicate.clauses, Clause::Role::subsumption, &Clause::role);
      predicate.subsumed = subsumption->argument;
      if (subsumption->subtyping) judgement(*subsumption->subtyping).sides = subsumption->sides;
    }
  }
  for (const JudgementId id : pending_) {
    Predicate& predicate = judgement(id);
    for (Clause& clause : predicate.clauses) {
      const auto shape = transitivity_of(definition(), inferences_.exact(*clause.rule));
      if (!shape) continue;
      if (!predicate.sides) predicate.sides = shape->sides;
      chain(clause, *shape, *predicate.sides);
    }
  }
  pending_.clear();
}

}  // namespace soundcheck::ott
