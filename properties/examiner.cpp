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

RuleId axiom_of(const Configuration& configuration, std::size_t successor) {
  RuleId last = 0;
  configuration.for_each_rule(successor, [&](RuleId rule) { last = rule; });
  return last;
}

std::optional<RuleId> nearest_rule(const Configuration& stuck) {
  RunResult result;
  stuck.describe(result);
  return result.near_rules.empty() ? std::nullopt : std::optional(result.near_rules.front().rule);
}

}  // namespace

Examiner::Examiner(Setup setup, Explain explain)
    : setup_(std::move(setup)),
      repaired_(setup_.rules.catalogue()),
      explaining_(explain != Explain::nothing),
      judge_(setup_.rules, setup_.limits, typing_arena_, {explain}),
      second_judge_(setup_.rules, setup_.limits, typing_arena_,
                    {.explain = std::min(explain, Explain::failure), .afresh = setup_.afresh}) {
  // A user's definition does not say which of its typing rules are only for run-time forms.
  for (const RuleInfo& rule : setup_.rules.catalogue().rules) {
    is_run_time_rule_.push_back(
        rule.family->phase == Phase::configuration || setup_.language->from_files() ? 1 : 0);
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

  // In a user's grammar a failed round trip is an ambiguity, which must not hide a fault in the rules.
  const bool parse_last = setup_.language->from_files();
  if (wants(Property::round_trip) && !parse_last) result.violation = round_trip(program);
  if (!result.violation && wants(Property::determinism)) result.violation = same_check(program);
  if (result.violation || !setup_.language->runnable(program)) return result;
  follow_run(program, fuel, result);
  for (std::size_t i = 0, count = used_.size(); i < count; ++i) {
    used[i] = static_cast<std::uint8_t>(used[i] | (used_at_run_time_[i] & is_run_time_rule_[i]));
  }
  if (result.violation && explaining_) explain_run(program, *result.violation);
  if (!result.violation && wants(Property::round_trip) && parse_last) result.violation = round_trip(program);
  return result;
}

Symptom Examiner::symptom(const Violation& violation) const {
  Symptom found{violation.property, violation.pivot};
  if (judge_.failed()) return found;
  for (std::size_t i = 0; i < used_.size(); ++i) {
    if (used_[i] != 0 || used_at_run_time_[i] != 0) found.rules.push_back(static_cast<RuleId>(i));
  }
  return found;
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
  } catch (const InputError& error) {
    if (!language.from_files()) throw;
    return Violation{Property::round_trip, 0, error.what()};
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
    result.violation = {.property = property, .step = result.steps, .reason = reason};
    return &*result.violation;
  };

  for (RuleId axiom = 0;; ++result.steps) {
    result.violation = well_typed(*monitor, result);
    if (result.violation && result.steps > 0) result.violation->pivot = axiom;
    if (result.violation) return;
    const std::size_t successors = configuration->find_successors();
    for (const RuleId rule : configuration->side_rules()) used_[rule] = 1;
    if (!twin) {
      result.violation = others_well_typed(program, *configuration, *monitor, successors, result);
    } else if (successors > 1) {
      result.violation = one_successor(*configuration, successors, result.steps);
    }
    if (result.violation) return;
    if (twin && !same_step(*configuration, successors, *twin)) {
      violate(Property::determinism, "a second run takes another step");
      return;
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
        violate(Property::progress, "it is not final, it is not a declared error, and no rule applies")
            ->pivot = nearest_rule(*configuration);
      } else if (twin && outcome != Outcome::out_of_fuel && successors > 0) {
        violate(Property::determinism, "it is final, and yet a rule applies")->pivot =
            axiom_of(*configuration, 0);
      } else if (twin && outcome != Outcome::out_of_fuel && !configuration->same_state(*twin)) {
        violate(Property::determinism, "a second run ends in another state");
      }
      return;
    }
    configuration->for_each_rule(0, [used = used_.data(), &axiom](RuleId rule) {
      used[rule] = 1;
      axiom = rule;
    });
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
  // The monitor of a user's definition is also what tells that a step may have had further successors.
  const bool for_successors = wants(Property::determinism) && setup_.language->from_files();
  if (!wants(Property::preservation) && !for_successors) return std::nullopt;
  second_judge_.reset();
  monitor.check(second_judge_);
  std::optional<Violation> violation = typing_failure(result.steps, result);
  if (!wants(Property::preservation)) violation.reset();
  return violation;
}

// What the second judge has just said of the configuration after so many steps.
std::optional<Violation> Examiner::typing_failure(std::uint64_t step, Examination& result) {
  const Verdict verdict = second_judge_.verdict();
  if (verdict == Verdict::reject) {
    return Violation{.property = Property::preservation,
                     .step = step,
                     .reason = reason_of(second_judge_),
                     .rejected_by = second_judge_.failure()->rule};
  }
  if (verdict == Verdict::unknown) ++result.undecided_steps;
  std::uint8_t* const used = used_at_run_time_.data();
  for (const RuleId rule : second_judge_.trail()) used[rule] = 1;
  return std::nullopt;
}

