#include "properties/editor.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "properties/material.hpp"
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

using Kind = Sort::Kind;
using Changes = std::vector<Change>;
using Items = std::vector<const void*>;

/// How many levels of new nodes an edit may put below its own.
constexpr unsigned fresh_depth = 2;

auto nth(Items& items, std::size_t index) { return items.begin() + static_cast<std::ptrdiff_t>(index); }

/// One edit of one program. Each kind gives no changes if the place that it drew does not suit it.
class Edit {
 public:
  Edit(const Language& language, const Places& program, Places& donor, Choices& choices, Arena& arena)
      : program_(program),
        choices_(choices),
        arena_(arena),
        material_(language, program, donor, choices, arena) {}

  /// `focus` is where the edit before was made, if there was one, and becomes where this one is.
  Changes draw(std::optional<PlaceId>& focus) {
    struct Way {
      unsigned weight;
      Editable at;
      Changes (Edit::*make)(PlaceId);
    };
    static constexpr std::array<Way, 14> ways{{
        {6, Editable::subtree, &Edit::graft},
        {3, Editable::subtree, &Edit::grow},
        {3, Editable::subtree, &Edit::wrap},
        {1, Editable::subtree, &Edit::hoist},
        {2, Editable::subtree, &Edit::swap},
        {6, Editable::name, &Edit::graft},
        {3, Editable::tag, &Edit::retag},
        {3, Editable::literal, &Edit::change_literal},
        {1, Editable::optional, &Edit::toggle},
        {4, Editable::list, &Edit::lengthen},
        {2, Editable::list, &Edit::shorten},
        {4, Editable::list, &Edit::reorder},
        {3, Editable::list, &Edit::repeat},
        {2, Editable::list, &Edit::move_to_another},
    }};
    std::array<unsigned, ways.size()> weights{};
    for (std::size_t i = 0; i < ways.size(); ++i)
      weights[i] = program_.editable(ways[i].at).empty() ? 0 : ways[i].weight;
    const Way& way = ways[choices_.choose(weights)];
    focus = place_for(way.at, focus);
    return (this->*way.make)(*focus);
  }

 private:
  /// Half of the time each role is as likely as any other, so that what is rare in a program is edited too.
  PlaceId place_for(Editable how, std::optional<PlaceId> focus) {
    const auto all = program_.editable(how);
    if (focus && choices_.chance(2, 3)) return material_.near(all, *focus);
    if (how == Editable::list && choices_.chance(1, 2))
      return list_around(choices_.below(program_[0].end), all);
    return choices_.pick(choices_.chance(1, 2) ? program_.in_role(choices_.pick(program_.roles(how))) : all);
  }

  /// The more of the program a list holds, the likelier it is: so definitions move more often than operands.
  PlaceId list_around(PlaceId inner, std::span<const PlaceId> lists) {
    std::vector<PlaceId> around;
    std::copy_if(lists.begin(), lists.end(), std::back_inserter(around),
                 [&](PlaceId list) { return list <= inner && inner < program_[list].end; });
    if (around.empty()) return choices_.pick(lists);
    return choices_.chance(1, 2) ? around.front() : choices_.pick(around);
  }

  /// Where to insert an item, with more weight on the two ends.
  Items::iterator gap_in(Items& items) {
    switch (choices_.choose({4, 1, 2})) {
      case 0: return nth(items, choices_.below(items.size() + 1));
      case 1: return items.begin();
      default: return items.end();
    }
  }

  [[nodiscard]] Material::Gap gap_at(PlaceId at) const {
    return {program_[at].position, program_[at].role, at};
  }

  /// Puts the value at the place and, now and then, wherever the same thing stands in some part around it. So
  /// a binder is renamed with its uses, and a type changes in a signature and in the annotations that match.
  Changes put(PlaceId at, const void* value) {
    if (value == nullptr) return {};
    Changes changes{{at, value}};
    if (!choices_.chance(1, 4)) return changes;
    PlaceId region = at;
    for (std::size_t levels = std::size_t{4} << choices_.below(4); levels > 0; --levels)
      region = program_[region].parent;
    for (const PlaceId other : program_.within(region, program_[at].sort())) {
      if (other != at && program_.equal(at, other)) changes.push_back({other, value});
    }
    return changes;
  }

