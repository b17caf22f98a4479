#pragma once

#include "solver/model/assignment.hpp"
#include "solver/model/model.hpp"

namespace facet::flatzinc {

// What a later search takes over from the solution of an earlier one.

bool is_better(const model::Objective& goal, const model::Assignment& solution,
               const model::Assignment& other);

/// Adds that the Model's objective is no worse than in the solution, within the precision of
/// floats.
void keep_as_good(Model& model, const model::Assignment& solution);

/// A copy that keeps as good as the solution, and tries its values first.
Model starting_from(Model model, const model::Assignment& solution);

}  // namespace facet::flatzinc
