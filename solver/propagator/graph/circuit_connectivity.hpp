#pragma once

#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// Redundant pruning for a subcircuit whose nodes count from 0, by what can reach what. It posts
/// nothing for a graph so large that one reason would be too long.
void post_connectivity(Store& store, const std::vector<ShiftedVar>& successors);

}  // namespace facet
