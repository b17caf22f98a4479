#pragma once

#include <algorithm>
#include <vector>

#include "solver/iter/bitset.hpp"
#include "solver/iter/cache.hpp"
#include "solver/iter/range.hpp"

namespace facet {

/// The union of any number of iterators, cut to a window. A narrow window is collected in bits and
/// a wide one by sorting. Reusing the object reuses its memory.
class NaryUnion {
 public:
  void reset(Range window) {
    window_ = window;
    ranges_.clear();
    uses_bits_ = !window.empty() && window.size() <= widest_bit_window;
    if (!uses_bits_) return;
    bits_.reset({window.min, end_mark()});
    bits_.insert(end_mark());
  }

  void add(Value value) {
    if (!window_.contains(value)) return;
    uses_bits_ ? bits_.insert(value) : ranges_.push_back({value, value});
  }

  void add(Range range) {
    range = overlap(range, window_);
    if (range.empty()) return;
    uses_bits_ ? bits_.insert(range) : ranges_.push_back(range);
  }

  template <RangeIterator I>
  void add(I input) {
    for (; !input.done() && input.min() <= window_.max; input.next()) add(current(input));
  }

  /// Valid until the next call of any member.
  Cache ranges() {
    uses_bits_ ? read_bits() : sort_and_join(ranges_);
    return Cache(ranges_);
  }

 private:
  static constexpr Value widest_bit_window = 8192;

  /// A member past the window, at which scanning stops.
  Value end_mark() const { return window_.max + 2; }

  void read_bits() {
    ranges_.clear();
    for (Value min = bits_.next_present(window_.min); min != end_mark();) {
      const Value end = bits_.next_absent(min);
      ranges_.push_back({min, end - 1});
      min = bits_.next_present(end);
    }
  }

  Range window_{1, 0};
  bool uses_bits_ = false;
  Bitset bits_;
  std::vector<Range> ranges_;
};

}  // namespace facet
