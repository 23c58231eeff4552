#include "harness/campaign/crash_note.hpp"

#include <gtest/gtest.h>

#include <cstdlib>
#include <thread>

namespace soundcheck {
namespace {

volatile bool go_on = true;

int recurse() { return go_on ? recurse() + recurse() : 0; }

void crash_on(std::uint64_t number, int (*crash)()) {
  std::thread([&] {
    CrashNote note("on ", " of 7\n");
    note.set_number(number);
    crash();
  }).join();
}

TEST(CrashNoteDeathTest, NamesTheNumberAndStillDies) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_DEATH(crash_on(UINT64_MAX, []() -> int { std::abort(); }), "on 18446744073709551615 of 7\n");
  EXPECT_DEATH(crash_on(0, [] { return std::raise(SIGFPE); }), "on 0 of 7\n");
  EXPECT_DEATH(crash_on(12, recurse), "on 12 of 7\n");
}

}  // namespace
}  // namespace soundcheck
