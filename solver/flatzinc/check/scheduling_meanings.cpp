// Tasks and rectangles.

#include <map>

#include "solver/flatzinc/check/meaning.hpp"

namespace facet::check {
namespace {

/// An empty `present` stands for all true.
bool is_present(Ints present, std::int64_t task) {
  return present.size() == 0 || present[task] == 1;
}

bool has_negative(Ints sizes) {
  return std::ranges::any_of(sizes.data, [](const Datum& size) { return size.integer < 0; });
}

bool is_cumulative(Ints present, Ints starts, Ints durations, Ints heights, Int capacity) {
  if (starts.size() == 0) return true;
  if (has_negative(durations) || has_negative(heights) || capacity < 0) return false;
  std::map<Int, Int> changes;
  for (std::int64_t i = 0; i < starts.size(); ++i) {
    if (!is_present(present, i)) continue;
    changes[starts[i]] += heights[i];
    changes[starts[i] + durations[i]] -= heights[i];
  }
  Int load = 0;
  for (const auto& [time, change] : changes) {
    if ((load += change) > capacity) return false;
  }
  return true;
}

template <bool IsStrict>
bool is_disjunctive(Ints present, Ints starts, Ints durations) {
  std::vector<std::pair<Int, Int>> periods;
  for (std::int64_t i = 0; i < starts.size(); ++i) {
    if (is_present(present, i) && (IsStrict || durations[i] != 0)) {
      periods.emplace_back(starts[i], starts[i] + durations[i]);
    }
  }
  std::ranges::sort(periods);
  const auto overlap = [](const auto& a, const auto& b) { return b.first < a.second; };
  return !has_negative(durations) && std::ranges::adjacent_find(periods, overlap) == periods.end();
}

template <bool IsStrict>
bool are_apart(Ints x, Ints y, Ints dx, Ints dy) {
  const auto excuses = [&](Int i, Int j) {
    return x[i] + dx[i] <= x[j] || y[i] + dy[i] <= y[j] ||
           (!IsStrict && (dx[i] == 0 || dy[i] == 0));
  };
  for (std::int64_t i = 0; i < x.size(); ++i) {
    for (std::int64_t j = 0; j < i; ++j) {
      if (!excuses(i, j) && !excuses(j, i)) return false;
    }
  }
  return true;
}

}  // namespace

std::span<const Meaning> scheduling_meanings() {
  // clang-format off
  static const Meaning table[] = {
    {"fzn_cumulative",               [](Ints s, Ints d, Ints r, Int b) { return is_cumulative({}, s, d, r, b); }},
    {"facet_cumulative_opt",         is_cumulative},
    {"fzn_disjunctive",              [](Ints s, Ints d) { return is_disjunctive<false>({}, s, d); }},
    {"fzn_disjunctive_strict",       [](Ints s, Ints d) { return is_disjunctive<true>({}, s, d); }},
    {"facet_disjunctive_opt",        is_disjunctive<false>},
    {"facet_disjunctive_strict_opt", is_disjunctive<true>},
    {"fzn_diffn",                    are_apart<true>},
    {"fzn_diffn_nonstrict",          are_apart<false>},
  };
  // clang-format on
  return table;
}

}  // namespace facet::check
