// The part of `Solver` that puts goals off, wakes them, and forces those that nothing else will wake.
#include <algorithm>
#include <string_view>
#include <utility>

#include "interpreters/ott/solver.hpp"

namespace soundcheck::ott {
namespace {

/// Lower is forced sooner. A fresh name costs nothing. Judgements say what shape an unknown may have, and
/// tests only what it may not, so those come last.
std::uint8_t urgency(const Goal& goal) {
  switch (goal.call->builtin) {
    case Builtin::fresh:
    case Builtin::outside:
    case Builtin::not_free: return unwrapped(goal.arguments[0])->unknown() ? 0 : 6;
    case Builtin::none: {
      const auto& sides = goal.call->predicate->sides;
      if (!sides) return 4;
      return goal.argument(sides->lower)->unknown() && goal.argument(sides->upper)->unknown() ? 3 : 1;
    }
    case Builtin::substitute: return goal.argument(2)->unknown() ? 5 : 2;
    case Builtin::differ:
    case Builtin::negation:
    case Builtin::unique: return 6;
    default: return 5;
  }
}

}  // namespace

bool Solver::wait(const Goal& goal, const Term* on, const Term* also) {
  if (goal.forced) {
    // It cannot wait any longer, so the unknown is given each shape in turn.
    Goal& again = copy(goal, goals_);
    again.forced = false;
    goals_ = &again;
    return guess(goal, on);
  }
  Waiting waiting{&goal, {on, also != on ? also : nullptr}, {}, urgency(goal)};
  for (std::uint32_t which = 0; which < 2 && waiting.on[which] != nullptr; ++which) {
    const Term* const unknown = waiting.on[which];
    unknown->watched = true;
    if (watches_.size() <= unknown->size) watches_.resize(terms_.serial() + std::size_t{64});
    waiting.earlier[which] =
        std::exchange(watches_[unknown->size], 1 + 2 * static_cast<std::uint32_t>(waiting_.size()) + which);
  }
  waiting_.push_back(waiting);
  urgencies_.push_back(waiting.urgency);
  return true;
}

void Solver::wake(std::size_t index) {
  urgencies_[index] = awake;
  wakes_.push_back(static_cast<std::uint32_t>(index));
}

void Solver::unwait(const Mark& mark) {
  for (; wakes_.size() > mark.wakes; wakes_.pop_back())
    urgencies_[wakes_.back()] = waiting_[wakes_.back()].urgency;
  for (; waiting_.size() > mark.waiting; waiting_.pop_back()) {
    const Waiting& last = waiting_.back();
    for (std::size_t which = 2; which-- > 0;) {
      if (last.on[which] != nullptr) watches_[last.on[which]->size] = last.earlier[which];
    }
  }
  urgencies_.resize(mark.waiting);
}

// Puts first the goals that unification has woken or postponed, the oldest foremost.
void Solver::take_news() {
  for (const Term* unknown : terms_.stirred) {
    for (std::uint32_t watch = unknown->size < watches_.size() ? watches_[unknown->size] : 0; watch-- > 0;) {
      const std::size_t index = watch / 2;
      if (index < first_waiting_) break;
      if (urgencies_[index] != awake) {
        wake(index);
        goals_ = &copy(*waiting_[index].goal, goals_);
      }
      watch = waiting_[index].earlier[watch % 2];
    }
  }
  terms_.stirred.clear();
  for (const auto& [builtin, given] : terms_.postponed)
    goals_ = &helper(builtin, {}, goals_, {given[0], given[1], given[2], given[3]});
  terms_.postponed.clear();
}

// Whether the frame's proof so far rests on a goal that is still waiting.
bool Solver::owes(const Frame& frame) const {
  return debts_ != frame.debts || std::any_of(urgencies_.begin() + frame.waiting, urgencies_.end(),
                                              [](std::uint8_t urgency) { return urgency != awake; });
}

std::size_t Solver::next_to_force(std::size_t from, std::uint8_t most) const {
  const std::string_view all(reinterpret_cast<const char*>(urgencies_.data()), urgencies_.size());
  for (char urgency = 0; urgency <= most && all.size() > from; ++urgency) {
    if (const std::size_t found = all.find(urgency, from); found != all.npos) return found;
  }
  return waiting_.size();
}

bool Solver::force(std::size_t index) {
  wake(index);
  Goal& goal = copy(*waiting_[index].goal, goals_);
  goal.forced = true;
  if (++goal.guesses > bound_) return cut_at_bound();
  if (goal.call->builtin == Builtin::none && goal.call->predicate->sides) return force_subtyping(goal);
  goals_ = &goal;
  return true;
}

bool Solver::guess(const Goal& like, const Term* unknown) {
  const Signature& signature = terms_.signature();
  const SortId sort = unknown->head;
  ListBuilder<const Term*> shapes(terms_.arena());
  if (sort == list_sort) {
    shapes.push(terms_.make(nil_head, {}));
    shapes.push(terms_.make(cons_head, {terms_.unknown(any_sort), terms_.unknown(list_sort)}));
  } else if (signature.is_grammar(sort)) {
    std::vector<ProductionId> productions = signature.constructors(sort);
    std::ranges::stable_sort(productions, {},
                             [&](ProductionId each) { return signature.form(each).parts.size(); });
    for (const ProductionId production : productions)
      shapes.push(terms_.open_node(production, signature.form(production).parts));
  } else {
    // Names and numbers are endless, so trying a few of them refutes nothing.
    or_else(&helper(Builtin::give_up, like, nullptr));
    if (sort == any_sort) return false;
    for (std::size_t i = 0; i < 3; ++i)
      shapes.push(guide_ != nullptr ? guide_->atom(sort) : signature.stock(sort, i, terms_.arena()));
    if (signature.is_name(sort)) {
      shapes.push(terms_.new_name(sort));
    } else if (guide_ == nullptr) {
      for (const std::int64_t large : {10, 1'000'000}) shapes.push(terms_.number(sort, large));
    }
  }
  return one_of(like, unknown, shapes.items());
}

}  // namespace soundcheck::ott
