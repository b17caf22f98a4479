#pragma once

#include "solver/propagator/poster.hpp"
#include "solver/view/constant.hpp"
#include "solver/view/domain_operations.hpp"
#include "solver/view/domain_word.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/minus.hpp"
#include "solver/view/offset.hpp"

namespace facet {

/// x = y, domain consistent, O(ranges). Source: Schulte and Tack, section 5.
template <IntView X, IntView Y>
class Equal {
 public:
  Equal(X x, Y y) : x_(x), y_(y) {}

  static constexpr Cost cost() { return Cost::binary; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::domain);
    y_.subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) const {
    if (x_.fixed()) return copy_value(context, x_, y_);
    if (y_.fixed()) return copy_value(context, y_, x_);
    return copy_domain(context, x_, y_) && copy_domain(context, y_, x_) ? Status::fixpoint
                                                                        : Status::failed;
  }

  bool is_refuted(Context& /*context*/) const { return !can_be_equal(x_, y_); }
  void explain_refutation(Reason& why) const {
    const bool are_apart = !std::is_same_v<X, ConstView> && overlap(bounds(x_), bounds(y_)).empty();
    are_apart ? explain_apart(why, x_, y_) : explain_unequal(why, x_, y_);
  }
  void tell(Inequalities& inequalities) const {
    inequalities.start_order(x_, y_);
    inequalities.start_order(y_, x_);
  }

 private:
  static Status copy_value(Context& context, const IntView auto& from, const IntView auto& to) {
    // A clause that needs one bound of `to` then names one of `from`, and not its value.
    if (context.explaining() && !std::is_same_v<X, ConstView>) {
      return entailed_unless_failed(copy_domain(context, from, to));
    }
    return entailed_unless_failed(
        to.assign(context, from.min(), [&](Reason& why) { why.add_value(from); }));
  }

  /// Bounds go first, as each needs only one premise.
  static bool copy_domain(Context& context, const IntView auto& from, const IntView auto& to) {
    return to.raise_min(context, from.min(), Sliding{[&](Reason& why) { why.add_min(from); }}) &&
           to.lower_max(context, from.max(), Sliding{[&](Reason& why) { why.add_max(from); }}) &&
           copy_holes(context, from, to,
                      [&](Reason& why, Range gap) { why.add_absent(from, gap); });
  }

  template <class From, class To>
  static bool copy_holes(Context& context, const From& from, const To& to, auto&& because) {
    if constexpr (has_words<From> && has_words<To>) {
      constexpr Value widest = 1024;
      if (to.max() - to.min() < widest) return intersect_by_words(context, to, from, because);
    }
    return intersect(context, to, from.ranges(), because);
  }

  X x_;
  Y y_;
};

/// x - y must fit a Value. The views are those that equal.cpp instantiates.
template <IntView X, IntView Y>
void post_equal(Poster poster, X x, Y y);

}  // namespace facet
