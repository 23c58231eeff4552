#include "properties/places.hpp"

#include <algorithm>
#include <optional>

namespace soundcheck {
namespace {

using Kind = Sort::Kind;

/// A node, its variant and that variant's content are three places and one phrase, which is edited whole.
std::optional<Editable> editable_as(Kind kind, std::optional<Kind> parent) {
  switch (kind) {
    case Kind::record: return parent == Kind::variant ? std::nullopt : std::optional(Editable::subtree);
    case Kind::variant: return parent == Kind::record ? std::nullopt : std::optional(Editable::subtree);
    case Kind::optional: return Editable::optional;
    case Kind::list: return Editable::list;
    case Kind::name: return Editable::name;
    case Kind::tag: return Editable::tag;
    default: return Editable::literal;
  }
}

}  // namespace

// The whole program has a role of its own, after the others.
Places::Places(const Forms& forms) : forms_(forms), by_sort_(forms.sorts()), by_role_(forms.roles() + 1) {}

void Places::load(const void* program) {
  for (const Place& place : places_) {
    by_sort_[place.sort().index].clear();
    by_role_[place.role].clear();
  }
  places_.clear();
  for (Group& each : groups_) {
    each.places.clear();
    each.roles.clear();
  }
  add(forms_.root(), program, 0, 0, forms_.roles());
}

void Places::add(const Site& position, const void* value, PlaceId parent, std::size_t slot,
                 std::size_t role) {
  const Site& site = position.refined(value);
  const Sort& sort = *site.sort;
  const auto id = static_cast<PlaceId>(places_.size());
  if (const auto how =
          editable_as(sort.kind, id == 0 ? std::nullopt : std::optional(places_[parent].sort().kind))) {
    Group& own = groups_[static_cast<std::size_t>(*how)];
    own.places.push_back(id);
    if (by_role_[role].empty()) own.roles.push_back(static_cast<std::uint32_t>(role));
  }
  places_.push_back({&site, &position, value, parent, 0, static_cast<std::uint32_t>(slot),
                     static_cast<std::uint32_t>(role)});
  by_sort_[sort.index].push_back(id);
  by_role_[role].push_back(id);
  for (std::size_t inner = 0, slots = sort.slots(value); inner < slots; ++inner) {
    const std::size_t index = site.part_at(value, inner);
    if (site.parts[index] == nullptr) continue;
    if (const void* const part = sort.part(value, inner))
      add(*site.parts[index], part, id, inner, site.first_role + index);
  }
  places_[id].end = static_cast<PlaceId>(places_.size());
}

std::span<const PlaceId> Places::within(PlaceId whole, const Sort& sort) const {
  const std::span<const PlaceId> all = of_sort(sort);
  const auto first = std::lower_bound(all.begin(), all.end(), whole);
  return {first, std::lower_bound(first, all.end(), places_[whole].end)};
}

bool Places::equal(PlaceId left, PlaceId right) const {
  const PlaceId count = places_[left].end - left;
  if (places_[right].end - right != count) return false;
  for (PlaceId i = 0; i < count; ++i) {
    const Place& one = places_[left + i];
    const Place& other = places_[right + i];
    const Sort& sort = one.sort();
    if (&sort != &other.sort() || (sort.equal != nullptr && !sort.equal(one.value, other.value)) ||
        (sort.number != nullptr && sort.number(one.value) != sort.number(other.value))) {
      return false;
    }
  }
  return true;
}

std::vector<const void*> Places::parts(PlaceId whole) const {
  const Place& place = places_[whole];
  std::vector<const void*> all(place.sort().slots(place.value));
  for (std::size_t slot = 0; slot < all.size(); ++slot) all[slot] = place.sort().part(place.value, slot);
  return all;
}

const void* Places::with(std::vector<Change> changes, Arena& arena, PlaceId whole) const {
  std::erase_if(changes, [&](const Change& change) { return change.place < whole; });
  std::stable_sort(changes.begin(), changes.end(),
                   [](const Change& left, const Change& right) { return left.place < right.place; });
  std::span<const Change> rest = changes;
  return rebuilt(whole, rest, arena);
}

const void* Places::rebuilt(PlaceId id, std::span<const Change>& changes, Arena& arena) const {
  const Place& place = places_[id];
  const auto touched = [&] { return !changes.empty() && changes.front().place < place.end; };
  if (!touched()) return place.value;
  if (changes.front().place == id) {
    const void* const value = changes.front().value;
    while (touched()) changes = changes.subspan(1);
    return value;
  }
  std::vector<const void*> inner = parts(id);
  for (PlaceId part = id + 1; touched(); part = places_[part].end)
    inner[places_[part].slot] = rebuilt(part, changes, arena);
  const Sort& sort = place.sort();
  return sort.make(sort.kind == Kind::variant ? sort.number(place.value) : 0, inner, arena);
}

}  // namespace soundcheck
