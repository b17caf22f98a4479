#pragma once

#include "solver/propagator/poster.hpp"
#include "solver/view/set_singleton.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

/// x ⊆ y
void post_subset(Poster poster, SetVar x, SetVar y);
/// {x} ⊆ y, whose negation is that {x} lies in the complement.
void post_subset(Poster poster, SingletonView<IntVar> x, SetVar y);

void post_set_equal(Poster poster, SetVar x, SetVar y);

/// x ≤ y, comparing the sorted lists of elements: {} < {1} < {1, 2} < {2}.
void post_set_at_most(Poster poster, SetVar x, SetVar y);

}  // namespace facet
