#include "solver/propagator/distinct/hall_intervals.hpp"

#include <algorithm>

#include "solver/propagator/resort.hpp"

namespace facet {

HallIntervals::HallIntervals(std::size_t count)
    : ranges_(count), slots_(2 * count + 1), slot_of_min_(count) {
  for (std::uint32_t i = 0; i < count; ++i) by_min_.push_back({0, i});
  by_max_ = by_min_;
  intervals_.reserve(count);
  pushes_.reserve(count);
}

void HallIntervals::sort() {
  sort_by(by_min_, &Range::min);
  sort_by(by_max_, &Range::max);
}

void HallIntervals::mirror(const HallIntervals& other) {
  const auto negated = [](Key key) { return Key{-key.bound, key.index}; };
  std::ranges::transform(other.by_max_, by_min_.rbegin(), negated);
  std::ranges::transform(other.by_min_, by_max_.rbegin(), negated);
  std::ranges::transform(other.ranges_, ranges_.begin(), [](Range range) {
    return Range{-range.max, -range.min};
  });
}

void HallIntervals::sort_by(std::vector<Key>& keys, Value Range::*side) const {
  for (Key& key : keys) key.bound = ranges_[key.index].*side;
  resort(keys, [](Key key) { return key.bound; });
}

/// If each range takes the first free value from its minimum on, the same values get taken in any
/// order. So one slot for each range is enough, however wide they are.
void HallIntervals::lay_out_slots() {
  std::uint32_t count = 0;
  Value next = -beyond;
  const auto add_slot = [&](Value value) {
    slots_[count] = {value, count, count};
    ++count;
  };
  for (const Key key : by_min_) {
    if (key.bound > next) {
      add_slot(next);
      next = key.bound;
    }
    slot_of_min_[key.index] = count - static_cast<std::uint32_t>(next - key.bound);
    add_slot(next++);
  }
  add_slot(next);
}

inline std::uint32_t HallIntervals::free_slot_from(std::uint32_t slot) {
  while (slots_[slot].next_free != slot) {
    slot = slots_[slot].next_free = slots_[slots_[slot].next_free].next_free;
  }
  return slot;
}

bool HallIntervals::sweep() {
  lay_out_slots();
  intervals_.clear();
  pushes_.clear();
  for (const auto [max, index] : by_max_) {
    const std::uint32_t slot = free_slot_from(slot_of_min_[index]);
    if (slots_[slot].value > max) {
      left_out_ = index;
      return false;
    }
    const Value min = ranges_[index].min;
    if (!intervals_.empty() && min <= intervals_.back().max) {
      const Range hall = *std::ranges::lower_bound(intervals_, min, {}, &Range::max);
      if (hall.min <= min) pushes_.push_back({index, hall.max + 1});
    }

    const std::uint32_t end = free_slot_from(slot + 1);
    slots_[slot].next_free = end;
    slots_[end].run_start = slots_[slot].run_start;
    // No range so far ends past `max`, so a run of taken values that ends there is used up.
    if (slots_[end - 1].value == max) {
      const Value start = slots_[slots_[end].run_start].value;
      while (!intervals_.empty() && intervals_.back().min >= start) intervals_.pop_back();
      intervals_.push_back({start, max});
    }
  }
  return true;
}

bool HallIntervals::may_lower_maxima() const {
  auto hall = intervals_.begin();
  for (const auto [max, index] : by_max_) {
    while (hall != intervals_.end() && hall->max < max) ++hall;
    if (hall == intervals_.end()) return false;
    if (hall->min <= max && ranges_[index].min < max) return true;
  }
  return false;
}

Range HallIntervals::overfull_interval(std::vector<std::uint32_t>& members) const {
  Range interval = ranges_[left_out_];
  members.clear();
  for (auto key = by_min_.rbegin(); key != by_min_.rend(); ++key) {
    if (ranges_[key->index].max > interval.max) continue;
    members.push_back(key->index);
    interval.min = key->bound;
    if (std::ssize(members) > interval.size()) break;
  }
  return interval;
}

}  // namespace facet
