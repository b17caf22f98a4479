#include "solver/propagator/counting/loads.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include <fmt/format.h>

#include "solver/iter/values.hpp"
#include "solver/propagator/counting/cardinality_flow.hpp"
#include "solver/propagator/counting/loads_propagator.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/size_scale.hpp"

namespace facet {
namespace {

/// False if that makes the store infeasible.
bool confine_all(Store& store, const std::vector<ShiftedVar>& xs, Range range) {
  return std::ranges::all_of(xs, [&](ShiftedVar x) { return confine(store, x, range); });
}

/// Fixed items become offsets on the loads, which keeps them out of every reason.
void post_loads(Store& store, const std::vector<ShiftedVar>& xs, const std::vector<Value>& weights,
                const std::vector<Value>& values, std::vector<ShiftedVar> loads) {
  std::map<Value, Value> fixed_weights;
  std::vector<ShiftedVar> items;
  std::vector<Value> item_weights;
  for (std::size_t i = 0; i < xs.size(); ++i) {
    if (xs[i].fixed()) {
      fixed_weights[xs[i].min()] += weights[i];
    } else if (weights[i] > 0) {
      items.push_back(xs[i]);
      item_weights.push_back(weights[i]);
    }
  }
  for (std::size_t j = 0; j < loads.size(); ++j) {
    loads[j] = offset(loads[j], -fixed_weights[values[j]]);
  }
  store.post(Loads(items, item_weights, values, loads));
}

/// The loads add up to a number in `total`, which no bin can tell by itself.
void post_total(Poster poster, const std::vector<ShiftedVar>& loads, Range total) {
  std::vector<Term> terms;
  std::vector<Term> negated_terms;
  Value shift = 0;
  for (const ShiftedVar load : loads) {
    terms.emplace_back(1, load.operand());
    negated_terms.emplace_back(-1, load.operand());
    shift += load.amount();
  }
  const Poster on_bounds(poster.store());
  if (total.min == total.max) return post_sum_equal(on_bounds, terms, total.min - shift);
  post_sum_at_most(on_bounds, terms, total.max - shift);
  post_sum_at_most(on_bounds, negated_terms, shift - total.min);
}

/// The same items must fit when they are weighed with the room that they waste.
void post_scaled_packing(Poster poster, const std::vector<ShiftedVar>& xs,
                         const std::vector<Value>& weights, const std::vector<Value>& values,
                         Value capacity) {
  Store& store = poster.store();
  const std::optional<SizeScale> scale = tightest_scale(
      each(weights, [](Value weight) { return Demand{weight}; }), capacity, store.parameters());
  if (!scale) return;
  const std::vector<Value> scaled = each(weights, *scale);
  const Value total = std::reduce(scaled.begin(), scaled.end());
  const std::vector<ShiftedVar> loads = each(values, [&](Value /*bin*/) {
    return ShiftedVar(IntVar(store.new_variable(Range{0, (*scale)(capacity)})), 0);
  });
  post_loads(store, xs, scaled, values, loads);
  post_total(poster, loads, {total, total});
}

}  // namespace

void post_global_cardinality(Poster poster, const std::vector<ShiftedVar>& xs,
                             const std::vector<Value>& cover,
                             const std::vector<ShiftedVar>& counts) {
  poster.require_plain();
  require_equal_lengths(cover.size(), counts.size());
  Store& store = poster.store();
  if (!confine_all(store, counts, {0, std::ssize(xs)})) return;
  const std::vector<Value> values = each(cover, [](Value value) { return saturate(value); });
  post_loads(store, xs, std::vector<Value>(xs.size(), 1), values, counts);

  std::vector<Value> sorted = values;
  std::ranges::sort(sorted);
  if (std::ranges::adjacent_find(sorted) != sorted.end()) return;
  const std::vector<Range> covered = to_vector(ValuesToRanges(SortedValues(sorted)));
  Range total{0, 0};
  for (const ShiftedVar x : xs) {
    total.min += is_subset(x.ranges(), Cache(covered)) ? 1 : 0;
    total.max += are_disjoint(x.ranges(), Cache(covered)) ? 0 : 1;
  }
  post_total(poster, counts, total);
  if (poster.consistency() == Consistency::domain && cover.size() <= longest_flow_cover) {
    post_cardinality_flow(store, xs, values, counts);
  }
}

void post_bin_packing(Poster poster, const std::vector<ShiftedVar>& loads, Value first_bin,
                      const std::vector<ShiftedVar>& xs, const std::vector<Value>& weights) {
  poster.require_plain();
  require_equal_lengths(xs.size(), weights.size());
  Value total = 0;
  for (const Value weight : weights) {
    if (weight < 0) throw ArgumentError(fmt::format("the weight {} is negative", weight));
    if (weight > largest_value - total) {
      throw ArgumentError(fmt::format("the weights add up to more than {}", largest_value));
    }
    total += weight;
  }
  Store& store = poster.store();
  const Range bins{first_bin, first_bin + std::ssize(loads) - 1};
  if (!confine_all(store, xs, bins) || !confine_all(store, loads, {0, total})) return;
  std::vector<Value> values(loads.size());
  std::iota(values.begin(), values.end(), first_bin);
  post_loads(store, xs, weights, values, loads);
  post_total(poster, loads, {total, total});
  Value capacity = 0;
  for (const ShiftedVar load : loads) capacity = std::max(capacity, load.max());
  if (total < largest_value / 4) post_scaled_packing(poster, xs, weights, values, capacity);
}

}  // namespace facet
