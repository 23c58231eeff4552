#include "properties/trial.hpp"

#include <utility>

#include "properties/edit_walk.hpp"

namespace soundcheck {

namespace {

/// A new definition's first faults are mostly shallow, so its first programs grow from a quarter of the size.
std::uint32_t size_of(const Setup& setup, std::uint64_t index) {
  constexpr std::uint64_t start = 16, whole = 64;
  if (!setup.language->from_files() || index >= whole - start) return setup.size;
  return static_cast<std::uint32_t>((setup.size * (start + index) + whole - 1) / whole);
}

/// A search takes far longer to rule out every derivation than to find one, and a near miss that has none is
/// of no use.
bool is_soon_accepted(const Setup& setup, Program program, Arena& arena) {
  constexpr std::uint64_t haste = 16;
  Limits limits = setup.limits;
  limits.solver_effort /= haste;
  Judge judge(setup.rules, limits, arena);
  setup.language->check(judge, program);
  return judge.verdict() == Verdict::accept;
}

}  // namespace

Generated generate(const Setup& setup, const ProgramId& id, Arena& arena, Recipe* record) {
  Choices choices(id.seed, id.index, size_of(setup, id.index), id.fault, record);
  const Program program = setup.language->generate(choices, arena);
  if (id.fault) return {program, Claim::none, std::nullopt};
  const std::optional<FaultSite> site = choices.draw_fault_site();
  return {program, Claim::well_typed, site ? std::optional(ProgramId{id.seed, id.index, site}) : std::nullopt,
          choices.failed_attempts()};
}

Generated generate(const Setup& setup, const Recipe& recipe, Arena& arena, Recipe* record) {
  if (!recipe.empty() && recipe.front() == edit_mark)
    return {edited_program(setup, recipe, arena, record), Claim::edited, std::nullopt};
  Choices choices(recipe, setup.size, record);
  const Program program = setup.language->generate(choices, arena);
  return {program, choices.faulted() ? Claim::none : Claim::well_typed, std::nullopt};
}

std::vector<ProgramId> further_near_misses(const Setup& setup, const ProgramId& id, Arena& arena) {
  // Far from the seeds that people choose, so that two of their campaigns share no program.
  constexpr std::uint64_t stride = 0xD1B54A32D192ED03U;
  std::vector<ProgramId> found;
  for (std::uint64_t other = 1; other < setup.language->info().near_misses; ++other) {
    if (const auto near_miss =
            generate(setup, ProgramId{id.seed + other * stride, id.index}, arena).near_miss)
      found.push_back(*near_miss);
  }
  return found;
}

Trials::Trials(const Setup& setup)
    : examiner_(setup), built_forms_(setup.language->forms()), other_forms_(setup.language->forms()) {
  if (setup.edits > 0 && setup.language->forms() != nullptr) walk_ = std::make_unique<EditWalk>(setup);
}

Trials::~Trials() = default;

std::optional<Finding> Trials::run(std::uint64_t seed, std::uint64_t index) {
  arena_.reset();
  const ProgramId id{seed, index};
  const Generated built = generate(examiner_.setup(), id, arena_);
  const Examination examination = run(built.program, built.claim);
  statistics_.failed_attempts += built.failed_attempts;
  if (examination.violation) return finding(id, *examination.violation);
  // A generator that is derived from the rules already reaches all that they accept, unless a switch is on.
  const Setup& setup = examiner_.setup();
  if (built.near_miss && (!setup.language->from_files() || !setup.rules.repaired() || index % 4 == 0)) {
    if (auto found = run_near_miss(*built.near_miss)) return found;
  }
  for (const ProgramId& other : further_near_misses(examiner_.setup(), id, arena_)) {
    if (auto found = run_near_miss(other)) {
      generate(examiner_.setup(), other, arena_, &found->recipe);
      found->id = id;
      return found;
    }
  }
  return walk_ ? run_edited(id) : std::nullopt;
}

std::optional<Finding> Trials::run_near_miss(const ProgramId& id) {
  const Program program = generate(examiner_.setup(), id, arena_).program;
  ++statistics_.near_misses;
  if (examiner_.setup().language->from_files() && !is_soon_accepted(examiner_.setup(), program, arena_))
    return std::nullopt;
  const Examination examination = examiner_.examine(program);
  if (examination.verdict != Verdict::accept) return std::nullopt;
  ++statistics_.near_misses_accepted;
  statistics_.undecided_steps += examination.undecided_steps;
  if (examination.ending) other_forms_.add(program.root);
  if (!examination.violation) return std::nullopt;
  return finding(id, *examination.violation);
}

Finding Trials::finding(const ProgramId& id, const Violation& violation) const {
  Finding found{id, violation.property};
  found.symptom = examiner_.symptom(violation);
  return found;
}

std::optional<Finding> Trials::run_edited(const ProgramId& id) {
  walk_->start(id.seed, id.index);
  while (const std::optional<Program> program = walk_->next()) {
    const Examination examination = examiner_.examine(*program, Claim::edited);
    if (examiner_.setup().rules.repaired()) walk_->tell(examination.verdict);
    ++statistics_.edited;
    if (examination.verdict == Verdict::unknown) ++statistics_.edited_unknown;
    if (examination.violation)
      return Finding{id, examination.violation->property, ProgramStream::edited, walk_->recipe()};
    // It was rejected, or the edit took its entry point away.
    if (!examination.ending) continue;
    ++statistics_.edited_accepted;
    other_forms_.add(program->root);
    if (examination.ending->limit || examination.undecided_steps > 0) ++statistics_.edited_cut_off;
  }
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
  built_forms_.add(program.root);
  if (examiner_.setup().language->from_files()) {
    std::uint64_t hash = 0;
    for (const RuleId rule : examiner_.judge().trail()) hash = (hash + rule + 1) * 0x9E3779B97F4A7C15U;
    statistics_.variety.set((hash >> 32U) % statistics_.variety.size());
  }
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

Statistics Trials::take_statistics() {
  Statistics others;
  others.seen_forms = other_forms_.seen();
  statistics_.seen_forms = statistics_.built_forms = built_forms_.seen();
  return std::exchange(statistics_, {}) += others;
}

}  // namespace soundcheck
