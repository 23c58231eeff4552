#include "harness/fuzz/fuzz_command.hpp"

#include <fmt/format.h>
#include <pthread.h>

#include <charconv>
#include <csignal>
#include <cstdlib>
#include <filesystem>

#include "harness/cli/process.hpp"
#include "harness/corpus/writer.hpp"
#include "harness/fuzz/reduce.hpp"
#include "harness/fuzz/seeds.hpp"
#include "harness/terminal.hpp"
#include "syntax/errors.hpp"
#include "syntax/suggestion.hpp"
#include "syntax/text_file.hpp"

extern "C" int LLVMFuzzerRunDriver(int* argc, char*** argv, int (*test)(const std::uint8_t*, std::size_t));

namespace soundcheck::fuzz {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view usage = R"(Usage:
  soundcheck-fuzz list                              name the targets
  soundcheck-fuzz seed TARGET DIR                   write DIR/seeds/ and DIR/dictionary
  soundcheck-fuzz keep LANG SEED NUMBER DIR         write a campaign's program as inputs of LANG-choices
  soundcheck-fuzz run TARGET [-FLAG=N]... [PATH]... run libFuzzer: fuzz folders, or replay files
  soundcheck-fuzz reduce TARGET FILE DIR SECONDS    minimise a failing input, and write it as a case
)";

/// Set for the processes that libFuzzer starts, to which it passes only its own arguments.
constexpr const char* target_variable = "SOUNDCHECK_FUZZ_TARGET";

Target target_named(const Product& product, std::string_view name) {
  std::vector<std::string> names;
  for (const Target& target : targets_of(product)) {
    if (names.emplace_back(target.name()) == name) return target;
  }
  throw InputError(unknown_name("target", name, std::vector<std::string_view>(names.begin(), names.end())));
}

void write_seeds(const Product& product, const Target& target, const fs::path& folder) {
  make_folder(folder / "seeds");
  for (const std::string& seed : seeds_for(product, target))
    write_file(folder / "seeds" / name_by_content("seed", seed), seed);
  write_file(folder / "dictionary", dictionary_for(product, target));
}

std::uint64_t number_from(std::string_view text) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  if (error != std::errc() || end != text.end())
    throw InputError(fmt::format("expected a whole number, found '{}'", text));
  return number;
}

void write_choices(const Language& language, const ProgramId& program, const fs::path& folder) {
  make_folder(folder);
  for (const std::string& input : choices_for(language, program))
    write_file(folder / name_by_content("campaign", input), input);
}

/// Prints the kind of failure, the target that replays the small input, and a summary: a line for each.
ExitStatus write_reduced(const Product& product, const Target& target, const std::string& file,
                         const fs::path& folder, std::chrono::seconds time) {
  const auto reduced = reduce(product, target, read_bytes(file), time);
  if (!reduced) return ExitStatus::held;
  out().print("{}\n{}\n{}\n", reduced->failure.kind, reduced->target.name(), reduced->failure.summary);
  make_folder(folder);
  write_file(folder / "input", reduced->input);
  if (reduced->corpus_file) write_file(folder / "case.yaml", *reduced->corpus_file);
  return ExitStatus::finding;
}

/// libFuzzer sees a hang only if its alarm reaches the thread that fuzzes, so other threads block it.
void mask_alarm(int how) {
  sigset_t alarm;
  sigemptyset(&alarm);
  sigaddset(&alarm, SIGALRM);
  pthread_sigmask(how, &alarm, nullptr);
}

ExitStatus run_libfuzzer(const Product& product, const Target& target, std::vector<char*> arguments) {
  setenv(target_variable, target.name().c_str(), 1);
  mask_alarm(SIG_UNBLOCK);
  // libFuzzer ends the process itself, and its callback has no argument for a context.
  static auto* const probe = new Probe(product, target);
  auto count = static_cast<int>(arguments.size());
  arguments.push_back(nullptr);
  char** values = arguments.data();
  const int status = LLVMFuzzerRunDriver(&count, &values, [](const std::uint8_t* bytes, std::size_t size) {
    probe->test({reinterpret_cast<const char*>(bytes), size});
    return 0;
  });
  return status == 0 ? ExitStatus::held : ExitStatus::finding;
}

ExitStatus dispatch(const Product& product, std::vector<char*> arguments) {
  if (const char* const inherited = std::getenv(target_variable))
    return run_libfuzzer(product, target_named(product, inherited), arguments);
  const std::size_t count = arguments.size();
  const std::string_view command = count > 1 ? arguments[1] : "";
  if (command == "run" && count >= 3) {
    const Target target = target_named(product, arguments[2]);
    arguments.erase(arguments.begin() + 1, arguments.begin() + 3);
    return run_libfuzzer(product, target, arguments);
  }
  if (command == "reduce" && count == 6) {
    const std::chrono::seconds time(std::strtol(arguments[5], nullptr, 10));
    if (time.count() <= 0) throw InputError("SECONDS is a whole number above 0");
    return write_reduced(product, target_named(product, arguments[2]), arguments[3], arguments[4], time);
  }
  if (command == "seed" && count == 4) {
    write_seeds(product, target_named(product, arguments[2]), arguments[3]);
  } else if (command == "keep" && count == 6) {
    write_choices(product.named(arguments[2]), {number_from(arguments[3]), number_from(arguments[4])},
                  arguments[5]);
  } else if (command == "list" && count == 2) {
    for (const Target& target : targets_of(product)) out().print("{}\n", target.name());
  } else if (command == "--help") {
    out().print("{}", usage);
  } else {
    err().print("{}", usage);
    return ExitStatus::not_done;
  }
  return ExitStatus::held;
}

}  // namespace

int run_fuzz_command(const Product& product, int argc, char** argv) {
  mask_alarm(SIG_BLOCK);
  return run_process("soundcheck-fuzz", false, [&] { return dispatch(product, {argv, argv + argc}); });
}

}  // namespace soundcheck::fuzz
