// Cuts a coefficient down to what the sum can exceed its bound by: over 0..1, 5a + 3b + c ≤ 7
// becomes 2a + 2b + c ≤ 3. It has the same solutions and a tighter relaxation.

#include "solver/presolve/matrix.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {

void strengthen_coefficients(Workspace& work) {
  for (std::size_t i = 0; i < work.model.constraints.size(); ++i) {
    const model::Constraint& constraint = work.model.constraints[i];
    Row* row = is_reified(constraint) ? nullptr : work.rows.read(constraint);
    if (row == nullptr || row->op != model::Comparator::at_most || row->excess() <= 0) continue;
    const Value excess = row->excess();
    bool has_changed = false;
    for (Summand& summand : row->summands) {
      const Value surplus = magnitude(summand.coefficient) - excess;
      if (surplus <= 0) continue;
      row->bound -= surplus * bounds_of(work, side_of(summand)).max;
      summand.coefficient = summand.coefficient > 0 ? excess : -excess;
      has_changed = true;
    }
    if (has_changed) work.restate(i, as_linear(*row, work.model.pool));
  }
}

}  // namespace facet::presolve
