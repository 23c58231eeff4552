#include <gtest/gtest.h>

#include "syntax/deep_stack.hpp"

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  int status = 1;
  soundcheck::on_deep_stack([&] { status = RUN_ALL_TESTS(); });
  return testing::UnitTest::GetInstance()->test_to_run_count() == 0 ? 1 : status;
}
