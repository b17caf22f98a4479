#include <algorithm>

#include "solver/propagator/float/arithmetic.hpp"
#include "solver/propagator/float/order.hpp"
#include "solver/view/float_rounding.hpp"

namespace facet {
namespace {

Real least_product(Interval x, Interval y) {
  return std::min({rounded().mul_down(x.min, y.min), rounded().mul_down(x.min, y.max),
                   rounded().mul_down(x.max, y.min), rounded().mul_down(x.max, y.max)});
}

/// z / y, over the positive part of y.
Interval quotient(Interval z, Interval y) {
  if (y.max <= 0) return {};
  const auto least = [&](Real dividend) {
    if (dividend >= 0) return rounded().div_down(dividend, y.max);
    return y.min > 0 ? rounded().div_down(dividend, y.min) : -infinity;
  };
  return {least(z.min), -least(-z.max)};
}

bool can_be_zero(FloatVar x) { return x.first() <= 0 && x.last() >= 0; }

/// z = x·y, by interval multiplication and division, O(1).
class FloatProduct {
 public:
  FloatProduct(FloatVar x, FloatVar y, FloatVar z) : x_(x), y_(y), z_(z) {}

  static constexpr Cost cost() { return Cost::ternary; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const FloatVar v : {x_, y_, z_}) v.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) const {
    const RoundingScope scope;
    const Interval x = interval_of(x_);
    const Interval y = interval_of(y_);
    const bool consistent = narrow(context, z_, {least_product(x, y), -least_product(-x, y)},
                                   [&](Reason& why) { why.add_bounds(x_, y_); }) &&
                            divide(context, x_, y_) && divide(context, y_, x_);
    return consistent ? Status::unfinished : Status::failed;
  }

 private:
  bool divide(Context& context, FloatVar factor, FloatVar other) const {
    if (can_be_zero(z_) && can_be_zero(other)) return true;
    const Interval z = interval_of(z_);
    const Interval divisor = interval_of(other);
    const Interval within = interval_of(factor);
    return narrow(
        context, factor,
        hull(overlap(quotient(z, divisor), within), overlap(quotient(-z, -divisor), within)),
        [&](Reason& why) { why.add_bounds(x_, y_, z_); });
  }

  FloatVar x_;
  FloatVar y_;
  FloatVar z_;
};

}  // namespace

void post_float_product(Poster poster, FloatVar x, FloatVar y, FloatVar z) {
  poster.require_plain();
  if (x == y) return post_elementary(poster, Elementary::sqrt, z, float_magnitude(poster, x));
  poster.store().post(FloatProduct(x, y, z));
}

void post_float_quotient(Poster poster, FloatVar x, FloatVar y, FloatVar z) {
  post_float_product(poster, z, y, x);
  post_float_member(poster.negated(), y, {0, 0});
}

}  // namespace facet
