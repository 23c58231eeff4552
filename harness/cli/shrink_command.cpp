#include <filesystem>

#include "harness/cli/options.hpp"
#include "harness/cli/outside_options.hpp"
#include "harness/conform/schedule.hpp"
#include "harness/conform/shrink_text.hpp"
#include "harness/display.hpp"
#include "harness/json.hpp"
#include "harness/outputs.hpp"
#include "syntax/text_file.hpp"

namespace soundcheck {
namespace {

/// Nodes, or nothing for a text that does not parse.
std::optional<std::size_t> size_of(const Language& language, const std::string& text) {
  Arena arena;
  Source source("program", text);
  try {
    return language.size(language.parse(source, arena));
  } catch (const SyntaxError&) {
    return std::nullopt;
  }
}

/// Whether a text makes the command of `--while` succeed.
class Condition {
 public:
  Condition(const std::string& line, Delivery delivery, const Caps& caps, const std::string& original_path)
      : command_("--while", line), delivery_(std::move(delivery)), caps_(caps) {
    for (const std::string& word : command_.words()) {
      std::error_code missing;
      if (std::filesystem::equivalent(word, original_path, missing))
        throw InputError("--while names the original file; write {} for the program that is being tried");
    }
  }

  bool holds(const std::string& text) {
    ++runs_;
    last_ = command_.run(text, delivery_, caps_);
    if (last_.event == Subprocess::Event::timed_out) ++timeouts_;
    return last_.event == Subprocess::Event::exited && last_.code == 0;
  }

  [[nodiscard]] std::string last_ending() const {
    return last_.ending + (last_.errors.empty() ? "" : ", saying " + excerpt(last_.errors));
  }
  [[nodiscard]] std::uint64_t runs() const { return runs_; }
  [[nodiscard]] std::uint64_t timeouts() const { return timeouts_; }

 private:
  OutsideCommand command_;
  Delivery delivery_;
  Caps caps_;
  Completion last_{};
  std::uint64_t runs_ = 0, timeouts_ = 0;
};

class ShrinkCommand final : public Command {
 public:
  ShrinkCommand()
      : Command("shrink", "Minimise a program while a property fails, or while a command succeeds") {}

  void declare(Flags& flags) override {
    file_.declare(flags);
    flags.list("ARGS", "", file_.arguments, "After --, the program's own arguments");
    flags.text("--while", "CMD", condition_,
               "Keep this command succeeding on the file {}; it is run without a shell");
    flags.flag("--keep-verdict", keep_verdict_,
               "With --while, also keep the rules' verdict and failed premise");
    outside_.declare(flags);
    flags.seconds("--time", seconds_, "Stop after so long, with the smallest program so far");
    flags.text("--out", "FILE", out_file_, "Write the program there, and not to standard output");
  }

  ExitStatus run(const Product& product) override {
    Setup setup = file_.setup(product);
    setup.limits = file_.limits.resolve(setup.language->file_test_limits());
    const CheckedProgram original(setup, file_.read());
    Outputs outputs;
    if (out_file_) outputs.try_file(*out_file_);
    prepare_for_subprocesses();
    const Deadline deadline(seconds_);
    const ShrinkBudget budget{SIZE_MAX, [&] { return deadline.passed(); }};
    Json answer = json_answer();
    answer["language"] = setup.language->name();
    const std::string smallest = condition_ ? while_command_succeeds(original, budget, answer)
                                            : while_property_fails(original, budget, answer);
    const bool complete = !deadline.passed();

    const std::optional<std::size_t> before =
        original.program() ? std::optional(setup.language->size(*original.program())) : std::nullopt;
    const std::optional<std::size_t> after = size_of(*setup.language, smallest);
    answer.update({{"program", smallest},
                   {"size", after ? Json(*after) : Json()},
                   {"original_size", before ? Json(*before) : Json()},
                   {"shrunk", complete}});
    if (json) print_json(answer);
    const bool written = out_file_ && outputs.write([&] { write_file(*out_file_, smallest); });
    if (!json && !written) out().data(smallest);
    outputs.finish();
    if (json) return ExitStatus::held;
    const bool in_nodes = before && after;
    err().print("Shrunk from {} to {}{}.\n", grouped(in_nodes ? *before : original.source().text().size()),
                in_nodes ? counted(*after, "node") : counted(smallest.size(), "byte"),
                complete ? "" : ", and stopped before it was minimal");
    return ExitStatus::held;
  }

