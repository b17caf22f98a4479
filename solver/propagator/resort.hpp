#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace facet {

/// Sorts items that were in order not long ago: by insertion, until that proves slow.
template <class Item>
void resort(std::vector<Item>& items, auto key_of) {
  constexpr std::size_t most_moves_per_item = 16;
  std::size_t moves = 0;
  for (std::size_t i = 1; i < items.size(); ++i) {
    if (key_of(items[i - 1]) <= key_of(items[i])) continue;
    const Item item = items[i];
    std::size_t place = i;
    for (; place > 0 && key_of(items[place - 1]) > key_of(item); --place) {
      items[place] = items[place - 1];
    }
    items[place] = item;
    moves += i - place;
    if (moves > most_moves_per_item * items.size()) {
      std::ranges::sort(items, {}, key_of);
      return;
    }
  }
}

}  // namespace facet
