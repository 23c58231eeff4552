#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "interpreters/ott/unifier.hpp"
#include "syntax/rule_set.hpp"

namespace soundcheck::ott {

/// `no` means that the search was exhausted. If any branch of it was cut short, the answer is `undecided`.
enum class Answer : std::uint8_t { yes, no, undecided };

inline constexpr std::uint32_t no_event = UINT32_MAX;

struct Frame;
struct Chain;
struct Visit;

/// A call with its arguments, in a list of what is left to prove. Lists share their tails.
struct Goal {
  const Call* call = nullptr;
  const Term* const* arguments = nullptr;
  const Goal* next = nullptr;
  Frame* frame = nullptr;  ///< The goal whose clause this is a part of; or, on a second try, its own.
  union {                  // What is left to try, `untried` of them; or how a chain of subtypings has come.
    const Clause** clauses = nullptr;
    const Term** terms;
    const Chain* chain;
  };
  std::uint32_t parent = no_event;  ///< The use of a rule that needs it.
  std::uint32_t untried = 0;
  std::int16_t premise = Call::no_premise;
  std::int16_t budget = 0;    ///< In generation: about how many nodes it may make.
  std::int16_t deadline = 0;  ///< And how many the program may have by its end.
  std::uint16_t level = 0;    ///< How many calls in a row have come no nearer to an end.
  std::uint16_t guesses = 0;  ///< How many of the goals above it were tried before they were ready.
  bool forced = false;        ///< It is not to wait.
  bool builds = false;

  [[nodiscard]] Terms given() const { return {arguments, call->arguments.size()}; }
  [[nodiscard]] const Term* argument(std::size_t index) const { return actual(arguments[index]); }
};

/// The use of a rule, on the branch that the search is on.
struct Event {
  const Clause* clause;
  const Goal* goal;
  std::uint32_t same_as = no_event;  ///< An earlier event that proved the same goal.
};

/// Makes a search random. It is how programs are generated.
class Guide {
 public:
  Guide() = default;
  Guide(const Guide&) = delete;
  Guide& operator=(const Guide&) = delete;
  virtual ~Guide() = default;

  struct Spent {
    std::int64_t work;  ///< On the goal in hand.
    int tries;          ///< Of rules that build, for it and under it.
    int nodes;          ///< Of the whole program.
  };

  /// Prepares the first query.
  virtual Goal& start(Goal& goal) = 0;
  virtual std::size_t below(std::size_t bound) = 0;
  /// Which clause to try next, or their count to give the goal up.
  virtual std::size_t choose(const Goal& goal, std::span<const Clause* const> clauses, Spent spent) = 0;
  /// May reorder the goals of a clause's body, change them or drop some, and gives them their budgets.
  virtual void plan(const Goal& goal, const Clause& clause, std::vector<Goal>& body, int nodes) = 0;
  /// A name or a number.
  virtual const Term* atom(SortId sort) = 0;
};

struct Query {
  const Predicate* predicate;
  Terms arguments;
};

/// Depth-first search for a proof, with unification. Checking, stepping and generating are all this search.
///
/// A goal that knows too little of its arguments waits until it knows more, so the order of premises hardly
/// matters. When only waiting goals are left, one is forced. Such guesses, and calls that come no nearer to
/// an end, are bounded, and the search starts again with a higher bound if it met one.
class Solver {
 public:
  struct Options {
    const RuleSet* rules = nullptr;  ///< Null if no premise is skipped.
    Guide* guide = nullptr;
    const Clause* only = nullptr;  ///< The one clause to try for the first query.
    /// Sees each premise of a traced rule that is reached on a branch longer than any before.
    std::function<void(const Goal&)> furthest{};
    bool whole_proof = false;  ///< Every goal has an event, for a derivation.
  };

  /// Forgets the last search and all of its terms.
  void reset(const Signature& signature, std::uint64_t work) { terms_.reset(signature, work); }
  [[nodiscard]] Unifier& terms() { return terms_; }

  /// Proves the queries together, and leaves their unknowns bound. Throws nothing.
  Answer prove(std::span<const Query> queries, const Options& options);
  /// Calls `found` for each proof, at least once, until it returns false. The answer is `yes` if there was
  /// one.
  Answer prove_all(std::span<const Query> queries, const Options& options,
                   const std::function<bool()>& found);
  /// Whether that search may have missed a proof that more effort would find.
  [[nodiscard]] bool stopped_early() const { return met_bound_; }
  /// The innermost rule about programs at each place where it gave up a guess, such as that of a number.
  [[nodiscard]] const std::vector<RuleId>& doubted_rules() const { return doubted_; }
  [[nodiscard]] const std::vector<Event>& events() const { return events_; }

 private:
  /// Urgencies; see waiting.cpp.
  static constexpr std::uint8_t half_known = 2, least_urgent = 6, awake = UINT8_MAX;

  struct Mark {
    std::uint32_t trail, waiting, wakes, events, proved, progress, debts;
  };
  struct Choice {
    Mark mark;
    const Goal* goals;
  };
  struct Waiting {
    const Goal* goal;
    std::array<const Term*, 2> on;
    std::array<std::uint32_t, 2> earlier;  ///< The watch before this one on each. See `watches_`.
    std::uint8_t urgency;
  };
  struct Proved {
    const Goal* goal;
    std::uint32_t event;
    std::uint32_t waiting;  ///< If it has no event, it only waits, at this index.
    std::uint32_t earlier;  ///< The one before it with the same hash, counted from 1.
    std::uint32_t* latest;  ///< Its entry in `proved_at_`.
  };

