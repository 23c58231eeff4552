#include "harness/cli/command_line.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "harness/cli/command.hpp"
#include "harness/cli/process.hpp"
#include "harness/terminal.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"

namespace soundcheck {
namespace {

class ParserFlags final : public Flags {
 public:
  explicit ParserFlags(CLI::App& app) : app_(app) {}

  void flag(const std::string& name, bool& target, const std::string& help) override {
    app_.add_flag(name, target, help);
  }

  void option(const std::string& name, const std::string& value, Count count, Setter set,
              const std::string& help) override {
    const auto set_each = [set = std::move(set)](const CLI::results_t& values) {
      for (const std::string& each : values) set(each);
      return true;
    };
    CLI::Option* const option = app_.add_option(name, set_each, help)->type_name(value);
    option->required(count == Count::required || count == Count::at_least_one);
    if (count != Count::any && count != Count::at_least_one) return;
    option->take_all();
    if (!name.starts_with('-')) option->expected(1, -1)->allow_extra_args();
  }

 private:
  CLI::App& app_;
};

std::string footer(const Product& product) {
  std::string text = "Languages:\n";
  for (const Language* language : product.languages) {
    text += fmt::format("  {:<10}{:<8}{}\n", language->name(), language->info().extension,
                        language->info().summary);
  }
  if (product.format != nullptr) text += fmt::format("\n{}\n", product.format->summary);
  return text + "\nExit status: 0 all held; 1 a finding; 2 the job could not be done.";
}

ExitStatus dispatch(const Product& product, int argc, const char* const* argv) {
  CLI::App app("Runs the rules of a language definition and tries to break them.", std::string(product.name));
  app.set_version_flag("--version", fmt::format("{} {}", product.name, SOUNDCHECK_VERSION));
  app.require_subcommand(1)->footer(footer(product));
  const auto commands = all_commands();
  std::vector<std::string_view> names;
  for (const auto& command : commands) {
    names.push_back(command->name);
    ParserFlags flags(*app.add_subcommand(std::string(command->name), std::string(command->summary)));
    command->declare(flags);
    flags.flag("--json", command->json, "Print one JSON object");
  }
  if (argc < 2) {
    err().print("{}", app.help());
    return ExitStatus::not_done;
  }
  const std::string first = argv[1];
  const auto chosen = std::find(names.begin(), names.end(), first);
  if (chosen == names.end() && !first.starts_with('-'))
    throw InputError(unknown_name("command", first, names));
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return ExitStatus::held;
  } catch (const CLI::ParseError& error) {
    if (chosen == names.end())
      throw InputError(fmt::format("expected a command, found '{}'; see '{} --help'", first, product.name));
    throw InputError(fmt::format("{}; see '{} {} --help'", error.what(), product.name, first));
  }
  if (chosen == names.end()) throw InputError("the command comes first");
  return commands[static_cast<std::size_t>(chosen - names.begin())]->run(product);
}

}  // namespace

int run_command_line(const Product& product, int argc, const char* const* argv) {
  const auto* const end = std::find(argv, argv + argc, std::string_view("--"));
  const bool json = std::find(argv, end, std::string_view("--json")) != end;
  return run_process(product.name, json, [&] { return dispatch(product, argc, argv); });
}

}  // namespace soundcheck
