#include "interpreters/ott/solver.hpp"

#include <algorithm>
#include <utility>

namespace soundcheck::ott {
namespace {

constexpr std::uint16_t first_bound = 3, last_bound = 30'000;
/// Where further proofs are looked for, after a first.
constexpr std::uint16_t last_bound_for_more = 48;
/// A random search is never repeated, so it starts with room for a type of a fair size.
constexpr std::uint16_t guided_bound = 12;
constexpr std::size_t most_bytes = std::size_t{256} << 20U;

thread_local std::vector<std::unique_ptr<Solver>> idle_solvers;

Glance glance_at(const Goal& goal) {
  Glance glance;
  std::array<const Term*, Glance::places> seen;
  std::size_t place = 0;
  for (const Probe probe : goal.call->predicate->probes) {
    const Term* term = nullptr;
    if (probe.within == Probe::of_goal) {
      term = goal.arguments[probe.part];
    } else if (const Term* const whole = seen[probe.within]; whole != nullptr && probe.part < whole->arity) {
      term = actual(whole->part[probe.part]);
    }
    if (term != nullptr && !term->unknown()) glance.note(place, term->head);
    seen[place++] = term;
  }
  return glance;
}

std::size_t hash_of(const Goal& goal) {
  auto hash = reinterpret_cast<std::uintptr_t>(goal.call->predicate);
  for (const Term* argument : goal.given()) hash = hash * 31 + reinterpret_cast<std::uintptr_t>(argument);
  return hash * 0x9E3779B97F4A7C15U >> 56U;
}

}  // namespace

Search::Search(const Signature& signature, std::uint64_t work) {
  if (idle_solvers.empty()) idle_solvers.push_back(std::make_unique<Solver>());
  solver_ = std::move(idle_solvers.back());
  idle_solvers.pop_back();
  solver_->reset(signature, work);
}

Search::~Search() { idle_solvers.push_back(std::move(solver_)); }

Answer Solver::prove(std::span<const Query> queries, const Options& options) {
  return prove_all(queries, options, nullptr);
}

Answer Solver::prove_all(std::span<const Query> queries, const Options& options,
                         const std::function<bool()>& found) {
  options_ = &options;
  guide_ = options.guide;
  const Goal* first = nullptr;
  for (std::size_t i = queries.size(); i-- > 0;) {
    Goal& goal = copy({}, first);
    goal.call = &queries[i].predicate->query;
    goal.arguments = queries[i].arguments.data();
    first = &goal;
  }
  const auto trail = static_cast<std::uint32_t>(terms_.trail_size());
  bool proved = false;
  try {
    for (bound_ = guide_ != nullptr ? guided_bound : first_bound; bound_ < last_bound;
         bound_ = static_cast<std::uint16_t>(bound_ * 2)) {
      choices_.clear();
      waiting_.clear();
      urgencies_.clear();
      watches_.clear();
      wakes_.clear();
      refuted_.clear();
      doubted_.clear();
      restore({trail, 0, 0, 0, 0, 0, 0});
      first_waiting_ = furthest_ = 0;
      tries_ = 0;
      cut_ = met_bound_ = false;
      goals_ = first;
      if (guide_ != nullptr) goals_ = &guide_->start(copy(*first, first->next));
      for (bool more = true; more && run(0); more = backtrack(0)) {
        proved = true;
        if (!found || !found()) return Answer::yes;
      }
      if (!met_bound_ || guide_ != nullptr || (proved && bound_ >= last_bound_for_more)) break;
    }
  } catch (const Exhausted&) {
    cut_ = met_bound_ = true;
  }
  terms_.undo(trail);
  return proved ? Answer::yes : cut_ ? Answer::undecided : Answer::no;
}

// Proves all of `goals_`, with no use of the choices below `floor`.
bool Solver::run(std::size_t floor) {
  for (;;) {
    terms_.spend();
    if (!terms_.stirred.empty() || !terms_.postponed.empty()) take_news();
    bool held = false;
    if (goals_ != nullptr) {
      held = attempt(*std::exchange(goals_, goals_->next));
    } else if (const std::size_t next = next_to_force(first_waiting_, least_urgent); next < waiting_.size()) {
      held = force(next);
    } else {
      return true;
    }
    if (!held && !backtrack(floor)) return false;
  }
}

bool Solver::backtrack(std::size_t floor) {
  if (choices_.size() == floor) return false;
  restore(choices_.back().mark);
  goals_ = choices_.back().goals;
  choices_.pop_back();
  return true;
}

Solver::Mark Solver::mark() const {
  const auto narrow = [](std::size_t size) { return static_cast<std::uint32_t>(size); };
  return {narrow(terms_.trail_size()),
          narrow(waiting_.size()),
          narrow(wakes_.size()),
          narrow(events_.size()),
          narrow(proved_.size()),
          progress_,
          debts_};
}

void Solver::restore(const Mark& mark) {
  terms_.undo(mark.trail);
  terms_.postponed.clear();
  terms_.stirred.clear();
  if (wakes_.size() > mark.wakes || waiting_.size() > mark.waiting) unwait(mark);
  events_.resize(mark.events);
  for (; proved_.size() > mark.proved; proved_.pop_back()) *proved_.back().latest = proved_.back().earlier;
  progress_ = mark.progress;
  debts_ = mark.debts;
}

Goal& Solver::copy(const Goal& goal, const Goal* next) {
  Goal& made = *new (terms_.arena().allocate<Goal>(1)) Goal(goal);
  made.next = next;
  return made;
}

// A goal of the search's own, which has the place in the proof of the one that it is `like`.
Goal& Solver::helper(Builtin builtin, const Goal& like, const Goal* next,
                     std::initializer_list<const Term*> given) {
  static const auto calls = [] {
    std::array<Call, static_cast<std::size_t>(Builtin::give_up) + 1> all;
    for (std::size_t i = 0; i < all.size(); ++i) all[i].builtin = static_cast<Builtin>(i);
    return all;
  }();
  Goal& goal = copy(like, next);
  goal.call = &calls[static_cast<std::size_t>(builtin)];
  goal.arguments = terms_.arena().list(given).begin();
  goal.forced = goal.builds = false;
  goal.untried = 0;
  return goal;
}

bool Solver::cut_short(const Goal& goal) {
  cut_ = true;
  std::uint32_t above = goal.parent;
  while (above != no_event && !events_[above].goal->call->predicate->traced)
    above = events_[above].goal->parent;
  if (above != no_event && std::ranges::count(doubted_, *events_[above].clause->rule) == 0)
    doubted_.push_back(*events_[above].clause->rule);
  return false;
}

bool Solver::cut_at_bound() {
  cut_ = met_bound_ = true;
  return false;
}

bool Solver::attempt(const Goal& goal) {
  const bool is_call = goal.call->builtin == Builtin::none;
  if (is_call && goal.untried > 0)
    return try_clauses(*goal.frame->goal, *goal.frame, {goal.clauses, goal.untried});
  if (options_->furthest && goal.call->builtin < Builtin::settle && !goal.call->arguments.empty() &&
      (goal.parent == no_event || events_[goal.parent].goal->call->predicate->traced) &&
      ++progress_ > furthest_) [[unlikely]] {
    furthest_ = progress_;
    options_->furthest(goal);
  }
  return is_call ? call(goal) : builtin(goal);
}

bool Solver::call(const Goal& written) {
  const Predicate& predicate = *written.call->predicate;
  // From here on the arguments are as far as they are known, so that a glance at one is enough.
  const Goal* known = &written;
  if (std::ranges::any_of(written.given(), [](const Term* term) { return term != actual(term); })) {
    Goal& fresh = copy(written, written.next);
    fresh.arguments = terms_.arena().map(written.given(), actual).begin();
    known = &fresh;
  }
  const Goal& goal = *known;
  const bool in_chain = goal.call->mode >= Call::Mode::link;
  const bool shared = predicate.shared && !goal.forced && !goal.builds && !in_chain;
  const Proved* const earlier = shared ? proof_of(goal) : nullptr;
  if (earlier != nullptr && earlier->event != no_event) {
    events_.push_back({events_[earlier->event].clause, &goal, earlier->event});
    return true;
  }
  // The same goal is waiting already. Once that one is awake, this may be a premise of it, or be it.
  if (earlier != nullptr && earlier->waiting >= first_waiting_ && urgencies_[earlier->waiting] != awake) {
    ++debts_;
    return true;
  }
  if (!goal.forced && !goal.builds && !in_chain) {
    std::array<const Term*, 2> on{};
    if (predicate.sides) {
      const Term* const lower = goal.arguments[predicate.sides->lower];
      const Term* const upper = goal.arguments[predicate.sides->upper];
      on = {lower->unknown()   ? lower
            : upper->unknown() ? upper
                               : nullptr,
            upper->unknown() ? upper : nullptr};
      // Taking a type for itself needs no more knowledge of it.
      if (lower == upper && !predicate.judgement) on = {};
    } else if (!predicate.keys.empty() && std::ranges::all_of(predicate.keys, [&](std::size_t key) {
                 return goal.arguments[key]->unknown();
               })) {
      on = {goal.arguments[predicate.keys.front()], goal.arguments[predicate.keys.back()]};
    }
    if (on[0] != nullptr) {
      if (shared && !options_->whole_proof) note_proved(goal, no_event);
      return wait(goal, on[0], on[1]);
    }
  }
  if (guide_ != nullptr && predicate.sides && !in_chain && takes_same_type(goal)) return true;
  if (goal.level > 0 && !goal.builds && repeats_an_ancestor(goal)) return false;
  if (goal.level > bound_ || goal.guesses > bound_) return cut_at_bound();
  return expand(goal);
}

// A proof that needs its own conclusion has a shorter one inside it.
bool Solver::repeats_an_ancestor(const Goal& goal) {
  std::uint32_t above = goal.parent;
  for (unsigned left = goal.level; above != no_event && left > 0; --left) {
    const Goal& ancestor = *events_[above].goal;
    const auto same = [&](const Term* one, const Term* other) { return terms_.identical(one, other); };
    if (ancestor.call->predicate == goal.call->predicate &&
        std::ranges::equal(ancestor.given(), goal.given(), same))
      return true;
    above = ancestor.parent;
  }
  return false;
}

Solver::Proved* Solver::proof_of(const Goal& goal) {
  const std::uint32_t at = proved_at_[hash_of(goal)];
  const auto is_it = [&](const Proved& each) {
    return each.goal->call->predicate == goal.call->predicate &&
           std::ranges::equal(each.goal->given(), goal.given());
  };
  for (std::uint32_t i = at; i > 0; i = proved_[i - 1].earlier) {
    if (is_it(proved_[i - 1])) return &proved_[i - 1];
  }
  return nullptr;
}

void Solver::note_proved(const Goal& goal, std::uint32_t event) {
  std::uint32_t& latest = proved_at_[hash_of(goal)];
  proved_.push_back({&goal, event, static_cast<std::uint32_t>(waiting_.size()), latest, &latest});
  latest = static_cast<std::uint32_t>(proved_.size());
}

bool Solver::expand(const Goal& goal) {
  const Predicate& predicate = *goal.call->predicate;
  if (terms_.arena().bytes() > most_bytes) throw Exhausted{};
  const Mark start = mark();
  Frame& frame = *new (terms_.arena().allocate<Frame>(1)) Frame{&goal,
                                                                goals_,
                                                                static_cast<std::uint32_t>(choices_.size()),
                                                                start.trail,
                                                                start.waiting,
                                                                terms_.serial(),
                                                                start.events,
                                                                debts_,
                                                                tries_,
                                                                terms_.work_left()};
  const bool direct = goal.call->mode == Call::Mode::direct;
  if (direct && guide_ == nullptr && has_plain_inputs(goal)) {
    if (is_refuted(goal)) return false;
    frame.remembers = true;
    Goal& refute = helper(Builtin::refute, goal, nullptr);
    refute.frame = &frame;
    or_else(&refute);
  }

  candidates_.clear();
  const bool guessing = goal.forced || guide_ != nullptr;
  if (options_->only != nullptr && goal.frame == nullptr) {
    candidates_.push_back(options_->only);
  } else if (predicate.subsumption != nullptr && !direct && guide_ == nullptr) {
    candidates_.push_back(predicate.subsumption);
  } else {
    const bool is_plain = !predicate.sides && predicate.subsumption == nullptr;
    const Glance seen = glance_at(goal);
    for (const auto& [clause, glance] : guessing ? predicate.simplest_first : predicate.in_order) {
      if (glance.agrees(seen) && (is_plain || admits(goal, *clause))) candidates_.push_back(clause);
    }
    if (goal.builds && goal.arguments[predicate.subject]->unknown()) {
      for (const Clause& redex : predicate.redexes) candidates_.push_back(&redex);
    }
  }
  return try_clauses(goal, frame, candidates_);
}

bool Solver::try_clauses(const Goal& goal, Frame& frame, std::span<const Clause*> clauses) {
  const Mark start = mark();
  while (!clauses.empty()) {
    if (guide_ != nullptr) {
      const std::size_t chosen = guide_->choose(
          goal, clauses,
          {frame.work_left - terms_.work_left(), tries_ - frame.tries, static_cast<int>(progress_)});
      if (goal.builds) ++tries_;
      if (chosen == clauses.size()) return false;
      std::rotate(clauses.begin(), clauses.begin() + static_cast<std::ptrdiff_t>(chosen),
                  clauses.begin() + static_cast<std::ptrdiff_t>(chosen) + 1);
    }
    const Clause& clause = *clauses.front();
    clauses = clauses.subspan(1);
    slots_.assign(clause.slots.size(), nullptr);
    if (!terms_.match(clause, goal.given(), slots_.data())) {
      restore(start);
      continue;
    }
    if (!clauses.empty()) {
      Goal& again = copy(goal, nullptr);
      again.frame = &frame;
      again.clauses = terms_.arena().allocate<const Clause*>(clauses.size());
      std::ranges::copy(clauses, again.clauses);
      again.untried = static_cast<std::uint32_t>(clauses.size());
      choices_.push_back({start, &again});
    }
    enter(clause, frame);
    return true;
  }
  return false;
}

// Puts the body of a clause, whose head has matched, before the other goals.
void Solver::enter(const Clause& clause, Frame& frame) {
  const Goal& goal = *frame.goal;
  const bool shown = clause.rule || clause.role == Clause::Role::no_subsumption;
  const std::uint32_t parent = clause.rule ? static_cast<std::uint32_t>(events_.size()) : goal.parent;
  if (shown) events_.push_back({&clause, &goal});

  body_.clear();
  for (const Call& call : clause.body) {
    if (call.skipped_by && options_->rules != nullptr && options_->rules->on(*call.skipped_by)) continue;
    if (call.builtin == Builtin::settle && guide_ != nullptr) continue;
    const auto build = [&](const Pattern& pattern) { return terms_.build(pattern, clause, slots_.data()); };
    Goal& premise = body_.emplace_back();
    premise.call = &call;
    premise.arguments = terms_.arena().map(call.arguments, build).begin();
    premise.frame = &frame;
    premise.parent = parent;
    premise.premise = clause.rule || call.premise != Call::no_premise ? call.premise : goal.premise;
    premise.level = call.slope == Call::Slope::down ? 0 : goal.level;
    if (call.slope == Call::Slope::level) ++premise.level;
    premise.guesses = goal.guesses;
  }
  if (guide_ != nullptr) {
    guide_->plan(goal, clause, body_, static_cast<int>(progress_));
    if (goal.builds && clause.rule && goal.call->predicate->traced && clause.role == Clause::Role::ordinary)
      ++progress_;
  }

  goals_ = frame.after;
  if (!body_.empty() || choices_.size() > frame.choices || goal.call->predicate->shared) {
    Goal& last = helper(Builtin::leave, goal, goals_);
    last.frame = &frame;
    goals_ = &last;
  }
  for (std::size_t i = body_.size(); i-- > 0;) {
    goals_ = &copy(body_[i], goals_);
    if (body_[i].call->mode == Call::Mode::rest) goals_ = &helper(Builtin::arrive, body_[i], goals_);
  }
}

// A goal has been proved. Its other proofs are dropped if they could add nothing.
bool Solver::leave(Frame& frame) {
  const Goal& goal = *frame.goal;
  if (frame.remembers && !is_new_answer(frame)) return false;
  // A phrase of any size that has been generated is never taken back, so what it still owes is settled while
  // it can be.
  const bool is_final = goal.builds && (goal.call->grows || goal.frame == nullptr);
  if (const std::size_t owed = is_final ? next_to_force(frame.waiting, half_known) : SIZE_MAX;
      owed < waiting_.size()) {
    Goal& again = helper(Builtin::leave, goal, goals_);
    again.frame = &frame;
    goals_ = &again;
    return force(owed);
  }
  const bool is_whole = !owes(frame);
  const std::size_t own = frame.remembers ? 1 : 0;
  if (choices_.size() > frame.choices &&
      (is_final || choices_.size() == frame.choices + own ||
       (terms_.older_bound(frame.trail, frame.serial) == nullptr && is_whole)))
    choices_.resize(frame.choices);
  if (goal.call->predicate->shared && !goal.builds && is_whole) note_proved(goal, frame.event);
  return true;
}

// Unifies the target with each of the terms in turn. They must be in the arena.
bool Solver::one_of(const Goal& like, const Term* target, std::span<const Term*> terms) {
  if (terms.empty()) return false;
  if (guide_ != nullptr) std::swap(terms.front(), terms[guide_->below(terms.size())]);
  if (terms.size() > 1) {
    Goal& again = helper(Builtin::one_of, like, goals_, {target});
    again.terms = terms.data() + 1;
    again.untried = static_cast<std::uint32_t>(terms.size() - 1);
    or_else(&again);
  }
  return terms_.unify(target, terms.front());
}

}  // namespace soundcheck::ott
