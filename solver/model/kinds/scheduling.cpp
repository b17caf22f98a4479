#include "solver/model/kinds/scheduling.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace facet::model {
namespace {

bool is_present(Values presences, std::size_t task) {
  return presences.empty() || presences[task] == 1;
}

bool has_negative(Values sizes) {
  return std::ranges::any_of(sizes, [](Value size) { return size < 0; });
}

}  // namespace

bool Cumulative::holds(Values presences, Values starts, Values durations, Values heights,
                       Value capacity) {
  if (starts.empty()) return true;
  if (has_negative(durations) || has_negative(heights) || capacity < 0) return false;
  std::map<Value, Wide> changes;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    if (!is_present(presences, i)) continue;
    changes[starts[i]] += heights[i];
    changes[starts[i] + durations[i]] -= heights[i];
  }
  Wide load = 0;
  return std::ranges::all_of(changes,
                             [&](const auto& at) { return (load += at.second) <= capacity; });
}

bool SignedCumulative::holds(Values presences, Values starts, Values durations, Values heights,
                             Value capacity) {
  std::multimap<Value, std::pair<Value, Value>> changes;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    if (presences[i] == 0 || durations[i] <= 0) continue;
    changes.insert({{starts[i], {1, heights[i]}}, {starts[i] + durations[i], {-1, -heights[i]}}});
  }
  Value running = 0;
  Wide load = 0;
  for (auto change = changes.begin(); change != changes.end();) {
    for (const auto end = changes.upper_bound(change->first); change != end; ++change) {
      running += change->second.first;
      load += change->second.second;
    }
    if (running > 0 && load > capacity) return false;
  }
  return true;
}

bool Disjunctive::holds(Values presences, Values starts, Values durations, ZeroSize zero_size) {
  std::vector<std::pair<Value, Value>> periods;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    if (is_present(presences, i) && (zero_size == ZeroSize::strict || durations[i] != 0)) {
      periods.emplace_back(starts[i], starts[i] + durations[i]);
    }
  }
  std::ranges::sort(periods);
  const auto clash = [](const auto& a, const auto& b) { return b.first < a.second; };
  return !has_negative(durations) && std::ranges::adjacent_find(periods, clash) == periods.end();
}

bool Diffn::holds(Values xs, Values ys, Values widths, Values heights, ZeroSize zero_size) {
  const auto excuses = [&](std::size_t i, std::size_t j) {
    return xs[i] + widths[i] <= xs[j] || ys[i] + heights[i] <= ys[j] ||
           (zero_size == ZeroSize::free && (widths[i] == 0 || heights[i] == 0));
  };
  for (std::size_t i = 0; i < xs.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (!excuses(i, j) && !excuses(j, i)) return false;
    }
  }
  return true;
}

}  // namespace facet::model
