#include "solver/presolve/presolve.hpp"

#include "solver/presolve/rules.hpp"

namespace facet::presolve {

Postsolve presolve(Model& model, const Parameters& parameters, bool simplifies) {
  Postsolve postsolve;
  model::assert_invariants(model);
  if (simplifies) {
    remove_duplicates(model);
    substitute_views(model, postsolve);
    state_conditions(model);
    substitute_atoms(model, postsolve);
  }
  write_out_objective(model, parameters.whole("presolve.objective_depth"));
  model::assert_invariants(model);
  return postsolve;
}

}  // namespace facet::presolve
