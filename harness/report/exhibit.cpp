#include "harness/report/exhibit.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "harness/report/step_summary.hpp"
#include "harness/terminal.hpp"
#include "properties/counterexample.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

// A trace keeps its start, the steps around a failure, and its last configuration.
constexpr std::uint64_t first_steps = 100;
constexpr std::uint64_t steps_before_failure = 200;
constexpr std::uint64_t steps_after_failure = 40;
constexpr std::size_t largest_proof = 50'000;

Html marked(std::string_view text, Span span) {
  const std::size_t begin = std::min<std::size_t>(span.begin, text.size());
  const std::size_t end = std::clamp<std::size_t>(span.end, begin, text.size());
  return html("{}{}{}", text.substr(0, begin),
              html_if_any("<mark>{}</mark>", text.substr(begin, end - begin)), text.substr(end));
}

std::string abridged(std::string_view text) {
  constexpr std::size_t longest = 4000;
  return (Text::phrase(longest) << text).str();
}

/// Whether the property is about a run, and so fails at a step.
bool fails_in_run(const Violation& violation) { return PropertySet::soundness().has(violation.property); }

/// Whether the fault is in the step that led to the configuration, and not in what can follow it.
bool blames_last_step(const Violation& violation) {
  return violation.property == Property::preservation || violation.property == Property::refinement;
}

}  // namespace

Html explanation(const Violation& violation) {
  constexpr std::array<std::string_view, property_names.size()> statements{
      "A well-typed configuration must be final, be a declared error, or take a step.",
      "Each step must lead to a configuration that is still well-typed, at the same type or a subtype.",
      "A configuration must have at most one successor, and a second check and run must repeat the first.",
      "A printed program must parse to the same tree.",
      "The repaired rules must accept every program that was built as well-typed.",
      "Each value must satisfy the constraint that was declared for it."};
  const bool stuck_later = violation.stuck_after && violation.property != Property::progress;
  constexpr std::array<std::string_view, 4> parts{"types the program", "is in the failing step",
                                                  "rejects its result", "nearly applies: "};
  Html cited;
  for (const Citation& each : violation.citations) {
    cited += html(R"(<li><code>{}</code> <a class="rule" href="rules.html#{}">{}</a> {}{}</li>)", each.place,
                  anchor(each.rule), each.rule, parts[static_cast<std::size_t>(each.role)], each.reason);
  }
  return html(
      R"(<div class="why"><p><strong>{} fails{}.</strong> {}</p><p><strong>Why:</strong> {}.{}</p>)"
      R"({}</div>)",
      name_of(violation.property),
      fails_in_run(violation) ? fmt::format(" at step {}", grouped(violation.step)) : "",
      statements[static_cast<std::size_t>(violation.property)], violation.reason,
      stuck_later ? fmt::format(" The run is stuck after {}.", counted(*violation.stuck_after, "step")) : "",
      html_if_any("<ul>{}</ul>", cited));
}

Exhibit::Exhibit(const Chapter& chapter, const Setup& setup, const SourceFile& program,
                 const Options& options)
    : chapter_(chapter), program_(program) {
  try {
    checked_.emplace(setup, Source(program.name, program.text),
                     JudgeOptions{Explain::derivation, false, options.judgement});
  } catch (const InputError& error) {
    refusal_ = error.what();
    return;
  }
  const std::optional<Program>& tree = checked_->program();
  if (!tree || !options.judgement.empty()) return;
  if (options.examine) {
    if (auto counterexample = explain(setup, *tree, Claim::well_typed))
      violation_ = std::move(counterexample->violation);
  }
  const bool wanted =
      options.run == Run::always || (options.run == Run::if_accepted && !checked_->diagnostic());
  if (wanted && setup.language->runnable(*tree)) record_run();
}

