#include "solver/search/engine/engine.hpp"

namespace facet {

Assumptions::Result Engine::solve_under(const Assumptions& assumed) {
  using Result = Assumptions::Result;
  const Store& store = tree_.store();
  const std::span<const Atom> assumptions = assumed.atoms;
  const std::uint64_t first_failure = tree_.statistics().failures;
  std::optional<std::uint64_t> first_work;
  std::size_t met = 0;
  std::uint32_t assumed_level = 0;
  bool is_wishing = true;
  while (tree_.outcome() != Outcome::stopped) {
    if (tree_.outcome() == Outcome::failed) {
      if (!recover()) return Result::exhausted;
      if (store.level() < assumed_level) met = 0;
      continue;
    }
    while (met < assumptions.size() && store.holds(assumptions[met])) {
      ++met;
      assumed_level = store.level();
    }
    const bool is_placed = met == assumptions.size();
    if (!is_placed && store.holds(!assumptions[met])) return Result::refuted;
    if (is_placed && !first_work) first_work = work();
    const std::uint64_t failures = tree_.statistics().failures - first_failure;
    if (failures > assumed.most_failures ||
        (first_work && work() - *first_work > assumed.most_work)) {
      return Result::gave_up;
    }
    if (is_placed && is_wishing && 2 * failures > assumed.most_failures) {
      is_wishing = false;
      tree_.retreat(assumed_level);
    }

    if (!is_placed) {
      tree_.rest_relaxation(met + 1 < assumptions.size());
      tree_.branch_left(assumptions[met]);
      tree_.rest_relaxation(false);
    } else if (is_wishing && !store.holds(assumed.wish) && !store.holds(!assumed.wish)) {
      tree_.branch_left(assumed.wish);
    } else if (const std::optional<Atom> atom = choose(assumed.branches_by_activity)) {
      tree_.branch_left(*atom);
    } else {
      return Result::solution;
    }
  }
  return Result::stopped;
}

}  // namespace facet
