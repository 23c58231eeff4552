#include "harness/cli/command.hpp"

namespace soundcheck {

// Each is defined in its own NAME_command.cpp.
std::unique_ptr<Command> test_command();
std::unique_ptr<Command> check_command();
std::unique_ptr<Command> run_command();
std::unique_ptr<Command> corpus_command();
std::unique_ptr<Command> record_command();
std::unique_ptr<Command> rules_command();
std::unique_ptr<Command> generate_command();
std::unique_ptr<Command> mutate_command();
std::unique_ptr<Command> conform_command();
std::unique_ptr<Command> shrink_command();
std::unique_ptr<Command> merge_command();
std::unique_ptr<Command> report_command();

std::vector<std::unique_ptr<Command>> all_commands() {
  std::vector<std::unique_ptr<Command>> commands;
  commands.push_back(test_command());
  commands.push_back(check_command());
  commands.push_back(run_command());
  commands.push_back(corpus_command());
  commands.push_back(record_command());
  commands.push_back(rules_command());
  commands.push_back(generate_command());
  commands.push_back(mutate_command());
  commands.push_back(conform_command());
  commands.push_back(shrink_command());
  commands.push_back(merge_command());
  commands.push_back(report_command());
  return commands;
}

}  // namespace soundcheck
