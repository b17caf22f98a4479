#pragma once

#include "solver/view/domain_operations.hpp"

namespace facet {

/// What the propagators for z = f(x, y) on bounds have in common.
template <BoundsView X, BoundsView Y, BoundsView Z>
class TernaryOnBounds {
 public:
  TernaryOnBounds(X x, Y y, Z z) : x_(x), y_(y), z_(z) {}

  static constexpr Cost cost() { return Cost::ternary; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::bounds);
    y_.subscribe(subscriptions, Event::bounds);
    z_.subscribe(subscriptions, Event::bounds);
  }

 protected:
  /// Rounding leaves these propagators short of a fixpoint.
  static Status after(bool consistent) { return consistent ? Status::unfinished : Status::failed; }

  X x_;
  Y y_;
  Z z_;
};

/// |x| ≤ limit
bool limit_magnitude(Context& context, const IntView auto& x, Value limit, auto&& because) {
  return x.lower_max(context, limit, because) && x.raise_min(context, -limit, because);
}

/// That y lies between `floor` and its maximum, or else is at least its minimum: the end of a
/// non-negative y that a bound was computed from.
void explain_end(Reason& why, const IntView auto& y, bool used_max, Value floor) {
  why.add(y.at_least(used_max ? floor : y.min()));
  if (used_max) why.add_max(y);
}

}  // namespace facet
