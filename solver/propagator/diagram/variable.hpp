#pragma once

#include <memory>

#include "solver/kernel/store.hpp"
#include "solver/propagator/diagram/diagrams.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/set_var.hpp"

namespace facet {

// A set that is held as a diagram is split, as Hawkins, Lagoon and Stuckey's are: the elements that
// the diagram has decided, and its sizes, lie in the kernel, where clauses and decisions can name
// them. Its SetVar reads that part and conjoins into it, and so is the cross-domain view by which
// every set propagator runs on it, beside sets that have no diagram.

/// Holds the exact domain of `s` from now on, unless it is fixed, may have too many elements, or
/// may have one too far from 0.
void hold_as_diagram(Store& store, const std::shared_ptr<Diagrams>& diagrams, SetVar s);
/// The same for {x}.
void hold_as_diagram(Store& store, const std::shared_ptr<Diagrams>& diagrams, IntVar x);

}  // namespace facet
