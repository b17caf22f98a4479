#pragma once

#include <utility>

#include "solver/iter/transforms.hpp"
#include "solver/view/concepts.hpp"

namespace facet {

/// x + offset, for an offset within ±largest_value.
template <ValueView X>
class OffsetView {
 public:
  using Number = typename X::Number;

  OffsetView(X x, Value offset) : x_(x), offset_(offset) {}
  const X& operand() const { return x_; }
  Value amount() const { return offset_; }

  Number min() const { return x_.min() + offset_; }
  Number max() const { return x_.max() + offset_; }
  Number min(const Past& past) const { return x_.min(past) + offset_; }
  Number max(const Past& past) const { return x_.max(past) + offset_; }
  bool fixed() const { return x_.fixed(); }
  bool contains(Number value) const { return x_.contains(value - offset_); }
  Value size() const { return x_.size(); }
  auto ranges() const { return Offset<decltype(x_.ranges())>(x_.ranges(), offset_); }
  auto mirrored_ranges() const {
    return Offset<decltype(x_.mirrored_ranges())>(x_.mirrored_ranges(), -offset_);
  }

  bool raise_min(Context& context, Number bound, auto&& because) const {
    return x_.raise_min(context, bound - offset_, because);
  }
  bool lower_max(Context& context, Number bound, auto&& because) const {
    return x_.lower_max(context, bound - offset_, because);
  }
  bool assign(Context& context, Number value, auto&& because) const {
    return x_.assign(context, value - offset_, because);
  }
  bool remove(Context& context, Number value, auto&& because) const {
    return x_.remove(context, value - offset_, because);
  }
  template <RangeIterator I>
  bool subtract(Context& context, I values, auto&& because) const {
    return x_.subtract(context, Offset<I>(std::move(values), -offset_),
                       [&](Reason& why, Range gap) {
                         because(why, Range{gap.min + offset_, gap.max + offset_});
                       });
  }

  Atom at_least(Number bound) const { return x_.at_least(bound - offset_); }
  Atom at_most(Number bound) const { return x_.at_most(bound - offset_); }
  Atom equal_to(Number value) const { return x_.equal_to(value - offset_); }
  void explain_absent(Reason& why, Range values) const {
    x_.explain_absent(why, {values.min - offset_, values.max - offset_});
  }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, event);
  }

 private:
  X x_;
  Value offset_;
};

template <ValueView X>
OffsetView<X> offset(X x, Value amount) {
  return {x, amount};
}

/// Two offsets make one.
template <ValueView X>
OffsetView<X> offset(OffsetView<X> x, Value amount) {
  return {x.operand(), x.amount() + amount};
}

}  // namespace facet
