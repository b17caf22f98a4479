#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "solver/propagator/resort.hpp"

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
    resort(entries_, [](const Entry& entry) { return entry.time; });
  }

  const Entry& operator[](std::size_t rank) const { return entries_[rank]; }
  auto begin() const { return entries_.begin(); }
  auto end() const { return entries_.end(); }

 private:
  std::vector<Entry> entries_;
};

}  // namespace facet
