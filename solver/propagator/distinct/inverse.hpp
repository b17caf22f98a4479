#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// xs[i] = j exactly if ys[j] = i, and each takes an index of the other. The indices start at
/// `x_first` and `y_first`. Domain consistent if the poster asks.
void post_inverse(Poster poster, const std::vector<ShiftedVar>& xs, Value x_first,
                  const std::vector<ShiftedVar>& ys, Value y_first);

}  // namespace facet
