#pragma once

#include <algorithm>
#include <vector>

#include "solver/model/operands.hpp"

// Constant sets. Time follows the number of ranges, as a set may be huge.

namespace facet::model {

/// The ranges from the first that reaches `value` on.
inline IntSet from_value(IntSet set, Value value) {
  return {std::ranges::lower_bound(set, value, {}, &Range::max), set.end()};
}

inline bool covers(IntSet set, Range part) {
  const IntSet rest = from_value(set, part.max);
  return !rest.empty() && rest.front().min <= part.min;
}

inline bool contains(IntSet set, Value value) { return covers(set, {value, value}); }

inline bool is_subset(IntSet x, IntSet y) {
  return std::ranges::all_of(x, [y](Range part) { return covers(y, part); });
}

inline bool are_equal(IntSet x, IntSet y) { return std::ranges::equal(x, y); }

inline Wide size_of(IntSet set) {
  Wide size = 0;
  for (const Range range : set) size += Wide{range.max} - range.min + 1;
  return size;
}

inline std::vector<Range> intersection_of(IntSet x, IntSet y) {
  std::vector<Range> common;
  while (!x.empty() && !y.empty()) {
    const Range both = overlap(x.front(), y.front());
    if (!both.empty()) common.push_back(both);
    IntSet& shorter = x.front().max < y.front().max ? x : y;
    shorter = shorter.subspan(1);
  }
  return common;
}

inline std::vector<Range> difference_of(IntSet x, IntSet y) {
  std::vector<Range> left;
  for (Range run : x) {
    for (y = from_value(y, run.min); !y.empty() && y.front().min <= run.max; y = y.subspan(1)) {
      if (y.front().min > run.min) left.push_back({run.min, y.front().min - 1});
      run.min = std::min(y.front().max, run.max) + 1;
      if (run.empty()) break;
    }
    if (!run.empty()) left.push_back(run);
  }
  return left;
}

inline std::vector<Range> symmetric_difference_of(IntSet x, IntSet y) {
  std::vector<Range> either = difference_of(x, y);
  for (const Range run : difference_of(y, x)) either.push_back(run);
  sort_and_join(either);
  return either;
}

/// The elements must be within ±largest_value.
inline std::vector<Range> union_of(IntSets sets) {
  std::vector<Range> all;
  for (const IntSet set : sets) all.insert(all.end(), set.begin(), set.end());
  sort_and_join(all);
  return all;
}

}  // namespace facet::model