// All successors are the same.
std::optional<Violation> Examiner::one_successor(const Configuration& configuration, std::size_t successors,
                                                 std::uint64_t step) {
  for (std::size_t other = 1; other < successors; ++other) {
    if (configuration.same_successor(0, other)) continue;
    const Derivation first = step_derivation(configuration, 0);
    const Derivation second = step_derivation(configuration, other);
    Violation violation{
        Property::determinism, step,
        fmt::format("it has two different successors, by {} and by {}",
                    step_rules(first, repaired_.catalogue()), step_rules(second, repaired_.catalogue()))};
    const auto fork =
        std::ranges::mismatch(first, second, {}, &DerivationNode::rule, &DerivationNode::rule).in2;
    if (!second.empty()) violation.pivot = fork != second.end() ? fork->rule : second.back().rule;
    for (const Derivation* each : {&first, &second}) {
      for (const DerivationNode& node : *each) cite(violation, Citation::Role::step, node.rule);
    }
    return violation;
  }
  return std::nullopt;
}

// Where determinism is not tested, the successors that the run will not take must be well-typed too. A run
// takes none from a final configuration.
std::optional<Violation> Examiner::others_well_typed(Program program, const Configuration& configuration,
                                                     Monitor& monitor, std::size_t successors,
                                                     Examination& result) {
  if (successors == 0 || !wants(Property::preservation)) return std::nullopt;
  for (std::size_t other = configuration.status() == Status::running ? 1 : 0; other < successors; ++other) {
    if (other > 0 && configuration.same_successor(0, other)) continue;
    second_judge_.reset();
    std::optional<Violation> violation = monitor.check_successor(second_judge_, other)
                                             ? typing_failure(result.steps + 1, result)
                                             : well_typed_in_new_run(program, other, result);
    if (!violation) continue;
    violation->successor = other;
    violation->pivot = axiom_of(configuration, other);
    return violation;
  }
  return std::nullopt;
}

// A configuration cannot be copied, so the run is repeated up to the fork.
std::optional<Violation> Examiner::well_typed_in_new_run(Program program, std::size_t successor,
                                                         Examination& result) {
  const auto fork = start(program, twin_arena_);
  const auto monitor = setup_.language->monitor(program, *fork);
  for (Examination so_far;; ++so_far.steps) {
    so_far.undecided_steps = 0;
    auto violation = well_typed(*monitor, so_far);
    if (violation || so_far.steps > result.steps) {
      result.undecided_steps += so_far.undecided_steps;
      return violation;
    }
    fork->find_successors();
    fork->take(so_far.steps == result.steps ? successor : 0);
  }
}

void Examiner::cite(Violation& violation, Citation::Role role, RuleId rule, std::string reason) const {
  const RuleInfo& info = repaired_.catalogue().rules[rule];
  if (!explaining_ || (info.place.empty() && role != Citation::Role::near)) return;
  Citation citation{role, std::string(info.name), std::string(info.place), std::move(reason)};
  if (std::ranges::find(violation.citations, citation) == violation.citations.end())
    violation.citations.push_back(std::move(citation));
}

// Runs once more, untyped, to show the failing step and whether the program goes on to get stuck.
void Examiner::explain_run(Program program, Violation& violation) {
  const auto configuration = start(program, run_arena_);
  const auto cite_step = [&](const Derivation& step) {
    for (const DerivationNode& node : step) cite(violation, Citation::Role::step, node.rule);
  };
  std::uint64_t steps = 0;
  for (; steps < violation.step && configuration->find_successors() > 0; ++steps) {
    const bool last = steps + 1 == violation.step;
    if (last) {
      const Derivation step = step_derivation(*configuration, violation.successor);
      violation.before = snapshot(*configuration).text;
      violation.rules = step_rules(step, repaired_.catalogue());
      if (violation.property == Property::preservation) cite_step(step);
    }
    configuration->take(last ? violation.successor : 0);
  }
  violation.configuration = snapshot(*configuration).text;
  if (violation.property == Property::determinism && configuration->status() != Status::running &&
      configuration->find_successors() > 0)
    cite_step(step_derivation(*configuration, 0));
  if (violation.rejected_by) cite(violation, Citation::Role::failed, *violation.rejected_by);

  const RunResult rest = run(*configuration, setup_.limits.fuel - std::min(steps, setup_.limits.fuel));
  if (rest.outcome == Outcome::stuck) violation.stuck_after = steps + rest.steps;
  if (violation.property == Property::progress) {
    for (const NearRule& near : rest.near_rules)
      cite(violation, Citation::Role::near, near.rule, near.reason);
  }
  for (const RuleId rule : judge_.trail()) cite(violation, Citation::Role::typing, rule);
}

}  // namespace soundcheck
