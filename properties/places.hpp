#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "properties/forms.hpp"

namespace soundcheck {

/// Places are numbered in pre-order, and the whole program is 0.
using PlaceId = std::uint32_t;

/// One value in a program's tree.
struct Place {
  const Site* site;      ///< Refined, so it has the value's parts.
  const Site* position;  ///< Where the value stands, which is what a new value must fit.
  const void* value;
  PlaceId parent;
  PlaceId end;  ///< Past the last place inside it.
  std::uint32_t slot;
  std::uint32_t role;

  [[nodiscard]] const Sort& sort() const { return *site->sort; }
};

/// What an edit can be made at.
enum class Editable : std::uint8_t { subtree, name, tag, literal, list, optional };

/// A new value for a place.
struct Change {
  PlaceId place;
  const void* value;
};

/// Every place in one program, found by its sort, by its role, or by how it can be edited.
class Places {
 public:
  explicit Places(const Forms& forms);

  /// Forgets the last program, and keeps the memory.
  void load(const void* program);

  const Place& operator[](PlaceId id) const { return places_[id]; }
  /// Each of these is in pre-order.
  [[nodiscard]] std::span<const PlaceId> of_sort(const Sort& sort) const { return by_sort_[sort.index]; }
  [[nodiscard]] std::span<const PlaceId> in_role(std::size_t role) const { return by_role_[role]; }
  [[nodiscard]] std::span<const PlaceId> editable(Editable how) const { return group(how).places; }
  /// The roles that those places have.
  [[nodiscard]] std::span<const std::uint32_t> roles(Editable how) const { return group(how).roles; }
  /// The places of a sort that are `whole` or inside it.
  [[nodiscard]] std::span<const PlaceId> within(PlaceId whole, const Sort& sort) const;

  /// The place in one slot of another. A span and a null pointer have none.
  [[nodiscard]] std::optional<PlaceId> part(PlaceId whole, std::size_t slot) const {
    for (PlaceId id = whole + 1; id < places_[whole].end; id = places_[id].end) {
      if (places_[id].slot == slot) return id;
    }
    return std::nullopt;
  }

  /// Whether two places of one sort hold equal trees.
  [[nodiscard]] bool equal(PlaceId left, PlaceId right) const;
  /// The addresses of a value's parts.
  [[nodiscard]] std::vector<const void*> parts(PlaceId whole) const;
  /// The program, or a part of it, with these changes. It shares the rest. A change inside another is lost.
  [[nodiscard]] const void* with(std::vector<Change> changes, Arena& arena, PlaceId whole = 0) const;

 private:
  struct Group {
    std::vector<PlaceId> places;
    std::vector<std::uint32_t> roles;
  };

  [[nodiscard]] const Group& group(Editable how) const { return groups_[static_cast<std::size_t>(how)]; }
  void add(const Site& position, const void* value, PlaceId parent, std::size_t slot, std::size_t role);
  const void* rebuilt(PlaceId id, std::span<const Change>& changes, Arena& arena) const;

  const Forms& forms_;
  std::vector<Place> places_;
  std::vector<std::vector<PlaceId>> by_sort_, by_role_;
  std::array<Group, 6> groups_;
};

}  // namespace soundcheck
