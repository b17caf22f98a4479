#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/model/choices.hpp"
#include "solver/search/branch/branching.hpp"
#include "solver/search/optimise/objective.hpp"
#include "solver/view/float_var.hpp"

namespace facet {

/// `float_search`. It splits until each variable is settled to `precision`, and leaves fixing them
/// to a later stage.
std::unique_ptr<Branching> float_branching(std::vector<FloatVar> xs, double precision,
                                           VariableChoice variable_choice,
                                           ValueChoice value_choice);

/// Fixes floats. It tries a variable's simplest value, then what lies on either side of it. A float
/// objective among them is tried at its best end.
std::unique_ptr<Branching> default_float_branching(const std::vector<FloatVar>& xs,
                                                   std::optional<Objective> objective);

/// Makes `stage`, whenever search comes back to it after a solution, first halve a float objective
/// toward its best end until that fails. Otherwise each solution might gain one step only.
std::unique_ptr<Branching> with_objective_splits(std::unique_ptr<Branching> stage,
                                                 std::optional<Objective> objective);

}  // namespace facet
