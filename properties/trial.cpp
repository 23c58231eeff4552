#include "properties/trial.hpp"

#include <utility>

namespace soundcheck {

Generated generate(const Setup& setup, const ProgramId& id, Arena& arena, Recipe* record) {
  Choices choices(id.seed, id.index, setup.size, id.fault, record);
  const Program program = setup.language->generate(choices, arena);
  if (id.fault) return {program, Claim::none, std::nullopt};
  const std::optional<FaultSite> site = choices.draw_fault_site();
  return {program, Claim::well_typed,
          site ? std::optional(ProgramId{id.seed, id.index, site}) : std::nullopt};
}

Generated generate(const Setup& setup, const Recipe& recipe, Arena& arena, Recipe* record) {
  Choices choices(recipe, setup.size, record);
  const Program program = setup.language->generate(choices, arena);
  return {program, choices.faulted() ? Claim::none : Claim::well_typed, std::nullopt};
}

Trials::Trials(const Setup& setup) : examiner_(setup) {}

std::optional<Finding> Trials::run(std::uint64_t seed, std::uint64_t index) {
  arena_.reset();
  const ProgramId id{seed, index};
  const Generated built = generate(examiner_.setup(), id, arena_);
  const Examination examination = run(built.program, built.claim);
  if (examination.violation) return Finding{id, examination.violation->property};
  if (!built.near_miss) return std::nullopt;

  const Examination near_miss =
      examiner_.examine(generate(examiner_.setup(), *built.near_miss, arena_).program);
  ++statistics_.near_misses;
  if (near_miss.verdict == Verdict::accept) ++statistics_.near_misses_accepted;
  statistics_.undecided_steps += near_miss.undecided_steps;
  if (near_miss.violation) return Finding{*built.near_miss, near_miss.violation->property};
  return std::nullopt;
}

Examination Trials::run(Program program, Claim claim) {
  Examination examination = examiner_.examine(program, claim);
  count(program, examination);
  return examination;
}

void Trials::count(Program program, const Examination& examination) {
  if (examination.verdict != Verdict::accept) {
    ++(examination.verdict == Verdict::unknown ? statistics_.unknown : statistics_.rejected);
    return;
  }
  ++statistics_.programs;
  statistics_.nodes += examiner_.setup().language->size(program);
  statistics_.steps += examination.steps;
  statistics_.undecided_steps += examination.undecided_steps;
  if (const auto& ending = examination.ending) {
    ++statistics_.outcomes[static_cast<std::size_t>(ending->outcome)];
    if (ending->limit) ++statistics_.limits[static_cast<std::size_t>(*ending->limit)];
  }
  const auto used = examiner_.rules_used();
  statistics_.rule_uses.resize(used.size());
  for (std::size_t i = 0; i < used.size(); ++i) statistics_.rule_uses[i] += used[i];
  for (const std::string_view label : examiner_.judge().tallies()) ++statistics_.tallies[std::string(label)];
}

Statistics Trials::take_statistics() { return std::exchange(statistics_, {}); }

}  // namespace soundcheck
