#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace facet {

/// A vector of plain values whose push is a compare and a store, with the growth kept out of line.
template <class T>
class Stack {
 public:
  Stack() = default;
  Stack(const Stack&) = delete;
  Stack& operator=(const Stack&) = delete;

  void push(const T& item) { extend() = item; }
  /// A new top item, to be filled in. To copy one whose fields were just written would stall the
  /// processor.
  T& extend() {
    if (top_ == limit_) [[unlikely]] {
      grow();
    }
    return *top_++;
  }
  /// Pops down to `new_size`, passing each item to `visit`, the latest first.
  template <class Visit>
  void unwind(std::size_t new_size, Visit&& visit) {
    T* const bottom = storage_.data() + new_size;
    for (T* item = top_; item != bottom;) visit(*--item);
    top_ = bottom;
  }
  void truncate(std::size_t new_size) { top_ = storage_.data() + new_size; }

  std::size_t size() const { return static_cast<std::size_t>(top_ - storage_.data()); }
  T& operator[](std::size_t i) { return storage_[i]; }
  const T& operator[](std::size_t i) const { return storage_[i]; }
  std::span<const T> items() const { return {storage_.data(), size()}; }

 private:
  [[gnu::noinline]] void grow() {
    const std::size_t used = size();
    storage_.resize(used + used / 2 + 64);
    top_ = storage_.data() + used;
    limit_ = storage_.data() + storage_.size();
  }

  T* top_ = nullptr;
  T* limit_ = nullptr;
  std::vector<T> storage_;
};

}  // namespace facet
