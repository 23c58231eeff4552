#include "syntax/deep_stack.hpp"

#include <pthread.h>

#include <future>

namespace soundcheck {

void on_deep_stack(const std::function<void()>& job) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, std::size_t{64} << 20U);
  pthread_setattr_default_np(&attributes);
  pthread_attr_destroy(&attributes);
  std::async(std::launch::async, job).get();
}

}  // namespace soundcheck