  Changes graft(PlaceId at) { return put(at, material_.borrowed(gap_at(at))); }

  Changes grow(PlaceId at) { return put(at, material_.fresh(gap_at(at), fresh_depth)); }

  Changes wrap(PlaceId at) { return put(at, material_.around(gap_at(at), fresh_depth)); }

  Changes hoist(PlaceId at) {
    const auto inner = program_.within(at, program_[at].sort()).subspan(1);
    return inner.empty() ? Changes() : put(at, program_[material_.near(inner, at)].value);
  }

  Changes swap(PlaceId at) {
    const PlaceId other = material_.near(program_.of_sort(program_[at].sort()), program_[at].end);
    if (other < program_[at].end && at < program_[other].end) return {};
    return {{at, program_[other].value}, {other, program_[at].value}};
  }

  Changes retag(PlaceId at) {
    const Sort& sort = program_[at].sort();
    if (sort.tags.empty()) return {};
    // Another tag of this program is likely to suit the same operands, or to suit them nearly.
    if (sort.tags.size() > 2 && choices_.chance(1, 3)) return graft(at);
    return {{at, sort.make(choices_.pick(sort.tags).number, {}, arena_)}};
  }

  Changes change_literal(PlaceId at) {
    const Place& place = program_[at];
    if (place.sort().kind != Kind::integer) return grow(at);
    return put(at, material_.integer(gap_at(at), place.sort().number(place.value)));
  }

  Changes toggle(PlaceId at) {
    if (!program_.parts(at).empty()) return {holding(at, {})};
    const void* const item = new_item(at);
    return item == nullptr ? Changes() : Changes{holding(at, {item})};
  }

  Change holding(PlaceId holder, const Items& items) {
    return {holder, program_[holder].sort().make(0, items, arena_)};
  }

  const void* new_item(PlaceId holder) {
    const Site& site = *program_[holder].site;
    // Anywhere in the list, so that what is borrowed may come from inside a neighbour.
    const PlaceId near = holder + choices_.below(program_[holder].end - holder);
    return material_.any({site.parts.front(), site.first_role, near}, fresh_depth);
  }

  /// The list and, half of the time, those that may have to keep in step with it: the others of its node, as
  /// labels do with their values, and those that follow the same name, as arguments do with parameters.
  std::vector<PlaceId> in_step_with(PlaceId list) {
    std::vector<PlaceId> lists{list};
    if (!choices_.chance(1, 2)) return lists;
    const auto node_of = [&](PlaceId id) {
      while (id != 0 && program_[program_[id].parent].sort().kind == Kind::record) id = program_[id].parent;
      return id;
    };
    const auto follows_name = [&](PlaceId id) {
      return id > 0 && program_[id - 1].sort().kind == Kind::name;
    };
    const PlaceId node = node_of(list);
    for (const PlaceId other : program_.editable(Editable::list)) {
      const bool same_name = follows_name(list) && follows_name(other) && program_.equal(list - 1, other - 1);
      if (other != list && (same_name || node_of(other) == node)) lists.push_back(other);
    }
    return lists;
  }

  /// Calls `change(list, items, index)` on each of those lists, at one distance from their ends. With `gaps`
  /// the index may be just past the last item. The call returns false to give the edit up.
  template <class ChangeItems>
  Changes in_step(PlaceId list, bool gaps, const ChangeItems& change) {
    const std::size_t extra = gaps ? 1 : 0;
    const std::size_t indices = program_[list].sort().slots(program_[list].value) + extra;
    if (indices == 0) return {};
    const std::size_t from_end = 1 + choices_.below(indices);
    Changes changes;
    for (const PlaceId each : in_step_with(list)) {
      Items items = program_.parts(each);
      if (items.size() + extra < from_end) continue;
      if (!change(each, items, items.size() + extra - from_end)) return {};
      changes.push_back(holding(each, items));
    }
    return changes;
  }

  Changes lengthen(PlaceId at) {
    return in_step(at, true, [&](PlaceId list, Items& items, std::size_t index) {
      return *items.insert(nth(items, index), new_item(list)) != nullptr;
    });
  }