void Exhibit::record_run() {
  std::uint64_t next = 0;
  std::uint64_t left_out = 0;
  const Setup& setup = checked_->setup();
  Arena arena;
  const auto state =
      setup.language->start(*checked_->program(), {setup.rules, setup.limits, arena, setup.arguments});
  const auto observe = [&](const Configuration& configuration, bool steps, std::size_t successor = 0) {
    const std::uint64_t number = next++;
    const bool near_failure = violation_ && number + steps_before_failure >= violation_->step &&
                              number <= violation_->step + steps_after_failure;
    if (steps && number >= first_steps && !near_failure) {
      ++left_out;
      return;
    }
    if (left_out > 0)
      frames_ +=
          html(R"(<li class="gap">{} left out</li>)", counted(std::exchange(left_out, 0), "configuration"));
    frames_ += frame(configuration, number, steps ? std::optional(successor) : std::nullopt);
  };
  // The step that fails need not be one that a plain run takes.
  const std::uint64_t forced =
      violation_ && violation_->property == Property::preservation ? violation_->step : 0;
  while (next < forced && state->find_successors() > 0) {
    const std::size_t successor = next + 1 == forced ? violation_->successor : 0;
    observe(*state, true, successor);
    state->take(successor);
  }
  const std::uint64_t taken = next;
  result_ = run(*state, setup.limits.fuel - std::min(taken, setup.limits.fuel), observe);
  result_->steps += taken;
}

Html Exhibit::frame(const Configuration& configuration, std::uint64_t number,
                    std::optional<std::size_t> successor) const {
  const Snapshot shot = snapshot(configuration, successor);
  const bool in_run = violation_ && fails_in_run(*violation_);
  const bool failing = in_run && number == violation_->step;
  Html remarks;
  if (failing)
    remarks = html(R"(<p class="fault">{} {}</p>)",
                   badge(Tone::bad, fmt::format("{} fails here", name_of(violation_->property))),
                   violation_->reason);
  if (successor) {
    const Derivation step = step_derivation(configuration, *successor);
    Html rules;
    for (const RuleRun& run : summarise_step(step)) {
      rules += html("{}{}", rules.empty() ? "" : " › ", run.rule ? chapter_.rule_link(*run.rule) : html("…"));
      if (run.times > 1) rules += html(" × {}", run.times);
    }
    remarks += html(R"(<p class="by">⟶ {}</p>)", rules);
    if (in_run && blames_last_step(*violation_) && number + 1 == violation_->step && !step.empty()) {
      remarks += html(R"(<div class="culprit"><p>This is the step that breaks {}. Its rule:</p>{}</div>)",
                      name_of(violation_->property), rule_in_force(step.back().rule));
    }
  }
  return html("<li data-step=\"{}\"{}><pre>{}</pre>{}</li>\n", number,
              failing ? html(R"( class="failing")") : Html(), marked(shot.text, shot.redex.value_or(Span{})),
              remarks);
}

Html Exhibit::rule_in_force(RuleId id) const {
  const RuleSet& rules = checked_->setup().rules;
  const RuleInfo& rule = chapter_.catalogue.rules[id];
  const Inference* text = &rule.text;
  for (std::size_t index = 0; index < chapter_.catalogue.switches.size(); ++index) {
    const SwitchInfo& info = chapter_.catalogue.switches[index];
    if (info.rule == id && is_erratum(info.kind) && rules.on(static_cast<SwitchId>(index)))
      text = &info.printed;
  }
  // A switch can change rules other than its own, and only errata have a text.
  const Html caveat = html(R"(<p class="note">This is its {} form. In force here are {}.</p>)",
                           text == &rule.text ? "usual" : "printed", chapter_.switch_links(rules));
  return html(R"(<div class="drawn">{}</div>{})", chapter_.inference(*text, rule.name),
              rules.repaired() ? Html() : caveat);
}

Html Exhibit::listing() const {
  Span span;
  // After a preprocessor, spans are no longer places in the text as it was written.
  if (checked_ && checked_->diagnostic() && checked_->source().text() == program_.text)
    span = checked_->diagnostic()->span;
  return html(R"(<pre class="program"><code>{}</code></pre>)", marked(program_.text, span));
}

