#pragma once

#include "solver/post/variables.hpp"
#include "solver/propagator/poster.hpp"

namespace facet::post {

/// On the terms of its literal and annotation.
Poster poster_for(const model::Constraint& constraint, Variables& variables);

/// Posts every constraint of the variables' Model to their store. Throws ModelError.
void post_constraints(Variables& variables);

}  // namespace facet::post
