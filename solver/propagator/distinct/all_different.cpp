#include "solver/propagator/distinct/all_different.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "solver/propagator/distinct/all_different_bounds.hpp"
#include "solver/propagator/distinct/all_different_domain.hpp"
#include "solver/propagator/distinct/all_different_value.hpp"
#include "solver/propagator/distinct/late_removals.hpp"
#include "solver/propagator/staged.hpp"
#include "solver/propagator/throttled.hpp"
#include "solver/view/sum.hpp"

namespace facet {
namespace {

/// A view that occurs twice must take an exception. Propagation would try each value in turn.
void confine_repeats(Store& store, std::vector<AffineView> xs, std::span<const Range> exceptions) {
  const auto identity = [](const AffineView& x) {
    return std::tuple(x.base().variable().id, x.factor(), x.amount());
  };
  std::ranges::sort(xs, {}, identity);
  for (std::size_t i = 1; i < xs.size(); ++i) {
    if (identity(xs[i - 1]) != identity(xs[i])) continue;
    store.require(intersect(store, xs[i], Cache(exceptions), unconditionally));
  }
}

/// With no more values than views, each value is taken: a clause that is good to learn from.
void post_values_taken(Store& store, const std::vector<AffineView>& xs) {
  const Value count = std::ssize(xs);
  if (count > store.parameters().whole("distinct.clause_variables")) return;
  std::vector<Value> values;
  for (const AffineView& x : xs) {
    if (x.size() > count) return;
    for_each_value(x.ranges(), [&](Value value) { values.push_back(value); });
  }
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
  if (std::ssize(values) != count) return;
  for (const Value value : values) {
    store.clause_engine()->add(each(xs, [&](const AffineView& x) { return x.equal_to(value); }));
  }
}

/// Whether matching is worth trying unasked: the domains are small enough for Hall sets to be
/// likely, and a run is short.
bool suits_matching(const Store& store, const std::vector<AffineView>& xs) {
  Value edges = 0;
  for (const AffineView& x : xs) {
    if (x.size() > std::ssize(xs) * 3 / 2) return false;
    edges += x.size();
  }
  return edges <= store.parameters().whole("distinct.matching_edges");
}

template <BoxView X>
void post_propagators(Poster poster, const std::vector<X>& xs, std::span<const Range> exceptions,
                      bool prefers_matching) {
  Store& store = poster.store();
  AllDifferentValue<X> by_value(xs, exceptions);
  const Consistency wanted = poster.consistency();
  if constexpr (IntView<X>) {
    if (wanted == Consistency::any && prefers_matching) {
      return store.post(
          Staged(std::move(by_value), Throttled(AllDifferentDomain<X>(store, xs, exceptions))));
    }
  }
  if (wanted == Consistency::any && exceptions.empty()) {
    return store.post(Staged(std::move(by_value), Throttled(AllDifferentBounds<X>(xs))));
  }
  store.post(std::move(by_value));
  if constexpr (IntView<X>) {
    if (wanted == Consistency::domain) store.post(AllDifferentDomain<X>(store, xs, exceptions));
  }
  if (wanted == Consistency::bounds && exceptions.empty()) store.post(AllDifferentBounds<X>(xs));
}

}  // namespace

void post_all_different(Poster poster, std::vector<AffineView> xs,
                        std::span<const Range> exceptions) {
  poster.require_plain();
  if (xs.size() < 2) return;
  std::vector<Range> buffer;
  exceptions = store_ranges(Intersection(Cache(exceptions), Singleton(all_values)), buffer);
  confine_repeats(poster.store(), xs, exceptions);
  if (poster.takes_clauses() && poster.consistency() == Consistency::any && exceptions.empty()) {
    post_values_taken(poster.store(), xs);
  }
  const bool prefers_matching = exceptions.empty() && suits_matching(poster.store(), xs);
  with_cheapest_views(std::move(xs), [&](const auto& views) {
    post_propagators(poster, views, exceptions, prefers_matching);
  });
}

void post_all_different(Poster poster, const std::vector<ShiftedVar>& xs) {
  post_all_different(poster, each(xs, [](ShiftedVar x) { return as_affine(x); }));
}

void post_distinct_differences(Poster poster, const std::vector<ShiftedVar>& xs,
                               const std::vector<ShiftedVar>& ys) {
  poster.require_plain();
  std::vector<DifferenceView> gaps;
  std::ranges::transform(xs, ys, std::back_inserter(gaps), difference);
  if (gaps.size() < 2) return;
  poster.store().post(LateRemovals(gaps));
  post_propagators(poster, gaps, {}, false);
}

}  // namespace facet
