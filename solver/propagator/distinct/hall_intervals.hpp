#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/iter/range.hpp"

namespace facet {

/// Gives each of some ranges a value of its own, and so finds the Hall intervals: those that the
/// ranges within them use up. O(n log n), and near O(n) if the ranges have moved little.
/// Source: López-Ortiz, Quimper, Tromp and van Beek, "A fast and simple algorithm for bounds
/// consistency of the alldifferent constraint".
class HallIntervals {
 public:
  /// The least value that a range can take is `min`.
  struct Push {
    std::uint32_t index;
    Value min;
  };

  explicit HallIntervals(std::size_t count);

  /// To be filled, and then sorted, before each `sweep`.
  std::span<Range> ranges() { return ranges_; }
  void sort();
  /// In place of both: takes the negations of another's sorted ranges.
  void mirror(const HallIntervals& other);
  /// False if some interval holds more ranges than values.
  bool sweep();

  /// After a sweep that succeeded: the ranges that start in a Hall interval and end beyond it.
  std::span<const Push> pushes() const { return pushes_; }
  /// Likewise: whether a range of several values ends in a Hall interval.
  bool may_lower_maxima() const;
  /// After one that failed: a short interval with too many ranges. `members` gets just enough.
  Range overfull_interval(std::vector<std::uint32_t>& members) const;

 private:
  struct Key {
    Value bound;
    std::uint32_t index;
  };
  /// A value that some range will take, or a separator that none will.
  struct Slot {
    Value value;
    std::uint32_t next_free;  ///< Itself if it is free, and else nearer to the next that is.
    std::uint32_t run_start;  ///< For a free slot, the first of the taken ones just below it.
  };

  void sort_by(std::vector<Key>& keys, Value Range::*side) const;
  void lay_out_slots();
  std::uint32_t free_slot_from(std::uint32_t slot);

  std::vector<Range> ranges_;
  std::vector<Key> by_min_;
  std::vector<Key> by_max_;
  std::vector<Slot> slots_;
  std::vector<std::uint32_t> slot_of_min_;
  std::vector<Range> intervals_;  ///< The maximal Hall intervals so far, ascending.
  std::vector<Push> pushes_;
  std::uint32_t left_out_ = 0;  ///< The range that found no value.
};

}  // namespace facet
