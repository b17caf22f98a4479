#pragma once

#include "solver/view/float_rounding.hpp"
#include "solver/view/float_var.hpp"

// These views round outward, so their bounds are read and updated within a RoundingScope.

namespace facet {

/// x + c, for some c in an interval.
template <FloatView X>
class FloatOffsetView {
 public:
  using Number = Real;

  FloatOffsetView(X x, Interval offset) : x_(x), offset_(offset) {}

  Real min() const { return rounded().add_down(x_.min(), offset_.min); }
  Real max() const { return rounded().add_up(x_.max(), offset_.max); }
  bool fixed() const { return x_.fixed(); }

  bool raise_min(Context& context, Real bound, auto&& because) const {
    return x_.raise_min(context, rounded().sub_down(bound, offset_.max), because);
  }
  bool lower_max(Context& context, Real bound, auto&& because) const {
    return x_.lower_max(context, rounded().sub_up(bound, offset_.min), because);
  }

  Atom at_least(Real /*bound*/) const { return x_.at_least(x_.min()); }
  Atom at_most(Real /*bound*/) const { return x_.at_most(x_.max()); }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, event);
  }

 private:
  X x_;
  Interval offset_;
};

/// a·x, for some a in a positive interval.
template <FloatView X>
class FloatScaleView {
 public:
  using Number = Real;

  FloatScaleView(X x, Interval factor) : x_(x), factor_(factor) {}

  const X& operand() const { return x_; }

  Real min() const { return least_product(x_.min()); }
  Real max() const { return -least_product(-x_.max()); }
  bool fixed() const { return x_.fixed(); }

  friend Real least_max(const FloatScaleView& x) { return x.greatest_product(least_max(x.x_)); }
  friend Real greatest_min(const FloatScaleView& x) {
    return -x.greatest_product(-greatest_min(x.x_));
  }

  bool raise_min(Context& context, Real bound, auto&& because) const {
    return x_.raise_min(context, least_quotient(bound), because);
  }
  bool lower_max(Context& context, Real bound, auto&& because) const {
    return x_.lower_max(context, -least_quotient(-bound), because);
  }

  Atom at_least(Real /*bound*/) const { return x_.at_least(x_.min()); }
  Atom at_most(Real /*bound*/) const { return x_.at_most(x_.max()); }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, event);
  }

 private:
  // All three round down.
  Real least_product(Real n) const {
    return rounded().mul_down(n, n < 0 ? factor_.max : factor_.min);
  }
  Real greatest_product(Real n) const {
    return rounded().mul_down(n, n < 0 ? factor_.min : factor_.max);
  }
  Real least_quotient(Real n) const {
    return rounded().div_down(n, n < 0 ? factor_.min : factor_.max);
  }

  X x_;
  Interval factor_;
};
static_assert(FloatView<FloatOffsetView<FloatScaleView<FloatVar>>>);

}  // namespace facet
