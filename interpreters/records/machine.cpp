#include "interpreters/records/machine.hpp"

#include <algorithm>
#include <memory>
#include <string>

namespace soundcheck::records {

Machine::Machine(const Program& program, const RunContext& context)
    : Stepper(context), focus_(make(program.statements)) {}

const Term* Machine::variable(Symbol name) const {
  const auto* const value = variables_.find(name);
  return value != nullptr ? *value : nullptr;
}

Field* Machine::field_of(const Term& term, Symbol name) const {
  const auto* const label = as<Label>(term);
  if (label == nullptr) return nullptr;
  for (Field& field : heap_[label->index]) {
    if (field.name == name) return &field;
  }
  return nullptr;
}

void Machine::try_rules() {
  axioms_ = 0;
  around_.holds_list() ? step_list(*focus_) : step(*focus_);
}

// A rule looks at a part only to see whether it is done. So if just one rule applied to each term on the way
// to the redex, no other can until the hole is done, and the next search may start at the hole.
void Machine::become(const Successor& next) {
  perform(next.effect);
  last_effect_ = next.effect;
  for (const Path* path = next.path; path != nullptr; path = path->inner) {
    around_.push(path->frame);
    enclosing_rules_.push_back(rule_id(path->frame.rule));
  }
  focus_ = next.result;
  while (axioms_ > 1 && !around_.empty()) leave_frame();
  const bool done = around_.holds_list() ? as<Block>(*focus_)->empty() : is_value(*focus_);
  if (done && !around_.empty()) leave_frame();
  if (around_.depth() > std::min<std::uint64_t>(context().limits.depth, max_context_depth))
    reach(Limit::depth);
}

void Machine::leave_frame() {
  const Frame frame = around_.pop();
  Term* const whole = std::construct_at(arena().allocate<Term>(1), *frame.parent);
  frame.plug(*whole, focus_);
  focus_ = whole;
  enclosing_rules_.pop_back();
}

void Machine::perform(const Effect& effect) {
  match(
      effect, [](NoEffect) {}, [&](Closes closes) { closed_.push_back(closes.function); },
      [&](WritesVariable write) {
        const auto& [name, value] = *as<Assign>(*write.assignment);
        if (const Term** const cell = variables_.find(name)) {
          *cell = value;
        } else {
          variables_.bind(name, value);
        }
      },
      [&](const WritesField& write) {
        Field* const field = field_of({{}, write.label}, write.field.name);
        *field = write.field;
        if (on(Switch::update_drops_other_fields)) heap_[write.label.index] = {field, 1};
      },
      [&](const Allocates& allocation) {
        const List<Field> fields = as<Record>(*allocation.literal)->fields;
        auto* const cells = arena().allocate<Field>(fields.size());
        std::uninitialized_copy(fields.begin(), fields.end(), cells);
        heap_.resize(allocation.label.index + 1);
        heap_.back() = {cells, fields.size()};
      });
}

Status Machine::status() const {
  return around_.empty() && as<Block>(*focus_)->empty() ? Status::value : Status::running;
}

//  ⟨L, {}, {}⟩ →* ⟨ε, σ, Σ⟩      ⟨L, {}, {}⟩ →ω
//  ────────────────────────      ──────────────
//          L →* ε                     L →ω
std::optional<RuleId> Machine::run_rule(Outcome outcome) const {
  if (outcome == Outcome::value) return rule_id(Rule::E_Terminates);
  if (outcome == Outcome::out_of_fuel && !limit()) return rule_id(Rule::E_Diverges);
  return std::nullopt;
}

bool Machine::same_as(const Machine& other) const {
  const auto same = [](const auto& left, const auto& right) {
    return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                      [](const auto& one, const auto& another) { return same_tree(one, another); });
  };
  return same_tree(focus_, other.focus_) && same(around_.frames(), other.around_.frames()) &&
         same(variables_.bindings(), other.variables_.bindings()) && same(closed_, other.closed_) &&
         std::equal(heap_.begin(), heap_.end(), other.heap_.begin(), other.heap_.end(), same);
}

void Machine::show(Text& out) const {
  std::vector<Term> room;
  out << "⟨" << list(room) << ", {";
  out.join(variables_.bindings(), ", ", [&](const auto& cell) { out << cell.name << " ↦ " << cell.value; });
  out << "}, {";
  std::size_t index = 0;
  out.join(heap_, ", ", [&](const auto& /*cells*/) {
    const Label label{index++};
    out << Term{{}, label} << " ↦ " << contents(label);
  });
  out << "}⟩";
}

// Shared functions can be far longer in print than in memory, so the values share the output limit.
void Machine::describe(RunResult& result) const {
  if (result.outcome != Outcome::value) return;
  PrintedStore& store = result.store.emplace();
  std::size_t room = context().limits.output;
  for (const auto& [name, value] : variables_.bindings()) {
    Text out = Text::phrase(std::max(room, phrase_width));
    out << (is<Label>(*value) ? contents(*as<Label>(*value)) : *value);
    room -= std::min(room, out.size());
    store.emplace_back(name.text(), out.str());
  }
}

}  // namespace soundcheck::records
