#include "solver/propagator/scheduling/signed_cumulative.hpp"

#include <algorithm>
#include <utility>

namespace facet {
namespace {

struct SignedTask {
  Literal presence;
  ShiftedVar start, duration, height;

  bool covers(Range period) const {
    return start.max() <= period.min && start.min() + duration.min() > period.max &&
           presence.is_true();
  }
  bool may_touch(Range period) const {
    return start.min() <= period.max && start.max() + duration.max() > period.min &&
           duration.max() > 0 && !presence.is_false();
  }
  /// The least that it adds at any time of the period.
  Value least_load(Range period) const {
    return (height.min() > 0 ? covers(period) : may_touch(period)) ? height.min() : 0;
  }

  void explain_cover(Reason& why, Range period) const {
    why.add(presence.atom());
    why.add(start.at_most(saturate(period.min)));
    why.add(start.at_least(saturate(Wide{period.max} + 1 - duration.min())));
    why.add_min(duration);
  }

  void explain_load(Reason& why, Range period) const {
    const Value load = least_load(period);
    if (load > 0) explain_cover(why, period);
    if (load <= height.min()) return why.add(height.at_least(load));
    if (presence.is_false()) return why.add(!presence.atom());
    if (start.min() > period.max) return why.add(start.at_least(saturate(period.max + 1)));
    why.add_max(duration);
    if (duration.max() > 0) why.add(start.at_most(saturate(Wide{period.min} - duration.max())));
  }
};

/// A time-table of the least load, which counts a task that consumes where it must run and one that
/// produces wherever it may. O(n log n), and O(n) for each period that is nearly full.
/// Source: Beldiceanu and Carlsson, "A New Multi-resource cumulatives Constraint with Negative
/// Heights".
class SignedTimeTable {
 public:
  SignedTimeTable(std::vector<SignedTask> tasks, ShiftedVar capacity)
      : tasks_(std::move(tasks)), capacity_(capacity) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    capacity_.subscribe(subscriptions, Event::max);
    for (const SignedTask& task : tasks_) {
      task.presence.subscribe(subscriptions, Event::fixed);
      task.start.subscribe(subscriptions, Event::bounds);
      task.duration.subscribe(subscriptions, Event::bounds);
      task.height.subscribe(subscriptions, Event::min);
    }
  }

  Status propagate(Context& context) {
    possible_.clear();
    steps_.clear();
    Wide swing = 0;
    for (const SignedTask& task : tasks_) {
      if (task.presence.is_false()) continue;
      possible_.push_back(&task);
      const Value height = task.height.min();
      swing = std::max(swing, Wide{task.height.max()} - std::min<Value>(height, 0));
      const Value earliest_end = task.start.min() + task.duration.min();
      const bool consumes =
          height > 0 && task.presence.is_true() && task.start.max() < earliest_end;
      add_steps(task.start.max(), earliest_end, consumes ? height : 0);
      add_steps(task.start.min(), task.start.max() + task.duration.max(),
                height < 0 && task.duration.max() > 0 ? height : 0);
    }
    std::ranges::sort(steps_);
    Wide load = 0;
    for (std::size_t i = 1; i < steps_.size(); ++i) {
      load += steps_[i - 1].second;
      const bool is_tight = load > capacity_.min() || load + swing > capacity_.max();
      if (is_tight && steps_[i - 1].first < steps_[i].first &&
          !filter(context, {steps_[i - 1].first, steps_[i].first - 1}))
        return Status::failed;
    }
    return Status::unfinished;
  }

 private:
  void add_steps(Value from, Value to, Value height) {
    steps_.insert(steps_.end(), {{from, height}, {to, -height}});
  }

