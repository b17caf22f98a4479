#pragma once

#include <algorithm>
#include <span>
#include <type_traits>
#include <vector>

#include "parser/model.hpp"

// Sets of integers or floats as ascending, non-empty intervals with gaps between them.
namespace facet::parser {

template <class Number>
using Ranges = std::span<const Interval<Number>>;

/// Sorts non-empty intervals and merges those that overlap or, for integers, touch.
template <class Number>
void normalise(std::vector<Interval<Number>>& ranges) {
  if (ranges.empty()) return;
  const auto by_start = [](Interval<Number> a, Interval<Number> b) { return a.min < b.min; };
  if (!std::is_sorted(ranges.begin(), ranges.end(), by_start)) {
    std::sort(ranges.begin(), ranges.end(), by_start);
  }
  std::size_t last = 0;
  for (const Interval<Number> next : ranges) {
    Number& max = ranges[last].max;
    if (next.min <= max || (std::is_integral_v<Number> && next.min - 1 == max)) {
      max = std::max(max, next.max);
    } else {
      ranges[++last] = next;
    }
  }
  ranges.resize(last + 1);
}

/// The first range that ends at or after `value`.
template <class Number>
auto first_reaching(Ranges<Number> ranges, Number value) {
  return std::partition_point(ranges.begin(), ranges.end(),
                              [value](Interval<Number> range) { return range.max < value; });
}

template <class Number>
bool contains(Ranges<Number> ranges, Interval<Number> part) {
  const auto range = first_reaching(ranges, part.max);
  return range != ranges.end() && range->min <= part.min;
}

template <class Number>
bool contains(Ranges<Number> ranges, Ranges<Number> subset) {
  return std::all_of(subset.begin(), subset.end(),
                     [ranges](Interval<Number> part) { return contains(ranges, part); });
}

/// Searches the longer set, so that one large array type narrows many small domains cheaply.
template <class Number>
void intersect(Ranges<Number> left, Ranges<Number> right, std::vector<Interval<Number>>& result) {
  if (left.size() > right.size()) std::swap(left, right);
  result.clear();
  for (const Interval<Number> range : left) {
    for (auto other = first_reaching(right, range.min);
         other != right.end() && other->min <= range.max; ++other) {
      result.push_back({std::max(range.min, other->min), std::min(range.max, other->max)});
    }
  }
}

}  // namespace facet::parser
