#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/catalogue.hpp"

namespace soundcheck {

enum class Property : std::uint8_t {
  progress,
  preservation,
  determinism,
  round_trip,
  acceptance,
  refinement
};

inline constexpr std::array<std::string_view, 6> property_names{"progress",   "preservation", "determinism",
                                                                "round-trip", "acceptance",   "refinement"};

constexpr std::string_view name_of(Property property) {
  return property_names[static_cast<std::size_t>(property)];
}

constexpr std::optional<Property> property_named(std::string_view name) {
  for (std::size_t i = 0; i < property_names.size(); ++i) {
    if (property_names[i] == name) return static_cast<Property>(i);
  }
  return std::nullopt;
}

class PropertySet {
 public:
  constexpr PropertySet(std::initializer_list<Property> properties) {
    for (const Property property : properties) bits_ |= bit(property);
  }

  /// Those whose failure shows that the rules are at fault, and not the printer or the generator.
  static constexpr PropertySet soundness() {
    return {Property::progress, Property::preservation, Property::determinism, Property::refinement};
  }

  static constexpr PropertySet all() {
    PropertySet set = soundness();
    set.bits_ |= bit(Property::round_trip) | bit(Property::acceptance);
    return set;
  }

  [[nodiscard]] constexpr bool has(Property property) const { return (bits_ & bit(property)) != 0; }
  [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }
  [[nodiscard]] std::vector<std::string_view> names() const {
    std::vector<std::string_view> found;
    for (std::size_t i = 0; i < property_names.size(); ++i) {
      if (has(static_cast<Property>(i))) found.push_back(property_names[i]);
    }
    return found;
  }

  friend constexpr PropertySet operator|(PropertySet left, PropertySet right) {
    left.bits_ |= right.bits_;
    return left;
  }
  friend constexpr PropertySet operator-(PropertySet left, PropertySet right) {
    left.bits_ &= ~right.bits_;
    return left;
  }
  friend constexpr PropertySet operator&(PropertySet left, PropertySet right) {
    return left - (left - right);
  }
  friend constexpr bool operator==(PropertySet, PropertySet) = default;

 private:
  static constexpr unsigned bit(Property property) { return 1U << static_cast<unsigned>(property); }
  unsigned bits_ = 0;
};

/// A rule that has a part in a failure, and where it is written.
struct Citation {
  /// It types the program, is in the failing step, rejects that step's result, or nearly applies.
  enum class Role : std::uint8_t { typing, step, failed, near };
  static constexpr std::array<std::string_view, 4> role_names{"typing", "step", "failed", "near"};

  Role role = Role::typing;
  std::string rule;
  std::string place;
  std::string reason{};  ///< What a near rule lacked.

  friend bool operator==(const Citation&, const Citation&) = default;
};

/// How a property failed. The texts are filled in only by an examiner that explains.
struct Violation {
  Property property = Property::progress;
  std::uint64_t step = 0;  ///< How many steps had been taken.
  std::string reason{};
  std::string before{};         ///< The configuration one step earlier.
  std::string rules{};          ///< The rules of that step.
  std::string configuration{};  ///< The configuration at fault.
  /// If the run, left to go on, gets stuck: after how many steps.
  std::optional<std::uint64_t> stuck_after{};
  std::size_t successor = 0;  ///< Which one the last step led to.
  /// The rule at which the run went wrong: the axiom of the last step, the rule that came nearest to a stuck
  /// configuration, or that by which a second successor departs from the first.
  std::optional<RuleId> pivot{};
  std::optional<RuleId> rejected_by{};
  std::vector<Citation> citations{};  ///< The near rules, and those others that have a place.
};

}  // namespace soundcheck
