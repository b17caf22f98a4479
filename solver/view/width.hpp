#pragma once

#include "solver/view/minus.hpp"
#include "solver/view/scale.hpp"

// The distance between a view's bounds, and updates that shorten it. These pass through a scale
// view with one multiplication or division, where bounds would need two and rounding.

namespace facet {

auto width(const BoxView auto& x) { return x.max() - x.min(); }
template <class X>
auto width(const ScaleView<X>& x) {
  return width(x.operand()) * x.factor();
}
template <class X>
auto width(const MinusView<X>& x) {
  return width(x.operand());
}

enum class End : bool { min, max };

/// Moves one end to within `most`, which is not negative, of the other.
template <End Moved, BoxView X>
bool trim(Context& context, const X& x, typename X::Number most, auto&& because) {
  return Moved == End::max ? x.lower_max(context, x.min() + most, because)
                           : x.raise_min(context, x.max() - most, because);
}
template <End Moved, class X>
bool trim(Context& context, const ScaleView<X>& x, Value most, auto&& because) {
  return trim<Moved>(context, x.operand(), most / x.factor(), because);
}
template <End Moved, class X>
bool trim(Context& context, const MinusView<X>& x, typename X::Number most, auto&& because) {
  constexpr End mirrored_end = Moved == End::max ? End::min : End::max;
  return trim<mirrored_end>(context, x.operand(), most, because);
}

}  // namespace facet
