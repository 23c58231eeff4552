#include "harness/cli/check_answer.hpp"
#include "harness/cli/latex_options.hpp"
#include "harness/cli/options.hpp"
#include "harness/display.hpp"
#include "harness/json.hpp"

namespace soundcheck {
namespace {

/// A trace is for reading, so without --fuel a traced run stops sooner.
constexpr std::uint64_t trace_fuel = 100'000;

/// Thrown by a trace's observer, to end the run at the configuration that it was shown.
struct TraceIsFull {
  RunResult result;
};

/// Shows one configuration, and the step from it; `step` is empty at the last.
using ShowStep = std::function<void(std::uint64_t number, const Snapshot& shot, const Derivation& step)>;

/// Fuel does not bound a trace, since a step's derivation is as long as the redex is deep. So the trace has
/// `room` bytes of configurations and rule names, counted alike in every format.
RunResult run_traced(const CheckedProgram& checked, std::uint64_t room, const ShowStep& show) {
  const Catalogue& catalogue = checked.setup().rules.catalogue();
  std::uint64_t number = 0;
  std::uint64_t used = 0;
  return checked.run([&](const Configuration& configuration, bool steps) {
    const bool goes_on = steps && used <= room;
    const Snapshot shot = snapshot(configuration, goes_on ? std::optional<std::size_t>(0) : std::nullopt);
    const Derivation step = goes_on ? step_derivation(configuration, 0) : Derivation();
    show(number, shot, step);
    if (steps && !goes_on) {
      RunResult result;
      result.outcome = Outcome::out_of_fuel;
      result.limit = Limit::output;
      result.steps = number;
      configuration.describe(result);
      throw TraceIsFull{std::move(result)};
    }
    ++number;
    used += shot.text.size();
    for (const DerivationNode& node : step) used += catalogue.rules[node.rule].name.size();
  });
}

void add_result(Json& answer, const RunResult& result, const Catalogue& catalogue) {
  answer["outcome"] = name_of(result.outcome);
  answer["output"] = result.output;
  answer["steps"] = result.steps;
  if (result.value) answer["value"] = *result.value;
  if (result.outcome == Outcome::error)
    answer["error"] = {{"kind", result.error_kind}, {"message", result.error_message}};
  if (result.outcome == Outcome::stuck) answer["configuration"] = result.stuck_at;
  for (const NearRule& near : result.near_rules) {
    const RuleInfo& rule = catalogue.rules[near.rule];
    answer["near_rules"].push_back({{"rule", rule.name}, {"place", rule.place}, {"reason", near.reason}});
  }
  if (result.limit) answer["limit"] = name_of(*result.limit);
  if (result.rule) answer["rule"] = catalogue.rules[*result.rule].name;
  if (result.store) {
    // The names are distinct, and inserting them one by one would search the object each time.
    Json::object_t store;
    for (const auto& [name, value] : *result.store) store.push_back({name, value});
    answer["store"] = std::move(store);
  }
}

void show_result(const RunResult& result) {
  out().data(result.output);
  if (!result.output.empty() && !result.output.ends_with('\n')) out().data("\n");
  if (result.value) out().data(*result.value + "\n");
  if (result.store) {
    for (const auto& [name, value] : *result.store) out().data(fmt::format("{} = {}\n", name, value));
  }
}

/// Why there is no value, if there is none.
void show_ending(const RunResult& result, const Limits& limits, const Catalogue& catalogue) {
  const std::string steps = counted(result.steps, "step");
  if (result.outcome == Outcome::error) {
    err()
        .print(Style::bad, "error ({})", result.error_kind)
        .print(" after {}: {}\n", steps, result.error_message);
  } else if (result.outcome == Outcome::stuck) {
    err()
        .write(Style::bad, "stuck")
        .print(" after {}: no rule applies to\n", steps)
        .block(result.stuck_at, 4);
    if (!result.near_rules.empty()) err().print("These rules nearly apply:\n");
    for (const NearRule& near : result.near_rules) {
      const RuleInfo& rule = catalogue.rules[near.rule];
      err().block(near_rule_text(rule.name, rule.place, near.reason), 4);
    }
  } else if (result.limit == Limit::search) {
    err()
        .write(Style::warning, "undecided")
        .print(" after {}: the search for the next step was given up\n", steps);
  } else if (result.limit) {
    const LimitFlag& limit = limit_flags[static_cast<std::size_t>(*result.limit)];
    err().write(Style::warning, "no result");
    err().print(" after {}: the run reached the {} limit ({} {})\n", steps, limit.name, limit.flag,
                limits.*limit.field);
    if (result.limit == Limit::depth && limits.depth > max_context_depth) {
      err().print("In a language that runs by rewriting terms, a term's depth also stops at {}.\n",
                  grouped(max_context_depth));
    }
  }
}

void show_step(std::uint64_t number, const Snapshot& shot, std::string_view rules) {
  const std::string_view text = shot.text;
  const Span redex = shot.redex.value_or(Span{});
  out().print(Style::faint, "{:>5}  ", number).write(Style::plain, text.substr(0, redex.begin));
  out()
      .write(Style::warning, text.substr(redex.begin, redex.end - redex.begin))
      .print("{}\n", text.substr(redex.end));
  if (!rules.empty()) out().print("       ⟶ ").write(Style::rule, rules).print("\n");
}

class RunCommand final : public Command {
 public:
  RunCommand() : Command("run", "Check a program, then run it") {}

