#pragma once

#include <memory>
#include <vector>

#include "solver/model/choices.hpp"
#include "solver/search/branch/branching.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// `priority_search`: it applies `choice` to the delegates of the searches that are unfinished, and
/// runs the chosen search to its end.
/// Source: Feydy et al., "Priority Search with MiniZinc".
std::unique_ptr<Branching> priority_branching(const std::vector<AffineView>& delegates,
                                              VariableChoice choice,
                                              std::vector<Branchings> searches);

}  // namespace facet
