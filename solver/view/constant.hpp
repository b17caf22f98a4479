#pragma once

#include "solver/view/concepts.hpp"

namespace facet {

/// A constant where a variable is expected. Updates only check it.
class ConstView {
 public:
  using Number = Value;

  explicit ConstView(Value value) : value_(value) {}

  Value min() const { return value_; }
  Value max() const { return value_; }
  Value min(const Past& /*past*/) const { return value_; }
  Value max(const Past& /*past*/) const { return value_; }
  static constexpr bool fixed() { return true; }
  bool contains(Value value) const { return value == value_; }
  static constexpr Value size() { return 1; }
  Singleton ranges() const { return Singleton({value_, value_}); }
  Singleton mirrored_ranges() const { return Singleton({-value_, -value_}); }

  bool raise_min(Context& context, Value bound, auto&& because) const {
    return context.check(value_ >= bound, because);
  }
  bool lower_max(Context& context, Value bound, auto&& because) const {
    return context.check(value_ <= bound, because);
  }
  bool assign(Context& context, Value value, auto&& because) const {
    return context.check(value_ == value, because);
  }
  bool remove(Context& context, Value value, auto&& because) const {
    return context.check(value_ != value, because);
  }
  bool subtract(Context& context, RangeIterator auto values, auto&& because) const {
    return context.check(are_disjoint(ranges(), values), [&](Reason& why) {
      because(why, Range{value_, value_});
    });
  }

  Atom at_least(Value bound) const { return Atom::constant(value_ >= bound); }
  Atom at_most(Value bound) const { return Atom::constant(value_ <= bound); }
  Atom equal_to(Value value) const { return Atom::constant(value_ == value); }
  static void explain_absent(Reason& /*why*/, Range /*values*/) {}

  static void subscribe(Subscriptions& /*subscriptions*/, Event /*event*/) {}

 private:
  Value value_;
};
static_assert(IntView<ConstView>);

}  // namespace facet
