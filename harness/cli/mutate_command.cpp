#include "harness/campaign/hunt.hpp"
#include "harness/campaign/test_report.hpp"
#include "harness/cli/options.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/interrupt.hpp"
#include "harness/json.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

constexpr double usual_seconds = 10;
/// Without --time, a switch that is meant to survive gets a shorter hunt.
constexpr double survivor_seconds = 2;

void show_hunt(const Hunt& hunt, bool in_full) {
  const SwitchInfo& target = *hunt.target;
  out().write(Style::bold, target.name).print(" ({}): ", name_of(target.kind));
  const Style style = hunt.kill.has_value() == should_fall(target) ? Style::good : Style::bad;
  if (hunt.kill) {
    out().print(style, "killed by {}", name_of(hunt.kill->counterexample.violation.property));
    out().print(" in {:.3g} s and {}", hunt.seconds, counted(hunt.programs, "program"));
  } else {
    out().write(style, "no counterexample");
    out().print(" in {} and {} ({:.1f} s)", counted(hunt.programs, "program"),
                counted(hunt.near_misses_accepted, "accepted near miss"), hunt.seconds);
  }
  out()
      .print("; ")
      .write(hunt.caught_by ? Style::plain : Style::bad,
             hunt.caught_by ? "the corpus catches it" : "the corpus misses it")
      .print("\n");
  if (!target.harmless.empty())
    out().print("    {} harmless: {}\n", hunt.kill ? "wrongly said to be" : "expected to be",
                target.harmless);
  if (hunt.kill && in_full) show_reported(*hunt.kill);
  if (hunt.kill && !in_full) out().block(hunt.kill->counterexample.program, 4);
  out().flush();
}

class MutateCommand final : public Command {
 public:
  MutateCommand() : Command("mutate", "Hunt a counterexample for each switch in turn") {}

  void declare(Flags& flags) override {
    flags.required("LANG", "", language_, "The language");
    rules_.declare(flags);
    flags.list("--kind", "KIND", kinds_,
               "Only switches of this kind: unsound, strict, differs, mutant or premise");
    search_.declare(flags, "The time for each switch; by default 10 s, or 2 s for one that should survive");
    flags.text("--save", "DIR", save_to_, "Write each counterexample there, as a corpus case");
    limits_.declare(flags);
  }

  ExitStatus run(const Product& product) override {
    const Language& language = product.named(language_);
    if (rules_.published)
      throw InputError("mutate starts from the repaired rules, so that a kill is the switch's own");
    const std::vector<SwitchId> targets = select(language);
    const Setup setup = search_.setup(language, RuleSet(language.catalogue()), limits_);
    const Corpus corpus = read_builtin_corpus(language, product);
    Plan plan = search_.plan(usual_seconds);
    if (save_to_) make_folder(*save_to_);
    catch_interrupts();

    Json results = Json::array();
    std::size_t killed = 0;
    std::vector<std::string_view> unexpected;
    for (const SwitchId id : targets) {
      if (!search_.seconds && plan.seconds)
        plan.seconds = should_fall(language.catalogue().switches[id]) ? usual_seconds : survivor_seconds;
      const Hunt result = hunt(setup, id, plan, corpus, {std::string(product.name), save_to_});
      if (result.interrupted) break;
      results.push_back(hunt_json(result, language.catalogue()));
      killed += result.kill ? 1U : 0U;
      if (!result.as_expected()) unexpected.push_back(result.target->name);
      if (!json) show_hunt(result, !rules_.with.empty());
    }
    const bool cut_short = results.size() < targets.size();
    if (json) {
      Json answer = json_answer();
      answer.update({{"language", language.name()},
                     {"seed", plan.seed},
                     {"interrupted", cut_short},
                     {"results", results}});
      print_json(answer);
    } else {
      out().print("\n{} of {} killed, seed {}{}. ", killed, counted(results.size(), "switch"), plan.seed,
                  cut_short ? ", interrupted" : "");
      if (unexpected.empty()) out().write(Style::good, "Each result is as expected.").print("\n");
      if (!unexpected.empty())
        out().write(Style::bad, "Not as expected:").print(" {}\n", fmt::join(unexpected, ", "));
    }
    return !unexpected.empty() ? ExitStatus::finding : cut_short ? ExitStatus::not_done : ExitStatus::held;
  }

 private:
  [[nodiscard]] std::vector<SwitchId> select(const Language& language) const {
    const std::vector<std::string_view> known{"unsound", "strict", "differs", "mutant", "premise"};
    for (const std::string& kind : kinds_) {
      if (std::find(known.begin(), known.end(), kind) == known.end())
        throw InputError(unknown_name("kind", kind, known));
    }
    const auto switches = language.catalogue().switches;
    std::vector<SwitchId> ids;
    ids.reserve(switches.size());
    for (const std::string& name : rules_.with) ids.push_back(switch_named(language, name));
    for (std::size_t id = 0; rules_.with.empty() && id < switches.size(); ++id)
      ids.push_back(static_cast<SwitchId>(id));
    std::erase_if(ids, [&](SwitchId id) {
      return !kinds_.empty() &&
             std::find(kinds_.begin(), kinds_.end(), name_of(switches[id].kind)) == kinds_.end();
    });
    if (ids.empty()) throw InputError(fmt::format("{} has no such switch to hunt", language.name()));
    return ids;
  }

  std::string language_;
  RuleOptions rules_;
  std::vector<std::string> kinds_;
  SearchOptions search_;
  LimitOptions limits_;
  std::optional<std::string> save_to_;
};

}  // namespace

std::unique_ptr<Command> mutate_command() { return std::make_unique<MutateCommand>(); }

}  // namespace soundcheck
