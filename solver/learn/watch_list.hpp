#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

#include "solver/learn/lit.hpp"

namespace facet {

/// An offset into one of two arenas, and two flags.
struct ClauseReference {
  std::uint32_t offset : 30;
  std::uint32_t is_learnt : 1;
  /// The blocker is then the whole rest of the clause, which is never read.
  std::uint32_t is_binary : 1;
};

struct Watch {
  Lit blocker;
  ClauseReference clause;
};

/// The watches of one literal. Each assignment reads a list's size, so four lists share a cache
/// line.
class WatchList {
 public:
  Watch* begin() const { return items_.get(); }
  Watch* end() const { return begin() + size_; }
  std::uint32_t size() const { return size_; }

  void push(Watch watch) {
    if (size_ == capacity_) [[unlikely]] {
      reserve(2 * size_ + 2);
    }
    items_[size_++] = watch;
  }
  void truncate(const Watch* new_end) { size_ = static_cast<std::uint32_t>(new_end - begin()); }
  void erase_if(auto&& is_dropped) {
    truncate(std::remove_if(begin(), end(), is_dropped));
    if (capacity_ > 4 * size_ + 64) reserve(2 * size_);
  }

 private:
  [[gnu::noinline]] void reserve(std::uint32_t capacity) {
    auto items = std::make_unique_for_overwrite<Watch[]>(capacity);
    std::copy(begin(), end(), items.get());
    items_ = std::move(items);
    capacity_ = capacity;
  }

  std::unique_ptr<Watch[]> items_;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = 0;
};

}  // namespace facet
