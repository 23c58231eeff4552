#include "checkers/records/monitor.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace soundcheck::records {

//  Γ ⊢ L : Top    Γ ⊢ i ↦ σ(i) for each i    Γ ⊢ l ↦ Σ(l) for each l
//  ─────────────────────────────────────────────────────────────────
//                          Γ; Ψ ⊢ ⟨L, σ, Σ⟩
//
// A cell that the step did not write keeps its derivation, as long as Γ and Ψ only grow.
void Typing::check(Judge& judge) {
  if (!types_) start(judge);
  auto rule = judge.apply(Rule::T_Config);
  rule.conclude("⊢ {}", [&](Text& out) { machine_.show(out); });
  std::vector<Cell> reached;
  store_.lemmas.begin(judge);
  if (extend_store_typing()) {
    store_.reached = &reached;
    store_.lemmas.suspend();
  }
  checker_->check(machine_.list(room_, frames_still_typed(judge)));
  match(
      machine_.last_effect(), [](NoEffect) {}, [](Closes) {},
      [&](WritesVariable write) { check_cell(as<Assign>(*write.assignment)->name); },
      [&](const auto& write) { check_cell(write.label); });
  if (!reached.empty()) check_reachable(reached);
  store_.reached = nullptr;
  store_.lemmas.end(judge);
  if (judge.failed()) typed_.clear();
}

// A list has the type Top whatever it holds, and declares nothing to what surrounds it. So the frames around
// a list keep their derivation for as long as they and Γ stay the same. Returns how many those are, and notes
// the others, which the caller must type.
std::size_t Typing::frames_still_typed(const Judge& judge) {
  const std::vector<Frame>& frames = machine_.frames();
  const bool same_context =
      std::exchange(typed_under_, store_.key) == store_.key && store_.key != ContextKey::none;
  if (!same_context || judge.afresh() || judge.recording()) typed_.clear();
  const auto [changed, kept_end] = std::mismatch(frames.begin(), frames.end(), typed_.begin(), typed_.end());
  typed_.erase(kept_end, typed_.end());
  std::size_t count = typed_.size();
  typed_.insert(typed_.end(), changed, frames.end());
  while (count > 0 && frames[count - 1].rule != Rule::E_Block) --count;
  return count;
}

void Typing::start(Judge& judge) {
  const Judge::Mark before = judge.mark();
  Checker(judge, types_.emplace(judge.arena()), program_, &source_types_).check_program();
  judge.rewind(before);
  source_types_.seal();
  checker_.emplace(judge, *types_, source_types_, store_);
}

/// Adds what the last step declared or allocated. Returns whether a name was declared again at another type.
bool Typing::extend_store_typing() {
  const Effect& effect = machine_.last_effect();
  if (const auto* const allocation = std::get_if<Allocates>(&effect)) {
    if (allocation->label.index == store_.labels.size())
      store_.labels.push_back(source_types_.find(*allocation->literal));
  }
  const auto* const write = std::get_if<WritesVariable>(&effect);
  const Type* const declared = write != nullptr ? source_types_.find(*write->assignment) : nullptr;
  if (declared == nullptr) return false;
  const Symbol name = as<Assign>(*write->assignment)->name;
  store_.key = store_.lemmas.extend(store_.key, name, {declared});
  if (const Type** const known = store_.variables.find(name))
    return std::exchange(*known, declared) != declared;
  store_.variables.bind(name, declared);
  return false;
}

void Typing::check_cell(const Cell& cell) {
  match(
      cell, [&](Symbol name) { checker_->check_cell(name, *machine_.variable(name)); },
      [&](Label label) { checker_->check_cell(label, machine_.record(label)); },
      [&](const Closed& closed) { checker_->check_cell(closed); });
}

// Any function may have relied on the old type. One that the list can no longer reach will never run.
// Checking a cell adds those that it refers to.
void Typing::check_reachable(std::vector<Cell>& cells) {
  std::set<std::pair<std::size_t, std::size_t>> seen;
  while (!cells.empty()) {
    const Cell cell = cells.back();
    cells.pop_back();
    const std::size_t number = match(
        cell, [&](Symbol name) { return *store_.variables.position(name); },
        [](Label label) { return label.index; }, [](const Closed& closed) { return closed.number(); });
    if (seen.emplace(cell.index(), number).second) check_cell(cell);
  }
}

}  // namespace soundcheck::records
