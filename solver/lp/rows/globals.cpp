// Assignments, counts, tours and resources.

#include <map>

#include "solver/lp/rows/rows.hpp"
#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/kinds/scheduling.hpp"

namespace facet::lp {
namespace {

/// For each value, Σ weight · [x = value] over the xs. None if some x cannot be encoded.
std::optional<std::map<Value, Sum>> loads_of(model::Terms xs, Formulation& f,
                                             model::Values weights = {}) {
  std::map<Value, Sum> loads;
  for (std::size_t i = 0; i < xs.size(); ++i) {
    if (!f.can_encode(xs[i])) return std::nullopt;
    for (const auto& [value, is_taken] : f.encoding(xs[i]))
      loads[value].add(weights.empty() ? 1 : weights[i], is_taken);
  }
  return loads;
}

bool are_mostly_encoded(model::Terms xs, const Formulation& f) {
  return 2 * std::ranges::count_if(xs, [&](model::Term x) { return f.is_encoded(x); }) >=
         std::ssize(xs);
}

bool add_assignment(model::Terms xs, model::IntSet exceptions, Formulation& f) {
  const auto loads = loads_of(xs, f);
  if (!loads) return false;
  const bool is_permutation = exceptions.empty() && loads->size() == xs.size();
  for (const auto& [value, load] : *loads) {
    if (!model::contains(exceptions, value))
      is_permutation ? f.add_zero(load - Sum(1)) : f.add_at_most_zero(load - Sum(1));
  }
  return true;
}

/// Distinct values add up to at least as much as the lowest that they can take.
void add_all_different(const model::AllDifferent& all, Formulation& f) {
  if ((are_mostly_encoded(all.xs, f) && add_assignment(all.xs, all.exceptions, f)) ||
      !all.exceptions.empty())
    return;
  for (const int sign : {1, -1}) {
    std::vector<Real> lows;
    Sum shortfall;
    for (const model::Term x : all.xs) {
      lows.push_back(sign > 0 ? f.bounds(x).min : -f.bounds(x).max);
      shortfall.add(-sign, f.sum(x));
    }
    std::ranges::sort(lows);
    if (lows.empty() || std::isinf(lows[0])) continue;
    auto next = static_cast<Wide>(lows[0]);
    for (const Real low : lows) {
      next = std::max(next, static_cast<Wide>(low));
      shortfall.add(next++);
    }
    f.add_at_most_zero(shortfall, true);
  }
}

void add_inverse(const model::Inverse& inverse, Formulation& f) {
  if (!are_mostly_encoded(inverse.xs, f) && !are_mostly_encoded(inverse.ys, f)) return;
  std::map<std::pair<Wide, Wide>, Sum> gaps;
  for (Value i = 0; i < std::ssize(inverse.xs); ++i) {
    if (!f.can_encode(inverse.xs[i])) return;
    for (const auto& [j, is_taken] : f.encoding(inverse.xs[i]))
      gaps[{i, Wide{j} - inverse.y_first}].add(1, is_taken);
  }
  for (Value j = 0; j < std::ssize(inverse.ys); ++j) {
    if (!f.can_encode(inverse.ys[j])) return;
    for (const auto& [i, is_taken] : f.encoding(inverse.ys[j]))
      gaps[{Wide{i} - inverse.x_first, j}].add(-1, is_taken);
  }
  for (const auto& [pair, gap] : gaps) f.add_zero(gap);
}

void add_tour(model::Terms successors, Value first, Formulation& f) {
  if (!add_assignment(successors, {}, f)) return;
  Tour tour{static_cast<std::uint32_t>(successors.size())};
  for (std::uint32_t i = 0; i < tour.node_count; ++i) {
    for (const auto& [value, is_taken] : f.encoding(successors[i])) {
      if (value >= first && Wide{value} - first < tour.node_count)
        tour.arcs.push_back({i, static_cast<std::uint32_t>(value - first), is_taken});
    }
  }
  f.program().tours.push_back(std::move(tour));
}

void add_count(const model::Count& count, Formulation& f) {
  Sum surplus = -1 * f.sum(count.n);
  for (const model::Term x : count.xs) {
    const Wide multiple = Wide{count.value} - x.amount;
    if (is_constant(x)) {
      surplus.add(multiple == 0 ? 1 : 0);
    } else if (multiple % x.factor == 0) {
      surplus.add(1, f.indicator({x.variable, Relation::equal, saturate(multiple / x.factor)}));
    }
  }
  count.occurs == Occurs::exactly
      ? f.add_zero(surplus)
      : f.add_at_most_zero((count.occurs == Occurs::at_most ? 1 : -1) * surplus);
}

void add_cardinalities(const model::GlobalCardinality& all, Formulation& f) {
  auto loads = loads_of(all.xs, f);
  for (std::size_t j = 0; loads && j < all.cover.size(); ++j)
    f.add_zero((*loads)[all.cover[j]] - f.sum(all.counts[j]));
}

void add_bin_loads(const model::BinPacking& packing, Formulation& f) {
  auto loads = loads_of(packing.bins, f, packing.weights);
  Sum unpacked;
  for (const Value weight : packing.weights) unpacked.add(weight);
  for (Value j = 0; j < std::ssize(packing.loads); ++j) {
    unpacked.add(-1, f.sum(packing.loads[j]));
    if (loads) f.add_zero((*loads)[packing.first + j] - f.sum(packing.loads[j]));
  }
  if (!loads) f.add_zero(unpacked);
}

void add_nvalue(const model::NValue& nvalue, Formulation& f) {
  const auto loads = loads_of(nvalue.xs, f);
  if (!loads) return;
  std::map<Value, Indicator> is_used;
  Sum surplus = -1 * f.sum(nvalue.n);
  for (const auto& [value, load] : *loads) {
    surplus.add(1, is_used[value] = f.new_hidden_indicator());
    f.add_at_most_zero(Sum(is_used[value]) - load, true);
  }
  f.add_zero(surplus);
  for (const model::Term x : nvalue.xs) {
    for (const auto& [value, is_taken] : f.encoding(x))
      f.add_at_most_zero(Sum(is_taken) - is_used[value], true);
  }
}

/// The tasks' energy fits between the first start and the last end. Cuts say more of their order.
void add_resource(model::Literals presences, model::Terms starts, model::Terms durations,
                  model::Terms heights, model::Term capacity, Formulation& f) {
  constexpr Real largest_size = 0x1p24;
  const auto is_small = [](Interval range) {
    return std::max(-range.min, range.max) <= largest_size;
  };
  if (!is_small(f.bounds(capacity))) return;
  Resource resource{static_cast<Value>(f.bounds(capacity).max)};
  Interval horizon;
  Sum energy;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    const Interval start = f.bounds(starts[i]);
    const Interval length = f.bounds(durations[i]);
    const Real height = heights.empty() ? 1 : f.bounds(heights[i]).min;
    if (!is_small({start.min, start.min}) || !is_small({height, length.min}) ||
        !is_small({length.min, height}) || length.min <= 0 || height <= 0)
      continue;
    const Indicator is_present = presences.empty() ? Indicator{0, 0, 1} : f.indicator(presences[i]);
    horizon = hull(horizon, {start.min, start.max + length.min});
    energy.add(static_cast<Wide>(length.min * height), is_present);
    if (is_present.sign == 0 && is_present.constant == 1 && starts[i].factor == 1 &&
        magnitude(starts[i].amount) <= largest_size) {
      resource.tasks.push_back({f.column(starts[i].variable), starts[i].amount,
                                static_cast<Value>(length.min), static_cast<Value>(height)});
    }
  }
  if (!horizon.empty() && is_small(horizon))
    f.add_at_most_zero(energy - static_cast<Wide>(horizon.max - horizon.min) * f.sum(capacity),
                       true);
  if (resource.tasks.size() > 1 && resource.capacity > 0)
    f.program().resources.push_back(std::move(resource));
}

}  // namespace

void add_global_rows(const model::Constraint& constraint, Formulation& f) {
  if (constraint.enforcement != model::Enforcement::always) return;
  if (const auto* k = constraint.as<model::AllDifferent>()) add_all_different(*k, f);
  if (const auto* k = constraint.as<model::Inverse>()) add_inverse(*k, f);
  constraint.visit<model::Circuit, model::Subcircuit>(
      [&](const auto& k) { add_tour(k.successors, k.first, f); });
  if (const auto* k = constraint.as<model::Count>()) add_count(*k, f);
  if (const auto* k = constraint.as<model::GlobalCardinality>()) add_cardinalities(*k, f);
  if (const auto* k = constraint.as<model::BinPacking>()) add_bin_loads(*k, f);
  if (const auto* k = constraint.as<model::NValue>()) add_nvalue(*k, f);
  if (const auto* k = constraint.as<model::Cumulative>())
    add_resource(k->presences, k->starts, k->durations, k->heights, k->capacity, f);
  if (const auto* k = constraint.as<model::Disjunctive>())
    add_resource(k->presences, k->starts, k->durations, {}, model::Term::constant(1), f);
}

}  // namespace facet::lp
