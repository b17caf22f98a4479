#include "tests/random_models/relaxation_audit.hpp"

#include <fmt/core.h>

#include "solver/lp/solver.hpp"

namespace facet::random_models {
namespace {

/// Hidden columns keep their bounds.
lp::Box box_at(const lp::Program& program, const model::Assignment& solution) {
  lp::Box box = program.box;
  for (std::size_t j = 0; j < box.size(); ++j) {
    const lp::Column& column = program.columns[j];
    if (column.kind == lp::Column::Kind::hidden) continue;
    const Real value = column.kind == lp::Column::Kind::floating
                           ? solution.real(column.subject.variable)
                       : column.kind == lp::Column::Kind::atom
                           ? static_cast<Real>(solution[column.subject])
                           : static_cast<Real>(solution.integer(column.subject.variable));
    box[j] = overlap(box[j], {value, value});
  }
  return box;
}

/// In integers where it can be.
bool is_broken(const lp::Row& row, const lp::Box& box, int sign) {
  Wide whole = -sign * row.bound - row.tolerance;
  Real rest = 0;
  for (const auto [column, coefficient] : row.entries) {
    const Real end = sign * coefficient > 0 ? box[column].min : box[column].max;
    const bool is_small = magnitude(end) <= largest_value && end == std::floor(end);
    if (is_small) whole += Wide{sign} * coefficient * static_cast<Value>(end);
    if (!is_small) rest += sign * static_cast<Real>(coefficient) * end;
  }
  const Real excess = static_cast<Real>(whole) + rest - 1e-15L * magnitude(rest);
  return row.sense == lp::Row::Sense::below ? excess >= 0 : excess > 0;
}

std::string text_of(const lp::Row& row) {
  std::string text = row.is_cut ? "the cut" : "the row";
  for (const auto [column, coefficient] : row.entries)
    text += fmt::format(" {:+}·c{}", coefficient, column);
  return text +
         fmt::format(" {} {}", row.is_equation() ? "=" : "≤", static_cast<double>(row.bound));
}

}  // namespace

std::string audit_program(const lp::Program& program,
                          const std::vector<model::Assignment>& solutions) {
  const bool has_hidden =
      std::ranges::count(program.columns, lp::Column::Kind::hidden, &lp::Column::kind) > 0;
  lp::Program whole = program;
  whole.objective.reset();
  const Parameters defaults;
  const std::atomic<bool> never{false};
  std::optional<lp::Solver> solver;
  if (has_hidden) solver.emplace(std::move(whole), defaults, lp::make_clp, never);
  for (const model::Assignment& solution : solutions) {
    const lp::Box box = box_at(program, solution);
    if (std::ranges::any_of(box, &Interval::empty)) return "a solution lies outside the box";
    for (const lp::Row& row : program.rows) {
      if (is_broken(row, box, 1) || (row.is_equation() && is_broken(row, box, -1)))
        return "a solution breaks " + text_of(row);
    }
    if (solver && solver->solve(box, 10'000) == lp::Solver::Result::infeasible &&
        solver->proof(box).refutes(box)) {
      return "a solution extends to no values of the hidden columns";
    }
  }
  return "";
}

}  // namespace facet::random_models
