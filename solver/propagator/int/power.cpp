#include "solver/propagator/int/arithmetic.hpp"
#include "solver/propagator/int/function.hpp"
#include "solver/propagator/int/ternary.hpp"
#include "solver/view/domain_operations.hpp"
#include "solver/view/minus.hpp"

namespace facet {
namespace {

/// base^exponent for an exponent of 0 or more, saturated.
Value power(Value base, Value exponent) {
  if (exponent == 2) return saturated_product(base, base);
  Value result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = saturated_product(result, base);
    base = saturated_product(base, base);
  }
  return result;
}

std::optional<Value> evaluate_power(std::span<const Value> v) {
  if (v[1] >= 0) return power(v[0], v[1]);
  return v[0] == 0 ? std::nullopt : std::optional(1 / power(v[0], -v[1]));
}

/// The last value of `range` for which `holds`, which never turns true again; range.min - 1 if
/// none.
Value last_where(Range range, auto&& holds) {
  if (holds(range.max)) return range.max;
  if (!holds(range.min)) return range.min - 1;
  // Bounds mostly move a little, or not at all.
  if (!holds(range.min + 1)) return range.min;
  if (holds(range.max - 1)) return range.max - 1;
  while (range.max - range.min > 1) {
    const Value middle = range.min + (range.max - range.min) / 2;
    (holds(middle) ? range.min : range.max) = middle;
  }
  return range.min;
}

/// z = x^y, on bounds, O(log² of the domains) a run. Bounds consistent for a fixed positive
/// exponent and a base of known sign.
template <IntView X, IntView Y, IntView Z>
class Power : public TernaryOnBounds<X, Y, Z> {
  using Base = TernaryOnBounds<X, Y, Z>;
  using Base::x_, Base::y_, Base::z_;

 public:
  using Base::Base;

  Status propagate(Context& context) const {
    if (y_.fixed() && (x_.fixed() || y_.min() == 0)) {
      const Value value = evaluate_power(std::array{x_.min(), y_.min()}).value_or(beyond);
      return entailed_unless_failed(z_.assign(context, value, operands()));
    }
    if (y_.min() >= 0 && x_.min() >= (y_.min() == 0 ? 1 : 0))
      return Base::after(bound_monotone(context, x_, z_));
    if (y_.min() > 0 && x_.max() <= 0 && y_.fixed()) {
      return Base::after(y_.min() % 2 == 0 ? bound_monotone(context, minus(x_), z_)
                                           : bound_monotone(context, minus(x_), minus(z_)));
    }
    return Base::after(bound_magnitudes(context) && bound_signs(context));
  }

  /// Only the first power can make bounds creep.
  void tell(Inequalities& inequalities) const {
    inequalities.assuming(y_.equal_to(1), [&] {
      inequalities.start_order(x_, z_);
      inequalities.start_order(z_, x_);
    });
  }

 private:
  auto operands() const {
    return [this](Reason& why) { why.add_bounds(x_, y_); };
  }
  auto everything() const {
    return [this](Reason& why) { why.add_bounds(x_, y_, z_); };
  }

  /// For x and y that are not negative and cannot both be 0, where the power grows with both.
  bool bound_monotone(Context& context, const IntView auto& x, const IntView auto& z) const {
    const auto fit = [&](const IntView auto& operand, auto&& least_with, auto&& greatest_with) {
      const auto fits = [&](Value v) { return least_with(v) <= z.max(); };
      const auto falls_short = [&](Value v) { return greatest_with(v) < z.min(); };
      return operand.lower_max(context, last_where(bounds(operand), fits), everything()) &&
             operand.raise_min(context, last_where(bounds(operand), falls_short) + 1, everything());
    };
    return z.raise_min(context, power(x.min(), y_.min()), operands()) &&
           z.lower_max(context, power(x.max(), y_.max()), operands()) &&
           fit(
               x, [&](Value base) { return power(base, y_.min()); },
               [&](Value base) { return power(base, y_.max()); }) &&
           (y_.fixed() || fit(
                              y_, [&](Value exponent) { return power(x.min(), exponent); },
                              [&](Value exponent) { return power(x.max(), exponent); }));
  }

  bool bound_magnitudes(Context& context) const {
    const Value base = std::max<Value>(largest_magnitude(x_), 1);
    if (!limit_magnitude(context, z_, power(base, y_.max()), operands())) return false;
    if (y_.max() < 0) return x_.remove(context, 0, operands());
    if (y_.min() <= 0) return true;
    const auto fits = [&](Value v) { return power(v, y_.min()) <= largest_magnitude(z_); };
    return limit_magnitude(context, x_, last_where({0, base}, fits), everything());
  }

  bool bound_signs(Context& context) const {
    // Read anew each time, as the updates below can fix y.
    const auto has_parity = [&](Value parity) { return y_.fixed() && (y_.min() & 1) == parity; };
    if ((x_.min() >= 0 || has_parity(0)) && !z_.raise_min(context, 0, operands())) return false;
    if (z_.max() < 0 && !x_.lower_max(context, -1, everything())) return false;
    // Only a positive exponent gives a result beyond ±1.
    if ((z_.min() > 1 || z_.max() < -1) && !y_.raise_min(context, 1, everything())) return false;
    return !has_parity(1) || z_.min() <= 0 || x_.raise_min(context, 1, everything());
  }
};

}  // namespace

void post_power(Poster poster, IntVar x, IntVar y, IntVar z) {
  if (!poster.is_plain()) return post_function(poster, evaluate_power, {x, y}, z);
  poster.store().post(Power<IntVar, IntVar, IntVar>(x, y, z));
}

}  // namespace facet
