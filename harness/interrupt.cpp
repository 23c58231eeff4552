#include "harness/interrupt.hpp"

#include <atomic>
#include <csignal>
#include <ctime>

namespace soundcheck {
namespace {

/// When the first signal came, in milliseconds; 0 before that.
std::atomic<long> first_signal = 0;

// `timeout` and job schedulers signal a process and its group together, which must count as one request.
void on_signal(int number) {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  const long milliseconds = now.tv_sec * 1000 + now.tv_nsec / 1'000'000 + 1;
  long first = 0;
  if (first_signal.compare_exchange_strong(first, milliseconds) || milliseconds - first < 1000) return;
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace

void catch_interrupts() {
  std::signal(SIGINT, on_signal);
  std::signal(SIGTERM, on_signal);
}

bool interrupted() { return first_signal.load(std::memory_order_relaxed) != 0; }

}  // namespace soundcheck
