#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "solver/iter/set_operations.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/offset.hpp"

// Domains read 64 values at a time, which beats ranges where there are many holes.

namespace facet {

/// Bit i tells whether x has the value window.min + i. The window must lie within the bounds, and
/// have 1 to 64 values.
std::uint64_t word_within(const IntView auto& x, Range window) {
  std::uint64_t word = 0;
  for (Intersection runs(x.ranges(), Singleton(window)); !runs.done(); runs.next()) {
    word |= WordRanges(Range{runs.min() - window.min, runs.max() - window.min}).bits();
  }
  return word;
}

inline std::uint64_t word_within(IntVar x, Range window) {
  const std::uint64_t all = ~std::uint64_t{0} >> (64 - window.size());
  const Holes* holes = x.variable().holes;
  return holes == nullptr ? all : all & holes->word_from(window.min);
}

inline std::uint64_t word_within(OffsetView<IntVar> x, Range window) {
  return word_within(x.operand(), {window.min - x.amount(), window.max - x.amount()});
}

/// The domain as bits, of which the lowest stands for `origin`. It must fit the one or two words.
template <class Word>
Word domain_word(const IntView auto& x, Value origin) {
  if constexpr (sizeof(Word) > sizeof(std::uint64_t)) {
    if (const Value middle = x.min() + 64; middle <= x.max()) {
      const Word upper = word_within(x, {middle, x.max()});
      return (upper << 64 | word_within(x, {x.min(), middle - 1})) << (x.min() - origin);
    }
  }
  return Word{word_within(x, {x.min(), x.max()})} << (x.min() - origin);
}

/// Calls `visit` with each value. It takes time by the width, so the domain must not be sparse.
void for_each_value_by_words(const IntView auto& x, auto&& visit) {
  for (Value first = x.min(), last = x.max(); first <= last; first += 64) {
    std::uint64_t word = word_within(x, {first, std::min(last, first + 63)});
    for (; word != 0; word &= word - 1) visit(first + std::countr_zero(word));
  }
}

}  // namespace facet
