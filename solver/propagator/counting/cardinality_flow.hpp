#pragma once

#include <cstddef>
#include <vector>

#include "solver/kernel/store.hpp"
#include "solver/view/affine.hpp"

namespace facet {

/// The graph's nodes are the bits of a word: these values and two more.
inline constexpr std::size_t longest_flow_cover = 62;

/// Removes the values of xs that no assignment within the bounds of the counts uses. The cover's
/// values must differ. It never narrows the counts, and so runs beside a propagator that does.
void post_cardinality_flow(Store& store, const std::vector<ShiftedVar>& xs,
                           const std::vector<Value>& cover, const std::vector<ShiftedVar>& counts);

}  // namespace facet
