#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <utility>

#include "solver/model/choices.hpp"
#include "solver/search/branch/branching.hpp"

namespace facet {

inline void prepare_for(VariableChoice choice, SearchState& state) {
  using enum VariableChoice;
  if (choice == dom_w_deg || choice == afc_min || choice == afc_max || choice == afc_size_min)
    state.experience.track_weights(state.store);
  if (choice == impact) state.experience.track_impacts(state.store);
}

/// Applies a heuristic to variables of any kind. `Measure` says what their size, ends and regret
/// are, and which kernel variable carries their constraints.
template <class Measure, class View>
View choose_variable(VariableChoice choice, std::span<const View> open, SearchState& state) {
  if (choice != VariableChoice::input_order) state.store.charge(open.size());
  const auto fewer_constraints = [&](const View& x) {
    return -static_cast<Value>(state.store.degree(Measure::variable(x)));
  };
  const auto weight = [&](const View& x) {
    return state.experience.weighted_degree(Measure::variable(x));
  };
  const auto density = [&](const View& x) {
    return weight(x) / static_cast<double>(Measure::size(x));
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
      return least_by(open, [&](const View& x) { return -density(x); });
    case VariableChoice::impact:
      return least_by(
          open, [&](const View& x) { return -state.experience.impact(Measure::variable(x)); });
    case VariableChoice::random_order:
      return least_by(open, [&](const View& /*x*/) { return state.random.fraction(); });
    case VariableChoice::smallest_largest:
      return least_by(open, [](const View& x) { return Measure::max(x); });
    case VariableChoice::largest_smallest:
      return least_by(open, [](const View& x) { return -Measure::min(x); });
    case VariableChoice::afc_min:
      return least_by(open, weight);
    case VariableChoice::afc_max:
      return least_by(open, [&](const View& x) { return -weight(x); });
    case VariableChoice::afc_size_min:
      return least_by(open, density);
  }
  return open.front();
}

/// dom/wdeg, for variables that no annotation covers.
template <class Measure, class View>
View choose_by_default(std::span<const View> open, SearchState& state) {
  // Only now, so that a model whose annotation covers everything pays nothing for weights.
  prepare_for(VariableChoice::dom_w_deg, state);
  // Comparing a million variables at each of a million decisions would never end, so look further
  // only as the problem proves hard.
  if (open.size() > state.store.parameters().count("search.always_compared")) {
    open =
        open.first(std::min<std::size_t>(open.size(), 16 * (state.experience.failure_count() + 1)));
  }
  if (state.is_led_by_activity) {
    open = open.first(
        std::min<std::size_t>(open.size(), state.store.parameters().count("free.most_compared")));
  }
  return choose_variable<Measure>(VariableChoice::dom_w_deg, open, state);
}

/// A search annotation on variables of any kind. `ChooseAtom` takes the variable and a Random.
template <class Measure, class View, class ChooseAtom>
class AnnotatedBranching final : public Branching {
 public:
  AnnotatedBranching(std::vector<View> xs, VariableChoice choice, ChooseAtom choose_atom)
      : candidates_(std::move(xs)), choice_(choice), choose_atom_(choose_atom) {}

  void prepare(SearchState& state) override { prepare_for(choice_, state); }

  std::optional<Atom> choose(SearchState& state) override {
    const std::span<const View> open = candidates_.open(state.store);
    if (open.empty()) return std::nullopt;
    return choose_atom_(choose_variable<Measure>(choice_, open, state), state.random);
  }

 private:
  Candidates<View> candidates_;
  VariableChoice choice_;
  ChooseAtom choose_atom_;
};

template <class Measure, class View, class ChooseAtom>
std::unique_ptr<Branching> annotated_branching(std::vector<View> xs, VariableChoice choice,
                                               ChooseAtom choose_atom) {
  return std::make_unique<AnnotatedBranching<Measure, View, ChooseAtom>>(std::move(xs), choice,
                                                                         choose_atom);
}

}  // namespace facet
