#include "interpreters/run.hpp"

namespace soundcheck {

Snapshot snapshot(const Configuration& configuration, std::optional<std::size_t> successor) {
  constexpr std::uint32_t width = 4000;
  Text out = Text::phrase(width);
  if (successor) out.focus_on(configuration.redex(*successor));
  configuration.show(out);
  const std::optional<Span> redex = out.focus_span();
  return {out.str(), redex && redex->end + 4 < width ? redex : std::nullopt};
}

Derivation step_derivation(const Configuration& configuration, std::size_t successor) {
  Derivation chain;
  configuration.for_each_rule(
      successor, [&](RuleId rule) { chain.push_back({rule, static_cast<std::uint32_t>(chain.size())}); });
  return chain;
}

std::string step_rules(const Derivation& step, const Catalogue& catalogue) {
  Text out;
  return out.join(step, " > ", [&](const DerivationNode& node) { out << catalogue.rules[node.rule].name; })
      .str();
}

RunResult run(Configuration& configuration, std::uint64_t fuel, const RunObserver& observe) {
  RunResult result;
  for (;; ++result.steps) {
    const std::size_t successors = configuration.find_successors();
    const std::optional<Ending> ending = ending_at(configuration, successors, result.steps < fuel);
    if (observe) observe(configuration, !ending);
    if (ending) {
      result.outcome = ending->outcome;
      result.limit = ending->limit;
      break;
    }
    configuration.take(0);
  }
  result.rule = configuration.run_rule(result.outcome);
  if (result.outcome == Outcome::stuck) result.stuck_at = snapshot(configuration).text;
  configuration.describe(result);
  return result;
}

}  // namespace soundcheck
