#pragma once

#include <utility>

#include "solver/iter/values.hpp"
#include "solver/view/constant.hpp"
#include "solver/view/set_concept.hpp"

namespace facet {

/// {x}. Unlike a set variable's, a change to one of its bounds can move the other.
template <IntView X>
class SingletonView {
 public:
  explicit SingletonView(X x) : x_(x) {}
  const X& operand() const { return x_; }

  Singleton lower() const { return x_.fixed() ? only(x_.min()) : Singleton({1, 0}); }
  auto upper() const { return x_.ranges(); }
  Value lower_size() const { return x_.fixed() ? 1 : 0; }
  Value upper_size() const { return x_.size(); }
  bool has(Value value) const { return x_.fixed() && x_.min() == value; }
  bool may_have(Value value) const { return x_.contains(value); }
  bool fixed() const { return x_.fixed(); }
  static ConstView cardinality() { return ConstView(1); }

  bool include(Context& context, RangeIterator auto ranges, auto&& because) const {
    RangesToValues values(std::move(ranges));
    if (values.done()) return true;
    const Value first = values.value();
    const auto because_first = [&](Reason& why) { because(why, Range{first, first}); };
    values.next();
    if (values.done()) return x_.assign(context, first, because_first);
    return context.check(false, [&](Reason& why) {
      because_first(why);
      because(why, Range{values.value(), values.value()});
    });
  }
  bool exclude(Context& context, RangeIterator auto values, auto&& because) const {
    return x_.subtract(context, std::move(values), because);
  }

  Atom member(Value value) const { return x_.equal_to(value); }
  Atom non_member(Value value) const { return !x_.equal_to(value); }
  void explain_in(Reason& why, Range values) const { why.add(member(values.min)); }
  void explain_out(Reason& why, Range values) const { x_.explain_absent(why, values); }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, event == Event::min ? Event::fixed : Event::domain);
  }

 private:
  X x_;
};

template <IntView X>
SingletonView<X> singleton(X x) {
  return SingletonView<X>(x);
}

}  // namespace facet
