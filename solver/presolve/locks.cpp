#include "solver/presolve/locks.hpp"

namespace facet::presolve {

Locks::Locks(Workspace& work)
    : matrix_(work.matrix()),
      halves_(2 * work.model.constraints.size(),
              [this](auto&& add) {
                for (std::uint32_t i = 0; i < matrix_.inequalities.size(); ++i)
                  add(matrix_.inequalities[i].half, i);
              }),
      counts_(2 * work.model.variables.size()),
      is_movable_(work.pinned_variables()),
      is_waived_(2 * work.model.constraints.size()) {
  for (model::VariableIndex x = 0; x < is_movable_.size(); ++x) {
    const model::Variable& variable = work.model.variables[x];
    is_movable_[x] = !is_movable_[x] && !matrix_.is_opaque[x] && !variable.is_removed &&
                     variable.type <= model::Type::integer && is_tame(variable.bounds());
  }
  for (Side side = 0; side < counts_.size(); ++side)
    counts_[side] = static_cast<std::uint32_t>(matrix_.column(side).size());
  if (const auto& objective = work.model.objective) {
    const auto* total = std::get_if<model::Term>(&objective->total);
    if (total != nullptr && !is_constant(*total))
      cost_ = side_of(total->variable, objective->is_maximised == (total->factor < 0));
  }
  // Definitions come before their uses or after, so the sweeps take turns in direction.
  std::vector<Matrix::Repair> repairs = matrix_.repairs;
  std::erase_if(repairs,
                [this](Matrix::Repair each) { return !is_movable(variable_of(each.side)); });
  work.effort.spend(counts_.size() / 2 + matrix_.inequalities.size());
  for (auto sweeps = work.parameters.whole("presolve.lock_sweeps"); sweeps > 0; --sweeps) {
    std::ranges::reverse(repairs);
    work.effort.spend(repairs.size());
    if (std::erase_if(repairs, [this](Matrix::Repair each) { return waive(each); }) == 0) break;
  }
}

/// Each inequality of the other half locks the repair once. It goes ahead if nothing else does.
bool Locks::waive(Matrix::Repair repair) {
  const Side raised = opposite(repair.side);
  const std::uint32_t other = repair.half ^ 1;
  if (counts_[raised] != halves_[other].size() || worsens_objective(raised) || is_waived_[other] ||
      is_waived_[repair.half] || !is_movable(variable_of(raised))) {
    return false;
  }
  is_waived_[repair.half] = true;
  is_movable_[variable_of(raised)] = false;
  for (const std::uint32_t i : halves_[repair.half]) {
    for (const Matrix::Entry entry : matrix_.entries(matrix_.inequalities[i]))
      --counts_[entry.side];
  }
  return true;
}

}  // namespace facet::presolve
