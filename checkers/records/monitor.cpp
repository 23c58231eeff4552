#include "checkers/records/monitor.hpp"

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
  store_.reached = extend_store_typing() ? &reached : nullptr;
  checker_->check(machine_.list(room_));
  match(
      machine_.last_effect(), [](NoEffect) {}, [](Closes) {},
      [&](WritesVariable write) { check_cell(as<Assign>(*write.assignment)->name); },
      [&](const auto& write) { check_cell(write.label); });
  if (!reached.empty()) check_reachable(reached);
  store_.reached = nullptr;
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
