#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <variant>

#include "checkers/judge.hpp"
#include "syntax/list.hpp"
#include "syntax/symbol.hpp"

namespace soundcheck {

/// Stands for a typing context as a finite map, with one bit for each binding. It is exact, not a hash.
enum class ContextKey : std::uint64_t { empty = 0, none = UINT64_MAX };

/// The judgements that a monitor has derived in one run. A typing rule reads only its phrase and its context,
/// so what was derived for the same node under the same context stands. That trusts nothing about the step
/// in between. Nodes are known by address: they must not change or be freed while the run lasts.
///
/// It may forget. With more than 63 distinct bindings, a context has no key, and is typed anew each time.
template <class Value, class Result = std::monostate>
class Lemmas {
 public:
  /// Call it before each check, and `end` after it.
  void begin(const Judge& judge) { in_use_ = !judge.afresh() && !judge.recording(); }
  /// What was noted on the way to a failure was not derived.
  void end(const Judge& judge) {
    if (judge.failed()) forget();
  }
  /// For the rest of this check, nothing is found or noted.
  void suspend() { in_use_ = false; }
  void forget() { lemmas_.fill({}); }

  /// The context with `name : value` in place of any earlier binding of `name`.
  ContextKey extend(ContextKey context, Symbol name, const Value& value) {
    if (context == ContextKey::none) return context;
    auto bits = static_cast<std::uint64_t>(context);
    std::size_t place = bindings_used_;
    for (std::size_t i = 0; i < bindings_used_; ++i) {
      if (bindings_[i].name != name) continue;
      bits &= ~bit(i);
      if (bindings_[i].value == value) place = i;
    }
    if (place == bindings_.size()) return ContextKey::none;
    if (place == bindings_used_) bindings_[bindings_used_++] = {name, value};
    return ContextKey{bits | bit(place)};
  }

  /// The result of `derive()`, from this call or an earlier one.
  template <class Derive>
  Result derived(const void* node, ContextKey context, const Derive& derive) {
    if (!in_use_ || context == ContextKey::none) return derive();
    const Subject subject{node, 0, context};
    Lemma& lemma = slot_for(subject);
    if (lemma.subject != subject) lemma = {subject, derive()};
    return lemma.result;
  }

  /// Whether the items were checked before. If they were not, the caller must check them now.
  template <class Item>
  bool checked_before(List<Item> items, ContextKey context) {
    if (!in_use_ || context == ContextKey::none || items.empty()) return false;
    const Subject subject{items.begin(), items.size(), context};
    Lemma& lemma = slot_for(subject);
    if (lemma.subject == subject) return true;
    lemma = {subject, {}};
    return false;
  }

 private:
  struct Binding {
    Symbol name;
    Value value;
  };
  struct Subject {
    const void* first = nullptr;
    std::size_t items = 0;  ///< 0 for a node.
    ContextKey context = ContextKey::empty;
    friend bool operator==(const Subject&, const Subject&) = default;
  };
  struct Lemma {
    Subject subject;
    [[no_unique_address]] Result result{};
  };
  static constexpr unsigned slot_bits = 7;

  static std::uint64_t bit(std::size_t index) { return std::uint64_t{1} << index; }
  Lemma& slot_for(const Subject& subject) {
    return lemmas_[(std::hash<const void*>()(subject.first) * 0x9E3779B97F4A7C15U) >> (64 - slot_bits)];
  }

  std::array<Binding, 63> bindings_{};
  std::size_t bindings_used_ = 0;
  std::array<Lemma, std::size_t{1} << slot_bits> lemmas_{};
  bool in_use_ = false;
};

}  // namespace soundcheck
