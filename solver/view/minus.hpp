#pragma once

#include <utility>
#include <vector>

#include "solver/iter/transforms.hpp"
#include "solver/view/concepts.hpp"

namespace facet {

/// -x
template <BoxView X>
class MinusView {
 public:
  using Number = typename X::Number;

  explicit MinusView(X x) : x_(x) {}
  const X& operand() const { return x_; }

  Number min() const { return -x_.max(); }
  Number max() const { return -x_.min(); }
  Number min(const Past& past) const { return -x_.max(past); }
  Number max(const Past& past) const { return -x_.min(past); }
  bool fixed() const { return x_.fixed(); }
  bool contains(Number value) const { return x_.contains(-value); }
  Value size() const { return x_.size(); }
  auto ranges() const { return x_.mirrored_ranges(); }
  auto mirrored_ranges() const { return x_.ranges(); }

  bool raise_min(Context& context, Number bound, auto&& because) const {
    return x_.lower_max(context, -bound, because);
  }
  bool lower_max(Context& context, Number bound, auto&& because) const {
    return x_.raise_min(context, -bound, because);
  }
  bool assign(Context& context, Number value, auto&& because) const {
    return x_.assign(context, -value, because);
  }
  bool remove(Context& context, Number value, auto&& because) const {
    return x_.remove(context, -value, because);
  }
  bool subtract(Context& context, RangeIterator auto values, auto&& because) const {
    const auto buffer = context.borrow<std::vector<Range>>();
    return x_.subtract(context, Negation(std::move(values), *buffer), [&](Reason& why, Range gap) {
      because(why, Range{-gap.max, -gap.min});
    });
  }

  auto at_least(Number bound) const { return x_.at_most(-bound); }
  auto at_most(Number bound) const { return x_.at_least(-bound); }
  Atom equal_to(Number value) const { return x_.equal_to(-value); }
  void explain_absent(Reason& why, Range values) const {
    x_.explain_absent(why, {-values.max, -values.min});
  }

  void explain_min(Reason& why, const Past& past, Number bound) const {
    x_.explain_max(why, past, -bound);
  }
  void explain_max(Reason& why, const Past& past, Number bound) const {
    x_.explain_min(why, past, -bound);
  }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, mirrored(event));
  }

 private:
  X x_;
};

template <BoxView X>
MinusView<X> minus(X x) {
  return MinusView<X>(x);
}

/// Two minus signs cancel at compile time.
template <BoxView X>
X minus(MinusView<X> x) {
  return x.operand();
}

}  // namespace facet
