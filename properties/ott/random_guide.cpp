#include "properties/ott/random_guide.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace soundcheck::ott {
namespace {

/// How far past its budget a phrase may go, to reach a type that has no small phrase.
constexpr int overdraft = 6;
/// So that a doomed goal costs little, no further rule is tried for it after so many tries for each node, or
/// for a guess after so much work.
constexpr int patience = 3;
constexpr std::int64_t work_of_a_guess = 320;
/// A condition that is this deep is surely about an endless type.
constexpr int deepest = 40;

/// A near miss is a premise left unproved. Each premise is a kind of its own, as far as there are kinds.
enum class Premise : std::uint8_t {};

/// What a typing rule makes. One whose conclusion has a type of some one form introduces that form, and one
/// whose conclusion can have any type eliminates.
enum class Make : std::uint8_t {
  constant,
  variable,
  abstraction,
  introduction,
  elimination,
  subsumption,
  redex,
  delegation
};
using Shares = std::array<unsigned, 8>;

// How often each of those is chosen, by where the phrase is to stand.

/// There is room for one node, or for none.
constexpr Shares no_room{200, 600, 6, 6, 0, 100, 0, 300};
constexpr Shares little_room{6, 24, 12, 20, 20, 24, 8, 30};
/// The phrase is what an elimination takes apart. An introduction there makes a redex. A variable, perhaps
/// under further eliminations, is how anything that was bound gets used.
constexpr Shares eliminated{8, 30, 34, 34, 26, 20, 3, 40};
/// The phrase has a type to meet.
constexpr Shares type_known{1, 3, 40, 40, 36, 50, 14, 50};
/// Any type will do, and so the phrase had best take steps.
constexpr Shares type_open{1, 2, 6, 30, 55, 12, 22, 70};

std::int16_t narrow(int budget) { return static_cast<std::int16_t>(std::clamp(budget, -100, 30'000)); }

/// A phrase may have its own share, and whatever the phrases before it left of theirs.
int budget_of(const Goal& goal, int nodes) {
  return goal.budget > 0 ? std::max<int>(goal.budget, goal.deadline - nodes) : goal.budget;
}

Make make_of(const Clause& clause, const Predicate& predicate, int budget) {
  if (clause.role == Clause::Role::subsumption) return Make::subsumption;
  if (clause.role == Clause::Role::redex) return Make::redex;
  // It hands the whole phrase to another judgement, as the rule that switches modes does.
  if (clause.built > 0 && clause.head[predicate.subject].is_slot()) return Make::delegation;
  const bool introduces = !predicate.type || !clause.head[*predicate.type].is_slot();
  // What has only lists of phrases in it may be empty.
  const auto is_needed = [](const Call& call) { return call.grows && call.predicate->judgement; };
  if (clause.built == 0 || (budget <= 1 && std::ranges::none_of(clause.body, is_needed)))
    return introduces ? Make::constant : Make::variable;
  if (!introduces) return Make::elimination;
  return clause.binders.empty() ? Make::introduction : Make::abstraction;
}

bool is_subsumed(const Goal& goal) { return goal.call->mode == Call::Mode::direct; }

bool is_eliminated(const Goal& goal) {
  const auto& type = goal.call->predicate->type;
  if (!type || goal.frame == nullptr) return false;
  const Goal& above = *goal.frame->goal;
  const Pattern& wanted = goal.call->arguments[*type];
  if (is_subsumed(goal)) return is_eliminated(above);
  return !wanted.parts.empty();
}

const Shares& shares_for(const Goal& goal, int budget) {
  if (budget <= 1) return no_room;
  if (is_eliminated(goal)) return eliminated;
  if (budget <= 3) return little_room;
  const auto& type = goal.call->predicate->type;
  return type && goal.argument(*type)->unknown() ? type_open : type_known;
}

unsigned side_weight(const Goal& goal, const Clause& clause) {
  if (!clause.generated) return 0;
  if (clause.role == Clause::Role::no_subsumption) return goal.forced ? 1 : 8;
  if (clause.role == Clause::Role::reflexivity && goal.forced) return 1;
  if (clause.role == Clause::Role::congruence && goal.forced && goal.budget > 0) return 10;
  if (clause.role == Clause::Role::transitivity) return goal.forced ? 0 : 1;
  if (!goal.forced || !clause.recursive) return 8;
  return goal.budget > 0 && !goal.call->predicate->traced ? 3 : 0;
}

// The known side of the subtyping gives the other.
void plan_subsumption(const Goal& goal, int budget, std::vector<Goal>& body) {
  body[0].budget = narrow(budget);
  body[1].forced = true;
  if (!goal.argument(goal.call->predicate->subsumed)->unknown()) std::swap(body[0], body[1]);
}

}  // namespace

Goal& RandomGuide::start(Goal& goal) {
  goal.builds = true;
  goal.budget = narrow(budget_);
  return goal;
}

const Term* RandomGuide::atom(SortId sort) {
  return model_.inventor.atom(terms_, sort, [this](std::size_t bound) { return below(bound); });
}

// Only a variable has such a type, or else something that does not return.
bool RandomGuide::is_barren(const Goal& goal) const {
  const auto& part = goal.call->predicate->type;
  if (!part) return false;
  const Term* const type = goal.argument(*part);
  return type->kind == Term::Kind::compound && type->head < tuple_head && !model_.theory.is_made[type->head];
}

// The rules that make one kind of thing share its weight, so that it does not matter how many they are.
void RandomGuide::weigh_builders(const Goal& goal, std::span<const Clause* const> clauses, int budget) {
  const Predicate& predicate = *goal.call->predicate;
  is_given_ = !goal.argument(predicate.subject)->unknown();
  const Shares& shares = shares_for(goal, budget);
  Shares counts{};
  for (const Clause* clause : clauses)
    counts[static_cast<std::size_t>(make_of(*clause, predicate, budget))] += clause->generated ? 1 : 0;
  for (const Clause* clause : clauses) {
    const Make make = make_of(*clause, predicate, budget);
    const auto kind = static_cast<std::size_t>(make);
    unsigned weight = 0;
    if (!clause->generated) {
    } else if (is_given_) {
      weight = make != Make::subsumption ? 8 : is_subsumed(goal) ? 0 : 1;
    } else if (!predicate.judgement) {
      weight = clause->built == 0 ? (budget <= 0 ? 40 : budget <= 2 ? 3 : 1) : (budget <= 0 ? 1 : 2);
    } else if (budget == 1 && make == Make::elimination) {
      weight = 1;
    } else if (budget > 0 || make != Make::subsumption) {
      weight = (12 * shares[kind] + counts[kind] - 1) / counts[kind];
      // Two subsumptions in a row make a use for transitivity. Three add nothing.
      if (make == Make::subsumption && is_subsumed(goal))
        weight = budget > 1 && !is_subsumed(*goal.frame->goal) ? weight / 2 : 0;
      if (budget > 1 && budget <= clause->built) weight = (weight + 7) / 8;
    }
    weights_.push_back(weight);
  }
}

std::size_t RandomGuide::choose(const Goal& goal, std::span<const Clause* const> clauses, Spent spent) {
  int budget = goal.builds ? budget_of(goal, spent.nodes) : goal.budget;
  if (goal.builds) {
    const bool is_late = spent.tries > patience * (std::max(budget, 0) + 5);
    if (budget < -overdraft || (is_late && budget <= 1)) return clauses.size();
    // A small phrase will still do, and spares those around it.
    if (is_late || is_barren(goal)) budget = std::min(budget, 1);
    room_ = budget;
  }
  if ((goal.forced && spent.work > work_of_a_guess) || budget < -deepest) return clauses.size();
  if (clauses.size() == 1 && !goal.builds) return 0;
  weights_.clear();
  if (goal.builds) {
    weigh_builders(goal, clauses, budget);
  } else {
    for (const Clause* clause : clauses) weights_.push_back(side_weight(goal, *clause));
  }
  // A guess that has spent its budget recurs only if nothing else is left.
  if (std::ranges::max(weights_) == 0) return goal.builds || budget < -overdraft ? clauses.size() : 0;
  if (clauses.size() == 1) return 0;
  // The skew of swarm testing must not undo the weights that end a recursion, or doom every attempt.
  if (budget > 1 && choices_.failed_attempts() == 0) return choices_.choose(weights_);
  std::partial_sum(weights_.begin(), weights_.end(), weights_.begin());
  return static_cast<std::size_t>(std::ranges::upper_bound(weights_, choices_.below(weights_.back())) -
                                  weights_.begin());
}

// Parts of a fixed size come first, and then conditions. Those wait, and so turn a wrong phrase away as soon
// as it is begun.
void RandomGuide::plan(const Goal& goal, const Clause& clause, std::vector<Goal>& body, int nodes) {
  if (!goal.builds) {
    const bool eager =
        goal.forced && goal.call->predicate->sides && clause.role != Clause::Role::transitivity;
    for (Goal& each : body) {
      each.budget =
          narrow(goal.budget - (clause.rule || each.call->predicate == goal.call->predicate ? 1 : 0));
      each.forced = eager && each.call->builtin == Builtin::none && each.call->predicate->sides;
    }
    return;
  }
  if (clause.rule) offer_faults(clause, body);
  for (Goal& each : body) {
    each.builds = each.call->builds;
    each.budget = 2;
  }
  if (clause.role == Clause::Role::subsumption && body.size() == 2)
    return plan_subsumption(goal, room_, body);
  auto first = body.begin();
  for (const bool builds : {true, false}) {
    for (auto each = first; each != body.end(); ++each) {
      if (each->builds == builds && !each->call->grows && each->call->builtin != Builtin::generalise)
        std::rotate(first++, each, each + 1);
    }
  }
  // A function that is made for a given argument is never at a loss for one.
  const auto is_typing = [](const Goal& each) { return each.builds && each.call->predicate->type; };
  if (body.end() - first > 1 && std::all_of(first, body.end(), is_typing) && clause.binders.empty() &&
      choices_.chance(1, 3))
    std::reverse(first, body.end());
  const int budget = room_;
  const bool is_node = clause.rule && !clause.head[goal.call->predicate->subject].is_slot();
  const int cost = is_given_ ? (budget > 2 && is_node ? 1 : 0) : is_node || budget <= 0 ? 1 : 0;
  share(budget - cost, nodes + cost, body);
}

void RandomGuide::offer_faults(const Clause& clause, std::vector<Goal>& body) {
  for (std::size_t premise = 0; premise < model_.definition.rules[*clause.rule].premises.size(); ++premise) {
    if (!choices_.fault(Premise((*clause.rule * std::size_t{5} + premise) % Choices::max_fault_kinds)))
      continue;
    std::erase_if(body,
                  [&](Goal& each) { return each.premise == static_cast<int>(premise) && !retype(each); });
  }
}

// Lets a premise that builds have any type. False for the others.
bool RandomGuide::retype(Goal& goal) {
  if (!goal.call->builds) return false;
  const auto& type = goal.call->predicate->type;
  if (!type) return true;
  const Term** const arguments = terms_.arena().allocate<const Term*>(goal.given().size());
  std::ranges::copy(goal.given(), arguments);
  arguments[*type] = terms_.unknown(model_.signature.sort_of(goal.argument(*type)));
  goal.arguments = arguments;
  return true;
}

void RandomGuide::share(int budget, int nodes, std::vector<Goal>& body) {
  auto left =
      static_cast<int>(std::ranges::count_if(body, [](const Goal& each) { return each.call->grows; }));
  for (Goal& each : body) {
    if (!each.call->grows) continue;
    const int spare = budget - left;
    if (spare < 0) {
      each.budget = narrow(std::min(budget, 1));
      continue;
    }
    const int own = --left == 0 ? budget : 1 + choices_.between(0, std::min(spare, 2 * spare / (left + 1)));
    each.budget = narrow(own);
    each.deadline = narrow(nodes += own);
    budget -= own;
  }
}

}  // namespace soundcheck::ott
