#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "solver/kernel/inference_log.hpp"

namespace facet {

/// A set of positions in the log, taken latest first. Analysis only moves backward, so a scan of
/// bits beats a heap.
class PositionQueue {
 public:
  void reserve(std::size_t positions) { words_.resize(positions / 64 + 1); }
  bool empty() const { return size_ == 0; }

  /// The position must not be in the set.
  void push(Position position) {
    words_[position / 64] |= std::uint64_t{1} << position % 64;
    if (size_++ == 0 || position / 64 > last_word_) last_word_ = position / 64;
  }
  Position latest() {
    while (words_[last_word_] == 0) --last_word_;
    return last_word_ * 64 + 63 - std::countl_zero(words_[last_word_]);
  }
  Position pop() {
    const Position position = latest();
    words_[last_word_] ^= std::uint64_t{1} << position % 64;
    --size_;
    return position;
  }

 private:
  std::vector<std::uint64_t> words_;
  std::uint32_t last_word_ = 0;  ///< No later one has a bit set.
  std::uint32_t size_ = 0;
};

}  // namespace facet
