#pragma once

#include <span>
#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// `xs` spells a path from node 1 to node 0 of a decision diagram, which need not be deterministic.
/// Node n ≥ 1 tests the variable at `levels[n - 1]`, counted from 1. Edge e leads from `from[e]` to
/// `to[e]`, one level on, for the values in `labels[e]`.
void post_mdd(Poster poster, const std::vector<ShiftedVar>& xs, std::span<const Value> levels,
              std::span<const Value> from, std::span<const std::vector<Range>> labels,
              std::span<const Value> to);

}  // namespace facet
