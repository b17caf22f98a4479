#include "solver/search/engine.hpp"

namespace facet {

Attempt::Ending Engine::attempt(const Attempt& attempt) {
  using Ending = Attempt::Ending;
  const Store& store = tree_.store();
  const std::span<const Atom> assumptions = attempt.assumptions;
  const std::uint64_t first_failure = tree_.statistics().failures;
  std::optional<std::uint64_t> first_work;
  std::size_t met = 0;
  std::uint32_t assumed_level = 0;
  bool is_wishing = true;
  while (tree_.outcome() != Outcome::stopped) {
    if (tree_.outcome() == Outcome::failed) {
      if (!recover()) return Ending::exhausted;
      if (store.level() < assumed_level) met = 0;
      continue;
    }
    while (met < assumptions.size() && store.holds(assumptions[met])) {
      ++met;
      assumed_level = store.level();
    }
    const bool is_placed = met == assumptions.size();
    if (!is_placed && store.holds(!assumptions[met])) return Ending::refuted;
    if (is_placed && !first_work) first_work = work();
    const std::uint64_t failures = tree_.statistics().failures - first_failure;
    if (failures > attempt.most_failures ||
        (first_work && work() - *first_work > attempt.most_work)) {
      return Ending::gave_up;
    }
    if (is_placed && is_wishing && 2 * failures > attempt.most_failures) {
      is_wishing = false;
      tree_.retreat(assumed_level);
    }

    if (!is_placed) {
      tree_.branch_left(assumptions[met]);
    } else if (is_wishing && !store.holds(attempt.wish) && !store.holds(!attempt.wish)) {
      tree_.branch_left(attempt.wish);
    } else if (const std::optional<Atom> atom = choose(attempt.branches_by_activity)) {
      tree_.branch_left(*atom);
    } else {
      return Ending::solution;
    }
  }
  return Ending::stopped;
}

}  // namespace facet
