#include "solver/propagator/int/minimum.hpp"

#include <algorithm>
#include <utility>

#include "solver/propagator/int/function.hpp"
#include "solver/view/collections.hpp"

namespace facet {
namespace {

/// y = min(xs), bounds consistent, O(n) a run.
template <class Views, BoundsView Y>
class Minimum {
 public:
  Minimum(Views xs, Y y) : xs_(std::move(xs)), y_(y) {}

  Cost cost() const { return cost_of_arity(xs_.size() + 1); }
  void subscribe(Subscriptions& subscriptions) const {
    xs_.for_each([&](const auto& x) { x.subscribe(subscriptions, Event::bounds); });
    y_.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) const {
    if (!bound_result(context)) return Status::failed;

    // Keep every x up to y, and count those that could still be the minimum.
    const Value min = y_.min();
    const Value max = y_.max();
    std::size_t candidates = 0;
    bool is_min_reached = false;
    bool is_attained = false;
    const bool consistent = xs_.all_of([&](const auto& x) {
      if (!x.raise_min(context, min, [&](Reason& why) { why.add(y_.at_least(min)); })) return false;
      candidates += x.min() <= max ? 1 : 0;
      is_min_reached |= x.min() == min;
      is_attained |= x.max() == min;
      return true;
    });
    if (!consistent) return Status::failed;
    if (is_attained && min == max) return Status::entailed;

    bool is_max_reached = true;
    if (candidates == 1 && !cap_last_candidate(context, max, is_max_reached)) return Status::failed;
    return is_min_reached && is_max_reached ? Status::fixpoint : Status::unfinished;
  }

 private:
  bool bound_result(Context& context) const {
    Value least_min = beyond;
    Value least_max = beyond;
    xs_.for_each([&](const auto& x) {
      least_min = std::min(least_min, x.min());
      least_max = std::min(least_max, x.max());
    });
    const auto all_reach = [&](Reason& why) {
      xs_.for_each([&](const auto& x) { why.add(x.at_least(least_min)); });
    };
    const auto one_stays_below = [&](Reason& why) {
      xs_.all_of([&](const auto& x) {
        if (x.max() <= least_max) why.add(x.at_most(least_max));
        return x.max() > least_max;
      });
    };
    return y_.raise_min(context, least_min, all_reach) &&
           y_.lower_max(context, least_max, one_stays_below);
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

std::optional<Value> least(std::span<const Value> xs) {
  return *std::min_element(xs.begin(), xs.end());
}
std::optional<Value> greatest(std::span<const Value> xs) {
  return *std::max_element(xs.begin(), xs.end());
}

void post_conditional(Poster poster, const std::vector<IntVar>& xs, IntVar y) {
  post_function(poster, least, xs, y);
}
void post_conditional(Poster poster, const std::vector<MinusView<IntVar>>& xs,
                      MinusView<IntVar> y) {
  post_function(poster, greatest, minus(xs), minus(y));
}

}  // namespace

template <IntView X>
void post_minimum(Poster poster, const std::vector<X>& xs, X y) {
  if (xs.empty()) return poster.post_truth(false);
  if (!poster.is_plain()) return post_conditional(poster, xs, y);
  if (xs.size() == 2) return poster.store().post(Minimum(ViewTuple<X, X>(xs[0], xs[1]), y));
  poster.store().post(Minimum(ViewArray(xs), y));
}

template void post_minimum(Poster, const std::vector<IntVar>&, IntVar);
template void post_minimum(Poster, const std::vector<MinusView<IntVar>>&, MinusView<IntVar>);

void post_absolute(Poster poster, IntVar x, IntVar y) {
  if (!poster.is_plain()) {
    const Evaluate absolute = [](std::span<const Value> v) {
      return std::optional(magnitude(v[0]));
    };
    return post_function(poster, absolute, {x}, y);
  }
  Store& store = poster.store();
  store.require(y.raise_min(store, 0, unconditionally));
  store.post(Minimum(ViewTuple(x, minus(x)), minus(y)));
}

}  // namespace facet
