#include "solver/propagator/bool/conjunction.hpp"
#include "solver/propagator/int/arithmetic.hpp"
#include "solver/propagator/int/function.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/ternary.hpp"

namespace facet {
namespace {

/// The upper bounds of x and z in z = x · y, for y ≥ 0. Minus views give the lower bounds.
bool cap_by_factor(Context& context, const IntView auto& x, const IntView auto& y,
                   const IntView auto& z) {
  const bool x_reaches_zero = x.max() >= 0;
  const Value product = saturated_product(x.max(), x_reaches_zero ? y.max() : y.min());
  if (!z.lower_max(context, product, [&](Reason& why) {
        why.add_max(x);
        explain_end(why, y, x_reaches_zero, 0);
      })) {
    return false;
  }
  const bool z_is_negative = z.max() < 0;
  const Value divisor = z_is_negative ? y.max() : y.min();
  // Multiplying first spares most divisions.
  if (divisor <= 0 || Wide{x.max()} * divisor <= z.max()) return true;
  return x.lower_max(context, floor_div(z.max(), divisor), [&](Reason& why) {
    why.add_max(z);
    explain_end(why, y, z_is_negative, 0);
  });
}

/// Bounds x and z, if the sign of y is known.
bool bound_by_factor(Context& context, const IntView auto& x, const IntView auto& y,
                     const IntView auto& z) {
  if (y.min() >= 0) {
    return cap_by_factor(context, x, y, z) && cap_by_factor(context, minus(x), y, minus(z));
  }
  return y.max() > 0 || (cap_by_factor(context, x, minus(y), minus(z)) &&
                         cap_by_factor(context, minus(x), minus(y), z));
}

/// For x ≥ 0, z lies between the multiples of x by the two bounds of y.
void tell_multiples(Inequalities& inequalities, const IntView auto& x, const IntView auto& y,
                    const IntView auto& z) {
  inequalities.assuming(y.fixed() ? Atom::constant(true) : x.at_least(0), [&] {
    inequalities.start(0);
    inequalities.add(x, y.min());
    inequalities.subtract(z);
    inequalities.require(y.at_least(y.min()));
    if (y.fixed()) inequalities.require(y.at_most(y.max()));

    inequalities.start(0);
    inequalities.add(z);
    inequalities.subtract(x, y.max());
    inequalities.require(y.at_most(y.max()));
    if (y.fixed()) inequalities.require(y.at_least(y.min()));
  });
}

/// z = x · y, consistent on bounds over the reals once both signs are known, O(1) a run.
template <IntView X, IntView Y, IntView Z>
class Product : public TernaryOnBounds<X, Y, Z> {
  using Base = TernaryOnBounds<X, Y, Z>;
  using Base::x_, Base::y_, Base::z_;

 public:
  using Base::Base;

  [[gnu::flatten]] Status propagate(Context& context) const {
    if (x_.min() < 0 && x_.max() > 0 && y_.min() < 0 && y_.max() > 0) {
      return Base::after(bound_without_signs(context));
    }
    return Base::after(bound_by_factor(context, x_, y_, z_) &&
                       bound_by_factor(context, y_, x_, z_));
  }

  void tell(Inequalities& inequalities) const {
    tell_multiples(inequalities, x_, y_, z_);
    tell_multiples(inequalities, minus(x_), y_, minus(z_));
    tell_multiples(inequalities, y_, x_, z_);
    tell_multiples(inequalities, minus(y_), x_, minus(z_));
  }

 private:
  bool bound_without_signs(Context& context) const {
    const auto factors = [&](Reason& why) { why.add_bounds(x_, y_); };
    const Value min =
        std::min(saturated_product(x_.min(), y_.max()), saturated_product(x_.max(), y_.min()));
    const Value max =
        std::max(saturated_product(x_.min(), y_.min()), saturated_product(x_.max(), y_.max()));
    if (!z_.raise_min(context, min, factors) || !z_.lower_max(context, max, factors)) return false;
    if (z_.min() <= 0 && z_.max() >= 0) return true;
    const auto product = [&](Reason& why) { why.add_bounds(z_); };
    return limit_magnitude(context, x_, largest_magnitude(z_), product) &&
           limit_magnitude(context, y_, largest_magnitude(z_), product) &&
           x_.remove(context, 0, product) && y_.remove(context, 0, product);
  }
};

bool is_zero_or_one(IntVar x) { return x.min() >= 0 && x.max() <= 1; }

}  // namespace

void post_product(Poster poster, IntVar x, IntVar y, IntVar z) {
  if (x.fixed()) return post_sum_equal(poster, {{x.min(), y}, minus(z)}, 0);
  if (y.fixed()) return post_sum_equal(poster, {{y.min(), x}, minus(z)}, 0);
  if (!poster.is_plain()) {
    const Evaluate product = [](std::span<const Value> v) {
      return std::optional(saturated_product(v[0], v[1]));
    };
    return post_function(poster, product, {x, y}, z);
  }
  Store& store = poster.store();
  if (x == y && is_zero_or_one(x)) return post_sum_equal(poster, {x, minus(z)}, 0);
  if (x == y) return post_power(poster, x, IntVar(store.new_variable(Range{2, 2})), z);
  if (is_zero_or_one(x) && is_zero_or_one(y)) {
    confine(store, z, {0, 1});
    if (!is_zero_or_one(z)) return;
    return post_conjunction(poster.equivalent_to(BoolVar(z.variable())),
                            std::vector{BoolVar(x.variable()), BoolVar(y.variable())});
  }
  store.post(Product<IntVar, IntVar, IntVar>(x, y, z));
}

}  // namespace facet
