#pragma once

#include <utility>

#include "solver/propagator/set/rules.hpp"

namespace facet {

/// x ⊆ y, consistent on set bounds, with cardinalities, O(ranges). Views make it superset,
/// disjointness and membership. Source: Schulte and Tack, section 7.
template <SetView X, SetView Y>
class Subset {
 public:
  Subset(X x, Y y) : x_(std::move(x)), y_(std::move(y)) {}

  static constexpr Cost cost() { return Cost::ternary; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::bounds);
    y_.subscribe(subscriptions, Event::max);
    x_.cardinality().subscribe(subscriptions, Event::min);
    y_.cardinality().subscribe(subscriptions, Event::max);
  }

  Status propagate(Context& context) const {
    return settle(
        context, [&] { return enforce_subset(context, x_, y_); },
        [&] { return is_subset(x_.upper(), y_.lower()); });
  }

  bool is_refuted(Context& /*context*/) const { return is_impossible(); }
  bool is_impossible() const {
    const Value needed = x_.cardinality().min();
    return !is_subset(x_.lower(), y_.upper()) || needed > y_.cardinality().max() ||
           (needed > 0 && count_values(shared()) < needed);
  }

  void explain_refutation(Reason& why) const {
    if (const Difference stray(x_.lower(), y_.upper()); !stray.done()) {
      why.add(x_.member(stray.min()));
      return why.add(y_.non_member(stray.min()));
    }
    why.add_min(x_.cardinality());
    if (x_.cardinality().min() > y_.cardinality().max()) return why.add_max(y_.cardinality());
    explain_upper(why, x_);
    explain_all_out(why, y_, Difference(x_.upper(), y_.upper()));
  }

 private:
  auto shared() const { return Intersection(x_.upper(), y_.upper()); }

  X x_;
  Y y_;
};

/// x = y, as a subset each way.
template <SetView X, SetView Y>
class SetEqual {
 public:
  SetEqual(const X& x, const Y& y) : x_(x), y_(y) {}

  static constexpr Cost cost() { return Cost::ternary; }
  void subscribe(Subscriptions& subscriptions) const { subscribe_to_all(subscriptions, x_, y_); }

  Status propagate(Context& context) const {
    return settle(
        context, [&] { return enforce_subset(context, x_, y_) && enforce_subset(context, y_, x_); },
        [&] { return x_.fixed(); });
  }

  bool is_refuted(Context& /*context*/) const { return is_impossible(); }
  bool is_impossible() const {
    return Subset(x_, y_).is_impossible() || Subset(y_, x_).is_impossible();
  }
  void explain_refutation(Reason& why) const {
    const Subset forward(x_, y_);
    forward.is_impossible() ? forward.explain_refutation(why)
                            : Subset(y_, x_).explain_refutation(why);
  }

 private:
  X x_;
  Y y_;
};

}  // namespace facet