  void declare(Flags& flags) override {
    file_.declare(flags);
    flags.list("ARGS", "", file_.arguments, "After --, the program's own arguments");
    flags.flag("--trace", trace_, "Print each configuration, and the rules of each step");
    flags.flag("--unchecked", unchecked_, "Run the program even if it is ill-typed");
    latex_.declare(flags, "Print the trace as LaTeX");
  }

  ExitStatus run(const Product& product) override {
    const auto format = latex_.resolve(json);
    trace_ = trace_ || format;
    Setup setup = file_.setup(product);
    if (trace_)
      setup.limits.fuel = file_.limits.resolve({.fuel = std::min(trace_fuel, setup.limits.fuel)}).fuel;
    const CheckedProgram checked(setup, file_.read());
    if (!checked.program() || (checked.diagnostic() && !unchecked_)) {
      print_check(checked, json);
      return checked.given_up() ? ExitStatus::not_done : ExitStatus::finding;
    }
    const Catalogue& catalogue = setup.rules.catalogue();
    Json trace = Json::array();
    const auto show = [&](std::uint64_t number, const Snapshot& shot, const Derivation& step) {
      if (format) {
        if (number == 0) out().data(latex::opening(*format));
        out().data(latex::trace_step(number, shot, step, catalogue, *format));
        return;
      }
      if (!json) return show_step(number, shot, step_rules(step, catalogue));
      Json& rules = trace.emplace_back(Json{{"configuration", shot.text}, {"rules", Json::array()}})["rules"];
      for (const DerivationNode& node : step) rules.push_back(catalogue.rules[node.rule].name);
    };
    // A low --max-output is meant for what the program prints, and leaves the trace its usual room.
    const std::uint64_t room = std::max(setup.limits.output, Limits().output);
    RunResult result;
    bool trace_is_full = false;
    try {
      result = trace_ ? run_traced(checked, room, show) : checked.run();
    } catch (TraceIsFull& full) {
      result = std::move(full.result);
      trace_is_full = true;
    }
    if (json) {
      Json answer = json_answer();
      add_result(answer, result, catalogue);
      if (trace_) answer["trace"] = std::move(trace);
      print_json(answer);
    } else if (format) {
      out().data(latex::trace_end(result, *format)).data(latex::closing(*format));
    } else {
      show_result(result);
    }
    if (!json && trace_is_full) {
      err().write(Style::warning, "no result");
      err().print(" after {}: the trace reached the output limit (--max-output {})\n",
                  counted(result.steps, "step"), room);
    } else if (!json) {
      show_ending(result, setup.limits, catalogue);
    }
    if (result.limit == Limit::search) return ExitStatus::not_done;
    return result.outcome == Outcome::value ? ExitStatus::held : ExitStatus::finding;
  }

 private:
  FileOptions file_;
  LatexOptions latex_;
  bool trace_ = false;
  bool unchecked_ = false;
};

}  // namespace

std::unique_ptr<Command> run_command() { return std::make_unique<RunCommand>(); }

}  // namespace soundcheck
