#include "harness/cli/check_answer.hpp"
#include "harness/cli/latex_options.hpp"
#include "harness/cli/options.hpp"
#include "harness/terminal.hpp"

namespace soundcheck {
namespace {

class CheckCommand final : public Command {
 public:
  CheckCommand() : Command("check", "Type-check a program") {}

  void declare(Flags& flags) override {
    file_.declare(flags);
    flags.flag("--derivation", derivation_, "Print the derivation");
    flags.flag("--smt", smt_, "Print the solver's queries as SMT-LIB");
    latex_.declare(flags, "Print the derivation as LaTeX");
  }

  ExitStatus run(const Product& product) override {
    const auto format = latex_.resolve(json);
    if (format && smt_) throw InputError("--latex and --smt both print to standard output; give one of them");
    const Setup setup = file_.setup(product);
    const CheckedProgram checked(setup, file_.read(),
                                 {derivation_ || format ? Explain::derivation : Explain::failure, smt_});
    if (format && !checked.diagnostic()) {
      const std::string tree =
          latex::derivation(checked.judge().derivation(), setup.rules.catalogue(), *format);
      out().data(latex::opening(*format)).data(tree).data(latex::closing(*format));
    } else {
      print_check(checked, json);
    }
    if (checked.given_up()) return ExitStatus::not_done;
    return checked.diagnostic() ? ExitStatus::finding : ExitStatus::held;
  }

 private:
  FileOptions file_;
  LatexOptions latex_;
  bool derivation_ = false;
  bool smt_ = false;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace soundcheck
