#include "properties/examiner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

/// A term can share its parts, and so be far larger to type than to store. It counts against the heap limit
/// at this many bytes for each node of its typing derivation.
constexpr std::uint64_t bytes_per_node = 64;

/// The fuel of an edited program.
constexpr std::uint64_t least_edited_fuel = 50;
constexpr std::uint64_t steps_per_node = 4;

bool same_step(const Configuration& first, std::size_t successors, Configuration& second) {
  return second.find_successors() == successors && (successors == 0 || first.same_derivation(0, second));
}

}  // namespace

Examiner::Examiner(Setup setup, Explain explain)
    : setup_(std::move(setup)),
      repaired_(setup_.rules.catalogue()),
      explaining_(explain != Explain::nothing),
      judge_(setup_.rules, setup_.limits, typing_arena_, {explain}),
      second_judge_(setup_.rules, setup_.limits, typing_arena_,
                    {.explain = std::min(explain, Explain::failure), .afresh = setup_.afresh}) {
  for (const RuleInfo& rule : setup_.rules.catalogue().rules) {
    is_run_time_rule_.push_back(rule.family->phase == Phase::configuration ? 1 : 0);
  }
}

Examination Examiner::examine(Program program, Claim claim) {
  if (claim != Claim::edited) return examine(program, claim, setup_.limits.fuel);
  try {
    return examine(
        program, claim,
        std::min(setup_.limits.fuel, least_edited_fuel + steps_per_node * setup_.language->size(program)));
  } catch (const InputError&) {
    return {Verdict::unknown};
  }
}

Examination Examiner::examine(Program program, Claim claim, std::uint64_t fuel) {
  typing_arena_.reset();
  judge_.reset();
  setup_.language->check(judge_, program);
  Examination result{judge_.verdict()};
  if (result.verdict == Verdict::reject && claim == Claim::well_typed && wants(Property::acceptance)) {
    result.violation = acceptance(program);
  }
  if (result.verdict != Verdict::accept) return result;

  used_.assign(is_run_time_rule_.size(), 0);
  used_at_run_time_ = used_;
  std::uint8_t* const used = used_.data();
  for (const RuleId rule : judge_.trail()) used[rule] = 1;

  if (wants(Property::round_trip)) result.violation = round_trip(program);
  if (!result.violation && wants(Property::determinism)) result.violation = same_check(program);
  if (result.violation || !setup_.language->runnable(program)) return result;
  follow_run(program, fuel, result);
  for (std::size_t i = 0, count = used_.size(); i < count; ++i) {
    used[i] = static_cast<std::uint8_t>(used[i] | (used_at_run_time_[i] & is_run_time_rule_[i]));
  }
  if (result.violation && explaining_) explain_run(program, *result.violation);
  return result;
}

std::unique_ptr<Configuration> Examiner::start(Program program, Arena& arena) const {
  arena.reset();
  return setup_.language->start(program, {setup_.rules, setup_.limits, arena, setup_.arguments});
}

std::string Examiner::reason_of(const Judge& judge) const {
  if (!explaining_) return {};
  return fmt::format("{} [{}]", judge.failure()->message,
                     repaired_.catalogue().rules[judge.failure()->rule].name);
}

// The repaired checker accepts every program that was built as well-typed.
std::optional<Violation> Examiner::acceptance(Program program) {
  Judge repaired(repaired_, setup_.limits, typing_arena_,
                 {explaining_ ? Explain::failure : Explain::nothing});
  setup_.language->check(repaired, program);
  if (repaired.verdict() != Verdict::reject) return std::nullopt;
  return Violation{Property::acceptance, 0, "it was built as well-typed, but " + reason_of(repaired)};
}

// Parsing a printed program gives the same tree.
std::optional<Violation> Examiner::round_trip(Program program) {
  const Language& language = *setup_.language;
  printed_.clear();
  language.print(printed_, program);
  reprinted_.assign(printed_.view());
  try {
    if (language.same(program, language.parse(reprinted_, typing_arena_))) return std::nullopt;
    return Violation{Property::round_trip, 0, "the printed program parses to another tree"};
  } catch (const SyntaxError& error) {
    return Violation{Property::round_trip, 0,
                     fmt::format("{}: {}", reprinted_.place(error.span()), error.what())};
  }
}

// A second check gives the same derivation.
std::optional<Violation> Examiner::same_check(Program program) {
  second_judge_.reset();
  setup_.language->check(second_judge_, program);
  const auto first = judge_.trail();
  const auto second = second_judge_.trail();
  if (!second_judge_.failed() && std::equal(first.begin(), first.end(), second.begin(), second.end()))
    return std::nullopt;
  return Violation{Property::determinism, 0, "a second check gives another derivation"};
}