  // solver.cpp: the search.
  bool run(std::size_t floor);
  bool backtrack(std::size_t floor);
  [[nodiscard]] Mark mark() const;
  void restore(const Mark& mark);
  Goal& copy(const Goal& goal, const Goal* next);
  Goal& helper(Builtin builtin, const Goal& like, const Goal* next,
               std::initializer_list<const Term*> given = {});
  /// Leaves a choice: if all else fails, the search goes on with these goals.
  void or_else(const Goal* goals) { choices_.push_back({mark(), goals}); }
  bool cut_short(const Goal& goal);
  bool cut_at_bound();
  bool attempt(const Goal& goal);
  bool call(const Goal& goal);
  bool repeats_an_ancestor(const Goal& goal);
  Proved* proof_of(const Goal& goal);
  void note_proved(const Goal& goal, std::uint32_t event);
  bool expand(const Goal& goal);
  bool try_clauses(const Goal& goal, Frame& frame, std::span<const Clause*> clauses);
  void enter(const Clause& clause, Frame& frame);
  bool leave(Frame& frame);
  bool one_of(const Goal& like, const Term* target, std::span<const Term*> terms);

  // waiting.cpp: goals that are not ready.
  bool wait(const Goal& goal, const Term* on, const Term* also = nullptr);
  void wake(std::size_t index);
  void take_news();
  void unwait(const Mark& mark);
  [[nodiscard]] std::size_t next_to_force(std::size_t from, std::uint8_t most) const;
  bool force(std::size_t index);
  bool guess(const Goal& like, const Term* unknown);
  [[nodiscard]] bool owes(const Frame& frame) const;

  // subtyping.cpp: subsumption and transitivity.
  [[nodiscard]] bool admits(const Goal& goal, const Clause& clause);
  bool arrive(const Goal& goal);
  bool settle(const Goal& goal);
  bool takes_same_type(const Goal& goal);
  bool force_subtyping(const Goal& goal);
  [[nodiscard]] bool has_plain_inputs(const Goal& goal);
  [[nodiscard]] bool is_refuted(const Goal& goal) const;
  [[nodiscard]] bool is_new_answer(Frame& frame);

  // builtins.cpp: the built-in meanings.
  bool builtin(const Goal& goal);
  bool differ(const Goal& goal);
  bool negation(const Goal& goal);
  bool substitute(const Goal& goal);
  bool swap(const Goal& goal);
  bool look_up(const Goal& goal);
  bool absent(const Goal& goal);
  bool unique(const Goal& goal);
  bool update(const Goal& goal);
  bool calculate(const Goal& goal);
  bool position(const Goal& goal);

  Unifier terms_;
  const Options* options_ = nullptr;
  Guide* guide_ = nullptr;
  const Goal* goals_ = nullptr;
  std::vector<Choice> choices_;
  std::vector<Waiting> waiting_;
  std::vector<std::uint8_t> urgencies_;  // Of each of those; `awake` once it no longer waits.
  // By an unknown's serial, the last watch on it: 1 + twice the index of a waiting goal + which of its two.
  std::vector<std::uint32_t> watches_;
  std::vector<std::uint32_t> wakes_;  // Which goals have woken, so that it can be undone.
  std::size_t first_waiting_ = 0;     // Inside a negation, those before this belong to the search outside.
  std::vector<Event> events_;
  std::vector<Proved> proved_;
  std::array<std::uint32_t, 256> proved_at_{};  // By hash, the last of `proved_`, counted from 1.
  std::vector<const Goal*> refuted_;
  std::vector<RuleId> doubted_;
  // How long the branch is: in nodes of the program if there is a guide, and otherwise in premises.
  std::uint32_t progress_ = 0, furthest_ = 0;
  std::uint32_t debts_ = 0;  // The goals that were passed because the same one is waiting.
  int tries_ = 0;
  std::uint16_t bound_ = 0;
  bool cut_ = false;        // Some branch was given up.
  bool met_bound_ = false;  // And for one of them, only for lack of depth or of work.
  std::vector<Goal> body_;
  std::vector<const Clause*> candidates_;
  std::vector<const Term*> slots_, entries_;
};

/// A goal that is being proved by its clauses.
struct Frame {
  const Goal* goal;
  const Goal* after;                                            ///< What is left to prove once this is.
  std::uint32_t choices, trail, waiting, serial, event, debts;  ///< Where the search stood at its start.
  int tries;
  std::int64_t work_left;
  bool remembers = false;         ///< Its answers, and its having none.
  const Term* answers = nullptr;  ///< A list.
  bool answered = false;
  const Visit* visits = nullptr;  ///< Of the chains of subtypings that start here.
};

/// A solver on loan from this thread's own, so that its buffers serve many searches.
class Search {
 public:
  Search(const Signature& signature, std::uint64_t work);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  ~Search();

  Solver* operator->() const { return solver_.get(); }
  Solver& operator*() const { return *solver_; }

 private:
  std::unique_ptr<Solver> solver_;
};

}  // namespace soundcheck::ott
