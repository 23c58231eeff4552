#include "harness/conform/specimen.hpp"

#include <array>
#include <tuple>

#include "harness/checked_program.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

void add_rules(Traits& traits, const std::vector<bool>& used) {
  for (std::size_t rule = 0; rule < used.size(); ++rule) {
    if (used[rule]) traits.push_back({Trait::Kind::rule, rule});
  }
  std::sort(traits.begin(), traits.end());
  traits.erase(std::unique(traits.begin(), traits.end()), traits.end());
  traits.shrink_to_fit();
}

Traits check_traits(const CheckedProgram& checked) {
  const Language& language = *checked.setup().language;
  const std::optional<Failure>& failure = checked.judge().failure();
  Traits traits;
  if (failure) {
    const std::string complaint = blanked(failure->message, checked.source().text(), language.lexicon());
    traits = {trait_of({failure->rule, failure->premise}),
              {Trait::Kind::complaint, std::hash<std::string>()(complaint)}};
  }
  if (const Forms* forms = language.forms()) {
    Places places(*forms);
    places.load(checked.program()->root);
    for (const PlacedTrait& each : traits_of(places, failure ? std::optional(failure->span) : std::nullopt))
      traits.push_back(each.trait);
  }
  std::vector<bool> used(language.catalogue().rules.size());
  for (const RuleId rule : checked.judge().trail()) used[rule] = true;
  add_rules(traits, used);
  return traits;
}

RunResult run_named(const Setup& setup, Program program, const std::string& name, std::uint64_t fuel,
                    const RunObserver& observe = {}) {
  Arena arena;
  const std::array arguments{name};
  return run(*setup.language->start(program, {setup.rules, setup.limits, arena, arguments}), fuel, observe);
}

auto visible(const RunResult& run) {
  return std::tie(run.outcome, run.output, run.value, run.error_kind, run.store);
}

}  // namespace

Reference Reference::with(SwitchId id) const {
  Reference changed = *this;
  changed.setup_.rules = setup_.rules.with(id);
  return changed;
}

Specimen Reference::examine(std::string text, std::uint64_t fuel) const {
  Specimen specimen{.text = std::move(text), .fuel = fuel};
  try {
    const CheckedProgram checked(setup_, Source("program", specimen.text));
    specimen.verdict = checked.verdict();
    if (checked.diagnostic()) {
      specimen.breach.emplace();
      specimen.complaint = checked.diagnostic()->message;
    }
    if (!checked.program()) return specimen;
    const Program program = *checked.program();
    specimen.size = language().size(program);
    specimen.left_open = left_open(checked.source());

    if (const auto& failure = checked.judge().failure()) {
      specimen.breach = {failure->rule, failure->premise};
      specimen.single_fault = failure->premise && accepts_without(*failure->premise, program);
    }
    specimen.check_traits = check_traits(checked);
    if (runs_ && specimen.verdict == Verdict::accept) add_run(specimen, program);
  } catch (const InputError&) {
    specimen.verdict = Verdict::unknown;
  }
  return specimen;
}

Specimen Reference::glance_at(std::string text, std::uint64_t fuel) const {
  Specimen specimen{.text = std::move(text), .fuel = fuel};
  try {
    const CheckedProgram checked(setup_, Source("program", specimen.text), {});
    specimen.verdict = checked.verdict();
    if (runs_ && specimen.verdict == Verdict::accept && language().runnable(*checked.program()))
      specimen.run = run_named(setup_, *checked.program(), "program", fuel);
  } catch (const InputError&) {
    specimen.verdict = Verdict::unknown;
  }
  return specimen;
}

void Reference::add_run(Specimen& specimen, Program program) const {
  if (!language().runnable(program)) {
    specimen.run_left_out = "runs of programs with no entry point";
    return;
  }
  std::vector<bool> marks(catalogue().rules.size());
  const auto mark_step = [&](const Configuration& configuration, bool steps) {
    if (steps) configuration.for_each_rule(0, [&](RuleId rule) { marks[rule] = true; });
    for (const RuleId rule : configuration.side_rules()) marks[rule] = true;
  };
  const RunResult& run =
      specimen.run.emplace(run_named(setup_, program, "program", specimen.fuel, mark_step));
  if (run.rule) marks[*run.rule] = true;
  specimen.run_traits = specimen.check_traits;
  add_rules(specimen.run_traits, marks);

  if (run.outcome == Outcome::out_of_fuel) {
    specimen.run_left_out = "runs that reach a limit";
  } else if (run.outcome == Outcome::stuck) {
    specimen.run_left_out = "runs that get stuck under these rules";
  } else if (visible(run) != visible(run_named(setup_, program, "/another/name", specimen.fuel))) {
    specimen.run_left_out = "runs that depend on the file's name";
  } else if (const auto open_run = language().info().open_run) {
    Arena arena;
    const std::array<std::string, 1> arguments{"program"};
    specimen.run_left_out = open_run(program, {setup_.rules, setup_.limits, arena, arguments});
  }
}

std::string_view Reference::left_open(const Source& text) const {
  const auto open_verdict = language().info().open_verdict;
  return open_verdict != nullptr ? open_verdict(text, setup_.rules, setup_.limits) : "";
}

bool Reference::accepts_without(SwitchId premise, Program program) const {
  const RuleSet lenient = setup_.rules.with(premise);
  Arena arena;
  Judge judge(lenient, setup_.limits, arena);
  language().check(judge, program);
  return !judge.failed();
}

std::optional<RunResult> Reference::stuck_run(const std::string& text) const {
  Arena arena;
  Source source("program", text);
  try {
    const Program program = language().parse(source, arena);
    if (!language().runnable(program)) return std::nullopt;
    RunResult run = run_named(setup_, program, "program", setup_.limits.fuel);
    if (run.outcome == Outcome::stuck) return run;
  } catch (const SyntaxError&) {
    return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

}  // namespace soundcheck
