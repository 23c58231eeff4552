#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

namespace soundcheck {

/// An interned name: equality is one comparison, in any thread. Symbols live as long as the process, so
/// generators and fresh-name supplies draw from a bounded stock. They have no order, since an order by
/// address would differ from run to run; sort by `text()`.
class Symbol {
 public:
  /// The empty name.
  constexpr Symbol() = default;
  explicit Symbol(std::string_view text);

  [[nodiscard]] std::string_view text() const { return text_ == nullptr ? std::string_view() : *text_; }
  [[nodiscard]] bool empty() const { return text_ == nullptr; }
  [[nodiscard]] std::size_t hash() const { return std::hash<const void*>()(text_); }
  friend bool operator==(Symbol, Symbol) = default;

 private:
  const std::string_view* text_ = nullptr;
};

}  // namespace soundcheck

template <>
struct std::hash<soundcheck::Symbol> {
  std::size_t operator()(soundcheck::Symbol symbol) const noexcept { return symbol.hash(); }
};
