#include "solver/search/lns/neighbourhood_search.hpp"

#include <algorithm>
#include <cmath>

namespace facet {

NeighbourhoodSearch::NeighbourhoodSearch(Tree& tree, Engine& engine, const Structure& structure)
    : tree_(tree),
      engine_(engine),
      objective_(*tree.strategy().objective),
      random_(~tree.strategy().seed),
      bandit_(tree.store().parameters()) {
  const Strategy& strategy = tree.strategy();
  add_annotated_neighbourhoods(tree, neighbourhoods_);
  if (strategy.is_free) {
    add_schedule_neighbourhoods(tree, structure, neighbourhoods_);
    add_subset_neighbourhoods(tree.store(), structure, neighbourhoods_);
  }
  const bool has_activity = strategy.is_free && tree.store().clause_engine() != nullptr;
  for (const auto& neighbourhood : neighbourhoods_) {
    for (const bool by_activity : {true, false}) {
      if (by_activity ? !has_activity : has_activity && !strategy.is_annotated) continue;
      arms_.push_back(
          {neighbourhood.get(), by_activity, tree.store().parameters().real("lns.first_size")});
      bandit_.add(by_activity ? 2 : 1);
    }
  }
}

Assumptions::Result NeighbourhoodSearch::step(const Solution& best) {
  current_ = bandit_.next();
  const Arm& arm = arms_[current_];
  kept_.clear();
  arm.neighbourhood->keep(best, arm.size, random_, kept_);
  // The demand for a better solution may have ruled out some of this one for good.
  std::erase_if(kept_, [&](Atom atom) { return tree_.store().holds(!atom); });
  const Assumptions::Result ending = engine_.solve_under(
      {.atoms = kept_,
       .wish = wish(best),
       .most_failures = most_failures(),
       .most_work = engine_.work() / 8 + tree_.store().parameters().count("lns.least_work"),
       .branches_by_activity = arm.branches_by_activity});
  adapt(ending, best);
  return ending;
}

/// A model's own restarts say how long, or else steps get longer while none succeeds.
std::uint64_t NeighbourhoodSearch::most_failures() const {
  const Strategy& strategy = tree_.strategy();
  if (!strategy.is_free && strategy.restarts.kind != RestartPolicy::Kind::none) {
    return strategy.restarts.limit(steps_);
  }
  const Parameters& parameters = tree_.store().parameters();
  return std::min(parameters.count("lns.least_failures") + vain_steps_ / 2,
                  parameters.count("lns.most_failures"));
}

Atom NeighbourhoodSearch::wish(const Solution& best) const {
  if (stride_ < 2) return Atom::constant(true);
  const Wide value = objective_.value_in(best);
  return !objective_.no_better_than(
      saturate(objective_.is_maximised ? value + stride_ - 1 : value - stride_ + 1));
}

void NeighbourhoodSearch::adapt(Assumptions::Result ending, const Solution& best) {
  ++steps_;
  if (ending == Assumptions::Result::solution) {
    vain_steps_ /= 2;
    if (objective_.is_float()) return;
    const Value gain = magnitude(objective_.best() - objective_.value_in(best));
    stride_ = gain >= stride_ ? saturate(Wide{2} * gain) : stride_ / 2;
    return;
  }
  ++vain_steps_;
  stride_ -= (stride_ + 3) / 4;
  Arm& arm = arms_[current_];
  // It moves the odds of being free, so that steps are as fine near all as near none.
  const double step = 1 + std::max(0.1, 1 / std::sqrt(++arm.adjustments));
  const double odds =
      arm.size / (1 - arm.size) * (ending == Assumptions::Result::refuted ? step : 1 / step);
  arm.size = std::clamp(odds / (1 + odds), 1e-5, 0.95);
}

}  // namespace facet
