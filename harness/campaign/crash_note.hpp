#pragma once

#include <csignal>
#include <cstdint>
#include <memory>
#include <string>

namespace soundcheck {

/// While one lives, a crash of its thread first writes `before`, the number and `after` to standard error.
/// The process then ends as it would have. So a checker that crashes still names the program that it was on.
class CrashNote {
 public:
  CrashNote(std::string before, std::string after);
  CrashNote(const CrashNote&) = delete;
  CrashNote& operator=(const CrashNote&) = delete;
  ~CrashNote();

  void set_number(std::uint64_t number) { number_ = number; }

 private:
  static void on_crash(int signal, siginfo_t* info, void* context);

  std::string before_, after_;
  volatile std::uint64_t number_ = 0;
  std::unique_ptr<char[]> stack_;  // For the handler, since the crash may be a stack overflow.
  stack_t earlier_stack_{};
};

}  // namespace soundcheck
