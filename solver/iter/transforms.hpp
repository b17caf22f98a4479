#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "solver/iter/cache.hpp"
#include "solver/iter/range.hpp"
#include "solver/iter/values.hpp"

namespace facet {

/// {v + offset}
template <RangeIterator I>
class Offset {
 public:
  Offset(I input, Value offset) : input_(std::move(input)), offset_(offset) {}

  bool done() const { return input_.done(); }
  Value min() const { return input_.min() + offset_; }
  Value max() const { return input_.max() + offset_; }
  void next() { input_.next(); }

 private:
  I input_;
  Value offset_;
};

/// {-v}. The order turns round, so the input is first stored in `buffer`.
class Negation {
 public:
  template <RangeIterator I>
  Negation(I input, std::vector<Range>& buffer) : rest_(store_ranges(std::move(input), buffer)) {}

  bool done() const { return rest_.empty(); }
  Value min() const { return -rest_.back().max; }
  Value max() const { return -rest_.back().min; }
  void next() { rest_ = rest_.first(rest_.size() - 1); }

 private:
  std::span<const Range> rest_;
};

/// {factor · v} for a positive factor. Above 1, every value is a range of its own.
template <RangeIterator I>
class ScaleUp {
 public:
  ScaleUp(I input, Value factor) : values_(std::move(input)), factor_(factor) {}

  bool done() const { return values_.done(); }
  Value min() const { return values_.value() * factor_; }
  Value max() const { return factor_ == 1 ? values_.end_of_range() : min(); }
  void next() { factor_ == 1 ? values_.next_range() : values_.next(); }

 private:
  RangesToValues<I> values_;
  Value factor_;
};

/// {v : factor · v is in the input} for a positive factor. Ranges may vanish or join.
template <RangeIterator I>
class ScaleDown : public CurrentRange {
 public:
  ScaleDown(I input, Value factor) : input_(std::move(input)), factor_(factor) { next(); }

  void next() {
    finish();
    for (; !input_.done(); input_.next()) {
      const Range scaled{ceil_div(input_.min(), factor_), floor_div(input_.max(), factor_)};
      if (done()) {
        current_ = scaled;
      } else if (scaled.min == current_.max + 1) {
        current_.max = scaled.max;
      } else {
        return;
      }
    }
  }

 private:
  I input_;
  Value factor_;
};

}  // namespace facet
