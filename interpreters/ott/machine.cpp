#include "interpreters/ott/machine.hpp"

#include <algorithm>

#include "interpreters/ott/near_rules.hpp"

namespace soundcheck::ott {
namespace {

/// A state counts against the heap limit at this many bytes a node, however much of it is shared.
constexpr std::uint64_t bytes_per_node = 1024;
/// A run costs its steps times their size. So a state may grow only this many times, or by this many nodes
/// for each step of its fuel.
constexpr std::uint64_t growth = 4;
/// A relation with more successors than this is surely endless, and the rest are not looked for.
constexpr std::size_t most_successors = 64;

/// The rules of the step itself, from the root to the axiom, without those of its side conditions.
const Event& follow_chain(const Model& model, const std::vector<Event>& events, std::vector<RuleId>& chain) {
  std::size_t last = 0;
  chain = {*events[0].clause->rule};
  for (std::size_t i = 1; i < events.size(); ++i) {
    const Goal& goal = *events[i].goal;
    if (goal.parent != last || !events[i].clause->rule) continue;
    // A step of a part has two programs. A judgement that substitutes has three, or has a name.
    const auto parts_where = [&](const auto& test) {
      return std::ranges::count_if(
          goal.given(), [&](const Term* each) { return test(model.signature.sort_of(actual(each))); });
    };
    const Predicate& relation = *goal.call->predicate;
    if (!relation.traced || goal.premise == Call::no_premise || model.typing_needs[*relation.judgement])
      continue;
    const SortId own = model.signature.sort_of(goal.argument(relation.keys.front()));
    if (parts_where([&](SortId sort) { return sort == own; }) != 2 ||
        parts_where([&](SortId sort) { return model.signature.is_name(sort); }) > 0)
      continue;
    last = i;
    chain.push_back(*events[i].clause->rule);
  }
  return events[last];
}

}  // namespace

Terms step_arguments(const Model& model, Unifier& unifier, const Term* state, const Term*& next) {
  const StepLayout& layout = model.roles.step;
  const auto& parts = model.signature.form(model.definition.judgements[layout.judgement].form).parts;
  const Term** const after = unifier.arena().allocate<const Term*>(state->arity);
  for (std::size_t i = 0; i < state->arity; ++i)
    after[i] =
        i < layout.from ? state->part[i] : unifier.unknown(model.signature.sort_of(*layout.components[i]));
  next = unifier.make(tuple_head, Terms(after, state->arity));

  const std::span arguments(unifier.arena().allocate<const Term*>(parts.size()), parts.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i < layout.from + layout.width) {
      arguments[i] = state->part[i];
    } else if (i >= layout.to && i < layout.to + layout.width) {
      arguments[i] = after[layout.from + i - layout.to];
    } else {
      arguments[i] = unifier.unknown(model.signature.sort_of(*parts[i]));
    }
  }
  if (layout.wrapper) {
    arguments[layout.from] = unifier.make(*layout.wrapper, state->parts().subspan(layout.from));
    arguments[layout.to] = unifier.make(*layout.wrapper, next->parts().subspan(layout.from));
  }
  return arguments;
}

Machine::Machine(const Model& model, const Term* program, const RunContext& context)
    : Stepper(context), model_(model) {
  std::vector<const Term*> components = model.first_state;
  components[model.roles.step.program] = program;
  const Term* const first = compound(arena(), tuple_head, components);
  const std::uint64_t fuel = std::min<std::uint64_t>(context.limits.fuel, Term::huge);
  largest_ =
      std::min(context.limits.heap / bytes_per_node, growth * std::max<std::uint64_t>(first->size, fuel));
  become(Successor(first));
}

Answer Machine::is_in(const Predicate& set) {
  if (set.clauses.empty()) return Answer::no;
  const Search search(model_.signature, work());
  const Term* const subject = program();
  const Query query{&set, {&subject, 1}};
  const Answer answer = search->prove({&query, 1}, {.rules = &context().rules});
  for (const Event& event : search->events()) {
    if (answer == Answer::yes && event.clause->rule) side_rules_.push_back(*event.clause->rule);
  }
  if (answer == Answer::undecided) reach(Limit::search);
  return answer;
}

