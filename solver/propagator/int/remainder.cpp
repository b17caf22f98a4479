#include "solver/propagator/int/arithmetic.hpp"
#include "solver/propagator/int/function.hpp"
#include "solver/propagator/int/ternary.hpp"
#include "solver/view/minus.hpp"

namespace facet {
namespace {

/// z is below |y|, and not above x unless both are at most 0.
bool cap_remainder(Context& context, const IntView auto& x, const IntView auto& y,
                   const IntView auto& z) {
  const Value x_cap = std::max<Value>(x.max(), 0);
  return z.lower_max(context, x_cap, [&](Reason& why) { why.add(x.at_most(x_cap)); }) &&
         z.lower_max(context, largest_magnitude(y) - 1, [&](Reason& why) { why.add_bounds(y); });
}

/// A positive z is at most x and below |y|.
bool lift_operands(Context& context, const IntView auto& x, const IntView auto& y,
                   const IntView auto& z) {
  const Value least = z.min();
  if (least <= 0) return true;
  const auto lift_divisor = [&](const IntView auto& divisor) {
    return divisor.min() < -least || divisor.raise_min(context, least + 1, [&](Reason& why) {
      why.add(z.at_least(least));
      why.add(divisor.at_least(-least));
    });
  };
  return x.raise_min(context, least, [&](Reason& why) { why.add(z.at_least(least)); }) &&
         lift_divisor(y) && lift_divisor(minus(y));
}

/// For x ≥ 0 and a fixed y: moves each bound of x to the nearest value with a remainder in z's.
bool align_with_divisor(Context& context, const IntView auto& x, const IntView auto& y,
                        const IntView auto& z) {
  const Value divisor = magnitude(y.min());
  const Range allowed{std::max<Value>(z.min(), 0), z.max()};
  const Value low = x.min() % divisor;
  const Value high = x.max() % divisor;
  const Value min = x.min() - low + (low > allowed.max ? divisor + allowed.min : allowed.min);
  const Value max = x.max() - high + (high < allowed.min ? allowed.max - divisor : allowed.max);
  const bool is_one_period = x.min() - low == x.max() - high;
  const auto everything = [&](Reason& why) { why.add_bounds(x, y, z); };
  const auto operands = [&](Reason& why) { why.add_bounds(x, y); };
  return x.raise_min(context, min, everything) && x.lower_max(context, max, everything) &&
         (!is_one_period ||
          (z.raise_min(context, low, operands) && z.lower_max(context, high, operands)));
}

/// For 0 ≤ x < |y|, z = x.
bool copy_small_dividend(Context& context, const IntView auto& x, const IntView auto& y,
                         const IntView auto& z) {
  if (y.min() <= x.max() && y.max() >= -x.max()) return true;
  const auto everything = [&](Reason& why) { why.add_bounds(x, y, z); };
  return z.raise_min(context, x.min(), everything) && x.lower_max(context, z.max(), everything);
}

/// z = x mod y for y ≠ 0, on bounds, O(1) a run. The rules are for a positive x and z, and minus
/// views give the negative case.
template <IntView X, IntView Y, IntView Z>
class Remainder : public TernaryOnBounds<X, Y, Z> {
  using Base = TernaryOnBounds<X, Y, Z>;
  using Base::x_, Base::y_, Base::z_;

 public:
  using Base::Base;

  Status propagate(Context& context) const {
    return Base::after(reduce(context, x_, z_) && reduce(context, minus(x_), minus(z_)));
  }

  void tell(Inequalities& inequalities) const {
    const auto tell_below = [&](const IntView auto& z, const IntView auto& limit, Value gap) {
      inequalities.start_order(z, limit, gap);
      inequalities.require(limit.at_least(0));
    };
    tell_below(z_, x_, 0);
    tell_below(minus(z_), minus(x_), 0);
    tell_below(z_, y_, 1);
    tell_below(z_, minus(y_), 1);
    tell_below(minus(z_), y_, 1);
    tell_below(minus(z_), minus(y_), 1);
  }

 private:
  bool reduce(Context& context, const IntView auto& x, const IntView auto& z) const {
    if (!cap_remainder(context, x, y_, z) || !lift_operands(context, x, y_, z)) return false;
    if (x.min() < 0) return true;
    return y_.fixed() ? align_with_divisor(context, x, y_, z)
                      : copy_small_dividend(context, x, y_, z);
  }
};

}  // namespace

void post_remainder(Poster poster, IntVar x, IntVar y, IntVar z) {
  if (!poster.is_plain()) {
    const Evaluate remainder = [](std::span<const Value> v) {
      return v[1] == 0 ? std::nullopt : std::optional(v[0] % v[1]);
    };
    return post_function(poster, remainder, {x, y}, z);
  }
  Store& store = poster.store();
  store.require(y.remove(store, 0, unconditionally));
  store.post(Remainder<IntVar, IntVar, IntVar>(x, y, z));
}

}  // namespace facet
