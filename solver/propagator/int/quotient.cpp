#include "solver/propagator/int/arithmetic.hpp"
#include "solver/propagator/int/function.hpp"
#include "solver/propagator/int/ternary.hpp"
#include "solver/view/minus.hpp"

namespace facet {
namespace {

/// For z = x / y with y ≥ 1: the upper bounds of x and z, and what a positive x says about y.
/// Minus views on x and z give the other half.
bool cap_quotient(Context& context, const IntView auto& x, const IntView auto& y,
                  const IntView auto& z) {
  const bool x_is_negative = x.max() < 0;
  if (!z.lower_max(context, x.max() / (x_is_negative ? y.max() : y.min()), [&](Reason& why) {
        why.add_max(x);
        explain_end(why, y, x_is_negative, 1);
      })) {
    return false;
  }
  const bool z_reaches_zero = z.max() >= 0;
  const Wide dividend = z_reaches_zero ? Wide{z.max() + 1} * y.max() - 1 : Wide{z.max()} * y.min();
  if (!x.lower_max(context, saturate(dividend), [&](Reason& why) {
        why.add_max(z);
        explain_end(why, y, z_reaches_zero, 1);
      })) {
    return false;
  }
  if (y.fixed()) return true;
  if (z.min() > 0 && !y.lower_max(context, x.max() / z.min(), [&](Reason& why) {
        why.add_max(x);
        why.add_min(z);
        why.add(y.at_least(1));
      })) {
    return false;
  }
  return x.min() <= 0 || z.max() < 0 ||
         y.raise_min(context, x.min() / (z.max() + 1) + 1, [&](Reason& why) {
           why.add_min(x);
           why.add_max(z);
           why.add(y.at_least(1));
         });
}

/// For x ≥ 0 and y ≥ 1: y · z ≤ x < y · (z + 1).
void tell_quotient(Inequalities& inequalities, const IntView auto& x, const IntView auto& y,
                   const IntView auto& z) {
  inequalities.assuming(y.at_least(y.min()), [&] {
    inequalities.start(0);
    inequalities.add(z, y.min());
    inequalities.subtract(x);
    inequalities.require(x.at_least(0));

    inequalities.start(y.max() - 1);
    inequalities.add(x);
    inequalities.subtract(z, y.max());
    inequalities.require(x.at_least(0));
    inequalities.require(y.at_most(y.max()));
  });
}

/// z = x / y for y ≠ 0, on bounds, O(1) a run.
template <IntView X, IntView Y, IntView Z>
class Quotient : public TernaryOnBounds<X, Y, Z> {
  using Base = TernaryOnBounds<X, Y, Z>;
  using Base::x_, Base::y_, Base::z_;

 public:
  using Base::Base;

  Status propagate(Context& context) const {
    if (y_.min() > 0) return Base::after(divide(context, x_, y_));
    if (y_.max() < 0) return Base::after(divide(context, minus(x_), minus(y_)));
    return Base::after(limit_magnitude(context, z_, largest_magnitude(x_),
                                       [&](Reason& why) { why.add_bounds(x_); }));
  }

  void tell(Inequalities& inequalities) const {
    if (y_.min() > 0) {
      tell_quotient(inequalities, x_, y_, z_);
      tell_quotient(inequalities, minus(x_), y_, minus(z_));
    } else if (y_.max() < 0) {
      tell_quotient(inequalities, minus(x_), minus(y_), z_);
      tell_quotient(inequalities, x_, minus(y_), minus(z_));
    }
  }

 private:
  bool divide(Context& context, const IntView auto& x, const IntView auto& y) const {
    return cap_quotient(context, x, y, z_) && cap_quotient(context, minus(x), y, minus(z_));
  }
};

}  // namespace

void post_quotient(Poster poster, IntVar x, IntVar y, IntVar z) {
  if (!poster.is_plain()) {
    const Evaluate quotient = [](std::span<const Value> v) {
      return v[1] == 0 ? std::nullopt : std::optional(v[0] / v[1]);
    };
    return post_function(poster, quotient, {x, y}, z);
  }
  Store& store = poster.store();
  store.require(y.remove(store, 0, unconditionally));
  store.post(Quotient<IntVar, IntVar, IntVar>(x, y, z));
}

}  // namespace facet
