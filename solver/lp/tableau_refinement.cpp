// Iterative refinement: the residual is taken in higher precision, and the basis solves for it.

#include <algorithm>

#include "solver/lp/tableau.hpp"

namespace facet::lp {
namespace {

constexpr int refinement_steps = 2;

/// The simplex drops tiny numbers, so the residual is solved for at full size.
std::vector<Real> correction_for(const std::vector<Real>& residual, Simplex& simplex,
                                 bool is_transposed) {
  Real largest = 0;
  for (const Real value : residual) largest = std::max(largest, magnitude(value));
  std::vector<Real> correction(residual.size());
  if (!std::isnormal(largest)) return correction;
  std::vector<double> work(residual.size());
  for (std::size_t i = 0; i < work.size(); ++i)
    work[i] =
        magnitude(residual[i]) > 1e-30 * largest ? static_cast<double>(residual[i] / largest) : 0;
  simplex.solve_with_basis(work, is_transposed);
  for (std::size_t i = 0; i < work.size(); ++i) correction[i] = work[i] * largest;
  return correction;
}

}  // namespace

void Tableau::refine_duals(std::vector<Real>& duals) {
  const std::vector<int> basic = simplex_->basic_variables();
  if (basic.size() != duals.size()) return;
  for (int step = 0; step < refinement_steps; ++step) {
    std::vector<Real> reduced_costs = costs_;
    for (std::size_t i = 0; i < duals.size(); ++i) {
      for (const auto [column, coefficient] : program_.rows[active_[i]].entries) {
        reduced_costs[column] -=
            duals[i] * static_cast<Real>(coefficient) * (units_[column] * loaded_[i].scale);
      }
    }
    reduced_costs.insert(reduced_costs.end(), duals.begin(), duals.end());
    std::vector<Real> residual(duals.size());
    for (std::size_t i = 0; i < basic.size(); ++i) residual[i] = reduced_costs[basic[i]];
    const std::vector<Real> correction = correction_for(residual, *simplex_, true);
    for (std::size_t i = 0; i < duals.size(); ++i) duals[i] += correction[i];
    work_ += 6 * entry_count_;
  }
}

Point Tableau::refined_point() {
  const std::size_t count = point_.size();
  std::vector<Real> values(count + active_.size());
  for (std::size_t j = 0; j < count; ++j) {
    const Simplex::Status status = simplex_->status(static_cast<int>(j));
    const double end = status == Simplex::Status::at_min   ? bounds_[j].min
                       : status == Simplex::Status::at_max ? bounds_[j].max
                                                           : HUGE_VAL;
    values[j] = (std::isinf(end) ? point_[j] : end) / units_[j];
  }
  const auto activity = [&](std::size_t i) {
    Real sum = 0;
    for (const auto [column, coefficient] : program_.rows[active_[i]].entries)
      sum += static_cast<Real>(coefficient) * units_[column] * values[column];
    return sum * loaded_[i].scale;
  };
  for (std::size_t i = 0; i < active_.size(); ++i) {
    const Simplex::Status status = simplex_->status(static_cast<int>(count + i));
    values[count + i] = status == Simplex::Status::at_min || status == Simplex::Status::at_max
                            ? side_of(i)
                            : activity(i);
  }
  const std::vector<int> basic = simplex_->basic_variables();
  for (int step = 0; step < refinement_steps && basic.size() == active_.size(); ++step) {
    std::vector<Real> residual(active_.size());
    for (std::size_t i = 0; i < residual.size(); ++i) residual[i] = values[count + i] - activity(i);
    const std::vector<Real> correction = correction_for(residual, *simplex_, false);
    for (std::size_t i = 0; i < basic.size(); ++i) values[basic[i]] += correction[i];
    work_ += 6 * entry_count_;
  }
  Point point(count);
  for (std::size_t j = 0; j < count; ++j) {
    // A basic column that lies on zero has only noise for its value.
    point[j] = magnitude(values[j]) < 1e-12 &&
                       simplex_->status(static_cast<int>(j)) == Simplex::Status::basic
                   ? 0
                   : static_cast<double>(values[j] * units_[j]);
  }
  if (definition_) {
    const Row& row = program_.rows[definition_->row];
    Real rest = -static_cast<Real>(row.bound);
    for (const auto [column, coefficient] : row.entries) {
      if (column != program_.objective) rest += static_cast<Real>(coefficient) * point[column];
    }
    point[*program_.objective] =
        static_cast<double>(rest * definition_->weight * (program_.is_maximised ? -1 : 1));
  }
  return point;
}

}  // namespace facet::lp
