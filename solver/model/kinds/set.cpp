#include "solver/model/kinds/set.hpp"

#include <array>

#include "solver/model/values.hpp"

namespace facet::model {
namespace {

bool is_before(IntSet x, IntSet y) {
  const auto [a, b] = std::mismatch(x.begin(), x.end(), y.begin(), y.end());
  if (a == x.end() || b == y.end()) return b != y.end();
  if (a->min != b->min) return a->min < b->min;
  // After the shorter run comes either the end of its list, or a greater element than the other's.
  return a->max < b->max ? a + 1 == x.end() : b + 1 != y.end();
}

/// Whether each element of each of `from` is an index of `to`, whose set there points back.
bool points_back(IntSets from, Value from_first, IntSets to, Value to_first) {
  for (Value i = 0; i < std::ssize(from); ++i) {
    for (const Range range : from[i]) {
      for (Value j = range.min - to_first; j <= range.max - to_first; ++j) {
        if (!has_index(to, j) || !contains(to[j], from_first + i)) return false;
      }
    }
  }
  return true;
}

}  // namespace

bool SetComparison::holds(IntSet x, Comparator op, IntSet y) {
  return compare(is_before(y, x), op, is_before(x, y));
}

bool SetUnion::holds(IntSet x, IntSet y, IntSet z) {
  return ArrayUnion::holds(std::array{x, y}, z);
}

bool SetDifference::holds(IntSet x, IntSet y, IntSet z) {
  return Partition::holds(std::array<IntSet, 2>{z, intersection_of(x, y)}, x);
}

bool SymmetricDifference::holds(IntSet x, IntSet y, IntSet z) {
  return Partition::holds(std::array<IntSet, 2>{z, intersection_of(x, y)},
                          union_of(std::array{x, y}));
}

bool AllDisjoint::holds(IntSets sets) {
  Wide sizes = 0;
  for (const IntSet set : sets) sizes += size_of(set);
  return sizes == size_of(union_of(sets));
}

bool Same::holds(Values xs, Values ys) { return distinct(xs) == distinct(ys); }

bool Image::holds(Values xs, IntSet set) {
  return size_of(set) == std::ssize(distinct(xs)) &&
         std::ranges::all_of(xs, [&](Value x) { return contains(set, x); });
}

bool DistinctSets::holds(IntSets sets) {
  std::vector<IntSet> sorted(sets.begin(), sets.end());
  std::ranges::sort(sorted, is_before);
  return std::ranges::adjacent_find(sorted, are_equal) == sorted.end();
}

bool InverseSets::holds(IntSets xs, Value x_first, IntSets ys, Value y_first) {
  return points_back(xs, x_first, ys, y_first) && points_back(ys, y_first, xs, x_first);
}

bool SetChannel::holds(Values xs, Value x_first, IntSets ys, Value y_first) {
  for (Value i = 0; i < std::ssize(xs); ++i) {
    const Value j = xs[i] - y_first;
    if (!has_index(ys, j) || !contains(ys[j], x_first + i)) return false;
  }
  Wide members = 0;
  for (const IntSet y : ys) members += size_of(y);
  return members == std::ssize(xs);
}

bool SetLink::holds(IntSet set, Values members, Value first) {
  for (Value i = 0; i < std::ssize(members); ++i) {
    if (contains(set, first + i) != (members[i] == 1)) return false;
  }
  return true;
}

}  // namespace facet::model
