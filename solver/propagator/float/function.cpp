#include "solver/propagator/float/arithmetic.hpp"
#include "solver/propagator/float/image.hpp"
#include "solver/propagator/float/order.hpp"

namespace facet {
namespace {

/// Cuts a slice off each end of x where `is_possible` is false: a half if it can, or else a
/// quarter, and so on. It needs no inverse function.
/// This is a weak form of box consistency.
Interval shaved(Interval x, auto&& is_possible) {
  constexpr int attempts = 5;
  const auto new_min = [](Interval range, auto&& can_hold) {
    Real width = range.max - range.min;
    for (int i = 0; i < attempts; ++i) {
      width /= 2;
      const Real cut = static_cast<double>(range.min + width);
      if (cut > range.min && !can_hold(Interval{range.min, cut})) return cut;
    }
    return range.min;
  };
  return {new_min(x, is_possible), -new_min(-x, [&](Interval part) { return is_possible(-part); })};
}

/// y = f(x). It narrows x by the inverse, or by shaving if f is periodic.
class FloatFunction {
 public:
  FloatFunction(Elementary f, FloatVar x, FloatVar y) : f_(f), x_(x), y_(y) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::bounds);
    y_.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) const {
    const auto because = [&](Reason& why) { why.add_bounds(x_, y_); };
    return narrow(context, y_, image(f_, interval_of(x_), interval_of(y_)), because) &&
                   narrow(context, x_, arguments(), because)
               ? Status::unfinished
               : Status::failed;
  }

 private:
  Interval arguments() const {
    const Interval x = interval_of(x_);
    const Interval y = interval_of(y_);
    if (f_ != Elementary::sin && f_ != Elementary::cos && f_ != Elementary::tan) {
      return preimage(f_, y, x);
    }
    return x_.fixed() ? x : shaved(x, [&](Interval part) { return !image(f_, part, y).empty(); });
  }

  Elementary f_;
  FloatVar x_;
  FloatVar y_;
};

/// z = x^y. It narrows x and y by shaving.
class FloatPower {
 public:
  FloatPower(FloatVar x, FloatVar y, FloatVar z) : x_(x), y_(y), z_(z) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const FloatVar v : {x_, y_, z_}) v.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) const {
    const auto because = [&](Reason& why) { why.add_bounds(x_, y_, z_); };
    const auto powers = [&](Interval x, Interval y) { return power_image(x, y, interval_of(z_)); };
    const auto shave = [&](FloatVar v, auto&& is_possible) {
      return v.fixed() || narrow(context, v, shaved(interval_of(v), is_possible), because);
    };
    const bool consistent =
        narrow(context, z_, powers(interval_of(x_), interval_of(y_)), because) &&
        shave(x_, [&](Interval part) { return !powers(part, interval_of(y_)).empty(); }) &&
        shave(y_, [&](Interval part) { return !powers(interval_of(x_), part).empty(); });
    return consistent ? Status::unfinished : Status::failed;
  }

 private:
  FloatVar x_;
  FloatVar y_;
  FloatVar z_;
};

}  // namespace

void post_elementary(Poster poster, Elementary function, FloatVar x, FloatVar y) {
  poster.require_plain();
  if (function == Elementary::cosh) x = float_magnitude(poster, x);
  poster.store().post(FloatFunction(function, x, y));
}

void post_float_power(Poster poster, FloatVar x, FloatVar y, FloatVar z) {
  poster.require_plain();
  if (y.fixed() && y.first() == 2) return post_float_product(poster, x, x, z);
  poster.store().post(FloatPower(x, y, z));
}

}  // namespace facet
