// The part of `Solver` that tames subsumption and transitivity, with which a plain search would never end.
//
// Subsumption is used once, above each other typing rule. Its subtyping waits while a side is unknown, and so
// an unknown type gathers bounds. Once a rule has given all of them, the type is settled: it becomes the
// least that they allow. That loses nothing if the rule's conclusion only grows with it.
//
// Transitivity is a chain of links from the lower type upwards, each by one other rule. A chain never returns
// to a type, and a rule that leaves part of its link open is used once in it.
#include <algorithm>

#include "interpreters/ott/solver.hpp"

namespace soundcheck::ott {

/// A type that some chain has reached, with the rules that it had used up.
struct Visit {
  const Term* type;
  std::uint64_t used;
  const Visit* earlier;
};

struct Chain {
  std::uint64_t used;
  Frame* start;
};

namespace {

std::uint64_t bit_of(const Clause& clause) { return std::uint64_t{1} << (clause.number % 64U); }

/// The chain of a link, or of the rest of a chain; null at its start.
const Chain* chain_of(const Goal& goal) {
  const Goal& whole = goal.call->mode == Call::Mode::link ? *goal.frame->goal : goal;
  return whole.call->mode == Call::Mode::rest ? whole.chain : nullptr;
}

}  // namespace

bool Solver::admits(const Goal& goal, const Clause& clause) {
  const Call::Mode mode = goal.call->mode;
  if (clause.role == Clause::Role::subsumption) return mode != Call::Mode::direct || goal.builds;
  if (mode == Call::Mode::turned)
    return clause.role == Clause::Role::ordinary || clause.role == Clause::Role::congruence;
  if (clause.role == Clause::Role::transitivity) {
    if (mode == Call::Mode::link) return false;
    if (!goal.arguments[goal.call->predicate->sides->lower]->unknown()) return true;
    // There is nothing to start a chain from.
    or_else(&helper(Builtin::give_up, goal, nullptr));
    return false;
  }
  if (mode != Call::Mode::link && mode != Call::Mode::rest) return true;
  const Chain* const chain = chain_of(goal);
  if (chain == nullptr || (chain->used & bit_of(clause)) == 0)
    return clause.role != Clause::Role::reflexivity;
  // Two uses of a congruence in a row can be made one. For any other rule, that is not known.
  if (clause.role == Clause::Role::congruence) return false;
  or_else(&helper(Builtin::give_up, goal, nullptr));
  return mode == Call::Mode::rest;
}

// A link has been proved, and the next goal is the rest of its chain.
bool Solver::arrive(const Goal& goal) {
  Frame& frame = *goal.frame;
  const Sides sides = *frame.goal->call->predicate->sides;
  const Term* const type = terms_.resolved(goal.next->arguments[sides.lower]);
  if (type->unknown()) return false;
  const auto link = std::find_if(events_.begin() + goal.parent + 1, events_.end(),
                                 [&](const Event& event) { return event.goal->parent == goal.parent; });

  const Chain* const so_far = chain_of(*frame.goal);
  Chain chain = so_far != nullptr ? *so_far : Chain{0, &frame};
  const Visit*& visits = chain.start->visits;
  if (visits == nullptr) visits = terms_.arena().make<Visit>(frame.goal->arguments[sides.lower], 0U, nullptr);

  entries_.clear();
  terms_.find_unknowns(type, entries_);
  const bool is_open =
      std::ranges::any_of(entries_, [&](const Term* each) { return each->size >= frame.serial; });
  if (is_open) {
    if (link != events_.end()) chain.used |= bit_of(*link->clause);
  } else {
    for (const Visit* visit = visits; visit != nullptr; visit = visit->earlier) {
      if ((visit->used & ~chain.used) == 0 && terms_.identical(visit->type, type)) return false;
    }
    // Once the chain has passed to a type of another form, a congruence is no repetition of an earlier one.
    if (type->ground && type->head != frame.goal->argument(sides.lower)->head) {
      for (const Clause& each : frame.goal->call->predicate->clauses) {
        if (each.role == Clause::Role::congruence) chain.used &= ~bit_of(each);
      }
    }
    visits = terms_.arena().make<Visit>(type, chain.used, visits);
  }
  Goal& rest = copy(*goal.next, goal.next->next);
  // A chain of ever larger types need have no end.
  if (type->ground && type->size > terms_.resolved(frame.goal->arguments[sides.lower])->size) ++rest.level;
  rest.chain = terms_.arena().make<Chain>(chain);
  goals_ = &rest;
  return true;
}

bool Solver::settle(const Goal& goal) {
  std::vector<const Term*> unknowns;
  terms_.find_unknowns(goal.arguments[0], unknowns);
  // The type that subsumption asks of a rule is that rule's own to settle.
  const Goal& concluded = *goal.frame->goal;
  const std::uint32_t oldest =
      (concluded.call->mode == Call::Mode::direct ? concluded.frame : goal.frame)->serial;
  for (const Term* unknown : unknowns) {
    // Nothing is known of how the conclusion varies with a mere part of the type.
    Variance variance = unknown == goal.argument(0) ? goal.call->variance : Variance::other;
    // An older one is shared with the rules below, which may have more to say about it.
    if (unknown->size < oldest) continue;
    ListBuilder<const Term*> lowers(terms_.arena());
    ListBuilder<const Term*> uppers(terms_.arena());
    std::size_t first_lower = 0;
    for (std::size_t i = goal.frame->waiting; i < waiting_.size(); ++i) {
      const Goal& bound = *waiting_[i].goal;
      if (urgencies_[i] == awake || bound.call->builtin != Builtin::none || !bound.call->predicate->sides)
        continue;
      const Term* const lower = bound.argument(bound.call->predicate->sides->lower);
      const Term* const upper = bound.argument(bound.call->predicate->sides->upper);
      const auto add = [&](ListBuilder<const Term*>& bounds, const Term* type) {
        const auto same = [&](const Term* other) { return terms_.identical(type, other); };
        if (!terms_.contains(type, unknown) && std::ranges::none_of(bounds.items(), same)) bounds.push(type);
      };
      if (upper == unknown && lowers.size() == 0) first_lower = i;
      if (upper == unknown) add(lowers, lower);
      if (lower == unknown) add(uppers, upper);
      const auto is_inside = [&](const Term* side) {
        return side != unknown && terms_.contains(side, unknown);
      };
      if (is_inside(lower) || is_inside(upper)) variance = Variance::other;
    }
    if (lowers.size() == 0) {
      if (uppers.size() != 1 || variance != Variance::absent) continue;
      goals_ = &copy(goal, goals_);
      return terms_.unify(unknown, uppers.list()[0]);
    }

    // Where a larger type might serve better, the bounds are left for the end of the search instead.
    if (variance == Variance::other) or_else(goals_);
    goals_ = &copy(goal, goals_);
    if (lowers.size() == 1) return terms_.unify(unknown, lowers.list()[0]);
    // One of the bounds may be above all the others. Failing that, the rules say what is above the first.
    // If one is, and not by an unknown's taking a value that suits, then it is the least and no other is
    // needed.
    const Goal* after = goals_;
    if (std::ranges::all_of(lowers.items(),
                            [&](const Term* each) { return terms_.resolved(each)->ground; })) {
      Goal& commit = helper(Builtin::commit, goal, goals_);
      commit.untried = static_cast<std::uint32_t>(choices_.size());
      after = &commit;
    }
    Goal& by_rules = copy(*waiting_[first_lower].goal, goals_);
    by_rules.forced = true;
    wake(first_lower);
    or_else(&by_rules);
    goals_ = &copy(*waiting_[first_lower].goal, after);
    return one_of(goal, unknown, lowers.items());
  }
  return true;
}

// A random search takes it on trust that a type is below itself, since its program is checked afterwards. It
// often does so for an unknown side, which keeps types small, but not where it chose to use subsumption.
bool Solver::takes_same_type(const Goal& goal) {
  const Term* const lower = goal.arguments[goal.call->predicate->sides->lower];
  const Term* const upper = goal.arguments[goal.call->predicate->sides->upper];
  if (!lower->unknown() && !upper->unknown()) return lower == upper;
  const bool both = lower->unknown() && upper->unknown();
  const bool chosen =
      goal.forced && !goal.frame->goal->call->predicate->judgement && goal.frame->goal->frame->goal->builds;
  if (!goal.call->predicate->judgement) return both && terms_.unify(lower, upper);
  if (both) return (goal.budget <= 0 || guide_->below(3) != 2) && terms_.unify(lower, upper);
  return !chosen && guide_->below(3) == 0 && terms_.unify(lower, upper);
}

// Nothing more will be learnt of an unknown side. It is most likely the same as the other.
bool Solver::force_subtyping(const Goal& goal) {
  const Sides sides = *goal.call->predicate->sides;
  const Term* const lower = goal.argument(sides.lower);
  const Term* const upper = goal.argument(sides.upper);
  goals_ = &goal;
  if (lower == upper || !goal.call->predicate->judgement || guide_ != nullptr) return true;
  or_else(&goal);
  return terms_.unify(lower, upper);
}

// Whether all is known but the type, so that the goal's answers depend on nothing else.
bool Solver::has_plain_inputs(const Goal& goal) {
  for (std::size_t i = 0; i < goal.given().size(); ++i) {
    if (i != goal.call->predicate->subsumed && !terms_.resolved(goal.arguments[i])->ground) return false;
  }
  return true;
}

bool Solver::is_refuted(const Goal& goal) const {
  return std::ranges::any_of(refuted_, [&](const Goal* other) {
    bool same = other->call->predicate == goal.call->predicate;
    for (std::size_t i = 0; same && i < goal.given().size(); ++i) {
      same = i == goal.call->predicate->subsumed ||
             (goal.arguments[i]->ground && goal.arguments[i] == other->arguments[i]);
    }
    return same;
  });
}

// Subtyping gives many proofs of one type. Going on with each would take time exponential in the program.
bool Solver::is_new_answer(Frame& frame) {
  frame.answered = true;
  if (choices_.size() == frame.choices + 1U && frame.answers == nullptr) return true;
  const Term* const type = terms_.resolved(frame.goal->arguments[frame.goal->call->predicate->subsumed]);
  if (!type->ground || owes(frame)) return true;
  if (frame.answers == nullptr) frame.answers = terms_.list({});
  bool is_new = true;
  for_each_item(frame.answers,
                [&](const Term* answer) { is_new = is_new && !terms_.identical(answer, type); });
  if (is_new) frame.answers = terms_.make(cons_head, {type, frame.answers});
  return is_new;
}

}  // namespace soundcheck::ott
