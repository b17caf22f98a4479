#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "solver/iter/number.hpp"

namespace facet {

/// Later than any time of a task, and its negation earlier, even with all durations added.
template <class Number>
inline constexpr Number never = Number{7} << (8 * sizeof(Number) - 4);

/// Tasks in ascending order of some time. The order is kept between runs, as little of it changes.
template <class Number>
class TaskOrder {
 public:
  struct Entry {
    Number time;
    std::uint32_t task;
  };

  explicit TaskOrder(std::size_t count) : entries_(count) {
    for (std::uint32_t i = 0; i < count; ++i) entries_[i].task = i;
  }

  void sort_by(auto&& time_of) {
    for (Entry& entry : entries_) entry.time = time_of(entry.task);
    sort();
  }

  const Entry& operator[](std::size_t rank) const { return entries_[rank]; }
  auto begin() const { return entries_.begin(); }
  auto end() const { return entries_.end(); }

 private:
  /// By insertion, until that proves slower than starting afresh.
  void sort() {
    constexpr std::size_t most_moves_per_entry = 16;
    std::size_t moves = 0;
    for (std::size_t i = 1; i < entries_.size(); ++i) {
      if (entries_[i - 1].time <= entries_[i].time) continue;
      const Entry entry = entries_[i];
      std::size_t place = i;
      for (; place > 0 && entries_[place - 1].time > entry.time; --place) {
        entries_[place] = entries_[place - 1];
      }
      entries_[place] = entry;
      moves += i - place;
      if (moves > most_moves_per_entry * entries_.size()) {
        return std::sort(entries_.begin(), entries_.end(),
                         [](const Entry& a, const Entry& b) { return a.time < b.time; });
      }
    }
  }

  std::vector<Entry> entries_;
};

}  // namespace facet
