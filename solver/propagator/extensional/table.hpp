#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"
#include "solver/view/collections.hpp"
#include "solver/view/constant.hpp"

namespace facet {

/// `xs` is one of the rows that `cells` holds one after another. With no variables there must be no
/// cells, and the constraint holds.
void post_table(Poster poster, const std::vector<ShiftedVar>& xs,
                const SharedArray<ConstView>& cells);

}  // namespace facet
