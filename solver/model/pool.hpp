#pragma once

#include <initializer_list>
#include <memory>
#include <memory_resource>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace facet::model {

/// Flat storage for plain values, which never move. A copy keeps what the original holds alive, and
/// adds to a block of its own, so the two may then be used on different threads.
class Pool {
 public:
  Pool() = default;
  Pool(const Pool& other) : blocks_(other.blocks_) {}
  Pool(Pool&&) = default;
  Pool& operator=(const Pool&) = delete;
  Pool& operator=(Pool&&) = default;

  void* allocate(std::size_t bytes) {
    if (!std::exchange(has_own_block_, true)) blocks_.push_back(std::make_shared<Block>());
    return blocks_.back()->allocate(bytes, alignof(double));
  }

  /// `make(item)` for each of the items.
  template <class Items, class Make>
  auto map(const Items& items, Make&& make) {
    using T = std::decay_t<decltype(make(*items.begin()))>;
    static_assert(std::is_trivially_copyable_v<T> && alignof(T) <= alignof(double));
    if (items.size() == 0) return std::span<const T>();
    T* const first = static_cast<T*>(allocate(items.size() * sizeof(T)));
    for (T* place = first; const auto& item : items) std::construct_at(place++, make(item));
    return std::span<const T>(first, items.size());
  }

  template <class Items>
  auto keep(const Items& items) {
    return map(items, [](const auto& item) { return item; });
  }
  template <class T>
  std::span<const T> keep(std::initializer_list<T> items) {
    return keep(std::span(items));
  }

 private:
  using Block = std::pmr::monotonic_buffer_resource;
  std::vector<std::shared_ptr<Block>> blocks_;
  bool has_own_block_ = false;
};

}  // namespace facet::model
