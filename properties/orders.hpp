#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "properties/choices.hpp"

// Orders and places in lists, so that no item is special for being first or last.
namespace soundcheck {

/// Any order. The simplest choices leave it as it is.
template <class Items>
void shuffle(Choices& choices, Items& items) {
  for (std::size_t i = 0; i + 1 < items.size(); ++i)
    std::swap(items[i], items[i + choices.below(items.size() - i)]);
}

/// The simplest choice puts it last.
template <class Item>
void insert_anywhere(Choices& choices, std::vector<Item>& items, const Item& another) {
  items.insert(items.end() - choices.below(items.size() + 1), another);
}

/// There must be an item. The simplest choice takes the last.
template <class Item>
void erase_any(Choices& choices, std::vector<Item>& items) {
  items.erase(items.end() - 1 - choices.below(items.size()));
}

}  // namespace soundcheck
