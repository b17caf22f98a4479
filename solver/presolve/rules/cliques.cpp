// Joins clauses of two literals, and sums that allow one literal, into larger such sums: if no two
// of a, b, c and d may be true together, then a + b + c + d ≤ 1.

#include "solver/presolve/clique_merger.hpp"
#include "solver/presolve/matrix.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

/// A Boolean that names an atom is cheaper in clauses, where the atom can take its place.
std::vector<bool> names_of_atoms(const Model& model) {
  std::vector<bool> is_name(model.variables.size());
  for (const model::Constraint& constraint : model.constraints) {
    const auto* sum = constraint.as<model::Linear>();
    if (sum != nullptr && sum->terms.size() <= 2 && !is_constant(constraint.literal))
      is_name[constraint.literal.variable] = true;
  }
  return is_name;
}

/// Whether it allows each of its sides to be raised, but no two.
bool is_at_most_one(Workspace& work, const Matrix::Inequality& inequality) {
  const std::span<const Matrix::Entry> entries = work.matrix().entries(inequality);
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const auto [weight, side] = entries[i];
    if (weight > inequality.slack || 2 * weight <= inequality.slack ||
        !work.is_zero_one(variable_of(side)) ||
        (i > 0 && variable_of(side) == variable_of(entries[i - 1].side))) {
      return false;
    }
  }
  return entries.size() > 1;
}

Row at_most_one(CliqueMerger::Nodes sides) {
  Row row{{}, model::Comparator::at_most, 1};
  for (const Side side : sides) {
    row.summands.push_back({is_positive(side) ? 1 : -1, variable_of(side)});
    row.bound -= is_positive(side) ? 0 : 1;
  }
  return row;
}

}  // namespace

void merge_cliques(Workspace& work) {
  const std::vector<bool> is_name = names_of_atoms(work.model);
  CliqueMerger merger;
  std::vector<std::optional<std::uint32_t>> sources;  // Nothing for a part of a constraint.
  std::vector<Side> sides;
  for (const Matrix::Inequality& inequality : work.matrix().inequalities) {
    const model::Constraint& constraint = work.model.constraints[inequality.half / 2];
    if (inequality.is_lock || !is_plain(constraint) || !is_at_most_one(work, inequality)) continue;
    const auto* sum = constraint.as<model::Linear>();
    sides.clear();
    for (const Matrix::Entry entry : work.matrix().entries(inequality)) sides.push_back(entry.side);
    if (sum == nullptr && (sides.size() > 2 || !constraint.is<model::Clause>() ||
                           is_name[variable_of(sides[0])] || is_name[variable_of(sides[1])])) {
      continue;
    }
    merger.add(sides);
    const bool is_whole = sum == nullptr || sum->op == model::Comparator::at_most;
    sources.push_back(is_whole ? std::optional(inequality.half / 2) : std::nullopt);
  }
  work.effort.spend(work.matrix().inequalities.size());
  merger.merge(2 * is_name.size(), work.effort, work.effort.limit_at(0.25),
               [&](auto clique, auto covered) {
                 const auto is_replaceable = [&](std::uint32_t i) {
                   return sources[i] && !work.is_dropped(*sources[i]);
                 };
                 if (clique.size() < work.parameters.count("presolve.least_clique") ||
                     std::ranges::count_if(covered, is_replaceable) < 2) {
                   return false;
                 }
                 for (const std::uint32_t i : covered) {
                   if (sources[i]) work.drop(*sources[i]);
                 }
                 work.add(as_linear(at_most_one(clique), work.model.pool));
                 return true;
               });
}

}  // namespace facet::presolve
