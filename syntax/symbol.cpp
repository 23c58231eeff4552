#include "syntax/symbol.hpp"

#include <array>
#include <cstdint>
#include <mutex>
#include <unordered_set>

#include "syntax/arena.hpp"

namespace soundcheck {
namespace {

const std::string_view* intern(std::string_view text) {
  static std::mutex mutex;
  static Arena storage;
  static std::unordered_set<std::string_view> table;
  const std::scoped_lock lock(mutex);
  const auto found = table.find(text);
  return found != table.end() ? &*found : &*table.insert(storage.text(text)).first;
}

}  // namespace

// A direct-mapped cache in each thread keeps the lock off the fast path.
Symbol::Symbol(std::string_view text) {
  if (text.empty()) return;
  constexpr unsigned cache_bits = 13;
  thread_local std::array<const std::string_view*, std::size_t{1} << cache_bits> cache{};
  std::uint32_t hash = 0;
  for (const char c : text) hash = (hash + static_cast<unsigned char>(c)) * 0x9E3779B1U;
  const std::string_view*& cached = cache[hash >> (32 - cache_bits)];
  if (cached == nullptr || *cached != text) cached = intern(text);
  text_ = cached;
}

}  // namespace soundcheck