void Examiner::follow_run(Program program, std::uint64_t fuel, Examination& result) {
  const auto configuration = start(program, run_arena_);
  const auto twin = wants(Property::determinism) ? start(program, twin_arena_) : nullptr;
  const auto monitor = setup_.language->monitor(program, *configuration);
  const auto violate = [&](Property property, const char* reason) {
    result.violation = {property, result.steps, reason};
  };

  for (;; ++result.steps) {
    result.violation = well_typed(*monitor, result);
    if (result.violation) return;
    const std::size_t successors = configuration->find_successors();
    if (successors > 1) result.violation = one_successor(program, *configuration, successors, result.steps);
    if (result.violation) return;
    if (twin && !same_step(*configuration, successors, *twin)) {
      return violate(Property::determinism, "a second run takes another step");
    }
    const bool has_fuel = result.steps < fuel && (setup_.cut_off == nullptr || !setup_.cut_off());
    result.ending = ending_at(*configuration, successors, has_fuel);
    if (!result.ending &&
        typing_arena_.bytes() + second_judge_.trail().size() * bytes_per_node > setup_.limits.heap) {
      result.ending = {Outcome::out_of_fuel, Limit::heap};
    }
    if (result.ending) {
      const Outcome outcome = result.ending->outcome;
      if (const auto rule = configuration->run_rule(outcome)) used_[*rule] = 1;
      if (outcome == Outcome::stuck && wants(Property::progress)) {
        violate(Property::progress, "it is not final, it is not a declared error, and no rule applies");
      } else if (twin && outcome != Outcome::out_of_fuel && successors > 0) {
        violate(Property::determinism, "it is final, and yet a rule applies");
      } else if (twin && outcome != Outcome::out_of_fuel && !configuration->same_state(*twin)) {
        violate(Property::determinism, "a second run ends in another state");
      }
      return;
    }
    configuration->for_each_rule(0, [used = used_.data()](RuleId rule) { used[rule] = 1; });
    configuration->take(0);
    if (twin) twin->take(0);
  }
}

// The configuration is well-typed, and its values satisfy their refinements.
std::optional<Violation> Examiner::well_typed(Monitor& monitor, Examination& result) {
  if (setup_.language->info().has_refinements && wants(Property::refinement)) {
    if (auto reason = monitor.broken_refinement())
      return Violation{Property::refinement, result.steps, std::move(*reason)};
  }
  if (!wants(Property::preservation)) return std::nullopt;
  second_judge_.reset();
  monitor.check(second_judge_);
  const Verdict verdict = second_judge_.verdict();
  if (verdict == Verdict::reject)
    return Violation{Property::preservation, result.steps, reason_of(second_judge_)};
  if (verdict == Verdict::unknown) ++result.undecided_steps;
  std::uint8_t* const used = used_at_run_time_.data();
  for (const RuleId rule : second_judge_.trail()) used[rule] = 1;
  return std::nullopt;
}

// All successors are the same. If determinism is not being tested, those that differ must be well-typed.
std::optional<Violation> Examiner::one_successor(Program program, const Configuration& configuration,
                                                 std::size_t successors, std::uint64_t step) {
  for (std::size_t other = 1; other < successors; ++other) {
    if (configuration.same_successor(0, other)) continue;
    if (wants(Property::determinism)) {
      const auto rules = [&](std::size_t i) {
        return step_rules(step_derivation(configuration, i), repaired_.catalogue());
      };
      return Violation{
          Property::determinism, step,
          fmt::format("it has two different successors, by {} and by {}", rules(0), rules(other))};
    }
    if (auto violation = other_successor_well_typed(program, step, other)) return violation;
  }
  return std::nullopt;
}

// A configuration cannot be copied, so the run is repeated up to the fork.
std::optional<Violation> Examiner::other_successor_well_typed(Program program, std::uint64_t step,
                                                              std::size_t successor) {
  if (!wants(Property::preservation)) return std::nullopt;
  const auto fork = start(program, twin_arena_);
  const auto monitor = setup_.language->monitor(program, *fork);
  for (Examination so_far;; ++so_far.steps) {
    auto violation = well_typed(*monitor, so_far);
    if (violation || so_far.steps > step) return violation;
    fork->find_successors();
    fork->take(so_far.steps == step ? successor : 0);
  }
}

// Runs once more, untyped, to show the failing step and whether the program goes on to get stuck.
void Examiner::explain_run(Program program, Violation& violation) {
  std::uint64_t step = 0;
  const auto observe = [&](const Configuration& configuration, bool steps) {
    if (step + 1 == violation.step && steps) {
      violation.before = snapshot(configuration).text;
      violation.rules = step_rules(step_derivation(configuration, 0), repaired_.catalogue());
    }
    if (step++ == violation.step) violation.configuration = snapshot(configuration).text;
  };
  const RunResult result = run(*start(program, run_arena_), setup_.limits.fuel, observe);
  if (result.outcome == Outcome::stuck) violation.stuck_after = result.steps;
}

}  // namespace soundcheck
