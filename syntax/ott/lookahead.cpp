#include <algorithm>

#include "syntax/ott/parse_table.hpp"

namespace soundcheck::ott::parsing {
namespace {

using Id = ParseTable::Id;
using Step = ParseTable::Step;

bool widen(ByteSet& bytes, const ByteSet& more) {
  const ByteSet before = bytes;
  return (bytes |= more) != before;
}

/// How the texts of a slot, or of the rest of a pattern, may begin.
struct Beginning {
  ByteSet bytes;
  bool empty = false;
};

/// For each step, how the rest of its pattern may begin.
std::vector<Beginning> beginnings(const ParseTable& table) {
  std::vector<Beginning> of_step(table.steps.size());
  std::vector<Beginning> of_slot(table.slots.size());
  for (std::size_t i = 0; i < table.steps.size(); ++i) {
    const Step& step = table.steps[i];
    if (step.kind == Step::Kind::terminal)
      of_step[i].bytes.set(static_cast<unsigned char>(table.terminals[step.operand].front()));
    if (step.kind == Step::Kind::word) of_step[i].bytes = table.scanner->initials(step.words);
    of_step[i].empty = step.kind == Step::Kind::end;
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t i = table.steps.size(); i-- > 0;) {
      if (table.steps[i].kind != Step::Kind::slot) continue;
      of_step[i] = of_slot[table.steps[i].operand];
      if (of_step[i].empty) of_step[i] = {of_step[i].bytes | of_step[i + 1].bytes, of_step[i + 1].empty};
    }
    for (std::size_t slot = 0; slot < table.slots.size(); ++slot) {
      for (const Id pattern : table.slots[slot].patterns) {
        const Beginning& beginning = of_step[table.patterns[pattern].first];
        changed |= widen(of_slot[slot].bytes, beginning.bytes) || (beginning.empty && !of_slot[slot].empty);
        of_slot[slot].empty |= beginning.empty;
      }
    }
  }
  return of_step;
}

void look_ahead(ParseTable& table) {
  const std::vector<Beginning> rest = beginnings(table);
  std::vector<ByteSet> after_pattern(table.patterns.size(), ByteSet().set(0));
  std::vector<ByteSet> after_slot(table.slots.size());
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t i = table.steps.size(); i-- > 0;) {
      Step& step = table.steps[i];
      step.ahead = rest[i].empty ? rest[i].bytes | after_pattern[step.pattern] : rest[i].bytes;
      if (step.kind == Step::Kind::slot) after_slot[step.operand] |= table.steps[i + 1].ahead;
    }
    for (std::size_t slot = 0; slot < table.slots.size(); ++slot)
      for (const Id pattern : table.slots[slot].patterns)
        changed |= widen(after_pattern[pattern], after_slot[slot]);
  }
}

}  // namespace

void add_lookahead(ParseTable& table) {
  look_ahead(table);
  table.membership_row = table.slots.size() / 64 + 1;
  table.membership.resize(table.patterns.size() * table.membership_row);
  table.prediction_starts.reserve(table.slots.size() * 256 + 1);
  for (std::size_t slot = 0; slot < table.slots.size(); ++slot) {
    const std::vector<Id>& patterns = table.slots[slot].patterns;
    const auto ahead = [&](Id pattern) -> const ByteSet& {
      return table.steps[table.patterns[pattern].first].ahead;
    };
    ByteSet any;
    for (const Id pattern : patterns) {
      table.membership[pattern * table.membership_row + slot / 64] |= std::uint64_t{1} << (slot % 64);
      any |= ahead(pattern);
    }
    for (std::size_t byte = 0; byte < any.size(); ++byte) {
      table.prediction_starts.push_back(static_cast<Id>(table.predictions.size()));
      if (!any[byte]) continue;
      std::ranges::copy_if(patterns, std::back_inserter(table.predictions),
                           [&](Id id) { return ahead(id)[byte]; });
    }
  }
  table.prediction_starts.push_back(static_cast<Id>(table.predictions.size()));
}

}  // namespace soundcheck::ott::parsing
