#include "checkers/ott/checker.hpp"

#include <algorithm>

#include "checkers/ott/verdicts.hpp"
#include "interpreters/ott/near_rules.hpp"

namespace soundcheck::ott {
namespace {

std::span<const Term*> copy_of(Unifier& unifier, Terms terms) {
  const std::span copy(unifier.arena().allocate<const Term*>(terms.size()), terms.size());
  std::ranges::copy(terms, copy.begin());
  return copy;
}

/// The key and the fields of the newest entry for each key of that sort, oldest first.
std::vector<const Term*> visible_entries(Unifier& unifier, const Term* environment, SortId key) {
  std::vector<const Term*> entries;
  find_entries(unifier, environment, entries);
  std::vector<const Term*> visible;
  for (const Term* entry : entries) {
    const Term* const contents = contents_of(unifier, entry);
    const Term* const own = unwrapped(contents->part[0]);
    const auto hides_it = [&](const Term* newer) { return same_atom(unwrapped(newer->part[0]), own); };
    if (own->head == key && std::ranges::none_of(visible, hides_it)) visible.push_back(contents);
  }
  std::ranges::reverse(visible);
  return visible;
}

}  // namespace

void check(const Model& model, Judge& judge, const Term* program) {
  const Search search(model.signature, 0);
  Terms arguments;
  const auto question = [&](Unifier& unifier) {
    const Terms asked = model.typing_arguments(unifier, program);
    if (&unifier == &search->terms()) arguments = asked;
    return std::vector<Query>{{&model.typing(), asked}};
  };
  if (decide(model, judge, *search, question, program->size) != Answer::yes ||
      model.roles.typing.outputs.empty())
    return;
  judge.detail("type", [&](Text& out) {
    out.join(model.roles.typing.outputs, ", ",
             [&](std::size_t part) { model.notation.print(out, arguments[part]); });
  });
}

// Each part is the next of the `others` if that is of its sort, and otherwise the typing's context of its
// sort.
Query Typing::query_of(Unifier& unifier, JudgementId judgement, Terms typing,
                       std::vector<const Term*> others) const {
  const Signature& signature = model_.signature;
  const auto& parts = signature.form(model_.definition.judgements[judgement].form).parts;
  for (const std::size_t input : model_.roles.typing.inputs) others.push_back(typing[input]);
  std::vector<const Term*> arguments;
  for (const Element* part : parts) {
    const auto fits = [&](const Term* term) {
      return signature.sort_of(actual(term)) == signature.sort_of(*part);
    };
    const auto found = std::ranges::find_if(others, fits);
    arguments.push_back(*found);
    // It goes to the back, where it serves again only if no other has its sort.
    std::rotate(found, found + 1, others.end());
  }
  return {model_.theory.of_judgement[judgement], copy_of(unifier, arguments)};
}

// With no defn for the store: if a location has the type `ref T`, then its content has the type T.
void Typing::ask_of_store(Unifier& unifier, const TypedStore& store, Terms typing,
                          std::vector<Query>& queries) const {
  const TypingLayout& layout = model_.roles.typing;
  const Clause& rule =
      *std::ranges::find(model_.typing().clauses, static_cast<RuleId>(*store.location_rule), &Clause::rule);
  const Pattern& type = rule.head[layout.outputs.front()];
  for (const Term* entry : visible_entries(unifier, state_->part[store.component], store.key)) {
    const Term* const content =
        unifier.unknown(rule.slots[type.is_slot() ? type.index : type.parts[0].index]);
    const std::span of_location = copy_of(unifier, typing);
    of_location[layout.subject] = unifier.make(rule.head[layout.subject].index, {entry->part[0]});
    of_location[layout.outputs.front()] = type.is_slot() ? content : unifier.make(type.index, {content});
    const std::span of_content = copy_of(unifier, typing);
    of_content[layout.subject] = entry->part[1];
    of_content[layout.outputs.front()] = content;
    queries.insert(queries.end(), {{&model_.typing(), of_location}, {&model_.typing(), of_content}});
  }
}

// The program keeps its type, and the store has its types, in contexts that have gained an entry for each new
// location. The type of that entry is whatever makes all of this hold.
std::vector<Query> Typing::question(Unifier& unifier, std::span<const Term*>& typing) const {
  const TypingLayout& layout = model_.roles.typing;
  const Invariant& invariant = model_.invariant;
  typing = kept_.empty() ? model_.typing_arguments(unifier, nullptr) : copy_of(unifier, kept_);
  typing[layout.subject] = state_->part[model_.roles.step.program];
  for (const TypedStore& store : invariant.stores) {
    const std::vector<const Term*> typed = visible_entries(unifier, typing[store.context], store.key);
    for (const Term* entry : visible_entries(unifier, state_->part[store.component], store.key)) {
      const auto is_its = [&](const Term* other) {
        return same_atom(unwrapped(other->part[0]), unwrapped(entry->part[0]));
      };
      const Term* added = nullptr;
      if (std::ranges::none_of(typed, is_its))
        typing[store.context] =
            extended(unifier, store.extension, typing[store.context], entry->part[0], added);
    }
  }

  std::vector<Query> queries;
  std::vector<const Term*> stores;
  for (std::size_t i = model_.roles.step.from;
       invariant.store_typing && i < model_.roles.step.components.size(); ++i)
    stores.push_back(state_->part[i]);
  if (invariant.store_typing) queries.push_back(query_of(unifier, *invariant.store_typing, typing, stores));
  for (const TypedStore& store : invariant.stores) {
    if (store.location_rule) ask_of_store(unifier, store, typing, queries);
  }
  if (!invariant.subtyping || kept_.empty()) {
    queries.insert(queries.begin(), {&model_.typing(), typing});
    return queries;
  }
  const std::span smaller = copy_of(unifier, typing);
  const Term* const type = typing[layout.outputs.front()];
  smaller[layout.outputs.front()] = unifier.unknown(model_.signature.sort_of(type));
  Query within = query_of(unifier, *invariant.subtyping, typing, {smaller[layout.outputs.front()], type});
  within.predicate = model_.same_or_smaller;
  queries.insert(queries.begin(), {{&model_.typing(), smaller}, within});
  return queries;
}

// A declared error may be a form that no typing rule is for.
bool Typing::is_untyped_error(const Judge& judge, const Term* program) const {
  const auto is_for_it = [&](const Clause& rule) {
    return likeness(rule.head[model_.roles.typing.subject], program) > 0;
  };
  if (model_.errors->clauses.empty() || std::ranges::any_of(model_.typing().clauses, is_for_it)) return false;
  const Search search(model_.signature, Model::work(judge.limits().solver_effort, program->size));
  const Query query{model_.errors, {&program, 1}};
  return search->prove({&query, 1}, {.rules = &judge.rules()}) == Answer::yes;
}

void Typing::check(Judge& judge, const Term* state, bool keep) {
  if (is_untyped_error(judge, state->part[model_.roles.step.program])) return;
  state_ = state;
  const Search search(model_.signature, 0);
  Unifier& terms = search->terms();
  std::span<const Term*> typing;
  const auto ask = [&](Unifier& unifier) {
    std::span<const Term*> elsewhere;
    return question(unifier, &unifier == &terms ? typing : elsewhere);
  };
  if (decide(model_, judge, *search, ask, state->size) != Answer::yes || !keep) return;

  // Preservation holds at each type that the program has. An open type would be too easy to keep.
  const auto give_up = [&](std::string_view why) {
    judge.apply(RuleRef{*model_.typing().clauses.front().rule}).undecided("", "{}", why);
  };
  try {
    model_.inventor.fill_apart(terms, typing, state->size);
  } catch (const Exhausted&) {
    return give_up("its type is open, and the grammar has no phrase to close it with");
  }
  kept_.clear();
  for (const Term* part : typing) kept_.push_back(terms.kept(part, judge.arena()));
  if (machine_.may_lack_successors()) give_up("the search for other steps than this one was given up");
}

}  // namespace soundcheck::ott
