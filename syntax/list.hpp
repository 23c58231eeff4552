#pragma once

#include <cstddef>

namespace soundcheck {

/// An immutable sequence in an arena. Unlike `std::span`, it may name an element type that is still
/// incomplete, as the types of a recursive tree are.
template <class T>
class List {
 public:
  using value_type = T;

  constexpr List() = default;
  constexpr List(const T* items, std::size_t size) : items_(items), size_(size) {}

  [[nodiscard]] constexpr const T* begin() const { return items_; }
  [[nodiscard]] constexpr const T* end() const { return items_ + size_; }
  [[nodiscard]] constexpr std::size_t size() const { return size_; }
  [[nodiscard]] constexpr bool empty() const { return size_ == 0; }
  [[nodiscard]] constexpr const T& front() const { return items_[0]; }
  [[nodiscard]] constexpr const T& back() const { return items_[size_ - 1]; }
  constexpr const T& operator[](std::size_t index) const { return items_[index]; }

  [[nodiscard]] constexpr List take(std::size_t count) const { return {items_, count}; }
  [[nodiscard]] constexpr List drop(std::size_t count) const { return {items_ + count, size_ - count}; }

 private:
  const T* items_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace soundcheck
