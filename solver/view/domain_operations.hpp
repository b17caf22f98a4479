#pragma once

#include <algorithm>
#include <utility>

#include "solver/iter/set_operations.hpp"
#include "solver/view/concepts.hpp"
#include "solver/view/domain_word.hpp"

namespace facet {

template <BoxView X>
Range bounds(const X& x) {
  return {x.min(), x.max()};
}

Value largest_magnitude(const IntView auto& x) { return std::max(-x.min(), x.max()); }

/// Keeps only the values of `ranges`. `because` is as for `Context::subtract`.
template <IntView X, RangeIterator I, class Because>
[[nodiscard]] bool intersect(Context& context, const X& x, I ranges, Because&& because) {
  if (!ranges.done() && ranges.min() <= x.min() && ranges.max() >= x.max()) return true;
  return x.subtract(context, Complement(std::move(ranges), bounds(x)), because);
}

/// Makes `ranges`, a subset of the domain, the whole domain. Knowing that, it first moves the
/// bounds if no reasons are wanted, and so never reads the parts outside them.
template <IntView X, class Because>
[[nodiscard]] bool set_domain(Context& context, const X& x, std::span<const Range> ranges,
                              Because&& because) {
  if (!context.explaining() && !ranges.empty() &&
      !(x.raise_min(context, ranges.front().min, unconditionally) &&
        x.lower_max(context, ranges.back().max, unconditionally))) {
    return false;
  }
  return intersect(context, x, Cache(ranges), because);
}

template <IntView X, IntView Y>
bool can_be_equal(const X& x, const Y& y) {
  if (x.fixed()) return y.contains(x.min());
  if (y.fixed()) return x.contains(y.min());
  const Range window = overlap(bounds(x), bounds(y));
  if (window.empty()) return false;
  if constexpr (has_words<X> && has_words<Y>) {
    if (window.size() <= 64) return (word_within(x, window) & word_within(y, window)) != 0;
  }
  return (x.contains(window.min) && y.contains(window.min)) ||
         !are_disjoint(x.ranges(), y.ranges());
}

/// Says why the bounds of x and y do not overlap.
template <IntView X, IntView Y>
void explain_apart(Reason& why, const X& x, const Y& y) {
  const auto explain_below = [&](const auto& low, const auto& high) {
    why.add_max(low);
    why.add(high.at_least(low.max() + 1));
  };
  x.max() < y.min() ? explain_below(x, y) : explain_below(y, x);
}

/// Says why `can_be_equal(x, y)` is false. The reason is most general with a constant as `x`.
template <IntView X, IntView Y>
void explain_unequal(Reason& why, const X& x, const Y& y) {
  if (x.fixed()) {
    why.add_value(x);
    why.add(!y.equal_to(x.min()));
  } else if (y.fixed()) {
    why.add_value(y);
    why.add(!x.equal_to(y.min()));
  } else if (overlap(bounds(x), bounds(y)).empty()) {
    explain_apart(why, x, y);
  } else {
    why.add_domain(x);
    why.add_absent(y, x.ranges());
  }
}

}  // namespace facet
