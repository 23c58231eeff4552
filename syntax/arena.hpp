#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <new>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "syntax/list.hpp"

namespace soundcheck {

/// Bump allocation for immutable trees. Nothing is destroyed; `reset` frees everything at once.
class Arena {
 public:
  template <class T, class... Fields>
  const T* make(Fields&&... fields) {
    return new (allocate<T>(1)) T{std::forward<Fields>(fields)...};
  }

  /// Copies any sized range.
  template <class Range, class T = typename Range::value_type>
  List<T> list(const Range& items) {
    T* const copy = allocate<T>(items.size());
    std::uninitialized_copy(items.begin(), items.end(), copy);
    return {copy, items.size()};
  }

  template <class T>
  List<T> list(std::initializer_list<T> items) {
    return list<std::initializer_list<T>, T>(items);
  }

  /// The list of `function(item)` for each item, computed in order.
  template <class Range, class Function>
  auto map(const Range& items, Function function) {
    using T = std::decay_t<decltype(function(*items.begin()))>;
    T* const mapped = allocate<T>(items.size());
    T* next = mapped;
    for (const auto& item : items) new (static_cast<void*>(next++)) T(function(item));
    return List<T>(mapped, items.size());
  }

  std::string_view text(std::string_view text) { return {list(text).begin(), text.size()}; }

  /// Uninitialised room for `count` objects.
  template <class T>
  T* allocate(std::size_t count) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= alignment);
    // NOLINTNEXTLINE(bugprone-sizeof-expression): lists of pointers are meant.
    const std::size_t bytes = (count * sizeof(T) + alignment - 1) & ~(alignment - 1);
    if (bytes > left_) grow(bytes);
    void* const room = next_;
    next_ += bytes;
    left_ -= bytes;
    return static_cast<T*>(room);
  }

  /// Invalidates all that was allocated, and keeps the first block for the next program.
  void reset();
  [[nodiscard]] std::size_t bytes() const { return reserved_ - left_; }

 private:
  static constexpr std::size_t alignment = 8;
  void grow(std::size_t bytes);

  struct Block {
    std::unique_ptr<std::byte[]> room;
    std::size_t size;
  };
  std::vector<Block> blocks_;
  std::byte* next_ = nullptr;
  std::size_t left_ = 0;
  std::size_t reserved_ = 0;
};

/// Collects a list of unknown length in the arena, with no call to the general allocator.
template <class T>
class ListBuilder {
 public:
  explicit ListBuilder(Arena& arena) : arena_(&arena) {}

  void push(const T& item) {
    if (size_ == capacity_) {
      capacity_ = capacity_ == 0 ? 4 : capacity_ * 2;
      T* const larger = arena_->allocate<T>(capacity_);
      std::uninitialized_copy_n(items_, size_, larger);
      items_ = larger;
    }
    new (static_cast<void*>(items_ + size_++)) T(item);
  }

  void append(List<T> items) {
    for (const T& item : items) push(item);
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  /// The items so far. The list stays valid when more are pushed.
  [[nodiscard]] List<T> list() const { return {items_, size_}; }
  /// The same, to be reordered.
  [[nodiscard]] std::span<T> items() { return {items_, size_}; }

 private:
  Arena* arena_;
  T* items_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace soundcheck
