#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "solver/propagator/scheduling/task.hpp"
#include "solver/propagator/scheduling/task_order.hpp"

namespace facet {

/// What the compulsory parts of tasks use of a resource, over time.
template <class Number>
class Profile {
 public:
  /// A period in use, within which no compulsory part begins or ends.
  struct Segment : Period<Number> {
    Number load;
  };

  explicit Profile(std::size_t task_count) : begins_(task_count), ends_(task_count) {
    segments_.reserve(2 * task_count);
  }

  void build(const std::vector<Window<Number>>& windows) {
    begins_.sort_by([&](std::size_t i) {
      return windows[i].has_compulsory_part() ? windows[i].latest_start : never<Number>;
    });
    ends_.sort_by([&](std::size_t i) {
      return windows[i].has_compulsory_part() ? windows[i].earliest_end() : never<Number>;
    });
    segments_.clear();
    peak_ = {};
    Number load = 0;
    Number last_time = 0;
    auto begin = begins_.begin();
    for (auto end = ends_.begin(); end != ends_.end() && end->time != never<Number>;) {
      const bool is_begin = begin != begins_.end() && begin->time < end->time;
      const auto [time, task] = is_begin ? *begin++ : *end++;
      if (load > 0 && time > last_time) {
        segments_.push_back({{last_time, time}, load});
        if (load > peak_.load) peak_ = segments_.back();
      }
      load += is_begin ? windows[task].height : -windows[task].height;
      last_time = time;
    }
  }

  /// Turns time around, for all but the peak.
  void mirror() {
    std::reverse(segments_.begin(), segments_.end());
    for (Period<Number>& period : segments_) period = Backward::see(period);
  }

  /// Its load is 0 if there is no segment.
  const Segment& peak() const { return peak_; }
  std::span<const Segment> segments() const { return segments_; }
  /// The segments that end after `time`.
  std::span<const Segment> from(Number time) const {
    return {std::partition_point(segments_.begin(), segments_.end(),
                                 [&](const Segment& segment) { return segment.end <= time; }),
            segments_.end()};
  }

  /// What other tasks use in `segment`.
  static Number load_beside(const Window<Number>& window, const Segment& segment) {
    const bool is_own = window.is_certain && window.latest_start <= segment.begin &&
                        segment.end <= window.earliest_end();
    return is_own ? segment.load - window.height : segment.load;
  }

  /// Moves a task from its earliest start past each segment where others use more than `room`, and
  /// tells whether it finds a place. `leap(obstacle, start)` hears of each move, and may end the
  /// search by returning false. Of the obstacles in the task's way, it takes the last.
  bool find_place(const Window<Number>& window, Number room, auto&& leap) const {
    const std::span<const Segment> ahead = from(window.earliest_start);
    auto next = ahead.begin();
    for (Number start = window.earliest_start; start <= window.latest_start;) {
      const Segment* obstacle = nullptr;
      for (; next != ahead.end() && next->begin < start + window.length; ++next) {
        if (next->load > room && load_beside(window, *next) > room) obstacle = &*next;
      }
      if (obstacle == nullptr) return true;
      if (!leap(*obstacle, start)) break;
      start = obstacle->end;
    }
    return false;
  }

 private:
  TaskOrder<Number> begins_;
  TaskOrder<Number> ends_;
  std::vector<Segment> segments_;
  Segment peak_{};
};

}  // namespace facet
