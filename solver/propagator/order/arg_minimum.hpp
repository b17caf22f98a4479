#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// `index` is the first place of the least of xs, whose places are numbered from `first`. False for
/// no xs.
void post_arg_minimum(Poster poster, std::vector<AffineView> xs, Value first, IntVar index);

/// The same for the greatest, through minus views.
void post_arg_maximum(Poster poster, const std::vector<AffineView>& xs, Value first, IntVar index);

}  // namespace facet
