#include "solver/search/unbounded/linear_bounds.hpp"

#include "solver/lp/rows/rows.hpp"
#include "solver/lp/solver.hpp"

namespace facet::unbounded {
namespace {

/// None if it has no optimum and is not refuted.
std::optional<lp::Proof> proof_of(lp::Program program, const Parameters& parameters) {
  const std::atomic<bool> never{false};
  lp::Solver solver(std::move(program), parameters, lp::make_clp, never);
  const lp::Box& box = solver.program().box;
  const lp::Solver::Result result = solver.solve(box, parameters.count("lp.root_iterations"));
  if (result != lp::Solver::Result::optimal && result != lp::Solver::Result::infeasible)
    return std::nullopt;
  return solver.proof(box);
}

}  // namespace

bool narrow_by_relaxation(const Model& model, const std::vector<Piece>& pieces,
                          const Parameters& parameters, Limits& limits) {
  const TrueBounds bounds(model, pieces, limits, parameters);
  lp::Program program = lp::formulate(
      model, [&](model::VariableIndex x) { return bounds.of(operand_for(model, x)); }, parameters);
  if (program.rows.empty()) return true;
  if (const auto proof = proof_of(program, parameters); proof && proof->refutes(program.box))
    return false;

  // total = Σ ±x, where each term is bounded below.
  lp::Row definition{.sense = lp::Row::Sense::equal};
  Real bulk = 0;
  for (lp::ColumnIndex j = 0; j < program.columns.size(); ++j) {
    const Interval range = program.box[j];
    if (program.columns[j].kind == lp::Column::Kind::hidden ||
        std::isinf(range.min) == std::isinf(range.max))
      continue;
    definition.entries.push_back({j, std::isinf(range.max) ? 1 : -1});
    bulk += magnitude(std::isinf(range.max) ? range.min : range.max);
  }
  if (definition.entries.empty()) return true;
  const auto total = static_cast<lp::ColumnIndex>(program.columns.size());
  program.columns.push_back({lp::Column::Kind::hidden, false});
  program.box.push_back({-infinity, infinity});
  program.rows.push_back(definition);
  program.rows.back().entries.push_back({total, -1});
  program.objective = total;
  program.is_maximised = true;
  const auto proof = proof_of(program, parameters);
  const Real reach =
      proof ? 2 * (magnitude(proof->bound_on(total, -1, program.box)) + bulk) : infinity;
  for (const lp::Entry entry : definition.entries) {
    limits.emplace_back(operand_for(model, program.columns[entry.column].subject.variable),
                        Interval{-reach, reach});
  }
  return true;
}

}  // namespace facet::unbounded
