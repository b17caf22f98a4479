#pragma once

#include "solver/post/variables.hpp"

namespace facet::post {

/// Adds domain propagation on diagrams to the set builtins with `:: domain`, or with `is_default`
/// to all that ask for nothing else. The unary constraints of their sets go into the diagrams too.
void post_diagrams(Variables& variables, bool is_default);

}  // namespace facet::post
