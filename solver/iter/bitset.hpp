#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "solver/iter/range.hpp"

namespace facet {

/// A set of integers within a frame, one bit each. Every argument must lie in the frame.
class Bitset {
 public:
  /// Empties the set and gives it a new frame.
  void reset(Range frame) {
    // A clear bit on either side ends every scan for an absent value.
    origin_ = frame.min - 1;
    words_.assign(word_of(frame.max + 1) + 1, 0);
  }

  bool contains(Value value) const { return (words_[word_of(value)] >> bit_of(value) & 1) != 0; }
  void insert(Value value) { words_[word_of(value)] |= Word{1} << bit_of(value); }
  void insert(Range range) {
    for_each_word(range, [&](std::size_t word, Word mask) { words_[word] |= mask; });
  }
  void erase(Range range) {
    for_each_word(range, [&](std::size_t word, Word mask) { words_[word] &= ~mask; });
  }
  Value count(Range range) const {
    Value total = 0;
    for_each_word(range,
                  [&](std::size_t word, Word mask) { total += count_bits(words_[word] & mask); });
    return total;
  }

  /// Bit 1 stands for the least value of the frame. The word stays in place until `reset`.
  const std::uint64_t& first_word() const { return words_.front(); }

  /// Bit i stands for first + i.
  std::uint64_t word_from(Value first) const {
    const std::size_t word = word_of(first);
    const Word next = word + 1 < words_.size() ? words_[word + 1] : 0;
    return words_[word] >> bit_of(first) | next << 1 << (63 - bit_of(first));
  }

  /// The nearest member at or above `value`, which must exist.
  Value next_present(Value value) const { return scan_up(value, 0); }
  Value next_absent(Value value) const { return scan_up(value, all); }
  /// The nearest member at or below `value`, which must exist.
  Value previous_present(Value value) const { return scan_down(value, 0); }
  Value previous_absent(Value value) const { return scan_down(value, all); }

 private:
  using Word = std::uint64_t;
  static constexpr Word all = ~Word{0};

  std::size_t word_of(Value value) const { return static_cast<std::size_t>(value - origin_) / 64; }
  unsigned bit_of(Value value) const { return static_cast<std::size_t>(value - origin_) % 64; }
  Value value_at(std::size_t word, int bit) const {
    return origin_ + static_cast<Value>(word * 64) + bit;
  }

  template <class Visit>
  void for_each_word(Range range, Visit&& visit) const {
    Word mask = all << bit_of(range.min);
    const std::size_t last = word_of(range.max);
    for (std::size_t word = word_of(range.min); word < last; ++word, mask = all) visit(word, mask);
    visit(last, mask & all >> (63 - bit_of(range.max)));
  }

  Value scan_up(Value value, Word flip) const {
    std::size_t word = word_of(value);
    Word bits = (words_[word] ^ flip) & all << bit_of(value);
    while (bits == 0) bits = words_[++word] ^ flip;
    return value_at(word, std::countr_zero(bits));
  }

  Value scan_down(Value value, Word flip) const {
    std::size_t word = word_of(value);
    Word bits = (words_[word] ^ flip) & all >> (63 - bit_of(value));
    while (bits == 0) bits = words_[--word] ^ flip;
    return value_at(word, 63 - std::countl_zero(bits));
  }

  Value origin_ = 0;
  std::vector<Word> words_;
};

}  // namespace facet
