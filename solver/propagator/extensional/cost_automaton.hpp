#pragma once

#include <span>
#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// A deterministic automaton reads xs from `start` to an accepting state, at the cost `total`.
/// `edges` has a source, a target and a cost for each label. Throws ArgumentError if a state has
/// two edges for one value, or if a path could cost 2^60.
void post_cost_automaton(Poster poster, const std::vector<ShiftedVar>& xs,
                         std::span<const Value> edges,
                         std::span<const std::span<const Range>> labels, Value start,
                         std::span<const Range> accepting, ShiftedVar total);

}  // namespace facet