Html Exhibit::verdict() const {
  if (!checked_) return html("{} {}", badge(Tone::doubt, "not checked"), refusal_);
  const std::optional<Diagnostic>& diagnostic = checked_->diagnostic();
  if (!diagnostic) {
    return html("{}{}", badge(Tone::good, "accepted"),
                html_if_any(" at the type <code>{}</code>", abridged(checked_->type().value_or(""))));
  }
  const Verdict verdict = checked_->verdict();
  const std::size_t line = checked_->source().locate(diagnostic->span).line;
  if (verdict == Verdict::syntax_error)
    return html("{} on line {}: {}", badge(Tone::plain, "syntax error"), line, diagnostic->message);
  return html("{} by {} on line {}: {}",
              verdict == Verdict::reject ? badge(Tone::plain, "rejected") : badge(Tone::doubt, "undecided"),
              chapter_.rule_link(checked_->judge().failure()->rule), line, diagnostic->message);
}

Html Exhibit::ending() const {
  const RunResult& result = *result_;
  const std::string steps = counted(result.steps, "step");
  switch (result.outcome) {
    case Outcome::error:
      return html("{} after {}: {} ({})", badge(Tone::plain, "declared error"), steps, result.error_message,
                  result.error_kind);
    case Outcome::stuck: return html("{} after {}: no rule applies", badge(Tone::bad, "stuck"), steps);
    case Outcome::out_of_fuel:
      return html("{} after {}: the run reached the {} limit", badge(Tone::doubt, "no result"), steps,
                  name_of(result.limit.value_or(Limit::fuel)));
    case Outcome::value: break;
  }
  Text store;
  store.join(result.store.value_or(PrintedStore()), ", ",
             [&](const auto& variable) { store << variable.first << " = " << variable.second; });
  return html("{} after {}{}{}", badge(Tone::good, "ends"), steps,
              html_if_any(", with the value <code>{}</code>", abridged(result.value.value_or(""))),
              html_if_any(", leaving <code>{}</code>", abridged(store.view())));
}

Html Exhibit::fate() const {
  Html lines = html("<li>{}</li>", verdict());
  if (violation_ && violation_->property != Property::progress && fails_in_run(*violation_)) {
    lines += html("<li>{} at step {}: {}</li>",
                  badge(Tone::bad, fmt::format("breaks {}", name_of(violation_->property))),
                  grouped(violation_->step), violation_->reason);
  }
  if (result_) {
    lines += html("<li>{}</li>", ending());
    for (const NearRule& near : result_->near_rules)
      lines += html("<li>{} nearly applies: {}</li>", chapter_.rule_link(near.rule), near.reason);
    lines += html_if_any(R"(<li>It prints:<pre class="output"><code>{}</code></pre></li>)",
                         abridged(result_->output));
  }
  return html(R"(<ul class="fate">{}</ul>)", lines);
}

Html Exhibit::failed_rule() const {
  if (!checked_ || !checked_->judge().failure()) return {};
  const SwitchInfo* premise = checked_->diagnostic()->premise;
  return html("{}{}", rule_in_force(checked_->judge().failure()->rule),
              premise == nullptr ? Html()
                                 : html("<p>The premise {} asks: {}.</p>", chapter_.switch_link(*premise),
                                        premise->summary));
}

Html Exhibit::trace() const { return html_if_any(R"(<div class="trace"><ol>{}</ol></div>)", frames_); }

Html Exhibit::proof() const {
  if (!checked_ || checked_->diagnostic()) return {};
  const Derivation& derivation = checked_->judge().derivation();
  if (derivation.size() > largest_proof) {
    return html(
        "<p>The derivation has {}, and the report draws at most {}. <code>check --derivation</code> prints "
        "it.</p>",
        counted(derivation.size(), "node"), grouped(largest_proof));
  }
  Html nodes;
  for (const DerivationNode& node : derivation)
    nodes += html("<li data-depth=\"{}\">{} <code>{}</code></li>\n", node.depth,
                  chapter_.rule_link(node.rule), node.judgement);
  return html_if_any(R"(<div class="proof"><ol>{}</ol></div>)", nodes);
}

}  // namespace soundcheck
