#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "solver/kernel/context.hpp"
#include "solver/view/concepts.hpp"

namespace facet {

/// Goes beside AllDifferentValue, for views that cannot lose a value until they are exact. It takes
/// the values of the fixed views from each that becomes so, in O(n).
template <BoxView X>
class LateRemovals {
 public:
  explicit LateRemovals(std::vector<X> xs) : xs_(std::move(xs)), waiting_(xs_.size()) {}

  static constexpr Cost cost() { return Cost::linear; }

  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : xs_) x.subscribe(subscriptions, Event::fixed);
  }

  Status propagate(Context& context) {
    const auto first_exact = std::partition(xs_.begin(), xs_.begin() + waiting_,
                                            [](const X& x) { return !x.is_exact(); });
    const std::span newly_exact(first_exact, xs_.begin() + waiting_);
    if (newly_exact.empty()) return Status::fixpoint;
    context.change(waiting_, first_exact - xs_.begin());
    for (const X& taker : std::span(first_exact, xs_.end())) {
      if (!taker.fixed()) continue;
      for (const X& x : newly_exact) {
        if (&x != &taker &&
            !x.remove(context, taker.min(), [&](Reason& why) { why.add_value(taker); }))
          return Status::failed;
      }
    }
    return waiting_ == 0 ? Status::entailed : Status::unfinished;
  }

 private:
  std::vector<X> xs_;  ///< Those that are not yet exact come first.
  std::ptrdiff_t waiting_;
};

}  // namespace facet
