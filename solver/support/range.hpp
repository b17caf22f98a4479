#pragma once

#include <algorithm>
#include <vector>

#include "solver/support/number.hpp"

namespace facet {

/// The integers min..max; empty if min > max.
struct Range {
  Value min;
  Value max;

  constexpr bool empty() const { return min > max; }
  constexpr bool contains(Value value) const { return min <= value && value <= max; }
  constexpr Value size() const { return max - min + 1; }
  friend constexpr bool operator==(Range, Range) = default;
};

inline constexpr Range all_values{-largest_value, largest_value};

constexpr Range overlap(Range a, Range b) {
  return {std::max(a.min, b.min), std::min(a.max, b.max)};
}

/// The smallest range that covers both.
constexpr Range span_of(Range a, Range b) {
  if (a.empty() || b.empty()) return a.empty() ? b : a;
  return {std::min(a.min, b.min), std::max(a.max, b.max)};
}

/// Turns ranges that are not empty into the ascending ranges of their union.
inline void sort_and_join(std::vector<Range>& ranges) {
  if (ranges.empty()) return;
  std::sort(ranges.begin(), ranges.end(), [](Range a, Range b) { return a.min < b.min; });
  auto last = ranges.begin();
  for (const Range range : ranges) {
    if (range.min <= last->max + 1) {
      last->max = std::max(last->max, range.max);
    } else {
      *++last = range;
    }
  }
  ranges.erase(last + 1, ranges.end());
}

}  // namespace facet
