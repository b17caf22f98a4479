#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "solver/propagator/scheduling/task.hpp"

namespace facet {

/// Reads the bounds for an eager reason.
struct Now {
  static auto min(const auto& x) { return x.min(); }
  static auto max(const auto& x) { return x.max(); }
  static bool is_at_least(const auto& x, auto bound) { return x.min() >= bound; }
  static bool is_at_most(const auto& x, auto bound) { return x.max() <= bound; }
  static bool is_true(const auto& b) { return b.is_true(); }
};

/// Reads the bounds for a lazy reason. Only `min` and `max` see what is supposed.
struct Then {
  auto min(const auto& x) const { return x.min(past); }
  auto max(const auto& x) const { return x.max(past); }
  bool is_at_least(const auto& x, auto bound) const {
    return x.min() >= bound && past.held(x.at_least(bound));
  }
  bool is_at_most(const auto& x, auto bound) const {
    return x.max() <= bound && past.held(x.at_most(bound));
  }
  bool is_true(const auto& b) const { return b.is_true() && past.held(b.atom()); }

  const Past& past;
};

/// Some tasks and the capacity that they share, with the reasons why a period is in use.
template <class T>
class Resource {
 public:
  using Number = typename T::Number;
  using Capacity = typename T::TimeView;

  Resource(std::vector<T> tasks, Capacity capacity)
      : tasks_(std::move(tasks)), capacity_(capacity) {
    users_.reserve(tasks_.size());
  }

  const std::vector<T>& tasks() const { return tasks_; }
  const Capacity& capacity() const { return capacity_; }

  void subscribe(Subscriptions& subscriptions) const {
    for (const T& task : tasks_) task.subscribe(subscriptions);
    capacity_.subscribe(subscriptions, Event::max);
  }

  /// Whether some start is also a size or the capacity.
  bool is_start_shared() const {
    const auto variable_of = [](const auto& x) { return x.at_least(0).variable; };
    std::vector<VariableId> others{variable_of(capacity_)};
    for (const T& task : tasks_) {
      others.insert(others.end(), {variable_of(task.duration), variable_of(task.height)});
    }
    std::sort(others.begin(), others.end());
    return std::any_of(tasks_.begin(), tasks_.end(), [&](const T& task) {
      return !task.start.fixed() &&
             std::binary_search(others.begin(), others.end(), variable_of(task.start));
    });
  }

  /// Says why tasks other than `except` use at least `load` throughout `period`, naming no more of
  /// them than it takes. Returns how much more those use.
  Number explain_load(Reason& why, const auto& when, Period<Number> period, Number load,
                      const T* except = nullptr) const {
    users_.clear();
    Number surplus = -load;
    for (const T& task : tasks_) {
      if (task.start.max() > period.begin || task.start.min() + task.duration.min() < period.end ||
          &task == except) {
        continue;
      }
      const Number length = when.min(task.duration);
      if (when.is_at_most(task.start, period.begin) &&
          when.is_at_least(task.start, period.end - length) && when.is_true(task.presence)) {
        users_.push_back({&task, length, when.min(task.height)});
        surplus += users_.back().height;
      }
    }
    for (const auto& [task, length, height] : users_) {
      if (height <= surplus) {
        surplus -= height;
      } else {
        why.add(task->start.at_most(period.begin));
        why.add(task->start.at_least(period.end - length));
        task->explain_size(why, length, height);
      }
    }
    return surplus;
  }

  /// Says why at no time in `period` is there room for `task` with this height.
  void explain_full(Reason& why, const auto& when, Period<Number> period, const T& task,
                    Number height) const {
    const Number limit = when.max(capacity_);
    why.add(capacity_.at_most(limit + explain_load(why, when, period, limit - height + 1, &task)));
  }

 private:
  struct User {
    const T* task;
    Number length;
    Number height;
  };

  std::vector<T> tasks_;
  Capacity capacity_;
  mutable std::vector<User> users_;
};

}  // namespace facet
