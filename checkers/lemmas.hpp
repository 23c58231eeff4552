#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <variant>
#include <vector>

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
/// A phrase keeps only its latest lemma. With more than 63 distinct bindings, a context has no key, and is
/// typed anew each time.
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
  void forget() {
    if (std::exchange(phrases_, 0) > 0) lemmas_.assign(first_slots, {});
  }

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
    if (const Lemma& known = slot_for(node); known.subject == subject) return known.result;
    const Result result = derive();
    note({subject, result});
    return result;
  }

  /// Whether the items were checked before. If they were not, the caller must check them now.
  template <class Item>
  bool checked_before(List<Item> items, ContextKey context) {
    if (!in_use_ || context == ContextKey::none || items.empty()) return false;
    const Subject subject{static_cast<const void*>(items.begin()), items.size(), context};
    if (slot_for(subject.first).subject == subject) return true;
    note({subject, {}});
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
  static constexpr std::size_t first_slots = 128;

  static std::uint64_t bit(std::size_t index) { return std::uint64_t{1} << index; }

  /// The phrase's lemma, or the empty slot where it would go.
  Lemma& slot_for(const void* first) {
    for (std::size_t at = (std::hash<const void*>()(first) * 0x9E3779B97F4A7C15U) >> 32U;; ++at) {
      Lemma& slot = lemmas_[at & (lemmas_.size() - 1)];
      if (slot.subject.first == first || slot.subject.first == nullptr) return slot;
    }
  }

  void note(const Lemma& lemma) {
    if (2 * phrases_ >= lemmas_.size()) {
      for (const Lemma& old : std::exchange(lemmas_, std::vector<Lemma>(2 * lemmas_.size()))) {
        if (old.subject.first != nullptr) slot_for(old.subject.first) = old;
      }
    }
    Lemma& slot = slot_for(lemma.subject.first);
    if (slot.subject.first == nullptr) ++phrases_;
    slot = lemma;
  }

  std::array<Binding, 63> bindings_{};
  std::size_t bindings_used_ = 0;
  std::vector<Lemma> lemmas_ = std::vector<Lemma>(first_slots);  // Open addressing, at most half full.
  std::size_t phrases_ = 0;
  bool in_use_ = false;
};

}  // namespace soundcheck
