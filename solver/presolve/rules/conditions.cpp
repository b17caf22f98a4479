// States an enforced sum of one variable as an atom: b ↔ 2x ≤ 7 becomes b ↔ [x ≤ 3].

#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/presolve/rules.hpp"
#include "solver/presolve/short_sum.hpp"

namespace facet::presolve {
namespace {

/// None for an equation with no whole root.
std::optional<model::Literal> atom_in(const ShortSum& sum) {
  const Value a = sum.summands[0].coefficient;
  const model::VariableIndex x = sum.summands[0].variable;
  if (sum.op == model::Comparator::at_most) {
    const Value limit = floor_div(sum.bound, magnitude(a));
    return a > 0 ? model::Literal{x, Relation::at_most, limit}
                 : model::Literal{x, Relation::at_least, -limit};
  }
  if (sum.bound % a != 0) return std::nullopt;
  const model::Literal equality{x, Relation::equal, sum.bound / a};
  return sum.op == model::Comparator::equal ? equality : !equality;
}

}  // namespace

void state_conditions(Workspace& work) {
  for (std::size_t i = 0; i < work.model.constraints.size(); ++i) {
    const model::Constraint& constraint = work.model.constraints[i];
    if (is_constant(constraint.literal)) continue;
    const std::optional<ShortSum> sum = as_short_sum(constraint);
    if (!sum || sum->size != 1) continue;
    if (const auto atom = atom_in(*sum)) work.restate(i, model::Condition{*atom});
  }
}

}  // namespace facet::presolve