void Machine::become(const Successor& next) {
  state_ = next.state();
  side_rules_.clear();
  status_ = is_in(*model_.values) == Answer::yes   ? Status::value
            : is_in(*model_.errors) == Answer::yes ? Status::error
                                                   : Status::running;
  if (state_->size > largest_) reach(Limit::heap);
}

void Machine::note_step(std::span<const RuleId> chain, const void* redex, const Term* next) {
  if (chain.size() == 1) return axiom(RuleRef{chain.front()}, redex, Successor(next));
  congruence(RuleRef{chain.front()}, [&] { note_step(chain.subspan(1), redex, next); }, [](Successor&) {});
}

void Machine::try_rules() {
  idle_rule_.reset();
  may_lack_successors_ = false;
  found_.clear();
  if (limit()) return;
  const Search search(model_.signature, work());
  Unifier& terms = search->terms();
  const Term* next = nullptr;
  const Query query{&model_.step(), step_arguments(model_, terms, state_, next)};
  std::vector<RuleId> chain;
  const Answer answer = search->prove_all({&query, 1}, {.rules = &context().rules}, [&] {
    // A rule that leaves something open lets it be anything.
    model_.inventor.fill_apart(terms, next->parts(), state_->size);
    for (const Event& event : search->events()) {
      if (event.clause->rule) side_rules_.push_back(*event.clause->rule);
    }
    const Event& axiom = follow_chain(model_, search->events(), chain);
    if (terms.identical(next, state_)) {
      idle_rule_ = chain.back();
      return true;
    }
    if (std::ranges::any_of(found_, [&](const Term* other) { return terms.identical(next, other); }))
      return true;
    found_.push_back(terms.kept(next, arena()));
    const Predicate& relation = *axiom.goal->call->predicate;
    note_step(chain, relation.keys.empty() ? nullptr : axiom.goal->argument(relation.keys.front()),
              found_.back());
    return found_.size() < most_successors;
  });
  // A rule that may pick any number is tried with a few. If none of them would do, it has not been tried at
  // all.
  const auto gave_none = [&](RuleId rule) { return std::ranges::count(side_rules_, rule) == 0; };
  may_lack_successors_ = !found_.empty() && (search->stopped_early() || found_.size() >= most_successors ||
                                             std::ranges::any_of(search->doubted_rules(), gave_none));
  if (found_.empty() && answer != Answer::no) reach(idle_rule_ ? Limit::fuel : Limit::search);
}

bool Machine::same_as(const Machine& other) const {
  const Search search(model_.signature, UINT32_MAX);
  return search->terms().identical(state_, other.state_);
}

void Machine::show(Text& out) const {
  const Terms changing = state_->parts().subspan(model_.roles.step.from);
  if (changing.size() > 1) out << "⟨";
  out.join(changing, "; ", [&](const Term* each) { model_.notation.print(out, each); });
  if (changing.size() > 1) out << "⟩";
}

void Machine::describe(RunResult& result) const {
  const auto in_full = [&](const Term* term) {
    Text out;
    model_.notation.print(out, term);
    return out.str();
  };
  if (status_ == Status::value) result.value = in_full(program());
  if (status_ == Status::error) {
    result.error_kind = model_.definition.productions[program()->head].name;
    result.error_message = model_.text(program());
  }
  if (result.outcome == Outcome::stuck)
    result.near_rules = near_rules(model_, state_, context().rules, work());

  const Search search(model_.signature, UINT32_MAX);
  for (std::size_t i = model_.roles.step.from; i < state_->arity; ++i) {
    if (i == model_.roles.step.program ||
        !empty_production(model_.signature, model_.signature.sort_of(state_->part[i])))
      continue;
    std::vector<const Term*> entries;
    find_entries(search->terms(), state_->part[i], entries);
    PrintedStore& store = result.store ? *result.store : result.store.emplace();
    for (const Term* entry : entries) {
      const Term* const contents = contents_of(search->terms(), entry);
      const std::string key = in_full(contents->part[0]);
      if (contents->arity == 2 && std::ranges::count(store, key, &PrintedStore::value_type::first) == 0)
        store.emplace_back(key, in_full(contents->part[1]));
    }
    std::ranges::sort(store);
  }
}

}  // namespace soundcheck::ott
