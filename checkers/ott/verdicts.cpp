#include "checkers/ott/verdicts.hpp"

#include <algorithm>

#include "checkers/ott/rejection.hpp"

namespace soundcheck::ott {
namespace {

/// Past this many nodes, a goal that was proved before is shown without its premises.
constexpr std::size_t most_repeated_nodes = 20'000;

/// The events as a tree, in the order of the rules' premises.
class Proof {
 public:
  Proof(const Model& model, Solver& solver, Judge& judge)
      : model_(model),
        terms_(solver.terms()),
        events_(solver.events()),
        judge_(judge),
        premises_(events_.size() + 1) {
    for (std::uint32_t i = 0; i < events_.size(); ++i)
      premises_[std::min<std::size_t>(events_[i].goal->parent, events_.size())].push_back(i);
    for (auto& premises : premises_)
      std::ranges::stable_sort(premises, {},
                               [&](std::uint32_t event) { return events_[event].goal->premise; });
  }

  void show() {
    for (const std::uint32_t root : premises_.back()) show(root);
  }

 private:
  void show(std::uint32_t at) {
    const Event& event = events_[at];
    if (!event.clause->rule) return;
    const bool repeats = event.same_as != no_event;
    const std::vector<std::uint32_t>& premises = premises_[repeats ? event.same_as : at];
    const auto is_idle = [&](std::uint32_t premise) { return !events_[premise].clause->rule; };
    if (std::ranges::any_of(premises, is_idle)) {
      for (const std::uint32_t premise : premises) show(premise);
      return;
    }
    auto rule = judge_.apply(RuleRef{*event.clause->rule});
    rule.conclude("{}", [&](Text& out) {
      model_.print(out, terms_, *event.goal->call->predicate, event.goal->given());
    });
    if (repeats && judge_.trail().size() > most_repeated_nodes) return;
    for (const std::uint32_t premise : premises) show(premise);
  }

  const Model& model_;
  Unifier& terms_;
  const std::vector<Event>& events_;
  Judge& judge_;
  std::vector<std::vector<std::uint32_t>> premises_;
};

// A use of subsumption that changed nothing is followed, somewhere, by an event that says so.
void list_rules(const std::vector<Event>& events, Judge& judge) {
  std::vector<bool> idle;
  for (const Event& event : events) {
    if (event.clause->rule) continue;
    idle.resize(events.size());
    idle[event.goal->parent] = true;
  }
  auto rules = judge.chain();
  for (std::size_t i = 0; i < events.size(); ++i) {
    if (events[i].clause->rule && (idle.empty() || !idle[i])) rules.then(RuleRef{*events[i].clause->rule});
  }
}

}  // namespace

Answer decide(const Model& model, Judge& judge, Solver& solver, const Question& question, std::size_t size) {
  const std::uint64_t work = Model::work(judge.limits().solver_effort, size);
  solver.reset(model.signature, work);
  const Answer answer =
      solver.prove(question(solver.terms()), {.rules = &judge.rules(), .whole_proof = judge.recording()});
  solver.terms().allow(UINT32_MAX);
  if (answer == Answer::yes) {
    judge.recording() ? Proof(model, solver, judge).show() : list_rules(solver.events(), judge);
    return answer;
  }
  Rejection rejection{*model.typing().clauses.front().rule};
  if (answer == Answer::no) {
    if (judge.explaining()) rejection = explain_rejection(model, judge.rules(), question, work);
    judge.apply(RuleRef{rejection.rule})
        .refuse(rejection.span, rejection.premise, std::move(rejection.message));
  } else {
    judge.apply(RuleRef{rejection.rule})
        .undecided("",
                   "the search for a derivation was given up, with none found and some not ruled out; "
                   "--solver-effort {} sets how far it goes",
                   judge.limits().solver_effort);
  }
  return answer;
}

}  // namespace soundcheck::ott
