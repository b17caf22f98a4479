#pragma once

#include <algorithm>
#include <utility>

#include "solver/support/number.hpp"
#include "solver/view/box.hpp"

namespace facet {

/// x · y, for parts that are never negative. All its values must be within ±largest_value.
template <BoxView X, BoxView Y>
class ProductView {
 public:
  using Number = Value;

  ProductView(X x, Y y) : x_(x), y_(y) {}

  Value min() const { return x_.min() * y_.min(); }
  Value max() const { return x_.max() * y_.max(); }
  Value min(const Past& past) const { return x_.min(past) * y_.min(past); }
  Value max(const Past& past) const { return x_.max(past) * y_.max(past); }
  bool fixed() const { return min() == max(); }

  // Multiplying first spares most divisions.
  bool raise_min(Context& context, Value bound, auto&& because) const {
    const auto raise = [&](const auto& part, const auto& other) {
      const Value most = std::max<Value>(other.max(), 1);
      return part.min() * most >= bound ||
             part.raise_min(context, ceil_div(bound, most),
                            and_also(because, [&](Reason& why) { why.add_max(other); }));
    };
    return raise(x_, y_) && raise(y_, x_);
  }
  bool lower_max(Context& context, Value bound, auto&& because) const {
    const auto lower = [&](const auto& part, const auto& other) {
      return part.max() * other.min() <= bound ||
             part.lower_max(context, bound / other.min(),
                            and_also(because, [&](Reason& why) { why.add_min(other); }));
    };
    return context.check(bound >= 0, because) && lower(x_, y_) && lower(y_, x_);
  }

  // These are true premises only for what holds of the view now.
  auto at_least(Value bound) const {
    const auto [x, y] = least_factors(bound, y_.min());
    return std::pair(x_.at_least(x), y_.at_least(y));
  }
  auto at_most(Value bound) const {
    const auto [x, y] = greatest_factors(bound, y_.max());
    return std::pair(x_.at_most(x), y_.at_most(y));
  }

  void explain_min(Reason& why, const Past& past, Value bound) const {
    const auto [x, y] = least_factors(bound, y_.min(past));
    explain_at_least(why, past, x_, x);
    explain_at_least(why, past, y_, y);
  }
  void explain_max(Reason& why, const Past& past, Value bound) const {
    const auto [x, y] = greatest_factors(bound, y_.max(past));
    explain_at_most(why, past, x_, x);
    explain_at_most(why, past, y_, y);
  }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    // A part that moves to 0 fixes the product.
    if (event == Event::fixed) event = Event::bounds;
    x_.subscribe(subscriptions, event);
    y_.subscribe(subscriptions, event);
  }

 private:
  /// The weakest bounds of the parts that give this one, where y has the bound `y`.
  static std::pair<Value, Value> least_factors(Value bound, Value y) {
    if (bound <= 0) return {0, 0};
    const Value x = ceil_div(bound, y);
    return {x, ceil_div(bound, x)};
  }
  static std::pair<Value, Value> greatest_factors(Value bound, Value y) {
    if (y == 0) return {largest_value, 0};
    const Value x = bound / y;
    return {x, x == 0 ? largest_value : bound / x};
  }

  X x_;
  Y y_;
};

}  // namespace facet
