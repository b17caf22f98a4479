#pragma once

#include "solver/propagator/poster.hpp"
#include "solver/view/set_complement.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

/// A set that is to be seen through a complement view. The post function finds the universe.
struct Complemented {
  SetVar s;
};

inline Complemented complement(SetVar s) { return {s}; }

/// z = x ∩ y. With complements it is difference and union, and with an empty z disjointness.
void post_intersection(Poster poster, SetVar x, SetVar y, SetVar z);
void post_intersection(Poster poster, SetVar x, Complemented y, SetVar z);
void post_intersection(Poster poster, Complemented x, Complemented y, Complemented z);

/// z = (x \ y) ∪ (y \ x)
void post_symmetric_difference(Poster poster, SetVar x, SetVar y, SetVar z);

}  // namespace facet
