#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "solver/iter/range.hpp"

namespace facet {

/// Replaces the contents of `buffer`, so that a caller can reuse its memory.
template <RangeIterator I>
std::span<const Range> store_ranges(I ranges, std::vector<Range>& buffer) {
  buffer.clear();
  for (; !ranges.done(); ranges.next()) buffer.push_back(current(ranges));
  return buffer;
}

template <RangeIterator I>
std::vector<Range> to_vector(I ranges) {
  std::vector<Range> result;
  store_ranges(ranges, result);
  return result;
}

/// Stored ranges, which can be read more than once. The storage must outlive the iterator.
class Cache {
 public:
  explicit Cache(std::span<const Range> ranges) : ranges_(ranges) {}
  template <RangeIterator I>
  Cache(I input, std::vector<Range>& buffer) : ranges_(store_ranges(input, buffer)) {}

  bool done() const { return position_ == ranges_.size(); }
  Value min() const { return ranges_[position_].min; }
  Value max() const { return ranges_[position_].max; }
  void next() { ++position_; }
  void reset() { position_ = 0; }

 private:
  std::span<const Range> ranges_;
  std::size_t position_ = 0;
};

}  // namespace facet
