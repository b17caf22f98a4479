#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// xs take n distinct values.
void post_nvalue(Poster poster, ShiftedVar n, const std::vector<ShiftedVar>& xs);

}  // namespace facet
