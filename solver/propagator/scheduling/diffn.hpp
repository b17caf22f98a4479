#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/propagator/scheduling/task.hpp"

namespace facet {

/// Of any two rectangles, one ends before the other starts along some axis. Sizes may be negative.
/// Throws ArgumentError unless the arrays have one length.
void post_diffn(Poster poster, const std::vector<ShiftedVar>& xs, const std::vector<ShiftedVar>& ys,
                const std::vector<ShiftedVar>& widths, const std::vector<ShiftedVar>& heights,
                ZeroSize zero_size);

/// Its propagator. A rectangle is a task along x, and a task along y.
void post_rectangle_pairs(Store& store, const std::vector<AnyTask>& along_x,
                          const std::vector<AnyTask>& along_y, ZeroSize zero_size);

}  // namespace facet
