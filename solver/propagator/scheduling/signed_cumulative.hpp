#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// At each time at which a present task runs, the heights of those that do add up to at most the
/// capacity. Heights and the capacity may be negative. The arrays have one length.
void post_signed_cumulative(Poster poster, const std::vector<Literal>& presences,
                            const std::vector<ShiftedVar>& starts,
                            const std::vector<ShiftedVar>& durations,
                            const std::vector<ShiftedVar>& heights, ShiftedVar capacity);

}  // namespace facet
