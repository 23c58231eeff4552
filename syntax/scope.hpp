#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "syntax/symbol.hpp"

namespace soundcheck {

/// A stack of bindings in which inner names shadow outer ones. Look-up takes constant time: the first few
/// bindings are scanned, which is fastest for the usual small program, and the rest are hashed.
template <class Value>
class Scope {
 public:
  struct Binding {
    Symbol name;
    Value value;
  };

  /// Drops the bindings made during its lifetime.
  class Block {
   public:
    explicit Block(Scope& scope) : scope_(scope), size_(scope.size()) {}
    Block(const Block&) = delete;
    Block& operator=(const Block&) = delete;
    ~Block() { scope_.truncate(size_); }

   private:
    Scope& scope_;
    std::size_t size_;
  };

  [[nodiscard]] Block block() { return Block(*this); }

  void bind(Symbol name, Value value) {
    if (bindings_.empty()) bindings_.reserve(16);
    if (size() >= scanned) index_[name].push_back(size());
    bindings_.emplace_back(name, std::move(value));
  }

  /// The place of the innermost binding of `name`, counted from the outermost binding of all.
  [[nodiscard]] std::optional<std::size_t> position(Symbol name) const {
    if (size() > scanned) {
      const auto found = index_.find(name);
      if (found != index_.end() && !found->second.empty()) return found->second.back();
    }
    for (std::size_t i = std::min(size(), scanned); i-- > 0;) {
      if (bindings_[i].name == name) return i;
    }
    return std::nullopt;
  }

  /// Null if unbound. The pointer is valid until the next `bind`.
  [[nodiscard]] const Value* find(Symbol name) const {
    const auto at = position(name);
    return at ? &bindings_[*at].value : nullptr;
  }

  [[nodiscard]] Value* find(Symbol name) {
    const auto at = position(name);
    return at ? &bindings_[*at].value : nullptr;
  }

  [[nodiscard]] bool contains(Symbol name) const { return position(name).has_value(); }

  void truncate(std::size_t count) {
    for (; size() > count; bindings_.pop_back()) {
      if (size() > scanned) index_[bindings_.back().name].pop_back();
    }
  }

  [[nodiscard]] std::size_t size() const { return bindings_.size(); }
  /// Outermost first, shadowed ones included.
  [[nodiscard]] std::span<const Binding> bindings() const { return bindings_; }

 private:
  static constexpr std::size_t scanned = 48;
  std::vector<Binding> bindings_;
  std::unordered_map<Symbol, std::vector<std::size_t>> index_;
};

}  // namespace soundcheck
