#include "harness/cli/check_answer.hpp"
#include "harness/cli/options.hpp"

namespace soundcheck {
namespace {

class CheckCommand final : public Command {
 public:
  CheckCommand() : Command("check", "Type-check a program") {}

  void declare(Flags& flags) override {
    file_.declare(flags);
    flags.flag("--derivation", derivation_, "Print the derivation");
    flags.flag("--smt", smt_, "Print the solver's queries as SMT-LIB");
  }

  ExitStatus run(const Product& product) override {
    const Setup setup = file_.setup(product);
    const CheckedProgram checked(setup, file_.read(),
                                 {derivation_ ? Explain::derivation : Explain::failure, smt_});
    print_check(checked, json);
    return checked.diagnostic() ? ExitStatus::finding : ExitStatus::held;
  }

 private:
  FileOptions file_;
  bool derivation_ = false;
  bool smt_ = false;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace soundcheck
