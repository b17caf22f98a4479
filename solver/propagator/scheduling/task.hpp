#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "solver/view/affine.hpp"
#include "solver/view/bool.hpp"
#include "solver/view/constant.hpp"
#include "solver/view/minus.hpp"

// What the scheduling propagators share: tasks, the two directions of time, and the choice of
// views.

namespace facet {

/// While present, it uses `height` of a resource from `start` until just before `start + duration`.
template <ValueView Time, ValueView Size, BoolView Presence>
struct Task {
  using TimeView = Time;
  using Number = typename Time::Number;

  Time start;
  Size duration;
  Size height;
  Presence presence;

  bool fixed() const {
    return start.fixed() && duration.fixed() && height.fixed() && presence.fixed();
  }
  void subscribe(Subscriptions& subscriptions) const {
    start.subscribe(subscriptions, Event::bounds);
    duration.subscribe(subscriptions, Event::min);
    height.subscribe(subscriptions, Event::min);
    presence.subscribe(subscriptions, Event::min);
  }
  /// That it is present and at least this large.
  void explain_size(Reason& why, Number least_duration, Number least_height) const {
    why.add(presence.atom());
    why.add(duration.at_least(least_duration));
    why.add(height.at_least(least_height));
  }
};

/// Starts the inequality that one task ends before the other starts.
template <class T>
void start_precedence(Inequalities& inequalities, const T& first, const T& second) {
  inequalities.start(0);
  inequalities.add(first.start);
  inequalities.add(first.duration);
  inequalities.subtract(second.start);
}

using WideVar = OffsetView<ScaleView<IntVar, Wide>>;

/// The form that post functions take.
using AnyTask = Task<ShiftedVar, ShiftedVar, Literal>;
using RigidTask = Task<ShiftedVar, ConstView, ConstBoolView<true>>;
using WideTask = Task<WideVar, WideVar, Literal>;

/// The times from `begin` until just before `end`.
template <class Number>
struct Period {
  Number begin;
  Number end;
};

/// The bounds of a task at its smallest. One that may yet be absent or of size zero is optional,
/// and its window has the size that it would have otherwise.
template <class Number>
struct Window {
  Number earliest_start;
  Number latest_start;
  Number length;
  Number height;
  bool is_possible;
  bool is_certain;

  friend bool operator==(const Window&, const Window&) = default;

  Number earliest_end() const { return earliest_start + length; }
  Number latest_end() const { return latest_start + length; }
  /// Whether it surely runs from its latest start to its earliest end.
  bool has_compulsory_part() const { return is_certain && latest_start < earliest_end(); }
};

template <class T>
[[gnu::always_inline]] inline Window<typename T::Number> window_of(
    const T& task, ZeroSize zero_size = ZeroSize::free) {
  using Number = typename T::Number;
  const Number shortest = zero_size == ZeroSize::free ? 1 : 0;
  return {task.start.min(),
          task.start.max(),
          std::max<Number>(task.duration.min(), shortest),
          std::max<Number>(task.height.min(), 1),
          !task.presence.is_false() && task.duration.max() >= shortest && task.height.max() > 0,
          task.presence.is_true() && task.duration.min() >= shortest && task.height.min() > 0};
}

/// Given `because` an optional task of this size fits nowhere, makes it absent or of size zero, if
/// only one such way out is left.
template <class T, class Number>
bool exclude(Context& context, const T& task, Number length, Number height, auto&& because) {
  const bool may_be_absent = !task.presence.is_true();
  const bool may_be_shorter = task.duration.min() < length;
  const bool may_be_lower = task.height.min() < height;
  if (may_be_absent + may_be_shorter + may_be_lower > 1) return true;
  const auto with_the_rest = [&](Reason& why) {
    because(why);
    if (!may_be_absent) why.add(task.presence.atom());
    if (!may_be_shorter) why.add(task.duration.at_least(length));
    if (!may_be_lower) why.add(task.height.at_least(height));
  };
  if (may_be_shorter) return task.duration.lower_max(context, length - 1, with_the_rest);
  if (may_be_lower) return task.height.lower_max(context, height - 1, with_the_rest);
  return task.presence.set(context, false, with_the_rest);
}

/// Time as it is. A rule that raises earliest starts is written for either direction.
struct Forward {
  static auto start_of(const auto& task, auto /*length*/) { return task.start; }
  static auto see(const auto& window_or_period) { return window_or_period; }
};

/// Time reversed: a task of some length starts at minus its end.
struct Backward {
  static auto start_of(const auto& task, auto length) {
    return offset(minus(task.start), -static_cast<Value>(length));
  }
  template <class Number>
  static Window<Number> see(const Window<Number>& window) {
    Window<Number> mirrored = window;
    mirrored.earliest_start = -window.latest_end();
    mirrored.latest_start = -window.earliest_end();
    return mirrored;
  }
  template <class Number>
  static Period<Number> see(Period<Number> period) {
    return {-period.end, -period.begin};
  }
};

/// If all sizes add up to no more, then a Value holds any start plus or minus a few such sums.
inline constexpr Value largest_narrow_total = Value{1} << 59;

ShiftedVar constant_view(const Store& store, Value value);

/// Tasks that are all present. Throws ArgumentError unless the arrays have one length, as do the
/// next two.
std::vector<AnyTask> make_tasks(const Store& store, const std::vector<ShiftedVar>& starts,
                                const std::vector<ShiftedVar>& durations,
                                const std::vector<ShiftedVar>& heights);
/// With height 1.
std::vector<AnyTask> make_tasks(const Store& store, const std::vector<ShiftedVar>& starts,
                                const std::vector<ShiftedVar>& durations);
std::vector<AnyTask> with_presences(std::vector<AnyTask> tasks,
                                    const std::vector<Literal>& presences);

/// Makes all sizes non-negative, and returns the tasks that may use the resource.
std::vector<AnyTask> possible_tasks(Store& store, std::vector<AnyTask> tasks, ZeroSize zero_size);

/// Then search may stall, and clauses would tell it no cases.
bool has_wide_start(const Store& store, const std::vector<AnyTask>& tasks);
bool are_narrow(const std::vector<AnyTask>& tasks);
bool are_rigid(const std::vector<AnyTask>& tasks);

inline WideVar widened(ShiftedVar x) { return {{x.operand(), 1}, x.amount()}; }

/// Calls `use` with the same narrow tasks in the cheapest views that cover them all.
void with_cheapest_narrow_tasks(const std::vector<AnyTask>& tasks, auto&& use) {
  if (!are_rigid(tasks)) return use(tasks);
  use(each(tasks, [](const AnyTask& task) {
    return RigidTask{task.start, ConstView(task.duration.min()), ConstView(task.height.min()), {}};
  }));
}

/// As above, for any tasks.
void with_cheapest_tasks(const std::vector<AnyTask>& tasks, auto&& use) {
  if (are_narrow(tasks)) return with_cheapest_narrow_tasks(tasks, use);
  use(each(tasks, [](const AnyTask& task) {
    return WideTask{widened(task.start), widened(task.duration), widened(task.height),
                    task.presence};
  }));
}

}  // namespace facet
