#include "harness/campaign/crash_note.hpp"

#include <sys/uio.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <cstddef>
#include <mutex>
#include <tuple>
#include <utility>

namespace soundcheck {
namespace {

constexpr std::size_t handler_stack_bytes = std::size_t{256} << 10U;

thread_local CrashNote* current = nullptr;
/// By signal. A sanitizer has handlers of its own, which must still run.
std::array<struct sigaction, NSIG> earlier_actions{};

}  // namespace

CrashNote::CrashNote(std::string before, std::string after)
    : before_(std::move(before)),
      after_(std::move(after)),
      stack_(std::make_unique_for_overwrite<char[]>(handler_stack_bytes)) {
  static std::once_flag installed;
  std::call_once(installed, [] {
    struct sigaction action{};
    action.sa_sigaction = on_crash;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK;
    for (const int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT})
      sigaction(signal, &action, &earlier_actions[static_cast<std::size_t>(signal)]);
  });
  const stack_t stack{.ss_sp = stack_.get(), .ss_flags = 0, .ss_size = handler_stack_bytes};
  sigaltstack(&stack, &earlier_stack_);
  current = this;
}

CrashNote::~CrashNote() {
  current = nullptr;
  sigaltstack(&earlier_stack_, nullptr);
}

void CrashNote::on_crash(int signal, siginfo_t* info, void* /*context*/) {
  if (CrashNote* const note = std::exchange(current, nullptr)) {
    std::array<char, 20> digits{};
    const std::uint64_t number = note->number_;
    const char* const end = std::to_chars(digits.begin(), digits.end(), number).ptr;
    const std::array parts{iovec{note->before_.data(), note->before_.size()},
                           iovec{digits.data(), static_cast<std::size_t>(end - digits.data())},
                           iovec{note->after_.data(), note->after_.size()}};
    std::ignore = writev(STDERR_FILENO, parts.data(), parts.size());
  }
  sigaction(signal, &earlier_actions[static_cast<std::size_t>(signal)], nullptr);
  // A faulting instruction runs again on return, but a signal that was sent must be sent again.
  if (info->si_code <= 0) std::raise(signal);
}

}  // namespace soundcheck
