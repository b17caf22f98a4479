#pragma once

#include <bit>
#include <limits>

#include "solver/view/concepts.hpp"

namespace facet {

/// For bounds in between two doubles. Where it is wider than double, no product of two overflows.
using Real = long double;

inline constexpr double largest_float = std::numeric_limits<double>::max();
inline constexpr Real infinity = std::numeric_limits<Real>::infinity();

/// The place of a double among all doubles. Neighbours differ by 1, and -x has minus the ordinal
/// of x. The infinities lie just outside every domain.
constexpr Value ordinal_of(double x) {
  const Value size = std::bit_cast<Value>(x) & std::numeric_limits<Value>::max();
  return x < 0 ? -size : size;
}
constexpr double float_at(Value ordinal) {
  return ordinal < 0 ? -std::bit_cast<double>(-ordinal) : std::bit_cast<double>(ordinal);
}
inline constexpr Value largest_ordinal = ordinal_of(largest_float);

/// The greatest double that is at most x, in any rounding mode. What overflows is infinite.
inline Value ordinal_below(Real x) {
  if (magnitude(x) > largest_float) return x < 0 ? -largest_ordinal - 1 : largest_ordinal + 1;
  const auto near = static_cast<double>(x);
  return ordinal_of(near) - (near > x ? 1 : 0);
}

/// A float variable as the ordinals of its values. A constraint that only compares and negates is
/// exact through this view, and can use an integer bounds propagator.
class OrdinalView {
 public:
  using Number = Value;

  explicit OrdinalView(Variable& variable) : x_(&variable) {}
  Variable& variable() const { return *x_; }
  friend bool operator==(OrdinalView, OrdinalView) = default;

  Value min() const { return x_->min; }
  Value max() const { return x_->max; }
  bool fixed() const { return x_->fixed(); }

  bool raise_min(Context& context, Value bound, auto&& because) const {
    return context.raise_min(*x_, bound, because);
  }
  bool lower_max(Context& context, Value bound, auto&& because) const {
    return context.lower_max(*x_, bound, because);
  }

  Atom at_least(Value bound) const { return {x_->id, Relation::at_least, bound}; }
  Atom at_most(Value bound) const { return {x_->id, Relation::at_most, bound}; }

  void subscribe(Subscriptions& subscriptions, Event event) const { subscriptions.add(*x_, event); }

 private:
  Variable* x_;
};
static_assert(BoundsView<OrdinalView>);

/// Whether raising the least ordinal from `min` to `bound` gains so little, against both the width
/// and the size of the bound, that a cycle of constraints could go on doing so for ever.
inline bool is_negligible(Value min, Value bound, Value max) {
  constexpr Real least_gain = 1.0 / 128;
  if (bound <= min) return true;
  if (bound >= max) return false;
  const Real from = float_at(min);
  const Real to = float_at(bound);
  const Real scale = std::min(float_at(max) - from, std::max(magnitude(from), magnitude(to)));
  return to - from < least_gain * scale;
}

}  // namespace facet
