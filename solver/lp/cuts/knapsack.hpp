#pragma once

#include <optional>
#include <vector>

#include "solver/lp/proof.hpp"

namespace facet::lp {

/// What a row says of its 0/1 columns, with all others at their least: Σ weight · item ≤ capacity.
struct Knapsack {
  struct Item {
    Indicator is_taken;
    Wide weight;  ///< Positive.
  };
  std::vector<Item> items;
  Wide capacity;
};

/// `sign` may be -1 for an equation. None if some other column has no bound.
inline std::optional<Knapsack> knapsack_in(const Row& row, int sign, const Program& program) {
  Knapsack knapsack{{}, sign * row.bound + row.tolerance};
  for (const Entry entry : row.entries) {
    const Value a = sign * entry.coefficient;
    const Interval bounds = program.box[entry.column];
    const Real end = a > 0 ? bounds.min : bounds.max;
    if (!(magnitude(end) < 0x1p40)) return std::nullopt;
    const bool is_whole = program.columns[entry.column].is_whole;
    knapsack.capacity -=
        is_whole ? Wide{a} * static_cast<Value>(end)
                 : static_cast<Wide>(std::floor(nudged_down(static_cast<Real>(a) * end)));
    if (!is_whole || bounds.min != 0 || bounds.max != 1) continue;
    const Indicator is_one{entry.column, 1, 0};
    knapsack.items.push_back({a > 0 ? is_one : !is_one, magnitude(a)});
  }
  return knapsack;
}

inline void for_each_knapsack(const Row& row, const Program& program, auto&& use) {
  for (const int sign : {1, -1}) {
    auto knapsack = sign > 0 || row.is_equation() ? knapsack_in(row, sign, program) : std::nullopt;
    if (knapsack && knapsack->items.size() > 1 && knapsack->capacity >= 0) use(*knapsack);
  }
}

}  // namespace facet::lp
