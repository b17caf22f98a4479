#include "solver/search/unbounded/linear_ray.hpp"

#include <algorithm>
#include <cmath>

#include "solver/lp/rows/rows.hpp"
#include "solver/lp/solver.hpp"

namespace facet::unbounded {
namespace {

/// Leaves the directions in which the objective improves by 1, and nothing stands in the way.
void keep_improving_directions(lp::Program& program) {
  for (Interval& bounds : program.box)
    bounds = {std::isinf(bounds.min) ? bounds.min : 0, std::isinf(bounds.max) ? bounds.max : 0};
  for (lp::Row& row : program.rows) {
    row.bound = row.tolerance = 0;
    if (!row.is_equation()) row.sense = lp::Row::Sense::at_most;
  }
  const Real gain = program.is_maximised ? 1 : -1;
  Interval& objective = program.box[*std::exchange(program.objective, std::nullopt)];
  objective = overlap(objective, {gain, gain});
}

bool holds_along(const lp::Row& row, const lp::Point& direction) {
  Real sum = 0;
  Real bulk = 0;
  for (const auto [column, coefficient] : row.entries) {
    const Real term = static_cast<Real>(coefficient) * direction[column];
    sum += term;
    bulk += magnitude(term);
  }
  return (row.is_equation() ? magnitude(sum) : sum) <= 0x1p-50 * bulk;
}

}  // namespace

bool has_linear_ray(const Model& model, const std::vector<Piece>& pieces,
                    const model::Assignment& solution, const Parameters& parameters) {
  const TrueBounds bounds(model, pieces, {}, parameters);
  const auto bounds_of = [&](model::VariableIndex x) {
    if (model.variables[x].type == model::Type::floating) return bounds.of(operand_for(model, x));
    return Interval{static_cast<Real>(solution.integer(x)), static_cast<Real>(solution.integer(x))};
  };
  lp::Program program = lp::formulate(model, bounds_of, parameters);
  if (!program.holds_all_on_floats || !program.objective) return false;
  keep_improving_directions(program);
  if (std::ranges::any_of(program.box, &Interval::empty)) return false;

  const std::atomic<bool> never{false};
  lp::Solver solver(program, parameters, lp::make_clp, never);
  if (solver.solve(program.box, parameters.count("lp.root_iterations")) !=
      lp::Solver::Result::optimal)
    return false;
  lp::Point direction = solver.tableau().refined_point();
  for (std::size_t j = 0; j < direction.size(); ++j)
    direction[j] =
        static_cast<double>(std::clamp<Real>(direction[j], program.box[j].min, program.box[j].max));
  return std::ranges::all_of(program.rows,
                             [&](const lp::Row& row) { return holds_along(row, direction); });
}

}  // namespace facet::unbounded