  Changes shorten(PlaceId at) {
    return in_step(at, false, [&](PlaceId, Items& items, std::size_t index) {
      items.erase(nth(items, index));
      return true;
    });
  }

  /// A copy in which one of the first names is new throughout. A definition starts with what it defines.
  const void* renamed(PlaceId whole) {
    const auto names = program_.editable(Editable::name);
    const auto inside = names.empty() ? names : program_.within(whole, program_[names.front()].sort());
    if (inside.empty()) return program_[whole].value;
    const PlaceId old = inside[choices_.below(std::min<std::size_t>(inside.size(), 2))];
    const void* const name = material_.name_like(program_[old].value);
    Changes changes;
    for (const PlaceId each : inside) {
      if (program_.equal(old, each)) changes.push_back({each, name});
    }
    return program_.with(changes, arena_, whole);
  }

  Changes repeat(PlaceId at) {
    const bool beside = choices_.chance(1, 3);
    const bool renames = choices_.chance(2, 3);
    return in_step(at, false, [&](PlaceId list, Items& items, std::size_t index) {
      const std::optional<PlaceId> old = program_.part(list, index);
      const void* const item = renames && old ? renamed(*old) : items[index];
      items.insert(beside ? nth(items, index) : gap_in(items), item);
      return true;
    });
  }

  Changes reorder(PlaceId at) {
    Items items = program_.parts(at);
    if (items.size() < 2) return {};
    const std::size_t from = choices_.below(items.size());
    const void* const item = items[from];
    items.erase(nth(items, from));
    items.insert(gap_in(items), item);
    return {holding(at, items)};
  }

  /// Takes an item out of its list and puts it in one close by, which may be around it.
  Changes move_to_another(PlaceId at) {
    Items items = program_.parts(at);
    const PlaceId other = material_.near(program_.of_sort(program_[at].sort()), at);
    if (items.empty() || (at <= other && other < program_[at].end)) return {};
    const std::size_t from = choices_.below(items.size());
    const void* const item = items[from];
    items.erase(nth(items, from));
    Changes changes{holding(at, items)};
    // If the other list is around this one, it must be rebuilt first, or the removal would be lost.
    const Sort& sort = program_[other].sort();
    const void* const shortened = program_.with(changes, arena_, other);
    Items others(sort.slots(shortened));
    for (std::size_t slot = 0; slot < others.size(); ++slot) others[slot] = sort.part(shortened, slot);
    others.insert(gap_in(others), item);
    changes.push_back(holding(other, others));
    return changes;
  }

  const Places& program_;
  Choices& choices_;
  Arena& arena_;
  Material material_;
};

}  // namespace

Editor::Editor(const Language& language)
    : language_(language),
      places_(*language.forms()),
      halfway_(*language.forms()),
      donor_(*language.forms()) {}

void Editor::load(Program program) {
  constexpr std::size_t most_added = 300;
  loaded_ = program;
  largest_ = 2 * language_.size(program) + most_added;
  places_.load(program.root);
}

std::optional<Program> Editor::edited(Choices& choices, Arena& arena) {
  constexpr int most_tries = 12;
  Program program = loaded_;
  const Places* places = &places_;
  std::optional<PlaceId> focus;
  std::size_t wanted = 1 + choices.choose({12, 3, 1});
  for (int tries = 0; wanted > 0 && tries < most_tries; ++tries) {
    std::optional<PlaceId> at = focus;
    Changes changes = Edit(language_, *places, donor_, choices, arena).draw(at);
    if (changes.empty()) continue;
    const Program next{places->with(std::move(changes), arena)};
    // One value put in many places can square a program's size.
    if (language_.size(next) > largest_ || language_.same(next, program) ||
        !language_.forms()->writable(next.root))
      continue;
    program = next;
    focus = at;
    if (--wanted == 0) break;
    halfway_.load(program.root);
    places = &halfway_;
  }
  if (!focus) return std::nullopt;
  printed_.clear();
  language_.print(printed_, program);
  source_.assign(printed_.view());
  try {
    program = language_.parse(source_, arena);
  } catch (const SyntaxError&) {
    return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
  return language_.same(program, loaded_) ? std::nullopt : std::optional(program);
}

}  // namespace soundcheck
