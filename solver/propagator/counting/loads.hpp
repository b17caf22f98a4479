#pragma once

#include <vector>

#include "solver/propagator/poster.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// cover[j] occurs counts[j] times in xs. The cover may repeat values, and xs may take others.
/// If the poster asks, and the cover has at most 62 values and no repeats, xs are domain consistent
/// with the bounds of the counts.
void post_global_cardinality(Poster poster, const std::vector<ShiftedVar>& xs,
                             const std::vector<Value>& cover,
                             const std::vector<ShiftedVar>& counts);

/// Each item i goes into the bin xs[i], and each load is the weight in its bin. Bins are numbered
/// from `first_bin`. The weights must not be negative, and their sum must fit a variable.
void post_bin_packing(Poster poster, const std::vector<ShiftedVar>& loads, Value first_bin,
                      const std::vector<ShiftedVar>& xs, const std::vector<Value>& weights);

}  // namespace facet
