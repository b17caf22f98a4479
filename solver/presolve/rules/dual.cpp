// Keeps a variable from going further than any constraint could want: if only x ≥ 3 − y and y ≥ 1
// stand against a smaller x, then x need not pass 2. With nothing against it, x is fixed.

#include "solver/presolve/locks.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

/// From this value of the side on, no inequality needs it higher.
Value sufficient_value(Workspace& work, const Locks& locks, Side side) {
  const Range range = bounds_of(work, side);
  if (locks.worsens_objective(opposite(side))) return range.max;
  Value enough = range.min;
  for (const auto [weight, i] : work.matrix().column(opposite(side))) {
    if (!locks.counts(i)) continue;
    const Matrix::Inequality& inequality = work.matrix().inequalities[i];
    enough = inequality.is_lock ? range.max
                                : std::max(enough, range.min + ceil_div(inequality.excess, weight));
    if (enough >= range.max) return range.max;
  }
  return enough;
}

}  // namespace

void fix_by_duality(Workspace& work) {
  const Locks locks(work);
  for (model::VariableIndex x = 0; x < work.model.variables.size(); ++x) {
    if (!locks.is_movable(x)) continue;
    work.effort.spend(4);
    for (const Side side : {2 * x, 2 * x + 1}) {
      const Value enough = sufficient_value(work, locks, side);
      const Value value = is_positive(side) ? enough : -enough;
      if (enough == bounds_of(work, side).max ||
          !model::contains(work.model.variables[x].values(), value))
        continue;
      work.impose(!at_least(side, enough + 1));
      break;
    }
  }
}

}  // namespace facet::presolve
