#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace facet {

/// Items under small numbers, in one array.
template <class Item>
class Grouped {
 public:
  Grouped() = default;
  /// `list(add)` calls `add(key, item)` for each item. It is run twice.
  Grouped(std::size_t key_count, auto&& list) : starts_(key_count + 2) {
    list([&](std::size_t key, const Item& /*item*/) { ++starts_[key + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    list([&](std::size_t key, const Item& item) { items_[starts_[key + 1]++] = item; });
  }

  std::span<const Item> operator[](std::size_t key) const {
    return {items_.data() + starts_[key], items_.data() + starts_[key + 1]};
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<Item> items_;
};

}  // namespace facet