  /// It stops at the first change to a task, as tasks may share variables.
  bool filter(Context& context, Range period) const {
    Wide load = 0;
    const SignedTask* runner = nullptr;
    for (const SignedTask* task : possible_) {
      load += task->least_load(period);
      if (runner == nullptr && task->covers(period)) runner = task;
    }
    const std::uint64_t changes = context.change_count();
    const auto explain_all = [&](Reason& why) {
      explain_others(why, period, nullptr);
      runner->explain_cover(why, period);
    };
    if (runner != nullptr && !capacity_.raise_min(context, saturate(load), explain_all))
      return false;
    for (const SignedTask* task : possible_) {
      if (context.change_count() != changes) break;
      if (task->may_touch(period) &&
          !fit(context, *task, period, capacity_.max() - load + task->least_load(period), runner))
        return false;
    }
    return true;
  }

  /// `room` is what the others leave to the task.
  bool fit(Context& context, const SignedTask& task, Range period, Wide room,
           const SignedTask* runner) const {
    const auto explain_room = [&](Reason& why) {
      explain_others(why, period, &task);
      why.add_max(capacity_);
    };
    if (task.covers(period)) {
      return task.height.lower_max(context, saturate(room), [&](Reason& why) {
        explain_room(why);
        task.explain_cover(why, period);
      });
    }
    if (task.height.min() > room) return keep_out(context, task, period, explain_room);
    if (runner == nullptr || room >= 0) return true;
    return keep_in(context, task, period, [&](Reason& why) {
      explain_room(why);
      runner->explain_cover(why, period);
    });
  }

  static bool keep_out(Context& context, const SignedTask& task, Range period,
                       auto&& explain_room) {
    if (task.duration.min() <= 0) return true;
    const Range clashing{saturate(Wide{period.min} + 1 - task.duration.min()),
                         saturate(period.max)};
    const Atom not_before = task.start.at_least(clashing.min);
    const Atom not_after = task.start.at_most(clashing.max);
    const auto because = [&](Atom first, Atom second) {
      return [&, first, second](Reason& why) {
        explain_room(why);
        why.add_min(task.height);
        why.add_min(task.duration);
        why.add(first);
        why.add(second);
      };
    };
    const bool is_late = task.start.min() >= clashing.min;
    const bool is_early = task.start.max() <= clashing.max;
    if (is_late && is_early)
      return task.presence.set(context, false, because(not_before, not_after));
    if (!task.presence.is_true()) return true;
    if (is_late)
      return task.start.raise_min(context, clashing.max + 1,
                                  because(task.presence.atom(), not_before));
    return !is_early || task.start.lower_max(context, clashing.min - 1,
                                             because(task.presence.atom(), not_after));
  }

  /// It makes one change at most.
  static bool keep_in(Context& context, const SignedTask& task, Range period, auto&& because) {
    if (!task.presence.is_true()) return task.presence.set(context, true, because);
    if (task.start.max() > period.min)
      return task.start.lower_max(context, saturate(period.min), because);
    return task.start.raise_min(context, saturate(Wide{period.max} + 1 - task.duration.max()),
                                [&](Reason& why) {
                                  because(why);
                                  why.add_max(task.duration);
                                });
  }

  void explain_others(Reason& why, Range period, const SignedTask* subject) const {
    for (const SignedTask& task : tasks_) {
      if (&task != subject) task.explain_load(why, period);
    }
  }

  std::vector<SignedTask> tasks_;
  ShiftedVar capacity_;
  std::vector<const SignedTask*> possible_;
  std::vector<std::pair<Value, Value>> steps_;  ///< Times, and changes of the least load.
};

}  // namespace

void post_signed_cumulative(Poster poster, const std::vector<Literal>& presences,
                            const std::vector<ShiftedVar>& starts,
                            const std::vector<ShiftedVar>& durations,
                            const std::vector<ShiftedVar>& heights, ShiftedVar capacity) {
  poster.require_plain();
  std::vector<SignedTask> tasks;
  for (std::size_t i = 0; i < starts.size(); ++i)
    tasks.push_back({presences[i], starts[i], durations[i], heights[i]});
  poster.store().post(SignedTimeTable(std::move(tasks), capacity));
}

}  // namespace facet
