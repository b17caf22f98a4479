#include <algorithm>
#include <type_traits>
#include <utility>

#include "solver/propagator/scheduling/crowd.hpp"
#include "solver/propagator/scheduling/cumulative.hpp"
#include "solver/propagator/scheduling/profile.hpp"
#include "solver/propagator/scheduling/resource.hpp"

namespace facet {
namespace {

/// cumulative by time-table: no task at a bound of its start overloads the compulsory parts of the
/// others. O(n log n + the segments that tasks pass over) a run, whatever the horizon. A reason is
/// about one point in time, or the shortest period that the task cannot avoid.
/// Source: Schutt, Feydy, Stuckey and Wallace, "Explaining the Cumulative Propagator".
template <class T>
class TimeTable {
 public:
  using Number = typename T::Number;
  using Segment = typename Profile<Number>::Segment;

  TimeTable(std::vector<T> tasks, typename T::TimeView capacity)
      : resource_(std::move(tasks), capacity),
        windows_(resource_.tasks().size()),
        profile_(windows_.size()),
        is_unsettled_(windows_.size(), true),
        is_lazy_(!resource_.is_start_shared()) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const { resource_.subscribe(subscriptions); }

  Status propagate(Context& context) {
    const bool is_decided = read_tasks();
    if (!raise_capacity(context)) return Status::failed;
    if (is_decided) return Status::entailed;
    const Status status = prune(context);
    is_at_rest_ = status != Status::failed;
    return status;
  }

  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    const Leap& leap = leaps_[payload];
    const T& task = task_at(leap.task);
    const Number length = task.duration.min(past);
    const auto explain_in = [&]<class Direction>(Direction) {
      explain_leap<Direction>(why, Then{past}, task, length, leap.obstacle,
                              Direction::start_of(task, length).max(past));
    };
    leap.is_forward ? explain_in(Forward()) : explain_in(Backward());
  }

  /// Tasks that overload the resource at the point do not all overlap, or else fit after all.
  void split(const Point& point, Inequalities& cases) const {
    const std::vector<const T*> crowd =
        find_crowd(resource_.tasks(), ZeroSize::free, point, point(resource_.capacity()));
    if (crowd.empty()) return;
    tell_orders(crowd, ZeroSize::free, cases);
    cases.start(0);
    for (const T* task : crowd) cases.add(task->height);
    cases.subtract(resource_.capacity());
    if (crowd.size() == 1) require_running(*crowd[0], ZeroSize::free, cases);
  }

 private:
  /// What a lazy reason needs to know of a move past an obstacle.
  struct Leap {
    Period<Number> obstacle;
    std::uint32_t task;
    bool is_forward;
  };

  /// Brings the profile up to date, and lists the tasks that it might prune. True if all are fixed.
  bool read_tasks() {
    bool is_decided = true;
    bool is_profile_stale = false;
    Period<Number> grown{never<Number>, -never<Number>};
    unfixed_.clear();
    for (std::uint32_t i = 0; i < windows_.size(); ++i) {
      const T& task = task_at(i);
      const Window<Number> window = window_of(task);
      const bool has_moved = window != windows_[i];
      if (has_moved) {
        is_profile_stale |= window.has_compulsory_part() || windows_[i].has_compulsory_part();
        include_growth(grown, windows_[i], window);
        windows_[i] = window;
      }
      is_unsettled_[i] |= has_moved || may_grow(task);
      if (!window.is_possible || task.fixed()) continue;
      is_decided = false;
      unfixed_.push_back(i);
    }
    if (is_profile_stale) profile_.build(windows_);
    const Number former_limit = std::exchange(limit_, resource_.capacity().max());
    const Number former_least = std::exchange(least_capacity_, resource_.capacity().min());
    if (std::exchange(is_at_rest_, false) && limit_ == former_limit &&
        least_capacity_ == former_least) {
      std::erase_if(unfixed_, [&](std::uint32_t i) {
        return !is_unsettled_[i] && !meets(windows_[i], grown);
      });
    }
    return is_decided;
  }

  /// A window does not show that.
  static bool may_grow(const T& task) { return !task.duration.fixed() || !task.height.fixed(); }

  /// Widens `grown` to cover where the load may have risen.
  static void include_growth(Period<Number>& grown, const Window<Number>& before,
                             const Window<Number>& now) {
    if (!now.has_compulsory_part()) return;
    Period<Number> part{now.latest_start, now.earliest_end()};
    if (before.has_compulsory_part() && before.height >= now.height) {
      if (before.latest_start <= part.begin)
        part.begin = std::max(part.begin, before.earliest_end());
      if (before.earliest_end() >= part.end) part.end = std::min(part.end, before.latest_start);
    }
    if (part.begin < part.end)
      grown = {std::min(grown.begin, part.begin), std::max(grown.end, part.end)};
  }

