#pragma once

#include <span>
#include <utility>

#include "solver/search/branching.hpp"
#include "solver/search/choices.hpp"

namespace facet {

inline void prepare_for(VariableChoice choice, SearchState& state) {
  if (choice == VariableChoice::dom_w_deg) state.experience.track_weights(state.store);
  if (choice == VariableChoice::impact) state.experience.track_impacts(state.store);
}

/// Applies a heuristic to variables of any kind. `Measure` says what their size, ends and regret
/// are, and which kernel variable carries their constraints.
template <class Measure, class View>
View choose_variable(VariableChoice choice, std::span<const View> open, const SearchState& state) {
  const auto fewer_constraints = [&](const View& x) {
    return -static_cast<Value>(state.store.degree(Measure::variable(x)));
  };
  switch (choice) {
    case VariableChoice::input_order:
      break;
    case VariableChoice::first_fail:
      return least_by(open, [](const View& x) { return Measure::size(x); });
    case VariableChoice::anti_first_fail:
      return least_by(open, [](const View& x) { return -Measure::size(x); });
    case VariableChoice::smallest:
      return least_by(open, [](const View& x) { return Measure::min(x); });
    case VariableChoice::largest:
      return least_by(open, [](const View& x) { return -Measure::max(x); });
    case VariableChoice::occurrence:
      return least_by(open, fewer_constraints);
    case VariableChoice::most_constrained:
      return least_by(
          open, [&](const View& x) { return std::pair(Measure::size(x), fewer_constraints(x)); });
    case VariableChoice::max_regret:
      return least_by(open, [](const View& x) { return -Measure::regret(x); });
    case VariableChoice::dom_w_deg:
      return least_by(open, [&](const View& x) {
        return -state.experience.weighted_degree(Measure::variable(x)) /
               static_cast<double>(Measure::size(x));
      });
    case VariableChoice::impact:
      return least_by(
          open, [&](const View& x) { return -state.experience.impact(Measure::variable(x)); });
  }
  return open.front();
}

}  // namespace facet
