#include <algorithm>
#include <utility>

#include "solver/propagator/scheduling/cumulative.hpp"
#include "solver/propagator/scheduling/profile.hpp"
#include "solver/propagator/scheduling/resource.hpp"
#include "solver/propagator/size_scale.hpp"
#include "solver/propagator/throttled.hpp"

namespace facet {
namespace {

/// Time-table edge-finding for cumulative. A period from an earliest start to a latest end must
/// hold the compulsory parts in it, and what the tasks that start in it cannot put after it. O(n²).
/// Source: Vilím, "Timetable Edge Finding Filtering Algorithm for Discrete Cumulative Resources";
/// Schutt, Feydy and Stuckey, "Explaining Time-Table-Edge-Finding Propagation for the Cumulative
/// Resource Constraint".
template <class T, class Direction>
class EnergyRule {
 public:
  EnergyRule(std::vector<T> tasks, ShiftedVar capacity)
      : resource_(std::move(tasks), capacity),
        windows_(resource_.tasks().size()),
        profile_(windows_.size()),
        by_start_(windows_.size()),
        by_end_(windows_.size()) {
    movers_.reserve(windows_.size());
  }

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const { resource_.subscribe(subscriptions); }

  Status propagate(Context& context) {
    limit_ = resource_.capacity().max();
    for (std::size_t i = 0; i < windows_.size(); ++i) {
      windows_[i] = Direction::see(window_of(resource_.tasks()[i]));
    }
    profile_.build(windows_);
    by_start_.sort_by([&](std::size_t i) { return windows_[i].earliest_start; });
    by_end_.sort_by([&](std::size_t i) { return windows_[i].latest_end(); });

    movers_.clear();
    EnergyMeter before_start{profile_.segments()};
    for (const auto& [start, i] : by_start_) {
      if (can_move(windows_[i])) movers_.push_back({windows_[i], before_start.until(start), i});
    }
    EnergyMeter before_end{profile_.segments()};
    Value last_end = never<Value>;
    std::size_t count = 0;
    for (const auto& [end, i] : by_end_) {
      if (!can_move(windows_[i]) || end == std::exchange(last_end, end)) continue;
      while (count < movers_.size() && movers_[count].window.earliest_start < end) ++count;
      if (!check_periods(context, count, end, before_end.until(end))) return Status::failed;
    }
    return Status::unfinished;
  }

 private:
  struct Mover {
    Window<Value> window;
    Value energy_before;  ///< Of the profile, before the earliest start.
    std::uint32_t task;
  };

  /// Sums the profile up to ascending times.
  struct EnergyMeter {
    Value until(Value time) {
      for (; !ahead.empty() && ahead[0].end <= time; ahead = ahead.subspan(1)) {
        passed += ahead[0].load * (ahead[0].end - ahead[0].begin);
      }
      if (ahead.empty() || ahead[0].begin >= time) return passed;
      return passed + ahead[0].load * (time - ahead[0].begin);
    }

    std::span<const Profile<Value>::Segment> ahead;
    Value passed = 0;
  };

  static bool can_move(const Window<Value>& window) {
    return window.is_certain && window.earliest_start < window.latest_start;
  }

  /// How long a task runs in `period` at least.
  static Value least_overlap(const Window<Value>& window, Period<Value> period) {
    return std::max<Value>(
        0, std::min({window.length, period.end - period.begin, window.earliest_end() - period.begin,
                     period.end - window.latest_start}));
  }

  /// The periods from the start of one of the first `count` movers until `end`. In each, only the
  /// task that would add most by starting early is pushed.
  bool check_periods(Context& context, std::size_t count, Value end, Value energy) {
    const Mover* greediest = nullptr;
    Value most_extra = 0;
    while (count-- > 0) {
      const Mover& mover = movers_[count];
      const Window<Value>& w = mover.window;
      const Value if_late = std::clamp<Value>(end - w.latest_start, 0, w.length);
      const Value if_early = std::min(w.length, end - w.earliest_start);
      const Value compulsory = std::max<Value>(0, std::min(end, w.earliest_end()) - w.latest_start);
      energy += w.height * (if_late - compulsory);
      if (w.height * (if_early - if_late) > most_extra) {
        most_extra = w.height * (if_early - if_late);
        greediest = &mover;
      }
      const Period<Value> period{w.earliest_start, end};
      const Value spare = limit_ * (end - period.begin) - (energy - mover.energy_before);
      if (spare >= most_extra) continue;
      if (spare < 0) {
        return context.check(false, [&](Reason& why) { explain_full(why, period, 0, nullptr); });
      }
      if (!push(context, *greediest, period, spare)) return false;
    }
    return true;
  }