  /// Whether the load in `period` could bear on the task. A certain one only moves at its ends.
  static bool meets(const Window<Number>& window, Period<Number> period) {
    return period.begin < window.latest_end() && window.earliest_start < period.end &&
           (!window.is_certain || period.begin < window.earliest_end() ||
            window.latest_start < period.end);
  }

  Status prune(Context& context) {
    for (const std::uint32_t i : unfixed_) {
      is_unsettled_[i] = false;
      if constexpr (!std::is_same_v<T, RigidTask>) {
        const T& task = task_at(i);
        const std::uint64_t changes_before = context.change_count();
        if (!prune_size(context, task, windows_[i])) return Status::failed;
        is_unsettled_[i] = may_grow(task) || context.change_count() != changes_before;
      }
    }
    std::erase_if(unfixed_, [this](std::uint32_t i) {
      const Window<Number>& window = windows_[i];
      return !window.is_certain || window.earliest_start == window.latest_start ||
             profile_.peak().load + window.height <= limit_;
    });
    is_settled_ = true;
    if (unfixed_.empty()) return Status::fixpoint;
    if (!push_all<Forward>(context)) return Status::failed;
    profile_.mirror();
    const bool consistent = push_all<Backward>(context);
    profile_.mirror();
    return !consistent ? Status::failed : is_settled_ ? Status::fixpoint : Status::unfinished;
  }

  const T& task_at(std::size_t i) const { return resource_.tasks()[i]; }
  static Period<Number> moment(Number time) { return {time, time + 1}; }

  /// The shortest and earliest part of `obstacle` that a task meets from any of these starts.
  static Period<Number> unavoidable(Period<Number> obstacle, Number first_start, Number last_start,
                                    Number length) {
    const Number last = std::clamp(last_start, obstacle.begin, obstacle.end - 1);
    return {std::min(last, first_start + length - 1), last + 1};
  }

  bool raise_capacity(Context& context) const {
    const Segment& peak = profile_.peak();
    const Number load = std::min(peak.load, limit_ + 1);
    return resource_.capacity().raise_min(context, load, [&](Reason& why) {
      resource_.explain_load(why, Now(), moment(peak.begin + (peak.end - peak.begin) / 2), load);
    });
  }

  template <class Direction>
  bool push_all(Context& context) {
    return std::ranges::all_of(unfixed_,
                               [&](std::uint32_t i) { return push<Direction>(context, i); });
  }

  template <class Direction>
  bool push(Context& context, std::uint32_t i) {
    const T& task = task_at(i);
    const Window<Number> window = Direction::see(windows_[i]);
    const auto start = Direction::start_of(task, window.length);
    const auto leap = [&](Period<Number> obstacle, Number /*from*/) {
      const Number bound = std::min(obstacle.end, start.max() + 1);
      is_unsettled_[i] = true;
      if (bound <= start.min()) return true;
      const bool consistent =
          is_lazy_ && context.explaining()
              ? start.raise_min(
                    context, bound,
                    remember(context, {obstacle, i, std::is_same_v<Direction, Forward>}))
              : start.raise_min(context, bound, [&](Reason& why) {
                  explain_leap<Direction>(why, Now(), task, window.length, obstacle, bound - 1);
                });
      // Only a hole, a compulsory part or an open size gives the next run more to do.
      is_settled_ = is_settled_ && start.min() == bound && start.max() >= bound + window.length &&
                    task.duration.fixed();
      return consistent;
    };
    return profile_.find_place(window, limit_ - window.height, leap);
  }

  Lazy remember(Context& context, Leap leap) {
    context.save(leap_count_);
    leaps_.resize(leap_count_);
    leaps_.push_back(leap);
    return {static_cast<std::uint32_t>(leap_count_++)};
  }

  /// Why the task starts after `last_start`.
  template <class Direction>
  void explain_leap(Reason& why, const auto& when, const T& task, Number length,
                    Period<Number> obstacle, Number last_start) const {
    const auto start = Direction::start_of(task, length);
    const Number height = when.min(task.height);
    const Period<Number> period = unavoidable(obstacle, when.min(start), last_start, length);
    why.add(start.at_least(period.begin + 1 - length));
    task.explain_size(why, length, height);
    resource_.explain_full(why, when, Direction::see(period), task, height);
  }

  bool prune_size(Context& context, const T& task, const Window<Number>& window) const {
    if (!window.is_possible) return true;
    const bool consistent = window.is_certain ? fit_capacity(context, task, window)
                                              : exclude_if_placeless(context, task, window);
    if (!consistent) return false;
    if (!task.presence.is_true()) return true;
    return (task.height.fixed() || task.duration.min() < window.length ||
            prune_height(context, task, window)) &&
           (task.duration.fixed() || task.height.min() < window.height ||
            prune_duration(context, task, window));
  }

