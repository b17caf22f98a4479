#pragma once

#include <algorithm>
#include <concepts>

#include "solver/support/range.hpp"

namespace facet {

/// Yields a set of integers as ascending ranges that are neither empty nor adjacent.
template <class I>
concept RangeIterator = requires(I ranges, const I reader) {
  { reader.done() } -> std::same_as<bool>;
  { reader.min() } -> std::same_as<Value>;
  { reader.max() } -> std::same_as<Value>;
  ranges.next();
};

/// Yields a set of integers in ascending order.
template <class I>
concept ValueIterator = requires(I values, const I reader) {
  { reader.done() } -> std::same_as<bool>;
  { reader.value() } -> std::same_as<Value>;
  values.next();
};

/// The reading half of an iterator that computes its ranges. It is done once it holds no range,
/// not once its inputs are used up, which would drop the last one.
class CurrentRange {
 public:
  bool done() const { return current_.empty(); }
  Value min() const { return current_.min; }
  Value max() const { return current_.max; }

 protected:
  void finish() { current_ = {1, 0}; }

  Range current_{1, 0};
};

/// One range, or none if it is empty.
class Singleton : public CurrentRange {
 public:
  explicit Singleton(Range range) { current_ = range; }
  void next() { finish(); }
};

template <RangeIterator I>
Range current(const I& ranges) {
  return {ranges.min(), ranges.max()};
}

/// The number of values left in `ranges`.
template <RangeIterator I>
Value count_values(I ranges) {
  Value count = 0;
  for (; !ranges.done(); ranges.next()) count += current(ranges).size();
  return count;
}

/// The value with `rank` others below it, which must exist.
template <RangeIterator I>
Value value_at(I ranges, Value rank) {
  for (; rank >= current(ranges).size(); ranges.next()) rank -= current(ranges).size();
  return ranges.min() + rank;
}

}  // namespace facet
