#include "harness/fuzz/failure.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include "syntax/errors.hpp"
#include "syntax/unicode.hpp"

namespace soundcheck::fuzz {
namespace {

constexpr std::string_view marker = "FINDING: ";
constexpr long ticks_per_second = 10;
constexpr long most_kibibytes = 3L << 20U;

/// What the input being tested may still spend; 0 between inputs.
std::atomic<long> ticks_left = 0;
/// A child process does not inherit the timer.
bool timer_runs = false;

void write_all(int file, std::string_view text) {
  for (ssize_t written = 0; !text.empty() && (written = write(file, text.data(), text.size())) > 0;)
    text.remove_prefix(static_cast<std::size_t>(written));
}

/// Safe in a signal handler.
[[noreturn]] void abort_with(std::string_view kind, std::string_view detail) {
  ticks_left = 0;
  for (const std::string_view part : std::array<std::string_view, 6>{"\n", marker, kind, ": ", detail, "\n"})
    write_all(STDERR_FILENO, part);
  std::abort();
}

void on_tick(int /*signal*/) {
  if (ticks_left == 0) return;
  if (--ticks_left == 0) abort_with("timeout", "one input took too much processor time");
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  if (usage.ru_maxrss > most_kibibytes) abort_with("memory", "the process grew past 3 GiB");
}

long ticks_for_an_input() {
  static const long ticks = [] {
    const char* const given = std::getenv("SOUNDCHECK_FUZZ_TIMEOUT");
    const long seconds = given != nullptr ? std::strtol(given, nullptr, 10) : 0;
    return (seconds > 0 ? seconds : 20) * ticks_per_second;
  }();
  return ticks;
}

struct ChildEnding {
  int status;
  std::string written;
};

/// The job gets a pipe to its parent.
ChildEnding in_child(const std::function<void(int)>& job) {
  std::array<int, 2> ends{};
  const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
  if (child < 0) throw InputError("cannot start a process: " + std::generic_category().message(errno));
  if (child == 0) {
    close(ends[0]);
    timer_runs = false;
    // Before LeakSanitizer's own handler, which sees false leaks in a child.
    std::atexit([] { abort_with("crash", "something called exit"); });
    try {
      job(ends[1]);
    } catch (const std::exception& error) {
      fail("exception", error.what());
    }
    _exit(0);
  }
  close(ends[1]);
  ChildEnding ending{};
  std::array<char, 4096> buffer{};
  for (ssize_t count = 0; (count = read(ends[0], buffer.data(), buffer.size())) > 0;)
    ending.written.append(buffer.data(), static_cast<std::size_t>(count));
  close(ends[0]);
  waitpid(child, &ending.status, 0);
  return ending;
}

/// The rest of the first line that has the label.
std::optional<std::string> line_after(std::string_view label, const std::string& text) {
  const std::size_t found = text.find(label);
  if (found == std::string::npos) return std::nullopt;
  const std::size_t start = found + label.size();
  return text.substr(start, text.find('\n', start) - start);
}

}  // namespace

void fail(std::string_view kind, std::string_view detail) { abort_with(kind, printable(detail)); }

Watch::Watch() {
  ticks_left = ticks_for_an_input();
  if (timer_runs) return;
  timer_runs = true;
  std::signal(SIGPROF, on_tick);
  constexpr timeval tick{0, 1'000'000 / ticks_per_second};
  constexpr itimerval timer{tick, tick};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

Watch::~Watch() { ticks_left = 0; }

bool Watch::cuts_run_off() {
  const long left = ticks_left;
  if (left == 0 || 4 * left > 3 * ticks_for_an_input()) return false;
  write_all(STDERR_FILENO, "CUT OFF: a slow run\n");
  return true;
}

bool Failure::resembles(const Failure& other) const {
  // A sanitizer's summary names a place in the code, which for a stack overflow is any place at all.
  const auto overflows = [](const Failure& failure) {
    return failure.summary.find("stack-overflow") != std::string::npos;
  };
  return kind == other.kind &&
         (kind != "crash" || summary == other.summary || (overflows(*this) && overflows(other)));
}

std::optional<Failure> failure_of(const std::function<void()>& job) {
  const ChildEnding ending = in_child([&](int parent) {
    dup2(parent, STDERR_FILENO);
    job();
  });
  if (ending.status == 0) return std::nullopt;
  if (const auto own = line_after(marker, ending.written))
    return Failure{own->substr(0, own->find(':')), *own};
  for (const std::string_view label : {"SUMMARY: ", "Assertion "}) {
    if (const auto summary = line_after(label, ending.written)) return Failure{"crash", *summary};
  }
  return Failure{"crash", WIFSIGNALED(ending.status)
                              ? fmt::format("signal {}", WTERMSIG(ending.status))
                              : fmt::format("exit status {}", WEXITSTATUS(ending.status))};
}

std::string written_by(const std::function<void(const Send&)>& job) {
  return in_child([&](int parent) { job([parent](std::string_view text) { write_all(parent, text); }); })
      .written;
}

std::optional<std::string> answer_of(const std::function<std::string()>& job) {
  const ChildEnding ending = in_child([&](int parent) { write_all(parent, job()); });
  return ending.status == 0 ? std::optional(ending.written) : std::nullopt;
}

}  // namespace soundcheck::fuzz
