#include "syntax/arena.hpp"

#include <algorithm>

namespace soundcheck {
namespace {
constexpr std::size_t smallest_block = std::size_t{256} << 10U;
constexpr std::size_t largest_block = std::size_t{8} << 20U;

// AddressSanitizer sees only whole blocks. So under it each of the first objects has a block of its own, and
// none outlives a reset.
#if defined(__SANITIZE_ADDRESS__)
constexpr bool sanitized = true;
#elif defined(__has_feature)
constexpr bool sanitized = __has_feature(address_sanitizer);
#else
constexpr bool sanitized = false;
#endif
}  // namespace

void Arena::grow(std::size_t bytes) {
  const bool alone = sanitized && reserved_ < smallest_block;
  const std::size_t size =
      alone ? bytes : std::max(bytes, std::clamp(reserved_, smallest_block, largest_block));
  blocks_.push_back({std::make_unique_for_overwrite<std::byte[]>(size), size});
  next_ = blocks_.back().room.get();
  left_ = size;
  reserved_ += size;
}

void Arena::reset() {
  if (sanitized) *this = Arena();
  if (blocks_.empty()) return;
  blocks_.resize(1);
  next_ = blocks_.front().room.get();
  left_ = reserved_ = blocks_.front().size;
}

}  // namespace soundcheck
