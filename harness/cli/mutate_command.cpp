#include "harness/campaign/hunt.hpp"
#include "harness/campaign/test_report.hpp"
#include "harness/cli/options.hpp"
#include "harness/corpus/reader.hpp"
#include "harness/definitions.hpp"
#include "harness/display.hpp"
#include "harness/interrupt.hpp"
#include "harness/json.hpp"
#include "harness/outputs.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck {
namespace {

constexpr double usual_seconds = 10;
/// Without --time, a switch that is meant to survive gets a shorter hunt.
constexpr double survivor_seconds = 2;

/// How the hunts came out, in all.
struct Tally {
  std::size_t hunts = 0, killed = 0;
  std::vector<std::string_view> unexpected, untested, rare;
  bool interrupted = false;
  bool foretold = true;
  std::vector<std::string_view> survivors;
  std::optional<Counterexample> unswitched;

  void add(const Hunt& hunt) {
    ++hunts;
    killed += hunt.kill ? 1U : 0U;
    if (hunt.missed_as_rare()) rare.push_back(hunt.target->name);
    foretold = is_foretold(*hunt.target);
    if (!hunt.kill && hunt.untested.empty()) survivors.push_back(hunt.target->name);
    if (!unswitched) unswitched = hunt.unswitched;
    if (hunt.as_expected()) return;
    if (hunt.unexpected()) unexpected.push_back(hunt.target->name);
    if (!hunt.untested.empty()) untested.push_back(hunt.target->name);
  }

  [[nodiscard]] ExitStatus status() const {
    if (!unexpected.empty() || unswitched) return ExitStatus::finding;
    // Rules that lack a premise may well not be runnable, so of a user's it is enough that some hunt was
    // real.
    const bool lacking = foretold ? !untested.empty() : untested.size() == hunts;
    return interrupted || lacking ? ExitStatus::not_done : ExitStatus::held;
  }

  void show(std::uint64_t seed) const {
    if (unswitched) show_counterexample(out().print("\nWith no switch at all, there is a "), *unswitched);
    out().print("\n{} of {} killed, seed {}{}.", killed, counted(hunts, "switch"), seed,
                interrupted ? ", interrupted" : "");
    if (!foretold && !survivors.empty())
      out().print(" No counterexample for: {}.", fmt::join(survivors, ", "));
    if (unswitched) out().write(Style::bad, " The rules fail as they stand; 'test' shows each cause.");
    if (foretold && status() == ExitStatus::held) out().write(Style::good, " Each result is as expected.");
    if (status() == ExitStatus::not_done) out().write(Style::warning, " Incomplete.");
    if (!rare.empty())
      out()
          .write(Style::warning, " Unsound, but too rare for this search:")
          .print(" {}.", fmt::join(rare, ", "));
    if (!untested.empty())
      out().write(Style::warning, " Not tested:").print(" {}.", fmt::join(untested, ", "));
    if (!unexpected.empty())
      out().write(Style::bad, " Not as expected:").print(" {}", fmt::join(unexpected, ", "));
    out().print("\n");
  }
};

class MutateCommand final : public Command {
 public:
  MutateCommand() : Command("mutate", "Hunt a counterexample for each switch in turn") {}

  void declare(Flags& flags) override {
    flags.required("LANG", "", language_, "The language");
    rules_.declare(flags);
    flags.list("--kind", "KIND", kinds_,
               "Only switches of this kind: unsound, strict, differs, mutant, premise or variant");
    search_.declare(flags, "The time for each switch; by default 10 s, or 2 s for one that may survive");
    search_.declare_edits(flags);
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
    Outputs outputs;
    if (save_to_) outputs.try_folder(*save_to_);
    catch_interrupts();

    Json results = Json::array();
    Tally tally;
    for (const SwitchId id : targets) {
      if (!search_.seconds && plan.seconds)
        plan.seconds = !language.from_files() && should_fall(language.catalogue().switches[id])
                           ? usual_seconds
                           : survivor_seconds;
      const Hunt result = hunt(setup, id, plan, corpus, {std::string(product.name), save_to_});
      tally.interrupted = result.interrupted;
      if (result.interrupted) break;
      results.push_back(hunt_json(result, language.catalogue()));
      tally.add(result);
      if (result.kill) outputs.note(result.kill->save_error);
      if (!json) show_hunt(result, !rules_.with.empty());
      outputs.flush();
    }
    if (json) {
      Json answer = json_answer();
      answer.update({{"language", language.name()},
                     {"seed", plan.seed},
                     {"interrupted", tally.interrupted},
                     {"results", results}});
      add_definition(answer, language);
      if (tally.unswitched) answer["without_switch"] = counterexample_json({*tally.unswitched});
      print_json(answer);
    } else {
      tally.show(plan.seed);
    }
    outputs.finish();
    return tally.status();
  }

 private:
  [[nodiscard]] std::vector<SwitchId> select(const Language& language) const {
    const std::vector<std::string_view> known{"unsound", "strict", "differs", "mutant", "premise", "variant"};
    for (const std::string& kind : kinds_) {
      if (std::find(known.begin(), known.end(), kind) == known.end())
        throw InputError(unknown_name("kind", kind, known));
    }
    const auto switches = language.catalogue().switches;
    std::vector<SwitchId> ids;
    ids.reserve(switches.size());
    for (const std::string& name : rules_.with) ids.push_back(switch_named(language, name));
    for (std::size_t id = 0; rules_.with.empty() && id < switches.size(); ++id) {
      if (can_matter(switches[id], language.catalogue())) ids.push_back(static_cast<SwitchId>(id));
    }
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
