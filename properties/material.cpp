#include "properties/material.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>
#include <utility>
#include <vector>

namespace soundcheck {

using Kind = Sort::Kind;

namespace {
constexpr Span no_span;
}  // namespace

PlaceId Material::near(std::span<const PlaceId> places, PlaceId at) {
  const auto middle =
      static_cast<std::size_t>(std::lower_bound(places.begin(), places.end(), at) - places.begin());
  const std::size_t reach = std::size_t{2} << choices_.below(3);
  const std::size_t first = middle - std::min(middle, reach);
  return places[first + choices_.below(std::min(places.size(), middle + reach + 1) - first)];
}

const Places& Material::donor() {
  if (!std::exchange(has_donor_, true)) {
    constexpr std::size_t donors = 1U << 20U;
    Choices own(0, choices_.below(donors), language_.info().size / 2 + 1);
    donor_.load(language_.generate(own, arena_).root);
  }
  return donor_;
}

const void* Material::from_donor(const Gap& gap) {
  const Places& other = donor();
  const auto alike = other.in_role(gap.role);
  const auto places = !alike.empty() && choices_.chance(1, 2) ? alike : other.of_sort(*gap.site->sort);
  return places.empty() ? nullptr : other[choices_.pick(places)].value;
}

const void* Material::borrowed(const Gap& gap) {
  const Sort& sort = *gap.site->sort;
  const auto all = program_.of_sort(sort);
  if (all.empty()) return from_donor(gap);
  if (sort.kind == Kind::name) return name(gap);
  const auto inside = program_.within(gap.near, sort);
  const auto alike = program_.in_role(gap.role);
  switch (choices_.choose({6, inside.empty() ? 0U : 4U, alike.empty() ? 0U : 4U, 3, 1})) {
    case 0: return program_[near(all, gap.near)].value;
    case 1: return program_[choices_.pick(inside)].value;
    case 2: return program_[choices_.pick(alike)].value;
    case 3: return program_[choices_.pick(all)].value;
    default: return from_donor(gap);
  }
}

// Nothing says which names are variables and which are types or fields. But a name that stands in this role
// also stands in others, such as that of its binder, and the names in those are likely to be of its kind.
const void* Material::name(const Gap& gap) {
  const Sort& sort = *gap.site->sort;
  const auto all = program_.of_sort(sort);
  auto stock = program_.in_role(gap.role);
  const std::size_t way = stock.empty() ? 0 : choices_.choose({1, 2, 3});
  if (way == 0) stock = all;
  if (way == 2) {
    const void* const usual = program_[near(stock, gap.near)].value;
    std::vector<PlaceId> uses;
    std::copy_if(all.begin(), all.end(), std::back_inserter(uses),
                 [&](PlaceId id) { return sort.equal(program_[id].value, usual); });
    stock = program_.in_role(program_[choices_.pick(uses)].role);
  }
  const void* const used =
      program_[choices_.chance(1, 2) ? choices_.pick(stock) : near(stock, gap.near)].value;
  return choices_.chance(1, 10) ? name_like(used) : used;
}

const void* Material::name_like(const void* name) {
  // Symbols are never freed, so the stock must be bounded.
  constexpr std::uint32_t suffixes = 8;
  const std::string_view text = static_cast<const Symbol*>(name)->text();
  const std::string_view stem = text.substr(0, text.find_last_not_of("0123456789") + 1);
  return arena_.make<Symbol>(fmt::format("{}0{}", stem, choices_.below(suffixes)));
}

const void* Material::integer(const Gap& gap, std::int64_t old) {
  using Limits32 = std::numeric_limits<std::int32_t>;
  static constexpr std::array<std::int64_t, 12> boundaries{
      0, 1, -1, 2, 3, 31, 32, 255, Limits32::max(), Limits32::min(), UINT32_MAX, INT64_MAX};
  const Sort& sort = *gap.site->sort;
  // Unsigned, so that it wraps.
  auto number = static_cast<std::uint64_t>(old);
  switch (choices_.choose({3, 3, 1, 2, 1, 2})) {
    case 0: ++number; break;
    case 1: --number; break;
    case 2: number = 0 - number; break;
    case 3: number = choices_.below(4); break;
    case 4: number = static_cast<std::uint64_t>(choices_.pick(boundaries)); break;
    default: return borrowed(gap);
  }
  return sort.make(static_cast<std::int64_t>(number), {}, arena_);
}

std::size_t Material::writable_choice(const Site& site) {
  const std::vector<Form>& forms = language_.forms()->all();
  std::vector<std::size_t> open;
  for (std::size_t choice = 0; choice < site.choices; ++choice) {
    if (forms[site.first_form + choice].writable()) open.push_back(choice);
  }
  return open.empty() ? 0 : choices_.pick(open);
}

const void* Material::around(const Gap& gap, unsigned depth) {
  to_wrap_ = &program_[gap.near];
  return fresh(gap, depth);
}

const void* Material::any(const Gap& gap, unsigned depth) {
  if (gap.site == nullptr) return &no_span;
  if (to_wrap_ != nullptr && &to_wrap_->sort() == gap.site->sort && choices_.chance(1, 2))
    return std::exchange(to_wrap_, nullptr)->value;
  return depth > 0 && choices_.chance(1, 3) ? fresh(gap, depth - 1) : borrowed(gap);
}

const void* Material::fresh(const Gap& gap, unsigned depth) {
  if (gap.site == nullptr) return &no_span;
  const Site& site = *gap.site;
  const Sort& sort = *site.sort;
  switch (sort.kind) {
    case Kind::record: return fresh_record(gap, depth);
    case Kind::variant: {
      const std::size_t choice = writable_choice(site);
      const void* const content = fresh({site.parts[choice], site.first_role + choice, gap.near}, depth);
      return content == nullptr ? nullptr
                                : sort.make(static_cast<std::int64_t>(choice), {&content, 1}, arena_);
    }
    case Kind::optional:
    case Kind::list: return fresh_holder(gap, depth);
    case Kind::tag:
      if (site.fixed || sort.tags.empty()) return sort.make(site.fixed.value_or(0), {}, arena_);
      return sort.make(sort.tags[writable_choice(site)].number, {}, arena_);
    case Kind::integer: return integer(gap, 0);
    case Kind::text: {
      static constexpr std::string_view empty;
      return choices_.chance(1, 2) ? borrowed(gap) : &empty;
    }
    default: return borrowed(gap);
  }
}

const void* Material::fresh_record(const Gap& gap, unsigned depth) {
  const Site& site = gap.site->cases.empty() ? *gap.site : *gap.site->cases[writable_choice(*gap.site)];
  const Sort& sort = *site.sort;
  const auto others = program_.of_sort(sort);
  std::vector<const void*> parts(sort.parts.size());
  for (std::size_t slot = 0; slot < parts.size(); ++slot) {
    const Sort::Part& field = sort.parts[slot];
    // A pointer that is null in the program's own records is no part of the source language.
    if (field.pointer && !others.empty() && sort.part(program_[others.front()].value, slot) == nullptr)
      continue;
    const Gap inner{site.parts[slot], site.first_role + slot, gap.near};
    parts[slot] = field.pointer ? any(inner, depth) : fresh(inner, depth);
    if (parts[slot] == nullptr) return nullptr;
  }
  return sort.make(0, parts, arena_);
}

const void* Material::fresh_holder(const Gap& gap, unsigned depth) {
  const Site& site = *gap.site;
  if (site.sort->kind == Kind::list && !program_.of_sort(*site.sort).empty() && choices_.chance(1, 4))
    return borrowed(gap);
  std::size_t count = writable_choice(site);
  if (count == Site::longest_counted) count += choices_.below(2);
  std::vector<const void*> items(count);
  for (const void*& item : items) {
    item = any({site.parts.front(), site.first_role, gap.near}, depth);
    if (item == nullptr) return nullptr;
  }
  return site.sort->make(0, items, arena_);
}

}  // namespace soundcheck
