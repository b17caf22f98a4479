#include "solver/propagator/counting/nvalue.hpp"

#include <algorithm>
#include <utility>

#include "solver/iter/nary_union.hpp"
#include "solver/iter/values.hpp"
#include "solver/view/domain_operations.hpp"

namespace facet {
namespace {

/// xs take n distinct values. n is at least the values taken so far, plus one for each of some
/// disjoint intervals that avoid them. It is at most those plus the xs, or the values, that can
/// still be new. The xs are pruned when n is at either limit. O(n log n + ranges).
template <IntView X>
class NValue {
 public:
  NValue(X n, std::vector<X> xs) : n_(n), xs_(std::move(xs)) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    n_.subscribe(subscriptions, Event::bounds);
    for (const X& x : xs_) x.subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) {
    classify();
    const bool consistent = limit_from_below(context) && limit_from_above(context);
    return consistent ? Status::unfinished : Status::failed;
  }

 private:
  /// An x that avoids every value taken, with the bounds that it had.
  struct Stranger {
    X x;
    Range span;
  };

  void classify() {
    takers_.clear();
    repeaters_.clear();
    innovators_.clear();
    strangers_.clear();
    for (const X& x : xs_) {
      if (x.fixed()) takers_.push_back(x);
    }
    std::ranges::sort(takers_, std::less(), [](const X& x) { return x.min(); });
    values_.clear();
    std::erase_if(takers_, [&](const X& x) {
      const bool is_repeat = !values_.empty() && values_.back() == x.min();
      is_repeat ? repeaters_.push_back(x) : values_.push_back(x.min());
      return is_repeat;
    });
    store_ranges(ValuesToRanges(SortedValues(values_)), taken_);
    for (const X& x : xs_) {
      if (x.fixed()) continue;
      (is_subset(x.ranges(), Cache(taken_)) ? repeaters_ : innovators_).push_back(x);
      if (are_disjoint(x.ranges(), Cache(taken_))) strangers_.push_back({x, bounds(x)});
    }
  }

  /// Choosing the interval that ends first, again and again, finds the most that are disjoint.
  void keep_disjoint_strangers() {
    std::ranges::sort(strangers_, std::less(), [](const Stranger& s) { return s.span.max; });
    Value end = -beyond;
    std::erase_if(strangers_, [&](const Stranger& s) {
      if (s.span.min <= end) return true;
      end = s.span.max;
      return false;
    });
  }

  bool limit_from_below(Context& context) {
    keep_disjoint_strangers();
    const Value least = std::ssize(takers_) + std::ssize(strangers_);
    const auto because = [&](Reason& why) {
      for (const X& x : takers_) why.add_value(x);
      for (const auto& [x, span] : strangers_) {
        why.add(x.at_least(span.min));
        why.add(x.at_most(span.max));
        why.add_absent(x, Intersection(Cache(taken_), Singleton(span)));
      }
    };
    if (!n_.raise_min(context, least, because)) return false;
    if (n_.max() > least) return true;

    // Every value is now one that is taken or that a stranger will take.
    const auto allowed = context.borrow<NaryUnion>();
    allowed->reset(hull());
    allowed->add(Cache(taken_));
    for (const Stranger& stranger : strangers_) allowed->add(stranger.span);
    const Cache ranges = allowed->ranges();
    return std::ranges::all_of(innovators_, [&](const X& x) {
      return intersect(context, x, ranges, [&](Reason& why, Range /*gap*/) {
        why.add(n_.at_most(least));
        because(why);
      });
    });
  }

  bool limit_from_above(Context& context) {
    const Value most = std::ssize(takers_) + std::ssize(innovators_);
    const auto because = [&](Reason& why) {
      for (const X& x : takers_) why.add_value(x);
      for (const X& x : repeaters_) x.fixed() ? why.add_value(x) : why.add_domain(x);
    };
    if (!n_.lower_max(context, most, because)) return false;
    if (n_.min() < most) return limit_by_union(context);
    return std::ranges::all_of(innovators_,
                               [&](const X& x) {
                                 return x.subtract(context, Cache(taken_),
                                                   [&](Reason& why, Range /*gap*/) {
                                                     why.add(n_.at_least(most));
                                                     because(why);
                                                   });
                               }) &&
           limit_by_union(context);
  }

  bool limit_by_union(Context& context) const {
    const Range window = hull();
    const auto reachable = context.borrow<NaryUnion>();
    reachable->reset(window);
    for (const X& x : xs_) reachable->add(x.ranges());
    const Cache ranges = reachable->ranges();
    return n_.lower_max(context, std::min(count_values(ranges), n_.max()), [&](Reason& why) {
      for (const X& x : xs_) {
        why.add(x.at_least(window.min));
        why.add(x.at_most(window.max));
        why.add_absent(x, Complement(ranges, window));
      }
    });
  }

  Range hull() const {
    Range all{1, 0};
    for (const X& x : xs_) all = span_of(all, bounds(x));
    return all;
  }

  X n_;
  std::vector<X> xs_;
  // What `classify` found.
  std::vector<X> takers_;      ///< One fixed x for each value taken.
  std::vector<X> repeaters_;   ///< The others that have only such values.
  std::vector<X> innovators_;  ///< The rest.
  std::vector<Stranger> strangers_;
  std::vector<Value> values_;
  std::vector<Range> taken_;
};

}  // namespace

void post_nvalue(Poster poster, ShiftedVar n, const std::vector<ShiftedVar>& xs) {
  poster.require_plain();
  Store& store = poster.store();
  if (xs.empty()) return store.require(n.assign(store, 0, unconditionally));
  confine(store, n, {1, std::ssize(xs)});
  store.post(NValue(n, xs));
}

}  // namespace facet
