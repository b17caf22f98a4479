#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// The nodes count from `first`. Each is its own successor, or lies on one cycle through all those
/// that are not.
void post_subcircuit(Poster poster, const std::vector<ShiftedVar>& successors, Value first);

/// A subcircuit in which no node is its own successor. So one node has none, and no nodes have one.
void post_circuit(Poster poster, const std::vector<ShiftedVar>& successors, Value first);

}  // namespace facet
