#pragma once

#include <algorithm>

#include <utility>

#include "solver/view/box.hpp"
#include "solver/view/collections.hpp"
#include "solver/view/least.hpp"

namespace facet {

/// y = min(xs), bounds consistent, O(n) a run. It only compares, so it serves floats too.
template <class Views, BoundsView Y>
class Minimum {
 public:
  Minimum(Views xs, Y y) : xs_(std::move(xs)), y_(y) {}

  Cost cost() const { return cost_of_arity(xs_.size() + 1); }
  void subscribe(Subscriptions& subscriptions) const {
    xs_.for_each([&](const auto& x) { x.subscribe(subscriptions, Event::bounds); });
    y_.subscribe(subscriptions, Event::bounds);
  }

  [[gnu::flatten]] Status propagate(Context& context) const {
    if (!bound_result(context)) return Status::failed;

    // Keep every x up to y, and count those that could still be the minimum.
    const Value min = y_.min();
    const Value max = y_.max();
    std::size_t candidates = 0;
    bool is_min_reached = false;
    bool is_attained = false;
    bool are_kept = true;
    const bool consistent = xs_.all_of([&](const auto& x) {
      if (!x.raise_min(context, min, Sliding{[&](Reason& why) { why.add(y_.at_least(min)); }}))
        return false;
      if constexpr (Views::has_boxes) are_kept &= x.min() >= min;
      candidates += x.min() <= max ? 1 : 0;
      is_min_reached |= x.min() == min;
      is_attained |= x.max() == min;
      return true;
    });
    if (!consistent) return Status::failed;
    if (is_attained && are_kept && min == max) return Status::entailed;

    bool is_max_reached = true;
    if (candidates == 1 && !cap_last_candidate(context, max, is_max_reached)) return Status::failed;
    return is_min_reached && is_max_reached ? Status::fixpoint : Status::unfinished;
  }

  /// y is at most each x, and at least the only x that can still be as small.
  void tell(Inequalities& inequalities) const requires(!Views::has_boxes) {
    const Value max = y_.max();
    std::size_t candidates = 0;
    xs_.for_each([&](const auto& x) {
      inequalities.start_order(y_, x);
      candidates += x.min() <= max ? 1 : 0;
    });
    xs_.for_each([&](const auto& x) {
      if (candidates != 1 || x.min() > max) return;
      inequalities.start_order(x, y_);
      inequalities.require(y_.at_most(max));
      xs_.for_each([&](const auto& other) {
        if (!is_same_member(other, x)) inequalities.require(other.at_least(max + 1));
      });
    });
  }
  void split(const Point& /*point*/, Inequalities& cases) const requires(!Views::has_boxes) {
    xs_.for_each([&](const auto& x) { cases.start_order(x, y_); });
  }

 private:
  bool bound_result(Context& context) const {
    Least<Y> minima;
    Least<Y> maxima;
    xs_.for_each([&](const auto& x) {
      minima.add(x.min());
      maxima.add(x.max());
    });
    const Value least_min = minima.value();
    const Value least_max = maxima.value();
    const auto all_reach = [&](Reason& why) {
      xs_.for_each([&](const auto& x) { why.add(x.at_least(least_min)); });
    };
    const auto one_stays_below = [&](Reason& why) {
      xs_.all_of([&](const auto& x) {
        if (x.max() <= least_max) why.add(x.at_most(least_max));
        return x.max() > least_max;
      });
    };
    return y_.raise_min(context, least_min, sliding_unless<Views::has_boxes>(all_reach)) &&
           y_.lower_max(context, least_max, sliding_unless<Views::has_boxes>(one_stays_below));
  }

  bool cap_last_candidate(Context& context, Value max, bool& is_max_reached) const {
    bool is_found = false;
    return xs_.all_of([&](const auto& x) {
      // Capping one view can lift another on the same variable, so stop at the first.
      if (is_found || x.min() > max) return true;
      is_found = true;
      const bool consistent = x.lower_max(context, max, [&](Reason& why) {
        why.add(y_.at_most(max));
        xs_.for_each([&](const auto& other) {
          if (!is_same_member(other, x)) why.add(other.at_least(max + 1));
        });
      });
      is_max_reached = x.max() == max;
      return consistent;
    });
  }

  Views xs_;
  Y y_;
};

}  // namespace facet
