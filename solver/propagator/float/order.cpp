#include "solver/propagator/float/order.hpp"

#include "solver/propagator/float/connectives.hpp"
#include "solver/propagator/int/minimum_propagator.hpp"

namespace facet {
namespace {

/// x ≤ y, or x < y with a gap of one double. Bounds consistent, O(1).
template <Value Gap>
class Precedes {
 public:
  Precedes(FloatVar x, FloatVar y) : x_(x.ordinal()), y_(y.ordinal()) {}

  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::min);
    y_.subscribe(subscriptions, Event::max);
  }

  Status propagate(Context& context) const { return propagate(context, unconditionally); }
  Status propagate(Context& context, auto&& given) const {
    if (!push(context, x_, y_, given) || !push(context, minus(y_), minus(x_), given)) {
      return Status::failed;
    }
    return x_.max() + Gap <= y_.min() ? Status::entailed : Status::unfinished;
  }

  bool is_refuted() const { return x_.min() + Gap > y_.max(); }
  bool is_refuted(Context& /*context*/) const { return is_refuted(); }
  void explain_refutation(Reason& why) const {
    why.add_min(x_);
    why.add_max(y_);
  }

 private:
  static bool push(Context& context, const auto& low, const auto& high, auto&& given) {
    const Value bound = low.min() + Gap;
    // A strict cycle would otherwise visit every double.
    if (Gap > 0 && !low.fixed() && is_negligible(high.min(), bound, high.max())) return true;
    return high.raise_min(context, bound, [&](Reason& why) {
      given(why);
      why.add_min(low);
    });
  }

  OrdinalView x_;
  OrdinalView y_;
};

using AtMost = Precedes<0>;
using Below = Precedes<1>;

template <BoundsView X>
void post_least(Poster poster, std::vector<X> xs, X y) {
  poster.require_plain();
  if (xs.empty()) return poster.post_truth(false);
  poster.store().post(Minimum(ViewArray(std::move(xs)), y));
}

std::vector<OrdinalView> ordinals(const std::vector<FloatVar>& xs) {
  return each(xs, [](FloatVar x) { return x.ordinal(); });
}

}  // namespace

void post_float_at_most(Poster poster, FloatVar x, FloatVar y) {
  if (x == y) return poster.post_truth(true);
  poster.post([&] { return AtMost(x, y); }, [&] { return Below(y, x); });
}

void post_float_equal(Poster poster, FloatVar x, FloatVar y) {
  if (x == y) return poster.post_truth(true);
  poster.post([&] { return Both(AtMost(x, y), AtMost(y, x)); },
              [&] { return Either(Below(x, y), Below(y, x)); });
}

void post_float_minimum(Poster poster, const std::vector<FloatVar>& xs, FloatVar y) {
  post_least(poster, ordinals(xs), y.ordinal());
}

void post_float_maximum(Poster poster, const std::vector<FloatVar>& xs, FloatVar y) {
  post_least(poster, minus(ordinals(xs)), minus(y.ordinal()));
}

void post_float_absolute(Poster poster, FloatVar x, FloatVar y) {
  poster.require_plain();
  Store& store = poster.store();
  store.require(y.ordinal().raise_min(store, 0, unconditionally));
  store.post(Minimum(ViewTuple(x.ordinal(), minus(x.ordinal())), minus(y.ordinal())));
}

FloatVar float_magnitude(Poster poster, FloatVar x) {
  if (x.first() >= 0) return x;
  const FloatVar size = new_float_variable(poster.store());
  post_float_absolute(poster, x, size);
  return size;
}

}  // namespace facet
