#include "solver/propagator/int/minimum.hpp"

#include <algorithm>
#include <utility>

#include "solver/propagator/int/function.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/minimum_propagator.hpp"
#include "solver/view/domain_operations.hpp"
#include "solver/view/sum.hpp"

namespace facet {
namespace {

std::optional<Value> least(std::span<const Value> xs) {
  return *std::min_element(xs.begin(), xs.end());
}
std::optional<Value> greatest(std::span<const Value> xs) {
  return *std::max_element(xs.begin(), xs.end());
}

template <IntView X>
void post_conditional(Poster poster, const std::vector<X>& xs, X y, Evaluate extreme = least) {
  const auto plain = [&](X x) { return as_variable(poster.store(), x); };
  post_function(poster, extreme, each(xs, plain), plain(y));
}
template <IntView X>
void post_conditional(Poster poster, const std::vector<MinusView<X>>& xs, MinusView<X> y) {
  post_conditional(poster, minus(xs), minus(y), greatest);
}

}  // namespace

template <IntView X>
void post_minimum(Poster poster, const std::vector<X>& xs, X y) {
  if (xs.empty()) return poster.post_truth(false);
  if (!poster.is_plain()) return post_conditional(poster, xs, y);
  if (xs.size() == 2) return poster.store().post(Minimum(ViewTuple<X, X>(xs[0], xs[1]), y));
  poster.store().post(Minimum(ViewArray(xs), y));
}

template void post_minimum(Poster, const std::vector<IntVar>&, IntVar);
template void post_minimum(Poster, const std::vector<MinusView<IntVar>>&, MinusView<IntVar>);
template void post_minimum(Poster, const std::vector<ShiftedVar>&, ShiftedVar);
template void post_minimum(Poster, const std::vector<MinusView<ShiftedVar>>&,
                           MinusView<ShiftedVar>);

void post_absolute(Poster poster, IntVar x, IntVar y) {
  if (!poster.is_plain()) {
    const Evaluate absolute = [](std::span<const Value> v) {
      return std::optional(magnitude(v[0]));
    };
    return post_function(poster, absolute, {x}, y);
  }
  Store& store = poster.store();
  store.require(y.raise_min(store, 0, unconditionally));
  store.post(Minimum(ViewTuple(x, minus(x)), minus(y)));
}

void post_distance(Poster poster, ShiftedVar x, ShiftedVar y, IntVar z) {
  poster.require_plain();
  Store& store = poster.store();
  const DifferenceView gap = difference(x, y);
  NaryUnion ahead;
  NaryUnion behind;
  store.require(z.raise_min(store, 0, unconditionally) &&
                intersect(store, z, Union(gap.ranges(ahead), difference(y, x).ranges(behind)),
                          unconditionally));
  store.post(Minimum(ViewTuple(gap, minus(gap)), minus(z)));
}

}  // namespace facet
