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

[[gnu::always_inline]] inline std::uint64_t word_within(IntVar x, Range window) {
  const std::uint64_t all = ~std::uint64_t{0} >> (64 - window.size());
  const Holes* holes = x.variable().holes;
  return holes == nullptr ? all : all & holes->word_from(window.min);
}

[[gnu::always_inline]] inline std::uint64_t word_within(OffsetView<IntVar> x, Range window) {
  return word_within(x.operand(), {window.min - x.amount(), window.max - x.amount()});
}

/// As above, for a window that may reach past the bounds.
std::uint64_t word_at(const IntView auto& x, Range window) {
  const Range inside = overlap(window, {x.min(), x.max()});
  return inside.empty() ? 0 : word_within(x, inside) << (inside.min - window.min);
}

/// Whether reading a word costs less than reading its ranges.
template <class X>
inline constexpr bool has_words = std::same_as<X, IntVar> || std::same_as<X, OffsetView<IntVar>>;

/// Keeps only the values of x that y has. `because` is as for `Context::subtract`.
bool intersect_by_words(Context& context, const IntView auto& x, const IntView auto& y,
                        auto&& because) {
  for (Value first = x.min(); first <= x.max(); first += 64) {
    const Range window{first, first + 63};
    const std::uint64_t lost = word_at(x, window) & ~word_at(y, window);
    if (lost != 0 && !x.subtract(context, Offset(WordRanges(lost), first), because)) return false;
  }
  return true;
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

/// Tests each value until one passes. It takes time by the width, so the domain must not be sparse.
bool any_value_by_words(const IntView auto& x, auto&& test) {
  for (Value first = x.min(), last = x.max(); first <= last; first += 64) {
    std::uint64_t word = word_within(x, {first, std::min(last, first + 63)});
    for (; word != 0; word &= word - 1) {
      if (test(first + std::countr_zero(word))) return true;
    }
  }
  return false;
}

void for_each_value_by_words(const IntView auto& x, auto&& visit) {
  any_value_by_words(x, [&](Value value) {
    visit(value);
    return false;
  });
}

}  // namespace facet
