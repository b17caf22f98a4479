#include <algorithm>
#include <utility>

#include "solver/iter/values.hpp"
#include "solver/propagator/float/order.hpp"
#include "solver/view/offset.hpp"

namespace facet {
namespace {

/// result = xs[index] for an index from 0. Bounds consistent on the floats, O(n).
class FloatElement {
 public:
  FloatElement(OffsetView<IntVar> index, SharedArray<FloatVar> xs, FloatVar result)
      : index_(index), xs_(std::move(xs)), result_(result.ordinal()) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    index_.subscribe(subscriptions, Event::domain);
    result_.subscribe(subscriptions, Event::bounds);
    for_each_value(index_.ranges(),
                   [&](Value i) { at(i).subscribe(subscriptions, Event::bounds); });
  }

  Status propagate(Context& context) const {
    const auto same = [](OrdinalView x) { return x; };
    const auto mirror = [](OrdinalView x) { return minus(x); };
    return prune_index(context) && raise(context, same) && raise(context, mirror)
               ? Status::unfinished
               : Status::failed;
  }

 private:
  OrdinalView at(Value i) const { return (*xs_)[static_cast<std::size_t>(i)].ordinal(); }

  bool prune_index(Context& context) const {
    const auto doomed = context.borrow<std::vector<Value>>();
    doomed->clear();
    for_each_value(index_.ranges(), [&](Value i) {
      if (at(i).max() < result_.min() || at(i).min() > result_.max()) doomed->push_back(i);
    });
    return std::all_of(doomed->begin(), doomed->end(), [&](Value i) {
      return index_.remove(context, i, [&](Reason& why) { why.add_bounds(at(i), result_); });
    });
  }

  /// The lower bounds, of the floats as `seen`.
  bool raise(Context& context, auto seen) const {
    const auto result = seen(result_);
    Value least = largest_ordinal;
    for_each_value(index_.ranges(), [&](Value i) { least = std::min(least, seen(at(i)).min()); });
    const auto none_is_lower = [&](Reason& why) {
      for (Value i = 0; i < std::ssize(*xs_); ++i) {
        why.add(seen(at(i)).min() >= least ? seen(at(i)).at_least(least) : !index_.equal_to(i));
      }
    };
    if (!result.raise_min(context, least, none_is_lower)) return false;
    return !index_.fixed() ||
           seen(at(index_.min())).raise_min(context, result.min(), [&](Reason& why) {
             why.add_value(index_);
             why.add_min(result);
           });
  }

  OffsetView<IntVar> index_;
  SharedArray<FloatVar> xs_;
  OrdinalView result_;
};

}  // namespace

void post_float_element(Poster poster, IntVar index, Value first, SharedArray<FloatVar> xs,
                        FloatVar result) {
  poster.require_plain();
  Store& store = poster.store();
  confine(store, index, {first, first + std::ssize(*xs) - 1});
  store.post(FloatElement(offset(index, -first), std::move(xs), result));
}

}  // namespace facet
