#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// ys is xs in ascending order, and xs[i] goes to the place ranks[i], counted from 1.
void post_sorting(Poster poster, const std::vector<ShiftedVar>& xs,
                  const std::vector<ShiftedVar>& ranks, const std::vector<ShiftedVar>& ys);

}  // namespace facet
