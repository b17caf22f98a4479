#pragma once

#include <cstdint>
#include <vector>

#include "solver/iter/bitset.hpp"
#include "solver/iter/range.hpp"

namespace facet {

/// Which values between a variable's bounds are present. It holds sorted gaps while they are few
/// for the width and bits once those are as compact, so its size follows the number of ranges.
class Holes {
 public:
  /// `frame` must cover the bounds at every level that search can return to.
  explicit Holes(Range frame);

  [[gnu::always_inline]] bool contains(Value value) const {
    return uses_bits_ ? bits_.contains(value) : gap_around(value) == nullptr;
  }
  /// For any value.
  bool has_erased(Value value) const { return frame_.contains(value) && !contains(value); }
  /// The nearest present value at or above `value`, which must exist.
  Value next_present(Value value) const {
    if (uses_bits_) return bits_.next_present(value);
    const Range* gap = gap_around(value);
    return gap == nullptr ? value : gap->max + 1;
  }
  /// The nearest present value at or below `value`, which must exist.
  Value previous_present(Value value) const {
    if (uses_bits_) return bits_.previous_present(value);
    const Range* gap = gap_around(value);
    return gap == nullptr ? value : gap->min - 1;
  }
  /// The two ends of the run of present values around `value`, whatever the bounds.
  Value end_of_run(Value value) const {
    return uses_bits_ ? bits_.next_absent(value) - 1 : run_between_gaps(value).max;
  }
  Value start_of_run(Value value) const {
    return uses_bits_ ? bits_.previous_absent(value) + 1 : run_between_gaps(value).min;
  }
  /// As for Bitset. A narrow frame has bits from the start.
  const std::uint64_t& first_word() const { return bits_.first_word(); }
  /// Bit i stands for first + i.
  std::uint64_t word_from(Value first) const {
    return uses_bits_ ? bits_.word_from(first) : word_between_gaps(first);
  }
  /// The present values in `bounds`, both ends of which are present.
  Value count(Range bounds) const;

  /// Every value of `range` must be present.
  void erase(Range range) { uses_bits_ ? bits_.erase(range) : insert_gap(range); }
  /// Undoes `erase(range)`.
  void restore(Range range) { uses_bits_ ? bits_.insert(range) : erase_gap(range); }

  /// Unless the frame is wide, a number can be noted on each value. The log keeps its place there.
  bool keeps_notes() const { return frame_.size() <= Value{1} << 16; }
  void note(Range values, std::uint32_t number);
  /// 0 if there is none.
  std::uint32_t note_on(Value value) const {
    return notes_.empty() ? 0 : notes_[value - frame_.min];
  }

 private:
  std::size_t first_gap_reaching(Value value) const;
  const Range* gap_around(Value value) const;
  Range run_between_gaps(Value value) const;
  std::uint64_t word_between_gaps(Value first) const;
  void insert_gap(Range range);
  void erase_gap(Range range);
  void use_bits_if_compact();

  bool uses_bits_ = false;
  Bitset bits_;
  Range frame_;
  std::vector<std::uint32_t> notes_;
  std::vector<Range> gaps_;             ///< Ascending and not adjacent.
  mutable std::size_t last_found_ = 0;  ///< A guess for the next search of the gaps.
};

}  // namespace facet
