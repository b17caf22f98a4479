#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/set/operations.hpp"
#include "solver/propagator/set/result.hpp"
#include "solver/propagator/set/rules.hpp"
#include "solver/view/word_set.hpp"

namespace facet {
namespace {

/// z = x △ y, consistent on set bounds, O(ranges) a run. Each of the three sets is the symmetric
/// difference of the other two, so one rule serves them all.
template <SetView X, SetView Y, SetView Z>
class SymmetricDifference {
 public:
  SymmetricDifference(X x, Y y, Z z) : x_(x), y_(y), z_(z) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    x_.subscribe(subscriptions, Event::bounds);
    y_.subscribe(subscriptions, Event::bounds);
    z_.subscribe(subscriptions, Event::bounds);
  }

  Status propagate(Context& context) const {
    // A value decided in two sets gets decided in the third, which has no further effect.
    return derive(context, x_, y_, z_) && derive(context, y_, z_, x_) && derive(context, z_, x_, y_)
               ? Status::fixpoint
               : Status::failed;
  }

 private:
  static bool derive(Context& context, const SetView auto& a, const SetView auto& b,
                     const SetView auto& result) {
    const auto explain_both = [&](Reason& why, Range gap) {
      explain_decided(why, a, gap);
      explain_decided(why, b, gap);
    };
    const Union in_one(Difference(a.lower(), b.upper()), Difference(b.lower(), a.upper()));
    return result.include(context, in_one, explain_both) &&
           keep_only(context, result, open_values(a, b), explain_both);
  }

  X x_;
  Y y_;
  Z z_;
};

}  // namespace

void post_symmetric_difference(Poster poster, SetVar x, SetVar y, SetVar z) {
  z = result_for(poster, z, hull(x, y));
  Store& store = poster.store();
  // A set that appears twice cancels, which the propagator would find one element at a time.
  if (x == y) return require_empty(store, z);
  if (x == z) return require_empty(store, y);
  if (y == z) return require_empty(store, x);
  with_cheapest_views([&](auto... sets) { store.post(SymmetricDifference(sets...)); }, x, y, z);

  // Each set lies within the other two, and no value is in all three.
  const IntVar a = x.cardinality();
  const IntVar b = y.cardinality();
  const IntVar c = z.cardinality();
  post_sum_at_most(Poster(store), {a, minus(b), minus(c)}, 0);
  post_sum_at_most(Poster(store), {b, minus(a), minus(c)}, 0);
  post_sum_at_most(Poster(store), {c, minus(a), minus(b)}, 0);
  post_sum_at_most(Poster(store), {a, b, c}, 2 * count_values(Union(x.upper(), y.upper())));
}

}  // namespace facet
