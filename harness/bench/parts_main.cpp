// The cost of each part of a trial, for every language, on programs of the default size.

#include <benchmark/benchmark.h>

#include <string>
#include <vector>

#include "properties/counterexample.hpp"
#include "properties/registry.hpp"

namespace soundcheck {
namespace {

constexpr std::uint64_t seed = 1;

/// Calls `part(program)` on a fixed stock of programs in turn. It returns how many items it handled.
template <class Part>
void on_programs(benchmark::State& state, const Setup& setup, Part part) {
  constexpr std::size_t stock = 512;
  Arena arena;
  std::vector<Program> programs(stock);
  for (std::size_t i = 0; i < stock; ++i) programs[i] = generate(setup, ProgramId{seed, i}, arena).program;
  std::uint64_t items = 0;
  for (std::size_t next = 0; state.KeepRunning(); ++next) items += part(programs[next % stock]);
  state.SetItemsProcessed(static_cast<std::int64_t>(items));
}

void generating(benchmark::State& state, const Setup& setup) {
  Arena arena;
  for (std::uint64_t index = 0; state.KeepRunning(); arena.reset()) {
    benchmark::DoNotOptimize(generate(setup, ProgramId{seed, index++}, arena).program);
  }
}

void checking(benchmark::State& state, const Setup& setup) {
  Arena arena;
  Judge judge(setup.rules, setup.limits, arena);
  on_programs(state, setup, [&](Program program) {
    arena.reset();
    judge.reset();
    setup.language->check(judge, program);
    return judge.trail().size();
  });
}

/// A whole run with nothing checked; the items are steps.
void stepping(benchmark::State& state, const Setup& setup) {
  Arena arena;
  on_programs(state, setup, [&](Program program) {
    arena.reset();
    return run(*setup.language->start(program, {setup.rules, setup.limits, arena, setup.arguments}),
               setup.limits.fuel)
        .steps;
  });
}

/// The check and a run with every configuration typed; the items are steps.
void preserving(benchmark::State& state, Setup setup) {
  setup.properties = {Property::preservation};
  Examiner examiner(setup);
  on_programs(state, setup, [&](Program program) { return examiner.examine(program).steps; });
}

void trying(benchmark::State& state, const Setup& setup) {
  Trials trials(setup);
  for (std::uint64_t index = 0; state.KeepRunning(); ++index)
    benchmark::DoNotOptimize(trials.run(seed, index));
}

/// Shrinks the first counterexample to the language's first mutant.
void shrinking(benchmark::State& state, Setup setup) {
  const auto switches = setup.rules.catalogue().switches;
  SwitchId id = 0;
  while (switches[id].kind != SwitchKind::mutant) ++id;
  setup.rules = setup.rules.with(id);
  Trials trials(setup);
  std::optional<Finding> finding;
  for (std::uint64_t index = 0; !finding; ++index) finding = trials.run(seed, index);
  while (state.KeepRunning()) benchmark::DoNotOptimize(minimise(setup, *finding));
}

}  // namespace
}  // namespace soundcheck

int main(int argc, char** argv) {
  using namespace soundcheck;
  for (const Language* language : registered_languages()) {
    const auto add = [&](std::string_view part, auto measure) {
      benchmark::RegisterBenchmark(fmt::format("{}/{}", language->name(), part).c_str(), measure,
                                   Setup(*language))
          ->Unit(benchmark::kMicrosecond);
    };
    add("generate", generating);
    add("check", checking);
    add("step", stepping);
    add("preserve", preserving);
    add("trial", trying);
    add("shrink", shrinking);
  }
  benchmark::Initialize(&argc, argv);
  return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
