#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "solver/propagator/distinct/hall_intervals.hpp"
#include "solver/view/box.hpp"
#include "solver/view/domain_operations.hpp"
#include "solver/view/minus.hpp"

namespace facet {

/// alldifferent, bounds consistent, O(n log n). Only minima are raised: minus views do the rest.
template <BoxView X>
class AllDifferentBounds {
 public:
  explicit AllDifferentBounds(std::vector<X> xs)
      : xs_(std::move(xs)), upward_(xs_.size()), downward_(xs_.size()) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : xs_) x.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) {
    std::ranges::transform(xs_, upward_.ranges().begin(), [](const X& x) { return bounds(x); });
    upward_.sort();
    if (!raise_minima(context, upward_, std::identity())) return Status::failed;
    if (!upward_.may_lower_maxima()) return Status::unfinished;
    downward_.mirror(upward_);
    const bool consistent = raise_minima(context, downward_, [](const X& x) { return minus(x); });
    return consistent ? Status::unfinished : Status::failed;
  }

  /// With the inference supposed false, some interval holds more views than values.
  void explain(Reason& why, const Past& past, std::uint32_t /*payload*/) const {
    std::ranges::transform(xs_, upward_.ranges().begin(), [&](const X& x) {
      return Range{x.min(past), x.max(past)};
    });
    upward_.sort();
    upward_.sweep();
    const Range interval = upward_.overfull_interval(members_);
    for (const std::uint32_t i : members_) {
      explain_at_least(why, past, xs_[i], interval.min);
      explain_at_most(why, past, xs_[i], interval.max);
    }
  }

 private:
  bool raise_minima(Context& context, HallIntervals& intervals, auto&& view) const {
    if (!context.check(intervals.sweep(), Lazy{})) return false;
    return std::ranges::all_of(intervals.pushes(), [&](HallIntervals::Push push) {
      return view(xs_[push.index]).raise_min(context, push.min, Lazy{});
    });
  }

  std::vector<X> xs_;
  mutable HallIntervals upward_;
  HallIntervals downward_;
  mutable std::vector<std::uint32_t> members_;
};

}  // namespace facet
