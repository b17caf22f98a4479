// Joins disequalities into an all-different: x ≠ y, y ≠ z and x ≠ z over two values then fail at
// once. It only does so where values are scarce, as that propagator costs more.

#include "solver/model/kinds/distinct.hpp"
#include "solver/presolve/clique_merger.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {

void find_all_differents(Workspace& work) {
  CliqueMerger merger;
  std::vector<std::uint32_t> sources;
  for (std::uint32_t i = 0; i < work.model.constraints.size(); ++i) {
    const model::Constraint& constraint = work.model.constraints[i];
    const auto* sum = constraint.as<model::Linear>();
    if (sum == nullptr || sum->op != model::Comparator::not_equal || !is_plain(constraint))
      continue;
    const Row* row = work.rows.read(constraint);
    if (row == nullptr || !row->is_difference() || row->bound != 0) continue;
    merger.add(std::array{row->summands[0].variable, row->summands[1].variable});
    sources.push_back(i);
  }
  merger.merge(work.model.variables.size(), work.effort, work.effort.limit_at(0.25),
               [&](auto clique, auto covered) {
                 Range values{1, 0};
                 for (const model::VariableIndex x : clique)
                   values = span_of(values, work.bounds(x));
                 if (clique.size() < work.parameters.count("presolve.least_clique") ||
                     values.size() > 2 * std::ssize(clique))
                   return false;
                 for (const std::uint32_t i : covered) work.drop(sources[i]);
                 work.add(model::AllDifferent{work.model.pool.map(clique, model::Term::of)},
                          work.model.constraints[sources[covered.front()]].origin);
                 return true;
               });
}

}  // namespace facet::presolve
