#pragma once

#include <vector>

#include "solver/presolve/matrix.hpp"

namespace facet::presolve {

/// What stands in the way of raising each side, in a solution that is to get no worse.
///
/// It sees through definitions. If all else wants z = x + y small, then z can follow when x falls,
/// so that half of the equation locks nothing.
class Locks {
 public:
  explicit Locks(Workspace& work);

  /// Whether a rule may change its value, as far as the inequalities that count allow.
  bool is_movable(model::VariableIndex x) const { return is_movable_[x]; }
  bool is_waived(std::uint32_t half) const { return is_waived_[half]; }
  bool counts(std::uint32_t inequality) const {
    return !is_waived_[matrix_.inequalities[inequality].half];
  }
  bool worsens_objective(Side side) const { return side == cost_; }

 private:
  bool waive(Matrix::Repair repair);

  const Matrix& matrix_;
  Grouped<std::uint32_t> halves_;
  std::vector<std::uint32_t> counts_;  ///< By side, of the inequalities that count.
  std::vector<bool> is_movable_;
  std::vector<bool> is_waived_;
  Side cost_ = model::no_variable;
};

}  // namespace facet::presolve