  bool push(Context& context, const Mover& mover, Period<Value> period, Value spare) const {
    const Window<Value>& window = mover.window;
    const T& task = resource_.tasks()[mover.task];
    const auto start = Direction::start_of(task, window.length);
    const Value too_long = least_overlap(window, period) + spare / window.height + 1;
    return start.raise_min(context, period.end - too_long + 1, [&](Reason& why) {
      why.add(start.at_least(period.begin + too_long - window.length));
      task.explain_size(why, window.length, window.height);
      explain_full(why, period, too_long * window.height, &windows_[mover.task]);
    });
  }

  /// Says why tasks other than `except` leave less than `wanted` energy in `period`.
  void explain_full(Reason& why, Period<Value> period, Value wanted,
                    const Window<Value>* except) const {
    const auto overlap_of = [&](const Window<Value>& window) {
      return window.is_certain && &window != except ? least_overlap(window, period) : 0;
    };
    Value surplus = wanted - limit_ * (period.end - period.begin) - 1;
    for (const Window<Value>& window : windows_) surplus += window.height * overlap_of(window);
    why.add(resource_.capacity().at_most(limit_));
    for (std::size_t i = 0; i < windows_.size(); ++i) {
      const Window<Value>& window = windows_[i];
      const Value waived = std::min(overlap_of(window), surplus / window.height);
      const Value overlap = overlap_of(window) - waived;
      surplus -= waived * window.height;
      if (overlap == 0) continue;
      const T& task = resource_.tasks()[i];
      const auto start = Direction::start_of(task, window.length);
      why.add(start.at_least(period.begin + overlap - window.length));
      why.add(start.at_most(period.end - overlap));
      task.explain_size(why, window.length, window.height);
    }
  }

  Resource<T> resource_;
  std::vector<Window<Value>> windows_;
  Profile<Value> profile_;
  TaskOrder<Value> by_start_;
  TaskOrder<Value> by_end_;
  std::vector<Mover> movers_;  ///< By earliest start.
  Value limit_ = 0;
};

bool do_energies_fit(const std::vector<AnyTask>& tasks, ShiftedVar capacity) {
  Wide reach = 1;
  Wide height = capacity.max();
  for (const AnyTask& task : tasks) {
    reach =
        std::max({reach, -Wide{task.start.min()}, Wide{task.start.max()} + task.duration.max()});
    height += task.height.max();
  }
  return are_narrow(tasks) && height < largest_narrow_total / reach;
}

void post_both_directions(Store& store, const std::vector<AnyTask>& tasks, ShiftedVar capacity) {
  if (tasks.size() < 3 || tasks.size() > store.parameters().count("scheduling.energy_tasks") ||
      !do_energies_fit(tasks, capacity))
    return;
  with_cheapest_narrow_tasks(tasks, [&]<class T>(const std::vector<T>& viewed) {
    store.post(Throttled(EnergyRule<T, Forward>(viewed, capacity)));
    store.post(Throttled(EnergyRule<T, Backward>(viewed, capacity)));
  });
}

}  // namespace

void post_energy_rule(Store& store, const std::vector<AnyTask>& tasks, ShiftedVar capacity) {
  post_both_directions(store, tasks, capacity);
  const auto demand_of = [](const AnyTask& task) {
    return Demand{task.height.min(), task.duration.min()};
  };
  const std::optional<SizeScale> scale =
      tightest_scale(each(tasks, demand_of), capacity.max(), store.parameters());
  if (!scale) return;
  // Tall tasks waste the room beside them, which their scaled heights count as used.
  std::vector<AnyTask> scaled = tasks;
  for (AnyTask& task : scaled) task.height = constant_view(store, (*scale)(task.height.min()));
  std::erase_if(scaled, [](const AnyTask& task) { return task.height.max() == 0; });
  post_both_directions(store, scaled, constant_view(store, (*scale)(capacity.max())));
}

}  // namespace facet
