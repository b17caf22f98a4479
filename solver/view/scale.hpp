#pragma once

#include <type_traits>
#include <utility>

#include "solver/iter/transforms.hpp"
#include "solver/view/concepts.hpp"

namespace facet {

/// factor · x, for a positive factor. Every product must fit `N`, which is Value or Wide. Its
/// domain operations take time by values, not ranges, since no two of its values are adjacent.
template <IntView X, class N = Value>
class ScaleView {
 public:
  using Number = N;

  ScaleView(X x, N factor) : x_(x), factor_(factor) {}
  const X& operand() const { return x_; }
  N factor() const { return factor_; }

  N min() const { return x_.min() * factor_; }
  N max() const { return x_.max() * factor_; }
  N min(const Past& past) const { return x_.min(past) * factor_; }
  N max(const Past& past) const { return x_.max(past) * factor_; }
  bool fixed() const { return x_.fixed(); }
  bool contains(N value) const { return divides(value) && x_.contains(below(value)); }
  Value size() const { return x_.size(); }
  auto ranges() const { return ScaleUp<decltype(x_.ranges())>(x_.ranges(), factor_); }
  auto mirrored_ranges() const {
    return ScaleUp<decltype(x_.mirrored_ranges())>(x_.mirrored_ranges(), factor_);
  }

  bool raise_min(Context& context, N bound, auto&& because) const {
    return x_.raise_min(context, above(bound), because);
  }
  bool lower_max(Context& context, N bound, auto&& because) const {
    return x_.lower_max(context, below(bound), because);
  }
  bool assign(Context& context, N value, auto&& because) const {
    return context.check(divides(value), because) && x_.assign(context, below(value), because);
  }
  bool remove(Context& context, N value, auto&& because) const {
    return !divides(value) || x_.remove(context, below(value), because);
  }
  template <RangeIterator I>
  bool subtract(Context& context, I values, auto&& because) const {
    return x_.subtract(context, ScaleDown<I>(std::move(values), factor_),
                       [&](Reason& why, Range gap) {
                         if (factor_ == 1) return because(why, gap);
                         for_each_value(Singleton(gap), [&](Value value) {
                           because(why, Range{value * factor_, value * factor_});
                         });
                       });
  }

  Atom at_least(N bound) const { return x_.at_least(above(bound)); }
  Atom at_most(N bound) const { return x_.at_most(below(bound)); }
  Atom equal_to(N value) const {
    return divides(value) ? x_.equal_to(below(value)) : Atom::constant(false);
  }
  void explain_absent(Reason& why, Range values) const {
    const Range scaled{above(values.min), below(values.max)};
    if (!scaled.empty()) x_.explain_absent(why, scaled);
  }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, event);
  }

 private:
  bool divides(N value) const { return factor_ == 1 || value % factor_ == 0; }
  Value below(N value) const { return narrow(factor_ == 1 ? value : floor_div(value, factor_)); }
  Value above(N value) const { return narrow(factor_ == 1 ? value : ceil_div(value, factor_)); }
  static Value narrow(N value) {
    if constexpr (std::is_same_v<N, Wide>) return saturate(value);
    return static_cast<Value>(value);
  }

  X x_;
  N factor_;
};

template <IntView X>
ScaleView<X> scale(X x, Value factor) {
  return {x, factor};
}

}  // namespace facet