 private:
  std::string while_property_fails(const CheckedProgram& original, const ShrinkBudget& budget,
                                   Json& answer) const {
    if (keep_verdict_ || outside_.extension || outside_.on_standard_input || outside_.seconds ||
        outside_.bytes)
      throw InputError("--keep-verdict, --extension, --stdin, --timeout and --output-cap need --while");
    const std::string& name = original.source().file().name;
    if (original.diagnostic()) {
      if (!json) show_diagnostic(err(), original);
      throw InputError(name +
                       " is not accepted, so no property fails on it; see --rules, --with and --while");
    }
    Setup setup = original.setup();
    if (setup.language->from_files()) setup.properties = setup.properties & PropertySet::soundness();
    const Examination examination = Examiner(setup).examine(*original.program());
    if (!examination.violation) {
      const bool cut_short = examination.ending && examination.ending->limit;
      throw InputError(fmt::format("no property fails on {}{}; see --rules, --with and --while", name,
                                   cut_short ? " before its run reaches a limit" : ""));
    }
    // A candidate may loop, so it gets little more fuel than the original needed.
    setup.limits.fuel = std::min(setup.limits.fuel,
                                 std::max(setup.language->info().test_fuel, 2 * examination.violation->step));
    const Counterexample found =
        minimise(setup, *original.program(), examination.violation->property, budget);
    const Violation& violation = found.violation;
    answer.update(
        {{"property", name_of(violation.property)}, {"step", violation.step}, {"reason", violation.reason}});
    if (!json)
      err().print("{} fails at step {}: {}\n", name_of(violation.property), violation.step, violation.reason);
    return found.program;
  }

  std::string while_command_succeeds(const CheckedProgram& original, const ShrinkBudget& budget,
                                     Json& answer) const {
    const Language& language = *original.setup().language;
    const std::string own_extension = std::filesystem::path(file_.path).extension();
    const bool is_plain = !own_extension.empty() && shell_quoted(own_extension) == own_extension;
    Condition condition(*condition_, outside_.delivery(is_plain ? own_extension : language.info().extension),
                        outside_.caps(), file_.path);
    std::string smallest(original.source().text());
    if (!condition.holds(smallest))
      throw InputError("--while does not succeed on the program as it is: " + condition.last_ending());

    {
      ProgressLine progress;
      const auto whole = static_cast<double>(smallest.size());
      const auto keeps = [&](const std::string& text) {
        progress.update(1 - static_cast<double>(smallest.size()) / whole, counted(smallest.size(), "byte"));
        if ((keep_verdict_ && !same_verdict(original, text)) || !condition.holds(text)) return false;
        smallest = text;
        return true;
      };
      if (const auto program = original.program(); program && keeps(language.text(*program))) {
        shrink_tree(language, *program, [&](Program each) { return keeps(language.text(each)); }, budget);
      } else {
        shrink_text(smallest, keeps, budget);
      }
    }
    answer.update({{"runs", condition.runs()}, {"timeouts", condition.timeouts()}});
    if (condition.timeouts() > 0 && !json)
      err().print("{} of {} timed out, and counted as failing.\n", condition.timeouts(),
                  counted(condition.runs(), "run"));
    return smallest;
  }

  static bool same_verdict(const CheckedProgram& original, const std::string& text) {
    const CheckedProgram candidate(original.setup(), Source("program", text));
    return candidate.verdict() == original.verdict() &&
           (!original.diagnostic() || candidate.diagnostic()->label() == original.diagnostic()->label());
  }

  FileOptions file_;
  OutsideOptions outside_;
  std::optional<std::string> condition_, out_file_;
  std::optional<double> seconds_;
  bool keep_verdict_ = false;
};

}  // namespace

std::unique_ptr<Command> shrink_command() { return std::make_unique<ShrinkCommand>(); }

}  // namespace soundcheck
