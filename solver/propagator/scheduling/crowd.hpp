#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "solver/propagator/scheduling/task.hpp"

// The cases of a resource: tasks that cannot all run at once have two that do not overlap.

namespace facet {

/// Tasks that all run at one time at the point, and are together higher than the capacity. None of
/// them can be spared. Empty if there are none.
template <class T>
std::vector<const T*> find_crowd(const std::vector<T>& tasks, ZeroSize zero_size,
                                 const Point& point, Wide capacity) {
  struct Placed {
    const T* task;
    Period<Wide> period;
    Wide height;
  };
  std::vector<Placed> all;
  for (const T& task : tasks) {
    if (!window_of(task, zero_size).is_certain) continue;
    if (!point.is_suspect(task.start) && !point.is_suspect(task.height)) continue;
    const Wide start = point(task.start);
    all.push_back({&task, {start, start + task.duration.min()}, point(task.height)});
  }
  std::ranges::stable_sort(all, {},
                           [](const Placed& p) { return std::pair(p.period.begin, p.period.end); });

  std::vector<Placed> running;
  for (const Placed& next : all) {
    std::erase_if(running, [&](const Placed& p) { return p.period.end <= next.period.begin; });
    running.push_back(next);
    Wide surplus = -capacity;
    for (const Placed& p : running) surplus += p.height;
    if (surplus <= 0) continue;
    std::vector<const T*> crowd;
    for (const Placed& p : running) {
      p.height < surplus ? void(surplus -= p.height) : crowd.push_back(p.task);
    }
    return crowd;
  }
  return {};
}

/// Makes the last inequality rest on the task's using the resource.
template <class T>
void require_running(const T& task, ZeroSize zero_size, Inequalities& cases) {
  cases.require(task.presence.atom());
  cases.require(task.height.at_least(1));
  if (zero_size == ZeroSize::free) cases.require(task.duration.at_least(1));
}

/// A case for each way in which one task of the crowd could end before another starts.
template <class T>
void tell_orders(const std::vector<const T*>& crowd, ZeroSize zero_size, Inequalities& cases) {
  for (const T* first : crowd) {
    for (const T* second : crowd) {
      if (first == second) continue;
      start_precedence(cases, *first, *second);
      require_running(*first, zero_size, cases);
    }
  }
}

}  // namespace facet
