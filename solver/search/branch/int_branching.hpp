#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/model/choices.hpp"
#include "solver/search/branch/branching.hpp"
#include "solver/search/optimise/objective.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// `int_search` and `bool_search`.
std::unique_ptr<Branching> int_branching(std::vector<AffineView> xs, VariableChoice variable_choice,
                                         ValueChoice value_choice);

/// For variables that no annotation covers: dom/wdeg, values near zero first, and wide domains
/// split. The objective, if it is among them, is tried from its best end.
std::unique_ptr<Branching> default_branching(std::vector<IntVar> xs,
                                             std::optional<Objective> objective);

}  // namespace facet
