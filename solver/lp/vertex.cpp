// The optimum of the relaxation as a solution for the floats.

#include <algorithm>

#include "solver/lp/relaxation.hpp"

namespace facet::lp {
namespace {

/// A bound that propagation derived lies a few doubles outside the rows that gave it. A vertex on
/// it would miss those rows, so it is moved well out of the way.
Real out_of_the_way(double bound, int side) {
  const Interval cell = cell_of(bound);
  return cell.min == cell.max ? bound : bound + side * 1e-6 * (1 + magnitude(Real{bound}));
}

}  // namespace

std::optional<Point> Relaxation::vertex_within_bounds() {
  constexpr int most_solves = 5;
  const Program& program = solver_->program();
  inferences_->read(box_);
  Box own = box_;
  Box wide = box_;
  for (ColumnIndex j = 0; j < own.size(); ++j) {
    if (program.columns[j].kind != Column::Kind::floating) continue;
    const FloatVar x(variables_[program.columns[j].subject.variable]);
    own[j] = {x.first(), x.last()};
    wide[j] =
        x.fixed() ? own[j] : Interval{out_of_the_way(x.first(), -1), out_of_the_way(x.last(), 1)};
  }
  for (int solves = 1; solves <= most_solves; ++solves) {
    solver_->tableau().forget_optimum();
    if (solver_->solve(wide, store_.parameters().count("lp.root_iterations")) !=
            Solver::Result::optimal ||
        solver_->tableau().cost() > solver_->cutoff(wide)) {
      break;
    }
    Point point = solver_->tableau().refined_point();
    bool is_inside = true;
    for (ColumnIndex j = 0; j < own.size(); ++j) {
      const double margin = 1e-11 * (1 + std::abs(point[j]));
      if (program.columns[j].kind != Column::Kind::floating ||
          (own[j].min - margin <= point[j] && point[j] <= own[j].max + margin))
        continue;
      is_inside = false;
      point[j] < own[j].min ? wide[j].min = own[j].min : wide[j].max = own[j].max;
      if (j == program.objective) solver_->tableau().bind_objective();
    }
    if (is_inside) return point;
    if (solves + 1 == most_solves) wide = own;
  }
  return std::nullopt;
}

std::vector<Atom> Relaxation::vertex() {
  if (!build()) return {};
  const std::optional<Point> point = vertex_within_bounds();
  solver_->tableau().forget_optimum();
  is_solved_ = false;
  if (!point) {
    demanded_calls_ = 2;
    return {};
  }
  const Program& program = solver_->program();
  std::vector<Atom> atoms;
  for (ColumnIndex j = 0; j < point->size(); ++j) {
    if (program.columns[j].kind != Column::Kind::floating) continue;
    const model::VariableIndex index = program.columns[j].subject.variable;
    const FloatVar x(variables_[index]);
    // Where the rows only approximate, propagation must compute what depends on the model's own
    // floats.
    if (x.fixed() ||
        (!program.holds_all_on_floats &&
         (variables_.model().variables[index].is_introduced || j == program.objective)))
      continue;
    const Value ordinal = ordinal_of(std::clamp((*point)[j], x.first(), x.last()));
    atoms.insert(atoms.end(), {x.ordinal().at_least(ordinal), x.ordinal().at_most(ordinal)});
  }
  return atoms;
}

}  // namespace facet::lp
