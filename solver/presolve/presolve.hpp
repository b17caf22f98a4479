#pragma once

#include "solver/model/model.hpp"
#include "solver/presolve/postsolve.hpp"
#include "solver/support/parameters.hpp"

namespace facet::presolve {

/// Rewrites a Model as it was read into a smaller one with the same solutions, in near-linear time.
/// Unless `simplifies`, it only writes out the objective.
Postsolve presolve(Model& model, const Parameters& parameters, bool simplifies = true);

}  // namespace facet::presolve
