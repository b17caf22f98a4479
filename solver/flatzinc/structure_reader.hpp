#pragma once

#include <vector>

#include "parser/model.hpp"
#include "solver/flatzinc/problem.hpp"
#include "solver/search/structure.hpp"

namespace facet::flatzinc {

/// The shape of a posted model with an objective. It adds nothing to the store, which must be at
/// the root. `annotated` holds the arrays of the search annotations.
Structure read_structure(const parser::Model& model, Problem& problem,
                         const std::vector<std::vector<VariableId>>& annotated);

/// The objective's defining sum, with the sums among its terms spelt out.
CostSum read_cost_sum(const parser::Model& model, const Problem& problem);

}  // namespace facet::flatzinc
