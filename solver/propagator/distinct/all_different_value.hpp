#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "solver/view/concepts.hpp"

namespace facet {

/// alldifferent by forward checking: the value of a fixed view leaves all others, unless it is an
/// exception. O(open views) for each view that becomes fixed. Boxes need LateRemovals beside it.
template <BoxView X>
class AllDifferentValue {
 public:
  AllDifferentValue(std::vector<X> xs, std::span<const Range> exceptions)
      : xs_(std::move(xs)), open_(xs_.size()), exceptions_(exceptions.begin(), exceptions.end()) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : xs_) x.subscribe(subscriptions, Event::fixed);
  }

  Status propagate(Context& context) {
    X* const first = xs_.data();
    X* last = first + open_;
    X* fixed = std::find_if(first, last, [](const X& x) { return x.fixed(); });
    if (fixed == last) return Status::fixpoint;
    context.save(open_);
    while (fixed != last) {
      std::swap(*fixed, *--last);
      const X taker = *last;
      const Value value = taker.min();
      const bool is_taken = !is_exception(value);
      fixed = last;
      for (X* x = first; x != last; ++x) {
        if (is_taken && !x->remove(context, value, [&](Reason& why) { why.add_value(taker); })) {
          return Status::failed;
        }
        if (x->fixed()) fixed = x;
      }
    }
    open_ = last - first;
    return open_ <= 1 ? Status::entailed : Status::fixpoint;
  }

  /// Of two views that meet at the point, one is less than the other.
  void split(const Point& point, Inequalities& cases) const requires BoundsView<X> {
    std::map<Wide, const X*> takers;
    for (const X& x : std::span(xs_).first(open_)) {
      const auto exception = std::ranges::lower_bound(exceptions_, x.min(), {}, &Range::max);
      if (!point.is_suspect(x) || (exception != exceptions_.end() && exception->min <= x.max())) {
        continue;
      }
      const auto [taker, is_first] = takers.emplace(point(x), &x);
      if (is_first) continue;
      cases.start_order(*taker->second, x, 1);
      cases.start_order(x, *taker->second, 1);
      if (exception != exceptions_.begin()) cases.require(x.at_least(exception[-1].max + 1));
      if (exception != exceptions_.end()) cases.require(x.at_most(exception->min - 1));
      return;
    }
  }

 private:
  bool is_exception(Value value) const {
    const auto range = std::ranges::lower_bound(exceptions_, value, {}, &Range::max);
    return range != exceptions_.end() && range->min <= value;
  }

  std::vector<X> xs_;  ///< The open ones come first.
  std::size_t open_;
  std::vector<Range> exceptions_;
};

}  // namespace facet
