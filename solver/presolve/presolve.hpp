#pragma once

#include <optional>
#include <vector>

#include "solver/model/model.hpp"
#include "solver/presolve/parts.hpp"
#include "solver/presolve/postsolve.hpp"
#include "solver/presolve/scope.hpp"
#include "solver/presolve/tally.hpp"
#include "solver/support/parameters.hpp"

namespace facet::presolve {

struct Result {
  Postsolve postsolve;
  std::vector<Tally> tallies;  ///< One for each rule.
  /// If there are any, they may be solved in place of the Model.
  std::optional<Parts> parts;
};

/// Rewrites a Model as it was read into one that is easier to solve, within counted effort.
Result presolve(Model& model, const Parameters& parameters, Scope scope = {});

}  // namespace facet::presolve
