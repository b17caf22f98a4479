#pragma once

#include <algorithm>
#include <concepts>

#include "solver/kernel/store.hpp"
#include "solver/view/float_ordinal.hpp"
#include "solver/view/minus.hpp"

namespace facet {

// In arithmetic a double stands for a cell of reals, and a constraint holds if it does for some
// reals in the cells. So rounding a real solution never loses it. A double with a short mantissa,
// such as 6 or 0.25, stands for itself alone. Any other also stands for what lies within
// `cell_radius` doubles of it, up to but not including the nearest short ones.

inline constexpr Value cell_radius = 16;
inline constexpr Value short_spacing = Value{1} << 20;

/// The first double in the cell of a double. Cells are symmetric, so it is also the first double
/// whose cell holds that one.
constexpr Value first_in_cell(Value ordinal) {
  const Value past_short = ordinal & (short_spacing - 1);
  return past_short == 0 ? ordinal : ordinal - std::min(cell_radius, past_short - 1);
}
constexpr Value last_in_cell(Value ordinal) { return -first_in_cell(-ordinal); }

/// No real in the cell of a double is below this.
constexpr double cell_floor(Value ordinal) {
  const Value floor = ordinal - std::min(cell_radius, ordinal & (short_spacing - 1));
  return float_at(std::max(floor, -largest_ordinal));
}

/// The reals from `min` to `max`, if any.
struct Interval {
  Real min = infinity;
  Real max = -infinity;

  bool empty() const { return min > max; }
  friend Interval operator-(Interval a) { return {-a.max, -a.min}; }
  friend Interval overlap(Interval a, Interval b) {
    return {std::max(a.min, b.min), std::min(a.max, b.max)};
  }
  friend Interval hull(Interval a, Interval b) {
    if (a.empty() || b.empty()) return a.empty() ? b : a;
    return {std::min(a.min, b.min), std::max(a.max, b.max)};
  }
};

/// The reals that a constant stands for.
inline Interval cell_of(double x) {
  return {float_at(first_in_cell(ordinal_of(x))), float_at(last_in_cell(ordinal_of(x)))};
}

/// A real-valued view. Its bounds enclose every real that it stands for, and its updates may skip
/// a negligible gain. Rounding has no inverse, so `at_least` and `at_most` serve only as premises:
/// given a bound that holds, they name the variable's present bound.
template <class V>
concept FloatView = BoundsView<V> && std::same_as<typename V::Number, Real>;

/// The identity view, on which all other float views end.
class FloatVar {
 public:
  using Number = Real;

  explicit FloatVar(Variable& variable) : x_(variable) {}
  Variable& variable() const { return x_.variable(); }
  OrdinalView ordinal() const { return x_; }
  friend bool operator==(FloatVar, FloatVar) = default;

  /// The least and greatest doubles in the domain.
  double first() const { return float_at(x_.min()); }
  double last() const { return float_at(x_.max()); }

  Real min() const { return cell_floor(x_.min()); }
  Real max() const { return -cell_floor(-x_.max()); }
  bool fixed() const { return x_.fixed(); }

  bool raise_min(Context& context, Real bound, auto&& because) const {
    return raise(context, x_, bound, because);
  }
  bool lower_max(Context& context, Real bound, auto&& because) const {
    return raise(context, minus(x_), -bound, because);
  }

  Atom at_least(Real /*bound*/) const { return x_.at_least(x_.min()); }
  Atom at_most(Real /*bound*/) const { return x_.at_most(x_.max()); }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, event);
  }

 private:
  static bool raise(Context& context, const BoundsView auto& x, Real bound, auto&& because) {
    const Value least = first_in_cell(ordinal_below(bound));
    return is_negligible(x.min(), least, x.max()) || x.raise_min(context, least, because);
  }

  OrdinalView x_;
};
static_assert(FloatView<FloatVar> && FloatView<MinusView<FloatVar>>);

/// Infinite bounds mean the largest doubles. An empty domain makes the store infeasible.
inline FloatVar new_float_variable(Store& store, double min = -largest_float,
                                   double max = largest_float) {
  Variable& x = store.new_variable(Range{std::max(ordinal_of(min), -largest_ordinal),
                                         std::min(ordinal_of(max), largest_ordinal)});
  x.role = Role::floating;
  return FloatVar(x);
}

// A strict inequality must hold for all reals in the cells, so it reads their far ends.

/// Whatever value the variable takes, the view stands for a real that is at least this.
inline Real least_max(FloatVar x) { return float_at(last_in_cell(x.ordinal().min())); }
/// Whatever value the variable takes, the view stands for a real that is at most this.
inline Real greatest_min(FloatVar x) { return float_at(first_in_cell(x.ordinal().max())); }

template <FloatView X>
Real least_max(const MinusView<X>& x) {
  return -greatest_min(x.operand());
}
template <FloatView X>
Real greatest_min(const MinusView<X>& x) {
  return -least_max(x.operand());
}

Interval interval_of(const FloatView auto& x) { return {x.min(), x.max()}; }

[[nodiscard]] bool narrow(Context& context, const FloatView auto& x, Interval to, auto&& because) {
  return context.check(!to.empty(), because) && x.raise_min(context, to.min, because) &&
         x.lower_max(context, to.max, because);
}

}  // namespace facet
