#pragma once

#include "solver/propagator/set/rules.hpp"
#include "solver/view/int_var.hpp"

namespace facet::twins {

/// z = x ∪ y with the steps of SetIntersection, and no complement view. S reads a set as it is.
template <SetView S>
class UnionTwin {
 public:
  UnionTwin(S x, S y, S z) : x_(x), y_(y), z_(z) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    subscribe_to_all(subscriptions, x_, y_, z_);
  }

  [[gnu::flatten]] Status propagate(Context& context) const {
    return settle(
        context,
        [&] {
          return exclude_unreached(context) && prune_operand(context, x_, y_) &&
                 prune_operand(context, y_, x_) && count_overlap(context);
        },
        [&] { return is_subset(z_.upper(), Union(x_.lower(), y_.lower())); });
  }

 private:
  bool exclude_unreached(Context& context) const {
    return keep_only(context, z_, Union(x_.upper(), y_.upper()), [&](Reason& why, Range gap) {
      x_.explain_out(why, gap);
      y_.explain_out(why, gap);
    });
  }

  bool prune_operand(Context& context, const S& a, const S& b) const {
    if (!z_.include(context, a.lower(), [&](Reason& why, Range gap) { a.explain_in(why, gap); }) ||
        !keep_only(context, a, z_.upper(),
                   [&](Reason& why, Range gap) { z_.explain_out(why, gap); })) {
      return false;
    }
    const auto lacking = [&] { return Difference(z_.lower(), a.upper()); };
    const Value lacking_count = count_values(lacking());
    const auto explain_lack = [&](Reason& why, Range values) {
      a.explain_out(why, values);
      z_.explain_in(why, values);
    };
    return (lacking_count == 0 || b.include(context, lacking(), explain_lack)) &&
           order_cardinalities(context, a, z_, lacking_count, [&](Reason& why) {
             for (auto values = lacking(); !values.done(); values.next()) {
               explain_lack(why, current(values));
             }
           });
  }

  /// |x| + |y| - |z| = |x ∩ y|, which the lower bounds limit.
  bool count_overlap(Context& context) const {
    const IntVar x = x_.cardinality();
    const IntVar y = y_.cardinality();
    const IntVar z = z_.cardinality();
    const auto common = [&] { return Intersection(x_.lower(), y_.lower()); };
    const Value shared = count_values(common());
    const auto explain_shared = [&](Reason& why) {
      explain_all_in(why, x_, common());
      explain_all_in(why, y_, common());
    };
    const auto lift = [&](IntVar a, IntVar b) {
      return a.raise_min(context, z.min() + shared - b.max(), [&](Reason& why) {
        explain_shared(why);
        why.add_min(z);
        why.add_max(b);
      });
    };
    return z.lower_max(context, x.max() + y.max() - shared,
                       [&](Reason& why) {
                         explain_shared(why);
                         why.add_max(x);
                         why.add_max(y);
                       }) &&
           lift(x, y) && lift(y, x);
  }

  S x_;
  S y_;
  S z_;
};

}  // namespace facet::twins
