#pragma once

#include "solver/post/variables.hpp"

namespace facet::post {

/// Posts every constraint of the variables' Model to their store. Throws ModelError.
void post_constraints(Variables& variables);

}  // namespace facet::post
