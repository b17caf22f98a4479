#pragma once

#include <utility>

#include "solver/iter/nary_union.hpp"
#include "solver/view/box.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/minus.hpp"
#include "solver/view/offset.hpp"

namespace facet {

/// x + y, all of whose values must be within ±largest_value.
template <BoxView X, BoxView Y>
class SumView {
 public:
  using Number = Value;

  SumView(X x, Y y) : x_(x), y_(y) {}

  Value min() const { return x_.min() + y_.min(); }
  Value max() const { return x_.max() + y_.max(); }
  Value min(const Past& past) const { return x_.min(past) + y_.min(past); }
  Value max(const Past& past) const { return x_.max(past) + y_.max(past); }
  bool fixed() const { return x_.fixed() && y_.fixed(); }
  /// Whether an update takes its full effect, as one part has all the freedom.
  bool is_exact() const { return x_.fixed() || y_.fixed(); }

  /// The ranges of y, shifted by each range of x. They last until `buffer` is next used.
  Cache ranges(NaryUnion& buffer) const {
    buffer.reset({min(), max()});
    for (auto xs = x_.ranges(); !xs.done(); xs.next()) {
      for (auto ys = y_.ranges(); !ys.done(); ys.next())
        buffer.add(Range{xs.min() + ys.min(), xs.max() + ys.max()});
    }
    return buffer.ranges();
  }

  bool raise_min(Context& context, Value bound, auto&& because) const {
    const auto raise = [&](const auto& part, const auto& other) {
      return part.raise_min(context, bound - other.max(),
                            and_also(because, [&](Reason& why) { why.add_max(other); }));
    };
    return bound <= min() || (raise(x_, y_) && raise(y_, x_));
  }
  bool lower_max(Context& context, Value bound, auto&& because) const {
    const auto lower = [&](const auto& part, const auto& other) {
      return part.lower_max(context, bound - other.min(),
                            and_also(because, [&](Reason& why) { why.add_min(other); }));
    };
    return bound >= max() || (lower(x_, y_) && lower(y_, x_));
  }
  /// It does nothing until the view `is_exact`.
  bool remove(Context& context, Value value, auto&& because) const {
    const auto remove_from = [&](const auto& part, const auto& other) {
      return part.remove(context, value - other.min(),
                         and_also(because, [&](Reason& why) { why.add_value(other); }));
    };
    return y_.fixed() ? remove_from(x_, y_) : !x_.fixed() || remove_from(y_, x_);
  }

  // These are true premises only for what holds of the view now.
  auto at_least(Value bound) const {
    return std::pair(x_.at_least(bound - y_.min()), y_.at_least(y_.min()));
  }
  auto at_most(Value bound) const {
    return std::pair(x_.at_most(bound - y_.max()), y_.at_most(y_.max()));
  }
  auto equal_to(Value value) const {
    return std::pair(x_.equal_to(value - y_.min()), y_.equal_to(y_.min()));
  }

  void explain_min(Reason& why, const Past& past, Value bound) const {
    const Value y = y_.min(past);
    explain_at_least(why, past, x_, bound - y);
    explain_at_least(why, past, y_, y);
  }
  void explain_max(Reason& why, const Past& past, Value bound) const {
    const Value y = y_.max(past);
    explain_at_most(why, past, x_, bound - y);
    explain_at_most(why, past, y_, y);
  }

  void subscribe(Subscriptions& subscriptions, Event event) const {
    x_.subscribe(subscriptions, event);
    y_.subscribe(subscriptions, event);
  }

 private:
  X x_;
  Y y_;
};

/// x + c − y. It is the one sum that is posted, which keeps the instances few.
using DifferenceView = SumView<OffsetView<IntVar>, MinusView<IntVar>>;
static_assert(BoxView<DifferenceView> && !BoundsView<DifferenceView>);

inline DifferenceView difference(OffsetView<IntVar> x, OffsetView<IntVar> y) {
  return {offset(x, -y.amount()), minus(y.operand())};
}

}  // namespace facet