  bool fit_capacity(Context& context, const T& task, const Window<Number>& window) const {
    const Number height = std::min(window.height, limit_ + 1);
    return resource_.capacity().raise_min(context, height,
                                          [&](Reason& why) { task.explain_size(why, 1, height); });
  }

  bool exclude_if_placeless(Context& context, const T& task, const Window<Number>& window) const {
    const Number room = limit_ - window.height;
    if (room >= profile_.peak().load ||
        (room >= 0 && profile_.find_place(window, room, [](auto...) { return true; }))) {
      return true;
    }
    return exclude(context, task, window.length, window.height, [&](Reason& why) {
      if (room < 0) return why.add(resource_.capacity().at_most(window.height - 1));
      profile_.find_place(window, room, [&](Period<Number> obstacle, Number from) {
        const Period<Number> period =
            unavoidable(obstacle, from, window.latest_start, window.length);
        if (from == window.earliest_start) {
          why.add(task.start.at_least(period.begin + 1 - window.length));
        }
        if (period.end > window.latest_start) why.add(task.start.at_most(period.end - 1));
        resource_.explain_full(why, Now(), period, task, window.height);
        return true;
      });
    });
  }

  /// The task must fit above the others throughout its compulsory part.
  bool prune_height(Context& context, const T& task, const Window<Number>& window) const {
    if (task.height.max() + profile_.peak().load <= limit_) return true;
    Number load = 0;
    Number time = 0;
    if (window.latest_start < window.earliest_end()) {
      for (const Segment& segment : profile_.from(window.latest_start)) {
        if (segment.begin >= window.earliest_end()) break;
        if (profile_.load_beside(window, segment) <= load) continue;
        load = profile_.load_beside(window, segment);
        time = std::max(segment.begin, window.latest_start);
      }
    }
    return task.height.lower_max(context, limit_ - load, [&](Reason& why) {
      why.add(task.presence.atom());
      why.add(task.duration.at_least(load == 0 ? 1 : window.length));
      if (load == 0) return why.add(resource_.capacity().at_most(limit_));
      why.add(task.start.at_most(time));
      why.add(task.start.at_least(time + 1 - window.length));
      resource_.explain_full(why, Now(), moment(time), task, limit_ - load + 1);
    });
  }

  /// The task must end before the first obstacle that it cannot start after.
  bool prune_duration(Context& context, const T& task, const Window<Number>& window) const {
    const Number room = limit_ - window.height;
    if (room >= profile_.peak().load) return true;
    for (const Segment& segment : profile_.from(window.latest_start)) {
      const Number time = std::max(segment.begin, window.latest_start);
      if (time >= window.earliest_start + task.duration.max()) break;
      if (profile_.load_beside(window, segment) <= room) continue;
      return task.duration.lower_max(context, time - window.earliest_start, [&](Reason& why) {
        why.add(task.start.at_least(window.earliest_start));
        why.add(task.start.at_most(time));
        task.explain_size(why, 0, window.height);
        resource_.explain_full(why, Now(), moment(time), task, window.height);
      });
    }
    return true;
  }

  Resource<T> resource_;
  std::vector<Window<Number>> windows_;
  Profile<Number> profile_;
  /// By task: whether its window may not have fitted the profile of the last run.
  std::vector<std::uint8_t> is_unsettled_;
  std::vector<std::uint32_t> unfixed_;
  /// Whether the last run got through. Any other task can then be pruned only where the profile has
  /// grown since, whether search has gone down or up.
  bool is_at_rest_ = false;
  Number limit_ = 0;  ///< The capacity's maximum when the run began.
  Number least_capacity_ = 0;
  std::vector<Leap> leaps_;
  std::size_t leap_count_ = 0;  ///< Trailed.
  /// A lazy reason supposes a bound on a start, which must not pass for a size or the capacity.
  bool is_lazy_;
  bool is_settled_ = true;
};

}  // namespace

void post_time_table(Store& store, const std::vector<AnyTask>& tasks, ShiftedVar capacity) {
  // Rigid tasks need this only once.
  for (const AnyTask& task : tasks) {
    if (!window_of(task).is_certain) continue;
    store.require(capacity.raise_min(store, task.height.min(), unconditionally));
  }
  with_cheapest_tasks(tasks, [&]<class T>(std::vector<T> viewed) {
    if constexpr (std::is_same_v<T, WideTask>) {
      store.post(TimeTable<T>(std::move(viewed), widened(capacity)));
    } else {
      store.post(TimeTable<T>(std::move(viewed), capacity));
    }
  });
}

}  // namespace facet
