// Takes the bounds that the inequalities imply into the domains, for the other rules to see: with
// x + y ≤ 3 and y ≥ 1, x is at most 2.

#include "solver/presolve/rules.hpp"
#include "solver/presolve/trial.hpp"

namespace facet::presolve {

void tighten_bounds(Workspace& work) {
  Trial trial(work);
  trial.wake_all();
  // Bounds may creep, and the propagators have better means for that.
  const std::int64_t steps = 100 * std::ssize(work.matrix().inequalities);
  trial.propagate(std::min(work.effort.spent() + steps, work.effort.limit_at(0.25)))
      ? trial.accept()
      : work.refute();
}

}  // namespace facet::presolve
