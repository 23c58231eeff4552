#include "harness/cli/options.hpp"
#include "harness/corpus/case.hpp"
#include "harness/corpus/writer.hpp"
#include "harness/json.hpp"
#include "harness/outputs.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

/// Where the search in a user's rules is given up, the rules have said nothing that a case could expect.
void require_decided(const CheckedProgram& checked) {
  if (checked.given_up())
    throw InputError("nothing is recorded, since the typing is undecided: " + checked.diagnostic()->message);
  if (checked.setup().language->from_files() && checked.verdict() == Verdict::accept &&
      checked.run().limit == Limit::search)
    throw InputError("nothing is recorded, since the run is undecided: the search for a step was given up");
}

class RecordCommand final : public Command {
 public:
  RecordCommand()
      : Command("record", "Append a case with today's results to a corpus file, for you to review") {}

  void declare(Flags& flags) override {
    file_.declare(flags);
    flags.list("ARGS", "", file_.arguments, "After --, the program's own arguments");
    flags.required("--name", "NAME", name_, "The case's name");
    flags.required("--into", "YAML", into_, "The corpus file; it is made if it does not exist");
  }

  ExitStatus run(const Product& product) override {
    if (name_.empty()) throw InputError("--name cannot be empty");
    if (into_ == "-") throw InputError("--into takes a file");
    Setup setup = file_.setup(product);
    const Limits usual = setup.language->run_limits();
    // The case must run later just as it runs now, and of the limits it can state only its fuel.
    for (const LimitFlag& limit : std::span(limit_flags).subspan(1)) {
      if (setup.limits.*limit.field != usual.*limit.field)
        throw InputError(fmt::format("a case cannot state {}", limit.flag));
    }
    setup.limits.fuel = file_.limits.resolve({.fuel = std::min(case_fuel, usual.fuel)}).fuel;
    setup.arguments.front() = inline_program_name(name_, *setup.language);
    Outputs outputs;
    outputs.try_file(into_);
    const CheckedProgram checked(setup, file_.read(), {Explain::derivation});
    require_decided(checked);
    const std::string text = case_of(checked, {name_});
    if (!json) out().print("{}\n", text);
    const bool appended = outputs.write([&] { append_case(into_, *setup.language, text, product); });
    if (json) {
      Json answer = json_answer();
      answer.update(
          {{"file", into_}, {"name", name_}, {"verdict", name_of(checked.verdict())}, {"case", text}});
      if (!appended) answer["error"]["message"] = outputs.failure();
      print_json(answer);
    } else if (appended) {
      out().print("Appended to {}. It shows what the checker does today: compare it with the rules.\n",
                  into_);
    }
    outputs.finish();
    return ExitStatus::held;
  }

 private:
  FileOptions file_;
  std::string name_, into_;
};

}  // namespace

std::unique_ptr<Command> record_command() { return std::make_unique<RecordCommand>(); }

}  // namespace soundcheck
