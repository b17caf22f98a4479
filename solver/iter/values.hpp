#pragma once

#include <span>
#include <utility>

#include "solver/iter/range.hpp"

namespace facet {

template <RangeIterator I>
class RangesToValues {
 public:
  explicit RangesToValues(I ranges) : ranges_(std::move(ranges)) { enter_range(); }

  bool done() const { return ranges_.done(); }
  Value value() const { return value_; }
  void next() {
    if (value_ < ranges_.max()) {
      ++value_;
    } else {
      next_range();
    }
  }

  Value end_of_range() const { return ranges_.max(); }
  void next_range() {
    ranges_.next();
    enter_range();
  }

 private:
  void enter_range() {
    if (!ranges_.done()) value_ = ranges_.min();
  }

  I ranges_;
  Value value_ = 0;
};

/// The input may repeat a value.
template <ValueIterator I>
class ValuesToRanges : public CurrentRange {
 public:
  explicit ValuesToRanges(I values) : values_(std::move(values)) { next(); }

  void next() {
    if (values_.done()) return finish();
    current_ = {values_.value(), values_.value()};
    for (; !values_.done() && values_.value() <= current_.max + 1; values_.next()) {
      current_.max = values_.value();
    }
  }

 private:
  I values_;
};

/// Reads an ascending array, such as a propagator's own data.
class SortedValues {
 public:
  explicit SortedValues(std::span<const Value> values) : rest_(values) {}

  bool done() const { return rest_.empty(); }
  Value value() const { return rest_.front(); }
  void next() { rest_ = rest_.subspan(1); }

 private:
  std::span<const Value> rest_;
};

/// Calls `visit` with each value. A plain double loop runs faster than RangesToValues.
template <RangeIterator I, class Visit>
[[gnu::always_inline]] inline void for_each_value(I ranges, Visit&& visit) {
  for (; !ranges.done(); ranges.next()) {
    for (Value value = ranges.min(), last = ranges.max(); value <= last; ++value) visit(value);
  }
}

}  // namespace facet
