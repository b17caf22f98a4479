#include "solver/propagator/set/operations.hpp"
#include "solver/propagator/set/result.hpp"
#include "solver/propagator/set/rules.hpp"
#include "solver/view/set_constant.hpp"
#include "solver/view/word_set.hpp"

namespace facet {
namespace {

/// z = x ∩ y, consistent on set bounds, with cardinalities, O(ranges) a run. Every rule on
/// cardinalities stays true in a complement, so union and difference get their own.
/// Source: Schulte and Tack, section 7; Azevedo, "Cardinal: A Finite Sets Constraint Solver".
template <SetView X, SetView Y, SetView Z>
class SetIntersection {
 public:
  SetIntersection(X x, Y y, Z z) : x_(x), y_(y), z_(z) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    subscribe_to_all(subscriptions, x_, y_, z_);
  }

  Status propagate(Context& context) const {
    return settle(
        context,
        [&] {
          return include_common(context) && prune_operand(context, x_, y_) &&
                 prune_operand(context, y_, x_) && count_overlap(context);
        },
        [&] { return is_subset(Intersection(x_.upper(), y_.upper()), z_.lower()); });
  }

 private:
  bool include_common(Context& context) const {
    return z_.include(context, Intersection(x_.lower(), y_.lower()), [&](Reason& why, Range gap) {
      x_.explain_in(why, gap);
      y_.explain_in(why, gap);
    });
  }

  bool prune_operand(Context& context, const SetView auto& a, const SetView auto& b) const {
    if (!prune_subset(context, z_, a)) return false;
    const auto spare = [&] { return Difference(a.lower(), z_.upper()); };
    const Value spare_count = count_values(spare());
    const auto explain_spare = [&](Reason& why, Range values) {
      a.explain_in(why, values);
      z_.explain_out(why, values);
    };
    return (spare_count == 0 || b.exclude(context, spare(), explain_spare)) &&
           order_cardinalities(context, z_, a, spare_count, [&](Reason& why) {
             for (auto values = spare(); !values.done(); values.next()) {
               explain_spare(why, current(values));
             }
           });
  }

  /// |x| + |y| - |z| = |x ∪ y|, which the upper bounds limit.
  bool count_overlap(Context& context) const {
    const auto x = x_.cardinality();
    const auto y = y_.cardinality();
    const auto z = z_.cardinality();
    const auto reach = [&] { return Union(x_.upper(), y_.upper()); };
    const Value room = count_values(reach());
    const auto explain_room = [&](Reason& why) {
      explain_all_out(why, x_, Complement(reach(), all_values));
      explain_all_out(why, y_, Complement(reach(), all_values));
    };
    const auto cap = [&](const auto& a, const auto& b) {
      return a.lower_max(context, room + z.max() - b.min(), [&](Reason& why) {
        explain_room(why);
        why.add_max(z);
        why.add_min(b);
      });
    };
    return z.raise_min(context, x.min() + y.min() - room,
                       [&](Reason& why) {
                         explain_room(why);
                         why.add_min(x);
                         why.add_min(y);
                       }) &&
           cap(x, y) && cap(y, x);
  }

  X x_;
  Y y_;
  Z z_;
};

/// On words, inlining everything leaves a few bit operations. On ranges it is slow to compile, so
/// only union gets it, whose complements cancel no other way.
template <class Propagator>
struct Inlined : Propagator {
  explicit Inlined(Propagator propagator) : Propagator(propagator) {}

  [[gnu::flatten]] Status propagate(Context& context) const {
    return Propagator::propagate(context);
  }
};

void post_on(const SetVar& /*sample*/, Store& store, auto propagator) { store.post(propagator); }
template <class Propagator>
void post_on(const WordSetView& /*sample*/, Store& store, Propagator propagator) {
  store.post(Inlined(propagator));
}

FixedRange<-largest_element, largest_element> widest_universe(const SetVar& /*s*/) { return {}; }
FixedRange<WordRanges::frame.min, WordRanges::frame.max> widest_universe(const WordSetView& /*s*/) {
  return {};
}

}  // namespace

// The propagator cannot see that two views share a set. Where that costs pruning, search would
// make up for it one element at a time, so those cases are posted as what they come to.

void post_intersection(Poster poster, SetVar x, SetVar y, SetVar z) {
  z = result_for(poster, z, hull(x));
  if (x == y) return post_set_equal(Poster(poster.store()), x, z);
  with_cheapest_views(
      [&](auto a, auto b, auto c) {
        if (c.upper().done()) return post_on(a, poster.store(), SetIntersection(a, b, EmptySet()));
        post_on(a, poster.store(), SetIntersection(a, b, c));
      },
      x, y, z);
}

void post_intersection(Poster poster, SetVar x, Complemented y, SetVar z) {
  z = result_for(poster, z, hull(x));
  if (y.s == z) require_empty(poster.store(), x);
  if (y.s == x) return require_empty(poster.store(), z);
  with_cheapest_views(
      [&](auto a, auto b, auto c) {
        post_on(a, poster.store(), SetIntersection(a, complement(b, hull(a, b, c)), c));
      },
      x, y.s, z);
}

void post_intersection(Poster poster, Complemented x, Complemented y, Complemented z) {
  const SetVar result = result_for(poster, z.s, hull(x.s, y.s));
  if (x.s == y.s) return post_set_equal(Poster(poster.store()), x.s, result);
  with_cheapest_views(
      [&](auto a, auto b, auto c) {
        const auto universe = widest_universe(a);
        poster.store().post(Inlined(SetIntersection(
            complement(a, universe), complement(b, universe), complement(c, universe))));
      },
      x.s, y.s, result);
}

}  // namespace facet
