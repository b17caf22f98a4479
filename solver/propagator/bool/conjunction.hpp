#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/atom_view.hpp"
#include "solver/view/collections.hpp"

namespace facet {

/// x₁ ∧ … ∧ xₙ. X is BoolVar, its negated view, Literal or AtomView; the last takes the cheapest of
/// these that fits. A negated poster and negated views give disjunctions, implications and clauses.
template <BoolView X>
void post_conjunction(Poster poster, std::vector<X> xs);

}  // namespace facet
