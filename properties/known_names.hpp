#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "properties/choices.hpp"

namespace soundcheck {

/// A generator's scopes. It remembers the bindings that are out of scope as *stale*, so that any use of a
/// name can be the near miss of using one: before its scope opens, after it closes, behind another of its
/// name, or at a type that the program only suggests.
///
/// A `Binding` has a `name`; a `binder`, which is an enum of at most eight values that says which form bound
/// it; and `has_type_of(other)`. Each binder gets kinds of near miss of its own, so a rare one is tried as
/// often as a common one. These are the last `KnownNames::fault_kinds` kinds that `Choices` has room for.
template <class Binding>
class KnownNames {
 public:
  static constexpr std::size_t fault_kinds = 19;

  struct InScope {
    Binding binding;
    bool hidden = false;
    std::optional<std::uint32_t> hides{};  ///< A place in `in_scope()`.
  };

  /// Where a scope begins.
  struct Mark {
    std::size_t in_scope;
    std::size_t nearby;
  };

  KnownNames() {
    in_scope_.reserve(16);
    nearby_.reserve(24);
  }

  /// Outermost first.
  [[nodiscard]] std::span<const InScope> in_scope() const { return in_scope_; }

  /// Null if the name is not in scope.
  template <class Name>
  [[nodiscard]] const Binding* find(const Name& name) const {
    const auto place = place_of(name);
    return place ? &in_scope_[*place].binding : nullptr;
  }

  [[nodiscard]] Mark mark() const { return {in_scope_.size(), nearby_.size()}; }

  /// The binding is near, but its scope has not opened, or never opens here.
  void announce(const Binding& binding) { nearby_.push_back({binding, kind_of(unopened, binding)}); }

  /// The binding is what a checker might wrongly take the name for: a narrower type that some test or
  /// assignment suggests, say.
  void suppose(const Binding& binding) { nearby_.push_back({binding, supposed}); }

  void open(const Binding& binding) {
    for (Stale& stale : window()) {
      if (stale.binding.name == binding.name && stale.kind == kind_of(unopened, binding)) stale.kind = spent;
    }
    const auto outer = place_of(binding.name);
    if (outer) {
      in_scope_[*outer].hidden = true;
      if (!binding.has_type_of(in_scope_[*outer].binding)) hide(in_scope_[*outer].binding);
    }
    in_scope_.push_back({binding, false, outer});
  }

  /// For a binding that is kept elsewhere, and that the next one to open hides.
  void hide(const Binding& binding) { nearby_.push_back({binding, hidden}); }

  /// Ends the scopes that opened since the mark. What was already stale inside them becomes distant.
  void close(Mark mark) {
    for (; nearby_.size() > mark.nearby; nearby_.pop_back()) {
      if (const Stale& stale = nearby_.back(); stale.kind != spent && stale.kind != hidden)
        distant_.push_back({stale.binding, distant});
    }
    for (const InScope& each : in_scope().subspan(mark.in_scope)) {
      if (each.hides) in_scope_[*each.hides].hidden = false;
      nearby_.push_back({each.binding, kind_of(ended, each.binding)});
    }
    in_scope_.erase(in_scope_.begin() + static_cast<std::ptrdiff_t>(mark.in_scope), in_scope_.end());
  }

  /// Offers a use of a name as a near miss. If that is taken, it gives a stale binding that `fits` the use.
  template <class Fits>
  std::optional<Binding> stale(Choices& choices, const Fits& fits) {
    if (choices.faulted()) return std::nullopt;
    std::uint32_t offered = 1U << spent;
    for (const Stale& each : window()) {
      if ((offered >> each.kind & 1U) != 0 || !fits(each.binding) || is_back(each.binding)) continue;
      offered |= 1U << each.kind;
      if (offer(choices, each.kind)) return pick(choices, window(), each.kind, fits);
    }
    if (distant_.empty() || !fits(distant_.back().binding) || is_back(distant_.back().binding) ||
        !offer(choices, distant))
      return std::nullopt;
    return pick(choices, distant_, distant, fits);
  }

 private:
  /// Why a binding is stale. The first two have a kind for each binder.
  static constexpr std::uint8_t unopened = 0, ended = 8, hidden = 16, supposed = 17, distant = 18;
  /// An announcement whose scope has since opened.
  static constexpr std::uint8_t spent = fault_kinds;
  enum class Fault : std::uint8_t {};

  struct Stale {
    Binding binding;
    std::uint8_t kind;
  };

  static std::uint8_t kind_of(std::uint8_t reason, const Binding& binding) {
    return static_cast<std::uint8_t>(reason + static_cast<std::uint8_t>(binding.binder));
  }

  static bool offer(Choices& choices, std::uint8_t kind) {
    return choices.fault(static_cast<Fault>(Choices::max_fault_kinds - fault_kinds + kind));
  }

  /// A scope that is checked wrongly is most often off by a little, so uses look at the latest few.
  std::span<Stale> window() { return std::span(nearby_).last(std::min<std::size_t>(nearby_.size(), 8)); }

  template <class Name>
  [[nodiscard]] std::optional<std::uint32_t> place_of(const Name& name) const {
    for (auto place = static_cast<std::uint32_t>(in_scope_.size()); place-- > 0;) {
      if (in_scope_[place].binding.name == name) return place;
    }
    return std::nullopt;
  }

  /// A name that is back in scope at the same type would be no fault.
  [[nodiscard]] bool is_back(const Binding& stale) const {
    const Binding* const present = find(stale.name);
    return present != nullptr && present->has_type_of(stale);
  }

  /// The latest is the likeliest.
  template <class Fits>
  std::optional<Binding> pick(Choices& choices, std::span<const Stale> from, std::uint8_t kind,
                              const Fits& fits) const {
    std::vector<const Binding*> found;
    for (auto each = from.rbegin(); each != from.rend(); ++each) {
      if (each->kind == kind && fits(each->binding) && !is_back(each->binding))
        found.push_back(&each->binding);
    }
    if (found.empty()) return std::nullopt;
    return *(choices.chance(2, 3) ? choices.pick(found) : found.front());
  }

  std::vector<InScope> in_scope_;
  std::vector<Stale> nearby_;   // They went stale in a scope that is still open.
  std::vector<Stale> distant_;  // They belong to another function, class or nest of blocks.
};

}  // namespace soundcheck
