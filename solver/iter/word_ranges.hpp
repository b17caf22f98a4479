#pragma once

#include <bit>
#include <concepts>
#include <cstdint>

#include "solver/iter/range.hpp"

namespace facet {

/// A set within 0..63, held in one word. Set operations on two of these yield another, so a generic
/// propagator that is given them compiles to bit operations.
class WordRanges {
 public:
  using Word = std::uint64_t;
  static constexpr Range frame{0, 63};

  explicit WordRanges(Word bits) : bits_(bits) {}
  /// `range` must lie in the frame, or be empty.
  explicit WordRanges(Range range)
      : bits_(range.empty() ? 0 : ~Word{0} >> (64 - range.size()) << range.min) {}
  Word bits() const { return bits_; }

  bool done() const { return bits_ == 0; }
  Value min() const { return std::countr_zero(bits_); }
  Value max() const { return std::countr_one(filled()) - 1; }
  void next() { bits_ &= filled() + 1; }

 private:
  /// With every bit below the first range set too.
  Word filled() const { return bits_ | (bits_ - 1); }

  Word bits_;
};

template <class I>
concept WordIterator = RangeIterator<I> && std::derived_from<I, WordRanges>;

template <WordIterator I>
Value count_values(I ranges) {
  return count_bits(ranges.bits());
}

}  // namespace facet
